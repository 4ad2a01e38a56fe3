#include "core/syntax/arrow/arrow_reader.h"

#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/arrow/arrow_formulas.h"
#include "core/syntax/arrow/arrow_terms.h"
#include "core/syntax/arrow/datalog_reader.h"

#include <fmt/format.h>

namespace konnex {
namespace {

class ArrowReader {
public:
    ArrowReader(Document& document, std::uint32_t source)
        : document_(&document), source_(source), parser_(document, document.sources[source].text()) {}

    void readAll(Budget& budget) {
        const std::string_view text = parser_.lexer().text();
        for (std::size_t offset = 0; offset < text.size() && !document_->hasTooManyErrors();) {
            budget.spend(10);
            try {
                parser_.restartAt(offset);
                offset = line();
            } catch (SyntaxError& error) {
                document_->report(Severity::Error, placeOf(error.offset), std::move(error.cause),
                                  std::move(error.mend));
                offset = afterStatement(std::max(offset, error.offset));
            }
        }
    }

    Statement goal() {
        parser_.restartAt(0);
        Statement statement = begin();
        parser_.accept("<-");
        atoms(statement, Side::Condition);
        finish(statement);
        return statement;
    }

private:
    [[nodiscard]] Place placeOf(std::size_t offset) const {
        return {source_, static_cast<std::uint32_t>(offset)};
    }

    /// Where to go on after an error: past the lines that end in a comma.
    [[nodiscard]] std::size_t afterStatement(std::size_t offset) const {
        for (const std::string_view text = parser_.lexer().text(); offset < text.size();) {
            std::string_view rest = text.substr(offset, parser_.lexer().endOfLine(offset) - offset);
            offset += rest.size() + 1;
            rest = rest.substr(0, rest.find('%'));
            if (!rest.substr(0, rest.find_last_not_of(" \t\r") + 1).ends_with(','))
                break;
        }
        return offset;
    }

    /// Returns where the next line starts.
    std::size_t line() {
        if (parser_.token().is("@"))
            return directive();
        if (!parser_.token().endsLine())
            document_->statements.push_back(clause());
        return parser_.token().end;
    }

    std::size_t directive() {
        const std::size_t start = parser_.token().offset;
        const ArrowToken name = parser_.peek();
        if (name.isWord("mode"))
            return modes();
        if (name.isWord("property") || name.isWord("diagram")) {
            parser_.advance();
            parser_.advance();
            if (atEnd())
                parser_.fail("a clause");
            (name.isWord("property") ? document_->properties : document_->diagram).push_back(clause());
            return parser_.token().end;
        }
        if (name.isWord("closed") || name.isWord("unsolved"))
            return predicates(name.isWord("closed") ? document_->closed : document_->unsolved);
        if (name.isWord("assume") || name.isWord("prove"))
            return formula(name.isWord("prove"));
        const std::size_t end = parser_.lexer().endOfLine(start);
        if (name.kind != ArrowToken::Kind::Name ||
            !readDirective(*document_, name.text, parser_.lexer().text().substr(name.end, end - name.end),
                           name.end))
            throw SyntaxError{start, fmt::format("there is no directive @{}", name.text),
                              "The directives are @assume, @prove, @title, @note, @variables, @constants, "
                              "@habit, @infix, @mode, "
                              "@control, @part, @exercise, @property, @diagram, @closed and @unsolved."};
        return end + 1;
    }

    std::size_t formula(bool conjecture) {
        parser_.advance();
        parser_.advance();
        Statement statement = begin();
        statement.role = conjecture ? Role::Conjecture : Role::Assumption;
        statement.formula = readArrowFormula(*document_, parser_, conjecture);
        if (!atEnd() && !parser_.token().is(")"))
            parser_.fail("a connective or the end of the formula",
                         "The connectives are ~ & | -> <- and <->.");
        finish(statement);
        document_->statements.push_back(std::move(statement));
        return parser_.token().end;
    }

    std::size_t modes() {
        const TermBank& terms = document_->terms;
        parser_.advance();
        for (parser_.advance(); !atEnd(); parser_.accept(",")) {
            const std::size_t start = parser_.token().offset;
            const Term pattern = parser_.atom();
            std::vector<bool> inputs;
            for (const Term argument : terms.arguments(pattern)) {
                if (!terms.is(argument, "in", 0) && !terms.is(argument, "out", 0))
                    throw SyntaxError{start, "each argument of a mode is in or out",
                                      "Write, for example: @mode Sort(in,out)"};
                inputs.push_back(terms.is(argument, "in", 0));
            }
            document_->modes[terms.symbol(pattern)] = std::move(inputs);
        }
        return parser_.lexer().endOfLine(parser_.token().offset) + 1;
    }

