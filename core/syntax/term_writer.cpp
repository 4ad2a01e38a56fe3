#include "core/syntax/term_writer.h"

#include "core/syntax/arrow_lexer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>

namespace konnex {
namespace {

constexpr int loosest = 1200;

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
               notation.infix(name) == nullptr;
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
    return result + quote;
}

std::string TermWriter::name(std::string_view plain) const {
    const bool bare = notation_->format == Format::Arrow ? isArrowWord(plain, *notation_) : isTptpWord(plain);
    return bare ? std::string(plain) : inQuotes(plain, '\'');
}

const Infix* TermWriter::infixOf(Term term) const {
    if (terms_->arity(term) != 2 || !terms_->hasKind(term, SymbolKind::Plain) ||
        (notation_->format != Format::Arrow && terms_->name(term) != "="))
        return nullptr;
    return notation_->infix(terms_->name(term));
}

std::string TermWriter::write(Term term, std::span<const Symbol> names) const {
    constexpr std::size_t shownOfAHugeTerm = 1000;
    const std::size_t longest =
        terms_->size(term) > largestWhole ? std::min(longest_, shownOfAHugeTerm) : longest_;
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

std::string TermWriter::leaf(Term term, std::span<const Symbol> names) const {
    if (term.isSmallInteger())
        return std::to_string(term.value());
    if (term.isVariable() && term.number() < names.size())
        return terms_->symbols().name(names[term.number()]);
    if (term.isVariable())
        return (notation_->format == Format::Tptp ? "X" : "_") + std::to_string(term.number() + 1);
    if (terms_->hasKind(term, SymbolKind::LargeInteger))
        return terms_->name(term);
    if (terms_->hasKind(term, SymbolKind::DistinctObject))
        return inQuotes(terms_->name(term), '"');
    return name(terms_->name(term));
}

// The pieces are pushed last first.
void TermWriter::expand(Piece piece, std::span<const Symbol> names, std::string& text,
                        std::vector<Piece>& pending) const {
    const Term term = piece.term;
    if (const Infix* infix = infixOf(term)) {
        const std::string& symbol = terms_->name(term);
        const bool spaced = infix->priority >= Infix::relation || symbol.size() > 1 ||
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
    text += leaf(term, names);
    if (terms_->arity(term) == 0)
        return;
    pending.push_back({")"});
    for (std::uint32_t i = terms_->arity(term); i-- > 0;)
        pending.insert(pending.end(), {{{}, terms_->argument(term, i), loosest}, {i == 0 ? "(" : ","}});
}

} // namespace konnex
