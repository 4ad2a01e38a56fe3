#include "core/syntax/prolog/prolog_writer.h"

#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {
namespace {

class PrologWriter {
public:
    PrologWriter(const TermBank& terms, const Notation& notation, const PrologStyle& style)
        : terms_(&terms), notation_(&notation), style_(style) {}

    std::string write(Term root) {
        for (pending_ = {{{}, root, style_.priority, style_.deepest}}; !pending_.empty();) {
            const Piece piece = std::move(pending_.back());
            pending_.pop_back();
            if (text_.size() > style_.longest)
                return text_ + "…";
            depth_ = piece.depth;
            if (piece.term.isNull() && piece.priority == infixName)
                putInfix(piece.text);
            else if (piece.term.isNull())
                put(piece.text);
            else if (piece.priority == restOfList)
                continueList(piece.term);
            else if (depth_ < 1)
                put("...");
            else
                expand(piece.term, piece.priority, piece.isOperand);
        }
        return std::move(text_);
    }

private:
    static constexpr int argument = 999, restOfList = -2, infixName = -3;
    /// Text, or else a term.
    struct Piece {
        std::string text;
        Term term = {};
        int priority = 0;
        int depth = 0;
        bool isOperand = false;
    };
    using Table = std::map<std::string, Infix, std::less<>>;

    /// Keeps two tokens from running into one.
    void put(std::string_view token) {
        const auto inName = [](unsigned char c) { return c >= 0x80 || c == '_' || std::isalnum(c) != 0; };
        if (!text_.empty() && !token.empty()) {
            const auto last = static_cast<unsigned char>(text_.back());
            const auto next = static_cast<unsigned char>(token.front());
            // After a prefix operator a bracket would open a list of arguments, and a digit would make a
            // negative number.
            if ((!prefix_.empty() && (next == '(' || next == '{' || (prefix_ == "-" && isDigit(next)))) ||
                (inName(last) && inName(next)) || (isSymbolCharacter(last) && isSymbolCharacter(next)) ||
                ((last == '\'' || isDigit(last)) && next == '\''))
                text_ += ' ';
        }
        prefix_.clear();
        text_ += token;
    }

    /// An operator that needs a blank before it gets one after it too.
    void putInfix(const std::string& name) {
        const std::size_t before = text_.size();
        put(name);
        if (text_.size() > before + name.size() || ((name == "," || name == "|") && style_.spaced))
            text_ += ' ';
    }

    [[nodiscard]] Piece part(Term term, std::size_t position, int priority) const {
        return {{}, terms_->argument(term, position), priority, depth_ - 1};
    }
    [[nodiscard]] std::string comma() const { return style_.spaced ? ", " : ","; }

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

    void expand(Term term, int room, bool isOperand) {
        if (isConstant(term))
            return put(constant(term));
        // An operator as an atom needs brackets only where it is an operand.
        if (priorityOf(term) > room && (terms_->arity(term) > 0 || isOperand || room < argument))
            return push({{"("}, {{}, term, 1201, depth_}, {")"}});
        if (terms_->is(term, "[|]", 2))
            return push(
                {{"["}, part(term, 0, argument), {{}, terms_->argument(term, 1), restOfList, depth_ - 2}});
        if (terms_->is(term, "{}", 1) && style_.withBraces)
            return push({{"{"}, part(term, 0, 1200), {"}"}});
        if (expandNumberedVariable(term) || expandOperation(term))
            return;
        put(atom(terms_->name(term)));
        if (terms_->arity(term) > 0)
            push({{")"}});
        for (std::uint32_t i = terms_->arity(term); i-- > 0;)
            push({{i == 0 ? "(" : comma()}, part(term, i, argument)});
    }

    bool expandNumberedVariable(Term term) {
        if (!style_.withNumberedVariables || !terms_->is(term, "$VAR", 1))
            return false;
        const Term label = terms_->argument(term, 0);
        if (label.isSmallInteger() && label.value() >= 0) {
            put(static_cast<char>('A' + label.value() % 26) +
                (label.value() < 26 ? "" : std::to_string(label.value() / 26)));
            return true;
        }
        const bool isNamed =
            !isConstant(label) && terms_->arity(label) == 0 &&
            (terms_->name(label).starts_with('_') || isCapital(characterAt(terms_->name(label), 0).code));
        if (isNamed)
            put(terms_->name(label));
        return isNamed;
    }

    bool expandOperation(Term term) {
        const auto operand = [&](std::size_t position, const Infix& own, Infix::Grouping side) {
            Piece piece = part(term, position, own.priority - (own.grouping == side ? 0 : 1));
            piece.isOperand = true;
            return piece;
        };
        const std::string name = terms_->name(term) == "," || terms_->name(term) == "|"
                                     ? terms_->name(term)
                                     : atom(terms_->name(term));
        if (const Infix* infix = operatorOf(term, notation_->infixes, 2)) {
            push({operand(0, *infix, Infix::Grouping::Left),
                  {name, {}, infixName},
                  operand(1, *infix, Infix::Grouping::Right)});
        } else if (const Infix* prefix = operatorOf(term, notation_->prefixes, 1)) {
            put(name);
            prefix_ = name;
            push({operand(0, *prefix, Infix::Grouping::Right)});
        } else if (const Infix* postfix = operatorOf(term, notation_->postfixes, 1)) {
            push({operand(0, *postfix, Infix::Grouping::Left), {name}});
        } else {
            return false;
        }
        return true;
    }

    void continueList(Term rest) {
        if (terms_->is(rest, "[]", 0))
            put("]");
        else if (depth_ < 1)
            put("|...]");
        else if (terms_->is(rest, "[|]", 2))
            push({{comma()}, {{}, terms_->argument(rest, 0), argument, depth_}, part(rest, 1, restOfList)});
        else
            push({{"|"}, {{}, rest, argument, depth_}, {"]"}});
    }

    const TermBank* terms_;
    const Notation* notation_;
    PrologStyle style_;
    std::string text_;
    std::vector<Piece> pending_;
    /// How many more levels are written, from the piece in hand.
    int depth_ = 0;
    /// The last token, if it is a prefix operator.
    std::string prefix_;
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
            result += fmt::format("\\x{:X}\\", static_cast<int>(c));
        else
            result += c;
    }
    return result + quote;
}

} // namespace konnex
