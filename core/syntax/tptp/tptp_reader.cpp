#include "core/syntax/tptp/tptp_reader.h"

#include "core/syntax/tptp/tptp_parser.h"

#include <fmt/format.h>

#include <cstdlib>
#include <utility>

namespace konnex {
namespace {

namespace fs = std::filesystem;
constexpr std::size_t deepestInclude = 64;

fs::path identityOf(const Source& source) {
    std::error_code ignored;
    return source.bundle() ? fs::path(source.route()) : fs::weakly_canonical(source.name(), ignored);
}

class TptpReader {
public:
    TptpReader(Document& document, Budget& budget, TptpSorts& sorts, std::vector<fs::path> includers)
        : document_(&document), budget_(&budget), sorts_(&sorts),
          source_(static_cast<std::uint32_t>(document.sources.size() - 1)),
          text_(document.sources.back().text()), parser_(document.terms, text_, sorts),
          includers_(std::move(includers)) {
        includers_.push_back(identityOf(document.sources.back()));
    }

    /// Returns the names of all formulas.
    std::set<std::string> readAll() {
        for (std::size_t offset = 0; offset < text_.size() && !document_->hasTooManyErrors();) {
            try {
                parser_.restartAt(offset);
                if (parser_.token().kind == TptpToken::Kind::EndOfFile)
                    break;
                input();
                budget_->spend((parser_.token().end - offset) / 8);
                offset = parser_.token().end;
            } catch (SyntaxError& error) {
                offset = nextInput(std::max(error.offset, offset + 1));
                document_->report(source_, std::move(error));
            }
        }
        return std::move(names_);
    }

private:
    [[nodiscard]] Place placeOf(std::size_t offset) const {
        return {source_, static_cast<std::uint32_t>(offset)};
    }

    /// Where to go on after an error: the next line that starts like an input.
    [[nodiscard]] std::size_t nextInput(std::size_t offset) const {
        for (offset = text_.find('\n', offset - 1); offset != std::string_view::npos;
             offset = text_.find('\n', offset)) {
            const std::string_view line = text_.substr(++offset);
            if (line.starts_with("cnf(") || line.starts_with("fof(") || line.starts_with("tff(") ||
                line.starts_with("include("))
                return offset;
        }
        return text_.size();
    }

    void input() {
        const TptpToken keyword = parser_.token();
        for (const std::string_view typed : {"thf", "tcf", "tpi"})
            if (keyword.text == typed)
                throw SyntaxError{keyword.offset, keyword.text + " is not supported",
                                  "Konnex reads first-order logic: cnf, fof, and tff with plain sorts.",
                                  Fault::Unsupported};
        if (keyword.kind != TptpToken::Kind::Word || (keyword.text != "cnf" && keyword.text != "fof" &&
                                                      keyword.text != "tff" && keyword.text != "include"))
            parser_.fail("cnf, fof, tff or include");
        parser_.advance();
        parser_.expect("(");
        if (keyword.text == "include")
            include();
        else
            annotatedFormula(keyword);
        const std::size_t end = parser_.token().end;
        parser_.expect(")");
        if (!parser_.token().is("."))
            throw SyntaxError{end, "the full stop is missing here", "Each formula ends with \").\""};
    }

    std::string formulaName() {
        if (!parser_.token().isName() && parser_.token().kind != TptpToken::Kind::Number)
            parser_.fail("the name of a formula",
                         "It starts with a small letter, or is a number, or is quoted.");
        std::string name = parser_.token().text;
        parser_.advance();
        return name;
    }

    void annotatedFormula(const TptpToken& keyword) {
        Statement statement;
        statement.place = placeOf(keyword.offset);
        statement.label = formulaName();
        if (includers_.size() > 1)
            names_.insert(statement.label);
        parser_.expect(",");
        if (keyword.text == "tff" && parser_.token().text == "type")
            return declaration();
        readRole(statement);
        parser_.expect(",");
        bool saysSomething = true;
        if (keyword.text != "cnf")
            parser_.closedFormula(statement, keyword.text == "tff");
        else
            saysSomething = parser_.clause(statement);
        if (parser_.accept(","))
            skipAnnotations();
        const auto isCondition = [](const WrittenLiteral& written) {
            return written.literal.side == Side::Condition;
        };
        if (!statement.formula && saysSomething && statement.role == Role::Assumption &&
            std::ranges::all_of(statement.literals, isCondition))
            statement.role = Role::Denial;
        // A clause with $true stays, as a formula, because it may name distinct objects.
        if (!statement.formula && (statement.role == Role::Conjecture || !saysSomething))
            statement.formula = closureOf(std::exchange(statement.literals, {}), !saysSomething);
        document_->statements.push_back(std::move(statement));
    }

    void declaration() {
        passRole();
        parser_.expect(",");
        parser_.typeDeclaration();
        if (parser_.accept(","))
            skipAnnotations();
    }

    /// A sub-role changes nothing.
    void passRole() {
        parser_.advance();
        if (!parser_.token().text.starts_with('-'))
            return;
        for (int open = 0; open > 0 || !parser_.token().is(","); parser_.advance()) {
            open += parser_.token().is("(") || parser_.token().is("[")   ? 1
                    : parser_.token().is(")") || parser_.token().is("]") ? -1
                                                                         : 0;
            if (open < 0 || parser_.token().kind == TptpToken::Kind::EndOfFile)
                parser_.fail("','");
        }
    }

