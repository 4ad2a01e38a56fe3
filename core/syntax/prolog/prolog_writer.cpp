#include "core/syntax/prolog/prolog_writer.h"

#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/unicode.h"

#include <fmt/core.h>

namespace konnex {
namespace {

bool isBareAtom(std::string_view name) {
    if (name == "[]" || name == "!" || name == ";" || name == "{}")
        return true;
    const char32_t first = characterAt(name, 0).code;
    const bool word = isLetter(first) && !isCapital(first);
    if (name.empty() || name == "." || name.starts_with("/*"))
        return false;
    if (isSign(first) && characterCount(name) == 1)
        return true;
    for (; !name.empty(); name.remove_prefix(characterAt(name, 0).length))
        if (!(word ? continuesName : isSymbolCharacter)(characterAt(name, 0).code))
            return false;
    return true;
}

class PrologWriter {
public:
    PrologWriter(const TermBank& terms, const Notation& notation, const PrologStyle& style)
        : terms_(&terms), notation_(&notation), style_(style) {}

    std::string write(Term root) {
        for (pending_ = {{{}, root, style_.priority}}; !pending_.empty();) {
            const Piece piece = std::move(pending_.back());
            pending_.pop_back();
            if (text_.size() > style_.longest)
                return text_ + "…";
            if (piece.term.isNull())
                put(piece.text);
            else if (piece.priority == restOfList)
                continueList(piece.term);
            else
                expand(piece.term, piece.priority);
        }
        return std::move(text_);
    }

private:
    static constexpr int argument = 999, restOfList = -2;
    /// Text, or else a term.
    struct Piece {
        std::string text;
        Term term = {};
        int priority = 0;
    };
    using Table = std::map<std::string, Infix, std::less<>>;

    /// Keeps two tokens from running into one.
    void put(std::string_view token) {
        const auto inName = [](unsigned char c) { return c >= 0x80 || c == '_' || std::isalnum(c) != 0; };
        if (!text_.empty() && !token.empty()) {
            const auto last = static_cast<unsigned char>(text_.back());
            const auto next = static_cast<unsigned char>(token.front());
            if ((inName(last) && inName(next)) || (isSymbolCharacter(last) && isSymbolCharacter(next)) ||
                (last == '\'' && next == '\''))
                text_ += ' ';
        }
        text_ += token;
    }

    void push(std::initializer_list<Piece> pieces) {
        pending_.insert(pending_.end(), std::rbegin(pieces), std::rend(pieces));
    }

    [[nodiscard]] std::string atom(const std::string& name) const {
        return !style_.quoted || isBareAtom(name) ? name : inPrologQuotes(name, '\'');
    }

    [[nodiscard]] const Infix* operatorOf(Term term, const Table& table, std::uint32_t arity) const {
        const auto found =
            style_.withOperators && term.isApplication() && terms_->arity(term) == arity && !isConstant(term)
                ? table.find(terms_->name(term))
                : table.end();
        return found == table.end() ? nullptr : &found->second;
    }

    [[nodiscard]] bool isConstant(Term term) const {
        return !terms_->hasKind(term, SymbolKind::Plain) && !terms_->hasKind(term, SymbolKind::Internal);
    }
    [[nodiscard]] bool isNumber(Term term) const {
        return terms_->isInteger(term) || terms_->hasKind(term, SymbolKind::Float);
    }

    [[nodiscard]] int priorityOf(Term term) const {
        int priority = 0;
        for (const auto& [table, arity] :
             {std::pair{&notation_->infixes, 2U}, std::pair{&notation_->prefixes, 1U},
              std::pair{&notation_->postfixes, 1U}})
            if (const Infix* own = operatorOf(term, *table, terms_->arity(term) == 0 ? 0 : arity))
                priority = std::max(priority, terms_->arity(term) == 0 ? 1201 : own->priority);
        return priority;
    }

    [[nodiscard]] std::string constant(Term term) const {
        if (term.isSmallInteger())
            return std::to_string(term.value());
        if (term.isVariable())
            return term.number() < style_.names.size() ? terms_->symbols().name(style_.names[term.number()])
                                                       : "_" + std::to_string(term.number() + 1);
        return style_.quoted && terms_->hasKind(term, SymbolKind::DistinctObject)
                   ? inPrologQuotes(terms_->name(term), '"')
                   : terms_->name(term);
    }