    std::size_t predicates(std::vector<std::pair<Symbol, Place>>& named) {
        parser_.advance();
        parser_.advance();
        do {
            const ArrowToken name = parser_.token();
            parser_.advance();
            if (name.endsLine() || !parser_.accept("/") ||
                parser_.token().kind != ArrowToken::Kind::Integer || parser_.token().text.size() > 3)
                throw SyntaxError{name.offset, "expected a predicate with its number of arguments",
                                  "Write, for example: Teaches/2"};
            named.emplace_back(document_->terms.symbols().intern(
                                   name.text, static_cast<std::uint32_t>(std::stoi(parser_.token().text))),
                               placeOf(name.offset));
            parser_.advance();
            parser_.accept(",");
        } while (!atEnd());
        return parser_.lexer().endOfLine(parser_.token().offset) + 1;
    }

    Statement begin() {
        Statement statement;
        statement.place = placeOf(parser_.token().offset);
        if (parser_.token().kind != ArrowToken::Kind::Mark && !parser_.token().endsLine() &&
            parser_.peek().is(":")) {
            statement.label = parser_.token().text;
            parser_.advance();
            parser_.advance();
        }
        return statement;
    }

    Statement clause() {
        Statement statement = begin();
        refuseProlog();
        if (startsWithSign()) {
            signedAtoms(statement);
        } else if (!parser_.accept("□")) {
            if (!parser_.token().is("<-"))
                atoms(statement, Side::Conclusion);
            refuseProlog();
            if (statement.literals.empty())
                statement.role = Role::Denial;
            if (statement.literals.size() > 1 && atEnd() && document_->exercise.kind != Exercise::Kind::Unify)
                document_->report(Severity::Warning, statement.place,
                                  "with no arrow, a comma between atoms means 'or'",
                                  "Give each fact a line of its own. If 'or' is meant, end the line with <-");
            if (parser_.accept("<-") && (!atEnd() || goesOnInTheNextLine(statement)))
                atoms(statement, Side::Condition);
        }
        finish(statement);
        return statement;
    }

    /// After an arrow at the end of a line, which may be all that is left of an assertion.
    bool goesOnInTheNextLine(const Statement& statement) {
        const std::string_view text = parser_.lexer().text();
        const std::size_t start = parser_.token().end;
        std::string_view next = text.substr(start, parser_.lexer().endOfLine(start) - start);
        next = next.substr(0, next.find('%'));
        if (!parser_.token().endsLine() || next.find_first_not_of(" \t\r") == std::string_view::npos ||
            source_ != 0 || std::ranges::any_of(std::array{"<-", "←", "⟵", "⇐", "@"}, [&](const char* sign) {
                return next.find(sign) != std::string_view::npos;
            }))
            return false;
        if (document_->notation.habits.contains(Habit::ContinuedRules)) {
            parser_.advance();
            return true;
        }
        const std::size_t indent = statement.place.offset - (text.rfind('\n', statement.place.offset) + 1);
        const bool looksLikeABody =
            next.find_first_not_of(" \t") > indent || next[next.find_last_not_of(" \t\r")] == '.';
        if (looksLikeABody && !std::exchange(hasNotedRules_, true))
            noteHabit(*document_, Habit::ContinuedRules, statement.place.offset);
        return false;
    }

    /// `-1 < x` and `-x < 1` start with a term, and `-P(x)` with a sign.
    [[nodiscard]] bool startsWithSign() const {
        if (!parser_.token().is("-"))
            return parser_.token().is("+");
        const ArrowToken next = parser_.peek();
        return next.kind != ArrowToken::Kind::Integer &&
               !(next.kind == ArrowToken::Kind::Name && document_->notation.isVariable(next.text));
    }

    void signedAtoms(Statement& statement) {
        parser_.setSigned(true);
        statement.role = Role::Denial;
        do {
            const Side side = parser_.token().is("+") ? Side::Conclusion : Side::Condition;
            if (!parser_.accept("+") && !parser_.accept("-"))
                parser_.fail("+ or -", "In the signed notation each atom has a sign, and there is no arrow.");
            statement.literals.push_back(literal(side));
            if (side == Side::Conclusion)
                statement.role = Role::Assumption;
            if (parser_.accept(","))
                parser_.skipLineEnds();
        } while (!atEnd());
    }

    void refuseProlog() const {
        const std::string_view mark = parser_.lexer().text().substr(parser_.token().offset, 2);
        if (mark == ":-" || mark == "?-")
            throw SyntaxError{parser_.token().offset, fmt::format("'{}' is Prolog's arrow", mark),
                              "Write <- instead. The variables here are u to z, not capitals."};
    }

