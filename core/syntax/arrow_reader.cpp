#include "core/syntax/arrow_reader.h"

#include "core/syntax/arrow_directives.h"
#include "core/syntax/arrow_terms.h"

#include <fmt/core.h>

namespace konnex {
namespace {

using Kind = ArrowToken::Kind;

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
        const std::size_t end = parser_.lexer().endOfLine(start);
        if (name.kind != Kind::Name ||
            !readDirective(*document_, name.text, parser_.lexer().text().substr(name.end, end - name.end),
                           name.end))
            throw SyntaxError{start, fmt::format("there is no directive @{}", name.text),
                              "The directives are @title, @note, @variables, @infix and @control."};
        return end + 1;
    }

    Statement begin() {
        Statement statement;
        statement.place = placeOf(parser_.token().offset);
        if (parser_.token().kind != Kind::Mark && !parser_.token().endsLine() && parser_.peek().is(":")) {
            statement.label = parser_.token().text;
            parser_.advance();
            parser_.advance();
        }
        return statement;
    }

    Statement clause() {
        Statement statement = begin();
        refuseProlog();
        if (!parser_.accept("□")) {
            if (!parser_.token().is("<-"))
                atoms(statement, Side::Conclusion);
            refuseProlog();
            if (statement.literals.empty())
                statement.role = Role::Denial;
            if (parser_.accept("<-") && !atEnd())
                atoms(statement, Side::Condition);
        }
        finish(statement);
        return statement;
    }

    void refuseProlog() const {
        if (parser_.token().is(":-") || parser_.token().is("?-"))
            throw SyntaxError{parser_.token().offset, parser_.token().described() + " is Prolog's arrow",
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
            if (parser_.token().kind == Kind::EndOfFile || parser_.token().is("<-") ||
                parser_.token().is("@"))
                throw SyntaxError{comma, "no atom follows this comma", "Delete the comma, or add an atom."};
        }
    }

    WrittenLiteral literal(Side side) {
        WrittenLiteral written;
        written.offset = static_cast<std::uint32_t>(parser_.token().offset);
        written.literal = {parser_.atom(), side};
        TermBank& terms = document_->terms;
        if (const Term atom = written.literal.atom; terms.is(atom, "!=", 2))
            written.literal = {terms.make("=", {terms.argument(atom, 0), terms.argument(atom, 1)}),
                               opposite(side)};
        return written;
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
        if (!token.endsLine())
            parser_.fail("a comma or the end of the clause", "Put a comma between two atoms.");
        statement.variables = parser_.variables().take();
    }

    Document* document_;
    std::uint32_t source_;
    ArrowTermParser parser_;
};

} // namespace

void readArrowNotation(Document& document, Budget& budget) {
    ArrowReader(document, 0).readAll(budget);
}

Statement readArrowGoal(Document& document) {
    return ArrowReader(document, static_cast<std::uint32_t>(document.sources.size() - 1)).goal();
}

} // namespace konnex
