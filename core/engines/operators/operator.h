#pragma once

#include "core/question/problem.h"

#include <map>
#include <optional>
#include <set>

namespace konnex {

/// A class of sub-questions: a relation, whether it is asked for or its negation is, and which arguments are
/// known. The question is closed if they all are, and otherwise open.
struct QuestionKind {
    Symbol relation{};
    bool negative = false;
    std::vector<bool> known;

    auto operator<=>(const QuestionKind&) const = default;
};

/// A clause as a deterministic procedure for one class of sub-questions (Sandewall 1973).
struct Operator {
    struct Statement {
        enum class Kind : std::uint8_t {
            LookUp, ///< It is answered at once, from the clauses of one atom.
            Evaluate,
            Controlled, ///< It is returned to the supervisor, with the statements after it as the remainder
                        ///< procedure.
        };

        Kind kind = Kind::Controlled;
        AtomPosition atom = 0;
        QuestionKind asks;
        /// The variables that no earlier statement has.
        std::vector<Term> determines;
    };

    ClausePtr clause;
    /// The atom that answers: the conclusion, or a condition for a negative question. A goal has none.
    std::optional<AtomPosition> entry;
    std::vector<Statement> statements;
    /// An atom is only looked up, because of its mark, although a rule might answer it too.
    bool mayMissAnswers = false;
};

/// Compiles each operator when it is first needed.
class OperatorCompiler {
public:
    explicit OperatorCompiler(const Problem& problem);

    /// `known` says which arguments of the entry are.
    const Operator& operatorFor(Occurrence entry, const std::vector<bool>& known);
    const Operator& operatorForGoal(ClauseId goal) { return operatorFor({goal, noEntry}, {}); }

private:
    static constexpr AtomPosition noEntry = ~0U;

    [[nodiscard]] Operator compile(const InputClause& input, AtomPosition entry,
                                   const std::vector<bool>& known) const;
    [[nodiscard]] Operator::Statement statementFor(const InputClause& input, AtomPosition atom,
                                                   const std::set<Term>& bound) const;
    [[nodiscard]] bool hasRules(const Literal& asking) const {
        return ruled_.contains({problem_->terms.symbol(asking.atom), opposite(asking.side)});
    }

    const Problem* problem_;
    /// The predicates of the clauses with several atoms, by side.
    std::set<std::pair<Symbol, Side>> ruled_;
    std::map<std::pair<std::uint64_t, std::vector<bool>>, Operator> compiled_;
};

} // namespace konnex
