#include "core/syntax/arrow/arrow_formulas.h"

#include "core/platform/stack.h"

#include <fmt/format.h>

namespace konnex {
namespace {

// From the loosest to the tightest: ↔, then → and ←, then ∨, then ∧, then ¬ and the quantifiers.
class FormulaParser {
public:
    FormulaParser(Document& document, ArrowTermParser& parser) : document_(&document), parser_(&parser) {}

    Formula equivalence() {
        const Nesting nesting(depth_, parser_->token().offset);
        Formula left = implication();
        return accept("<->") ? Formula::binary(Formula::Kind::Iff, std::move(left), equivalence())
                             : std::move(left);
    }

    [[nodiscard]] bool hasQuantified(Symbol name) const { return quantified_.contains(name); }

private:
    /// A line may end after a connective.
    bool accept(std::string_view connective) {
        if (connectiveOf(parser_->token()) != connective)
            return false;
        parser_->advance();
        parser_->skipLineEnds();
        return true;
    }

    Formula implication() {
        if (isStackLow())
            return onAFreshStack([&] { return implication(); });
        Formula left = junction(Formula::Kind::Or);
        const bool forwards = accept("->");
        if (!forwards && !accept("<-"))
            return left;
        const Nesting nesting(depth_, parser_->token().offset);
        if (forwards)
            return Formula::binary(Formula::Kind::Implies, std::move(left), implication());
        Formula condition = junction(Formula::Kind::Or);
        if (const std::string_view next = connectiveOf(parser_->token()); next == "<-" || next == "->")
            throw SyntaxError{parser_->token().offset, "it is not clear how these arrows group",
                              "Add brackets."};
        return Formula::binary(Formula::Kind::Implies, std::move(condition), std::move(left));
    }

    Formula junction(Formula::Kind kind) {
        std::vector<Formula> parts;
        do
            parts.push_back(kind == Formula::Kind::Or ? junction(Formula::Kind::And) : unary());
        while (accept(kind == Formula::Kind::Or ? "|" : "&"));
        return Formula::junction(kind, std::move(parts));
    }

    Formula unary() {
        if (isStackLow())
            return onAFreshStack([&] { return unary(); });
        const ArrowToken& token = parser_->token();
        const std::string_view connective = connectiveOf(token);
        if (connective == "~" || connective == "forall" || connective == "exists") {
            const Nesting nesting(depth_, token.offset);
            parser_->advance();
            return connective == "~"
                       ? Formula::negation(unary())
                       : quantified(connective == "forall" ? Formula::Kind::ForAll : Formula::Kind::Exists);
        }
        if ((connective == "true" || connective == "false") && !parser_->peek().is("(") &&
            !parser_->isInfix(parser_->peek())) {
            parser_->advance();
            return Formula::truth(connective == "true");
        }
        if ((!token.is("(") && !token.is("[")) || opensATerm())
            return atom();
        const std::string_view closing = token.is("(") ? ")" : "]";
        parser_->openBracket();
        Formula inner = equivalence();
        parser_->closeBracket(closing);
        return inner;
    }

    /// In `(x + 1) = y` an infix symbol follows the closing bracket.
    [[nodiscard]] bool opensATerm() const {
        ArrowToken token = parser_->token();
        for (int open = 1; open > 0 && token.kind != ArrowToken::Kind::EndOfFile;) {
            token = parser_->lexer().read(token.end);
            if (!connectiveOf(token).empty() && token.kind == ArrowToken::Kind::Mark && !token.is("|") &&
                !parser_->isInfix(token))
                return false;
            open += int{token.is("(") || token.is("[")} - int{token.is(")") || token.is("]")};
            if (open > deepestNesting)
                return true; // It is refused either way, and so need not be scanned to its end.
        }
        token = parser_->lexer().read(token.end);
        return parser_->isInfix(token) && connectiveOf(token).empty() &&
               !(token.is(".") && parser_->lexer().read(token.end).endsLine());
    }

    Formula atom() {
        const std::size_t offset = parser_->token().offset;
        TermBank& terms = document_->terms;
        const Term atom = parser_->atom();
        if (!terms.is(atom, "!=", 2))
            return Formula::ofAtom(atom, offset);
        return Formula::negation(
            Formula::ofAtom(terms.make("=", {terms.argument(atom, 0), terms.argument(atom, 1)}), offset));
    }

    Formula quantified(Formula::Kind kind) {
        SymbolTable& symbols = document_->terms.symbols();
        VariableScope& scope = parser_->variables();
        const std::size_t outer = scope.mark();
        std::vector<Term> variables;
        const auto anotherFollows = [&] {
            const ArrowToken& next = parser_->token();
            return next.kind == ArrowToken::Kind::Name && document_->notation.isVariable(next.text) &&
                   (!parser_->isInfix(parser_->peek()) || parser_->peek().is("."));
        };
        do {
            if (parser_->token().kind != ArrowToken::Kind::Name)
                parser_->fail("a variable after the quantifier");
            quantified_.insert(symbols.intern(parser_->token().text));
            variables.push_back(scope.declare(symbols, parser_->token().text));
            parser_->advance();
        } while (parser_->accept(",") || anotherFollows());
        // After a dot or a colon the quantifier reaches as far as it can.
        const bool wide = parser_->accept(":") || parser_->accept(".");
        parser_->skipLineEnds();
        Formula body = wide ? equivalence() : unary();
        scope.leave(outer);
        return Formula::quantified(kind, std::move(variables), std::move(body));
    }

    Document* document_;
    ArrowTermParser* parser_;
    absl::flat_hash_set<Symbol> quantified_;
    int depth_ = 0;
};

} // namespace

Formula readArrowFormula(Document& document, ArrowTermParser& parser, bool conjecture) {
    const Place start{0, static_cast<std::uint32_t>(parser.token().offset)};
    parser.setInFormula(true);
    FormulaParser formulas(document, parser);
    Formula formula = formulas.equivalence();
    std::vector<Term> free = freeVariablesOf(document.terms, formula);
    for (const Term variable : free) {
        const Symbol written = parser.variables().writtenName(variable);
        const std::string& name = document.terms.symbols().name(written);
        if (formulas.hasQuantified(written))
            document.report(Severity::Warning, start,
                            fmt::format("{} also occurs outside the scope of its quantifier", name),
                            "A quantifier covers only the next atom or bracket. Put brackets round all that "
                            "it should cover.");
        else if (conjecture)
            document.report(Severity::Warning, start,
                            fmt::format("{0} has no quantifier, so this is to be proved for all {0}", name),
                            fmt::format("To ask for a value, start with: exists {}", name));
    }
    return Formula::quantified(Formula::Kind::ForAll, std::move(free), std::move(formula));
}

} // namespace konnex
