#include "core/syntax/term_writer.h"

#include "core/syntax/arrow/arrow_lexer.h"
#include "core/syntax/prolog/prolog_writer.h"
#include "core/syntax/textbook/textbook_lexer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

namespace konnex {
namespace {

constexpr int loosest = 999; // So that Prolog's comma is never bare in an argument.

bool isTptpWord(std::string_view name) {
    const auto continues = [](char c) {
        return absl::ascii_isalnum(static_cast<unsigned char>(c)) || c == '_';
    };
    return !name.empty() && name[0] >= 'a' && name[0] <= 'z' && std::ranges::all_of(name, continues);
}

bool isArrowWord(std::string_view name, const Notation& notation) {
    try {
        const ArrowToken token = ArrowLexer(name, notation).read(0);
        return token.kind == ArrowToken::Kind::Name && token.text == name && !notation.isVariable(name) &&
               notation.infix(name) == nullptr && connectiveOf(token).empty();
    } catch (const SyntaxError&) {
        return false;
    }
}

} // namespace

std::string inQuotes(std::string_view text, char quote) {
    std::string result(1, quote);
    for (const char c : text) {
        if (c == quote || c == '\\')
            result += '\\';
        result += c;
    }
    // Prolog can have line breaks in a name, but a quotation has to end on its line.
    return absl::StrReplaceAll(result, {{"\n", "\\u000a"},
                                        {"\r", "\\u000d"},
                                        {"\xC2\x85", "\\u0085"},
                                        {"\xE2\x80\xA8", "\\u2028"},
                                        {"\xE2\x80\xA9", "\\u2029"}}) +
           quote;
}

std::string TermWriter::name(std::string_view plain) const {
    if (notation_->format == Format::Prolog) {
        const bool isOperator = notation_->infix(plain) != nullptr || notation_->prefixes.contains(plain) ||
                                notation_->postfixes.contains(plain);
        return plain == "[]" || plain == "!" || (isTptpWord(plain) && !isOperator)
                   ? std::string(plain)
                   : inPrologQuotes(plain, '\'');
    }
    // A classical display is to read back as textbook notation, whatever the problem was written in.
    const bool bare =
        notation_->format == Format::Tptp      ? isTptpWord(plain)
        : notation_->format == Format::Prover9 ? plain.find_first_of(" ,()") == std::string_view::npos
        : notation_->format == Format::Textbook
            ? isTextbookWord(plain)
            : isArrowWord(plain, *notation_) && (!notation_->isClassical() || isTextbookWord(plain));
    return bare ? std::string(plain) : inQuotes(plain, '\'');
}

bool TermWriter::isPrologList(Term term) const {
    return notation_->format == Format::Prolog && terms_->arity(term) == 2 && nameOf(term) == "[|]";
}

const Infix* TermWriter::infixOf(Term term) const {
    if (terms_->arity(term) != 2 || !terms_->hasKind(term, SymbolKind::Plain) ||
        (notation_->format == Format::Tptp && nameOf(term) != "=") ||
        (notation_->format != Format::Prolog && nameOf(term) == "!="))
        return nullptr;
    return notation_->infix(nameOf(term));
}

std::size_t TermWriter::longestFor(Term term) const {
    constexpr std::size_t shownOfAHugeTerm = 1000;
    return terms_->size(term) > largestWhole ? std::min(longest_, shownOfAHugeTerm) : longest_;
}

TermWriter TermWriter::avoiding(std::span<const Symbol> taken) const {
    TermWriter writer = *this;
    const auto clashes = [&](Symbol symbol) {
        const std::string& name = terms_->symbols().name(symbol);
        return name.starts_with(writer.stem()) && name.size() > writer.stemLength_ &&
               name.find_first_not_of("0123456789", writer.stemLength_) == std::string::npos;
    };
    while (std::ranges::any_of(taken, clashes))
        ++writer.stemLength_;
    return writer;
}

TermWriter TermWriter::remembering() const {
    TermWriter writer = *this;
    writer.spellings_ = std::make_shared<absl::flat_hash_map<Symbol, std::string>>();
    return writer;
}

std::string TermWriter::writeValue(Term term, std::span<const Symbol> names) const {
    if (notation_->format != Format::Prolog)
        return write(term, names);
    return writeProlog(*terms_, *notation_, term, {.longest = longestFor(term), .names = names});
}

std::string TermWriter::write(Term term, std::span<const Symbol> names) const {
    const std::size_t longest = longestFor(term);
    std::string text;
    std::vector<Piece> pending{{{}, term, loosest}};
    while (!pending.empty()) {
        const Piece piece = pending.back();
        pending.pop_back();
        if (piece.term.isNull())
            text += piece.text;
        else if (text.size() > longest)
            return text + "…";
        else
            expand(piece, names, text, pending);
    }
    return text;
}

std::string TermWriter::writeAtom(Term atom, std::span<const Symbol> names) const {
    const Infix* infix = infixOf(atom);
    if (infix == nullptr || infix->priority == Infix::relation ||
        !Notation::standardInfixes().contains(nameOf(atom)))
        return write(atom, names);
    return inQuotes(nameOf(atom), '\'') + "(" + write(terms_->argument(atom, 0), names) + "," +
           write(terms_->argument(atom, 1), names) + ")";
}

std::string TermWriter::leaf(Term term, std::span<const Symbol> names, bool isArgument) const {
    if (term.isSmallInteger())
        return std::to_string(term.value());
    if (term.isVariable() && term.number() < names.size())
        return terms_->symbols().name(names[term.number()]);
    if (term.isVariable())
        return stem() + std::to_string(term.number() + 1);
    if (terms_->hasKind(term, SymbolKind::DistinctObject) && notation_->format == Format::Prolog)
        return inPrologQuotes(terms_->name(term), '"');
    if (terms_->hasKind(term, SymbolKind::LargeInteger))
        return terms_->name(term);
    if (terms_->hasKind(term, SymbolKind::Case) && notation_->format != Format::Tptp)
        return "[" + terms_->name(term) + "]";
    if (terms_->hasKind(term, SymbolKind::DistinctObject))
        return notation_->format == Format::Tptp ? inQuotes(terms_->name(term), '"')
                                                 : name('"' + terms_->name(term) + '"');
    const std::string& plain = nameOf(term);
    const bool isCapitalLetter = notation_->hasCapitalVariables && notation_->isClassical() &&
                                 notation_->format == Format::Arrow && !plain.empty() &&
                                 absl::ascii_isupper(static_cast<unsigned char>(plain[0])) &&
                                 plain.find_first_not_of("0123456789'_", 1) == std::string::npos;
    if (isArgument && terms_->arity(term) == 0 &&
        (isCapitalLetter || (notation_->format == Format::Textbook && notation_->isVariable(plain))))
        return inQuotes(plain, '\'');
    return plain == "[]" && terms_->arity(term) > 0 ? "'[]'" : name(plain);
}

// The pieces are pushed last first.
void TermWriter::expand(Piece piece, std::span<const Symbol> names, std::string& text,
                        std::vector<Piece>& pending) const {
    const Term term = piece.term;
    if (isPrologList(term)) {
        text += piece.continuesList ? "," : "[";
        pending.insert(pending.end(), {{{}, terms_->argument(term, 1), loosest, true},
                                       {{}, terms_->argument(term, 0), loosest}});
    } else if (piece.continuesList) {
        const bool ends =
            terms_->hasKind(term, SymbolKind::Plain) && terms_->arity(term) == 0 && nameOf(term) == "[]";
        text += ends ? "]" : "|";
        if (!ends)
            pending.insert(pending.end(), {{"]"}, {{}, term, loosest}});
    } else {
        expandApplication(piece, names, text, pending);
    }
}

void TermWriter::expandApplication(Piece piece, std::span<const Symbol> names, std::string& text,
                                   std::vector<Piece>& pending) const {
    const Term term = piece.term;
    // In TPTP an equation can only be a whole atom, which is when nothing is written or waiting.
    if (const Infix* infix = notation_->format == Format::Tptp && !(text.empty() && pending.empty())
                                 ? nullptr
                                 : infixOf(term)) {
        const std::string& symbol = nameOf(term);
        const Term right = terms_->argument(term, 1);
        const bool minusFollows =
            terms_->isInteger(right) &&
            (right.isSmallInteger() ? right.value() < 0 : terms_->name(right)[0] == '-');
        const bool spaced =
            (symbol != "." &&
             (minusFollows || (notation_->format == Format::Prolog && infixOf(right) != nullptr))) ||
            infix->priority >= Infix::relation || symbol.size() > 1 ||
            std::string_view(".+-*/").find(symbol[0]) == std::string_view::npos;
        if (infix->priority > piece.priority) {
            text += '(';
            pending.push_back({")"});
        }
        const auto operand = [&](std::size_t position, Infix::Grouping grouping) {
            return Piece{{},
                         terms_->argument(term, position),
                         infix->priority - (infix->grouping == grouping ? 0 : 1)};
        };
        const Piece space{spaced ? " " : ""};
        pending.insert(
            pending.end(),
            {operand(1, Infix::Grouping::Right), space, {symbol}, space, operand(0, Infix::Grouping::Left)});
        return;
    }
    if (notation_->format == Format::Prover9 && terms_->arity(term) == 1 &&
        notation_->postfixes.contains(nameOf(term))) {
        pending.insert(pending.end(), {{nameOf(term)}, {{}, terms_->argument(term, 0), 0}});
        return;
    }
    const bool isArgument = !text.empty() || !pending.empty();
    if (spellings_ && term.isApplication() && isArgument) {
        std::string& spelling = (*spellings_)[terms_->symbol(term)];
        text += spelling.empty() ? spelling = leaf(term, names, true) : spelling;
    } else {
        text += leaf(term, names, isArgument);
    }
    if (terms_->arity(term) == 0)
        return;
    pending.push_back({")"});
    for (std::uint32_t i = terms_->arity(term); i-- > 0;) {
        pending.push_back({{}, terms_->argument(term, i), loosest});
        pending.push_back({i == 0 ? "(" : ","});
    }
}

} // namespace konnex
