#include "core/engines/operators/listing.h"

#include "core/logic/term_walk.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

namespace konnex {
namespace {

class OperatorLister {
public:
    OperatorLister(const Problem& problem, const TermWriter& writer)
        : problem_(&problem), writer_(&writer), compiler_(problem) {
        for (const InputClause& input : problem.clauses)
            for (AtomPosition i = 0; i < input.clause->size(); ++i)
                if (const Literal& literal = input.clause->literals[i]; !literal.primitive)
                    entries_[{problem.terms.symbol(literal.atom), literal.side == Side::Condition}].push_back(
                        {input.clause->id, i});
    }

    std::string list() {
        for (const InputClause& input : problem_->clauses) {
            if (input.clause->fromGoal) {
                text_ += fmt::format("To start, by clause {}, use\n", numberOf(input.clause->id));
                write(compiler_.operatorForGoal(input.clause->id), {});
            } else if (!problem_->hasGoal() && input.clause->size() > 1 && !input.clause->isDenial()) {
                wantUsualQuestions(input.clause->literals.front().atom);
            }
        }
        for (std::size_t next = 0; next < wanted_.size(); ++next) // NOLINT(modernize-loop-convert): it grows.
            answer(wanted_[next]);
        return text_.substr(0, text_.size() - 1);
    }

private:
    void want(const QuestionKind& kind) {
        if (seen_.insert(kind).second)
            wanted_.push_back(kind);
    }

    void wantUsualQuestions(Term atom) {
        const std::uint32_t arity = problem_->terms.arity(atom);
        for (std::uint32_t unknown = arity + 1; unknown-- > 0;) {
            QuestionKind kind{problem_->terms.symbol(atom), false, std::vector(arity, true)};
            if (unknown < arity)
                kind.known[unknown] = false;
            want(kind);
        }
    }

    void answer(const QuestionKind& kind) {
        const std::string question = fmt::format(
            "On {} sub-question {}", std::ranges::count(kind.known, false) == 0 ? "a closed" : "an open",
            textOf(*writer_, kind));
        std::size_t facts = 0;
        for (const Occurrence entry : entries_[{kind.relation, kind.negative}]) {
            if (problem_->input(entry.clause)->clause->size() == 1) {
                ++facts;
                continue;
            }
            text_ += fmt::format("{}, by clause {}, use\n", question, numberOf(entry.clause));
            write(compiler_.operatorFor(entry, kind.known), kind.known);
        }
        if (facts > 0)
            text_ += fmt::format("{}, look in the data base, which has {} for it\n\n", question,
                                 counted(facts, "clause"));
    }

    void write(const Operator& own, const std::vector<bool>& known) {
        const Clause& clause = *own.clause;
        const auto textOfAll = [&](const std::vector<Term>& parts) {
            std::string text;
            for (const Term part : parts)
                text += (text.empty() ? "" : ", ") + writer_->write(part, clause.names);
            return text;
        };
        std::array<std::vector<Term>, 2> byKnowledge;
        for (std::size_t i = 0; i < known.size(); ++i)
            byKnowledge.at(known[i] ? 1 : 0)
                .push_back(problem_->terms.argument(clause.literals[own.entry.value()].atom, i));
        if (!own.entry && !clause.answers.empty())
            byKnowledge[0] = variablesOf(problem_->terms, clause.answers.front());
        std::size_t depth = 1;
        const auto line = [&](const std::string& text) {
            text_ += std::string(2 * std::min<std::size_t>(depth, 40), ' ') + text + "\n";
        };
        line(fmt::format("lambda ({})", textOfAll(byKnowledge[1])));
        ++depth;
        for (const Operator::Statement& statement : own.statements) {
            const std::string atom = (statement.asks.negative ? "¬" : "") +
                                     writeAtom(*writer_, clause.literals[statement.atom], clause.names);
            if (statement.kind == Operator::Statement::Kind::Controlled) {
                want(statement.asks);
                line(fmt::format("return the sub-question {}, with the remainder procedure", atom));
                ++depth;
                line(fmt::format("lambda ({})", textOfAll(statement.determines)));
            } else {
                const char* how = statement.kind == Operator::Statement::Kind::LookUp ? "in the data base"
                                                                                      : "by evaluation";
                line(statement.determines.empty() ? fmt::format("if {} holds {}", atom, how)
                                                  : fmt::format("for each {} such that {} holds {}",
                                                                textOfAll(statement.determines), atom, how));
            }
            ++depth;
        }
        line(byKnowledge[0].empty() ? "return success\n"
                                    : fmt::format("return the answer {}\n", textOfAll(byKnowledge[0])));
    }

    const Problem* problem_;
    const TermWriter* writer_;
    OperatorCompiler compiler_;
    std::map<std::pair<Symbol, bool>, std::vector<Occurrence>> entries_;
    std::deque<QuestionKind> wanted_;
    std::set<QuestionKind> seen_;
    std::string text_;
};

} // namespace

std::string listOperators(const Problem& problem, const TermWriter& writer) {
    return OperatorLister(problem, writer).list();
}

std::string textOf(const TermWriter& writer, const QuestionKind& kind) {
    std::string text = (kind.negative ? "¬" : "") + writer.name(writer.terms().symbols().name(kind.relation));
    for (std::size_t i = 0; i < kind.known.size(); ++i)
        text += std::string(i == 0 ? "(" : ",") + (kind.known[i] ? "known" : "?");
    return text + (kind.known.empty() ? "" : ")");
}

} // namespace konnex