    [[nodiscard]] bool atEnd() const { return parser_.token().endsLine() || parser_.token().is("."); }

    void atoms(Statement& statement, Side side) {
        for (;;) {
            statement.literals.push_back(literal(side));
            const std::size_t comma = parser_.token().offset;
            if (!parser_.accept(","))
                return;
            parser_.skipLineEnds();
            if (parser_.token().kind == ArrowToken::Kind::EndOfFile || parser_.token().is("<-") ||
                parser_.token().is("@"))
                throw SyntaxError{comma, "no atom follows this comma", "Delete the comma, or add an atom."};
        }
    }

    WrittenLiteral literal(Side side) {
        WrittenLiteral written;
        written.offset = static_cast<std::uint32_t>(parser_.token().offset);
        TermBank& terms = document_->terms;
        std::size_t negations = 0;
        for (; isNegation(); ++negations)
            parser_.advance();
        if (negations > 0 && side == Side::Conclusion)
            throw SyntaxError{written.offset, "a conclusion cannot be negated",
                              "To say that A is false, write: <- A"};
        if (parser_.token().kind == ArrowToken::Kind::Mark && !connectiveOf(parser_.token()).empty() &&
            !parser_.token().is("<-"))
            parser_.fail("an atom",
                         "A clause has only commas and <-. Start a formula with @assume or @prove.");
        Term atom = parser_.atom();
        if (terms.is(atom, "!=", 2)) {
            atom = terms.make("=", {terms.argument(atom, 0), terms.argument(atom, 1)});
            if (negations > 0)
                throw SyntaxError{written.offset, "not cannot be applied to !=", "Write = instead of both."};
            side = opposite(side);
        }
        for (; negations > 0; --negations)
            atom = terms.make("not", {atom});
        written.literal = {atom, side};
        written.arrow = arrow();
        return written;
    }

    /// `not(A)` is read as a term, and comes to the same.
    [[nodiscard]] bool isNegation() const {
        if (!parser_.token().isWord("not"))
            return false;
        const ArrowToken next = parser_.peek();
        return !next.endsLine() && (next.kind != ArrowToken::Kind::Mark || (next.is("(") && next.afterBlank));
    }

    Arrow arrow() {
        Arrow arrow;
        if (!parser_.token().is("!") && !parser_.token().is("?"))
            return arrow;
        arrow.direction = parser_.token().is("!") ? Arrow::Direction::Sends : Arrow::Direction::Waits;
        parser_.advance();
        if (const ArrowToken& number = parser_.token(); number.kind == ArrowToken::Kind::Integer) {
            if (number.text.size() > 4 || std::stoi(number.text) == 0)
                throw SyntaxError{number.offset, "the number of an arrow is from 1 to 9999"};
            arrow.number = static_cast<std::uint16_t>(std::stoi(number.text));
            parser_.advance();
        }
        return arrow;
    }

    void finish(Statement& statement) {
        parser_.accept(".");
        const ArrowToken& token = parser_.token();
        if (token.is("<-"))
            throw SyntaxError{token.offset, "a clause has only one arrow",
                              "Start a new line, or delete a comma at the end of the line before."};
        if (token.is(")") || token.is("]"))
            throw SyntaxError{token.offset, "this bracket closes nothing",
                              "Delete it, or add the opening one."};
        if (!connectiveOf(token).empty())
            parser_.fail("a comma or the end of the clause",
                         "A clause has only commas and <-. Start a formula with @assume or @prove.");
        if (token.isWord("v") || token.isWord("V") || token.isWord("or"))
            parser_.fail("a comma or the end of the clause",
                         "For 'or', put a comma between conclusions, as in A, B <- C. Among conditions it "
                         "needs a clause for each, or @assume with |.");
        if (!token.endsLine())
            parser_.fail(
                "a comma or the end of the clause",
                "Put a comma between two atoms. Before the arrow it means 'or', and after the arrow 'and'.");
        statement.variables = parser_.variables().take();
        statement.end = static_cast<std::uint32_t>(token.offset);
    }

    Document* document_;
    std::uint32_t source_;
    ArrowTermParser parser_;
    bool hasNotedRules_ = false;
};

} // namespace

void readArrowNotation(Document& document, Budget& budget) {
    isDatalog(document.sources.front()) ? readDatalog(document, budget)
                                        : ArrowReader(document, 0).readAll(budget);
}

Statement readArrowGoal(Document& document) {
    return ArrowReader(document, static_cast<std::uint32_t>(document.sources.size() - 1)).goal();
}

void readArrowSentence(Document& document, Budget& budget) {
    ArrowReader(document, static_cast<std::uint32_t>(document.sources.size() - 1)).readAll(budget);
}

} // namespace konnex