    void expand(Term term, int room) {
        const auto part = [&](std::size_t position) { return terms_->argument(term, position); };
        if (isConstant(term))
            return put(constant(term));
        // An operator as an atom needs brackets only where it is an operand.
        if (priorityOf(term) > room && (terms_->arity(term) > 0 || (room != argument && room != 1200)))
            return push({{"("}, {{}, term, 1201}, {")"}});
        if (terms_->is(term, "[|]", 2))
            return push({{"["}, {{}, part(0), argument}, {{}, part(1), restOfList}});
        if (terms_->is(term, "{}", 1))
            return push({{"{"}, {{}, part(0), 1200}, {"}"}});
        if (style_.withOperators && terms_->is(term, "$VAR", 1) && part(0).isSmallInteger() &&
            part(0).value() >= 0)
            return put(static_cast<char>('A' + part(0).value() % 26) +
                       (part(0).value() < 26 ? "" : std::to_string(part(0).value() / 26)));
        if (expandOperation(term))
            return;
        put(atom(terms_->name(term)));
        if (terms_->arity(term) > 0)
            push({{")"}});
        for (std::uint32_t i = terms_->arity(term); i-- > 0;)
            push({{i == 0 ? "(" : ","}, {{}, part(i), argument}});
    }

    bool expandOperation(Term term) {
        const auto operand = [&](std::size_t position, const Infix& own, Infix::Grouping side) {
            return Piece{{}, terms_->argument(term, position), own.priority - (own.grouping == side ? 0 : 1)};
        };
        const std::string name = terms_->name(term) == "," ? "," : atom(terms_->name(term));
        const bool word = isLetter(characterAt(name, 0).code);
        if (const Infix* infix = operatorOf(term, notation_->infixes, 2)) {
            push({operand(0, *infix, Infix::Grouping::Left),
                  {word ? " " + name + " " : name},
                  operand(1, *infix, Infix::Grouping::Right)});
        } else if (const Infix* prefix = operatorOf(term, notation_->prefixes, 1)) {
            const Piece inner = operand(0, *prefix, Infix::Grouping::Right);
            push({{name + (needsGapAfterPrefix(name, inner) ? " " : "")}, inner});
        } else if (const Infix* postfix = operatorOf(term, notation_->postfixes, 1)) {
            push({operand(0, *postfix, Infix::Grouping::Left), {name}});
        } else {
            return false;
        }
        return true;
    }

    /// A bracket would open a list of arguments, and a digit would make a negative number.
    [[nodiscard]] bool needsGapAfterPrefix(const std::string& name, Piece first) const {
        while (priorityOf(first.term) <= first.priority) {
            const Infix* infix = operatorOf(first.term, notation_->infixes, 2);
            if (infix == nullptr)
                return name == "-" && isNumber(first.term);
            first = {{},
                     terms_->argument(first.term, 0),
                     infix->priority - (infix->grouping == Infix::Grouping::Left ? 0 : 1)};
        }
        return true;
    }

    void continueList(Term rest) {
        if (terms_->is(rest, "[|]", 2))
            push({{","},
                  {{}, terms_->argument(rest, 0), argument},
                  {{}, terms_->argument(rest, 1), restOfList}});
        else if (terms_->is(rest, "[]", 0))
            put("]");
        else
            push({{"|"}, {{}, rest, argument}, {"]"}});
    }

    const TermBank* terms_;
    const Notation* notation_;
    PrologStyle style_;
    std::string text_;
    std::vector<Piece> pending_;
};

} // namespace

std::string writeProlog(const TermBank& terms, const Notation& notation, Term term,
                        const PrologStyle& style) {
    return PrologWriter(terms, notation, style).write(term);
}

std::string inPrologQuotes(std::string_view text, char quote) {
    constexpr std::string_view controls = "\a\b\t\n\v\f\r";
    std::string result(1, quote);
    for (const char c : text) {
        if (c == quote || c == '\\')
            result += {'\\', c};
        else if (controls.find(c) != std::string_view::npos)
            result += {'\\', "abtnvfr"[controls.find(c)]};
        else if (static_cast<unsigned char>(c) < ' ' || c == '\x7F')
            result += fmt::format("\\{:o}\\", static_cast<int>(c));
        else
            result += c;
    }
    return result + quote;
}

} // namespace konnex