    [[nodiscard]] Formula closureOf(const std::vector<WrittenLiteral>& literals, bool withTrue) const {
        std::vector<Formula> parts(withTrue ? 1 : 0, Formula::truth(true));
        for (const WrittenLiteral& written : literals) {
            Formula atom = Formula::ofAtom(written.literal.atom, written.offset);
            parts.push_back(written.literal.side == Side::Conclusion ? std::move(atom)
                                                                     : Formula::negation(std::move(atom)));
        }
        Formula clause = Formula::junction(Formula::Kind::Or, std::move(parts));
        std::vector<Term> free = freeVariablesOf(document_->terms, clause);
        return Formula::quantified(Formula::Kind::ForAll, std::move(free), std::move(clause));
    }

    void readRole(Statement& statement) {
        const std::string word = parser_.token().text;
        constexpr auto assumed = std::to_array<std::string_view>(
            {"axiom", "hypothesis", "definition", "assumption", "lemma", "theorem", "corollary", "plain",
             "unknown", "interpretation", "fi_domain", "fi_functors", "fi_predicates"});
        const bool conjecture = word == "conjecture" || word == "question";
        if (!conjecture && word != "negated_conjecture" && std::ranges::find(assumed, word) == assumed.end())
            parser_.fail("a role",
                         "The usual ones are axiom, hypothesis, conjecture and negated_conjecture.");
        passRole();
        statement.role = conjecture                     ? Role::Conjecture
                         : word == "negated_conjecture" ? Role::Goal
                                                        : Role::Assumption;
        statement.roleWord = conjecture                     ? "conjecture"
                             : word == "negated_conjecture" ? "negated_conjecture"
                                                            : *std::ranges::find(assumed, word);
    }

    void skipAnnotations() {
        for (std::size_t open = 0; open > 0 || !parser_.token().is(")"); parser_.advance()) {
            if (parser_.token().kind == TptpToken::Kind::EndOfFile || parser_.token().is("."))
                parser_.fail("')'");
            if (parser_.token().is("("))
                ++open;
            else if (parser_.token().is(")"))
                --open;
        }
    }

    void include() {
        const TptpToken file = parser_.token();
        if (file.kind != TptpToken::Kind::Quoted)
            parser_.fail("a file name in single quotes");
        parser_.advance();
        std::optional<std::map<std::string, std::size_t>> selection;
        if (parser_.accept(",") && !parser_.accept("*")) {
            parser_.expect("[");
            selection.emplace();
            while (!parser_.accept("]")) {
                if (!selection->empty())
                    parser_.expect(",");
                const std::size_t offset = parser_.token().offset;
                selection->emplace(formulaName(), offset);
            }
        }
        std::vector<Statement>& statements = document_->statements;
        const auto first = static_cast<std::ptrdiff_t>(statements.size());
        std::set<std::string> included = readIncluded(file);
        if (!selection) {
            names_.merge(included);
            return;
        }
        for (const auto& [name, offset] : *selection) {
            if (!included.contains(name))
                throw SyntaxError{offset, fmt::format("{} has no formula named {}", file.text, name), "",
                                  Fault::Input};
            names_.insert(name);
        }
        statements.erase(
            std::remove_if(statements.begin() + first, statements.end(),
                           [&](const Statement& read) { return !selection->contains(read.label); }),
            statements.end());
    }

    std::set<std::string> readIncluded(const TptpToken& file) {
        std::optional<Source> found;
        try {
            found = document_->sources[source_].include(file.text);
        } catch (const BadInput& unreadable) {
            throw SyntaxError{file.offset, file.text + ": " + unreadable.diagnostics().front().cause, "",
                              Fault::Input};
        }
        if (!found)
            throw SyntaxError{
                file.offset, "cannot find the included file " + file.text,
                document_->sources[source_].bundle()
                    ? "A saved session reads only the includes that it holds."
                    : "It is looked for beside this file, one and two folders up, and under $TPTP.",
                Fault::Input};
        if (std::ranges::find(includers_, identityOf(*found)) != includers_.end())
            throw SyntaxError{file.offset,
                              fmt::format("the includes form a cycle: {} is already being read", file.text),
                              "", Fault::Input};
        if (includers_.size() > deepestInclude)
            throw SyntaxError{file.offset,
                              fmt::format("includes are nested more than {} deep", deepestInclude)};
        document_->sources.push_back(std::move(*found));
        return TptpReader(*document_, *budget_, *sorts_, includers_).readAll();
    }

    Document* document_;
    Budget* budget_;
    TptpSorts* sorts_;
    std::uint32_t source_;
    std::string_view text_;
    TptpParser parser_;
    std::vector<fs::path> includers_;
    std::set<std::string> names_;
};

} // namespace

void readTptp(Document& document, Budget& budget) {
    document.sorts = std::make_shared<TptpSorts>();
    TptpReader(document, budget, *document.sorts, {}).readAll();
    document.sorts->apply(document);
}

Statement readTptpGoal(Document& document) {
    TptpParser parser(document.terms, document.sources.back().text(), *document.sorts);
    Statement goal;
    goal.place.source = static_cast<std::uint32_t>(document.sources.size() - 1);
    goal.label = "goal";
    parser.restartAt(0);
    parser.conjunction(goal);
    parser.accept(".");
    if (parser.token().kind != TptpToken::Kind::EndOfFile)
        parser.fail("'&' or the end of the goal");
    document.sorts->applyToGoal(document, goal);
    return goal;
}

} // namespace konnex
