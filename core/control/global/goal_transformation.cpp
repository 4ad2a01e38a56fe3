// Rejecting goal statements, and deleting and adding subgoals.

#include "core/control/global/goal_search.h"
#include "core/logic/term_walk.h"

#include <cmath>

namespace konnex {

Term GoalSearch::keyOf(const Clause& goal) {
    std::vector<Term> parts;
    goal.appendTerms(parts);
    return problem_->terms.tuple(parts);
}

bool GoalSearch::rejects(NodeId id) {
    const Clause& goal = *nodes_[id].goal;
    const std::size_t remarks = yield_.remarks.size();

    // A repeated goal may be needed once its twin has been pruned.
    if (options_->loops && !options_->split && !options_->backjump && !seen_.insert(keyOf(goal)).second) {
        remark(Remark::Kind::Repeated, id);
    } else if (const std::optional<AtomPosition> hopeless =
                   differences_ ? differences_->hopelessIn(goal) : std::nullopt) {
        remark(Remark::Kind::Hopeless, id, *hopeless);
    } else if (const auto contradiction = properties_ ? properties_->contradictionIn(goal) : std::nullopt) {
        remark(contradiction->isSubsumed ? Remark::Kind::Subsumed : Remark::Kind::Inconsistent, id, 0,
               contradiction->property->line);
        trusted_ = true;
    } else if (std::shared_ptr<const Model> model =
                   diagrams_ ? diagrams_->against(*problem_, goal) : nullptr) {
        remark(Remark::Kind::FalseInDiagram, id);
        diagram_ = std::move(model);
    }
    return yield_.remarks.size() > remarks;
}

void GoalSearch::replaceGoal(Node& node, std::span<const Literal> literals, Derivation from) {
    Clause goal = *node.goal;
    Unifier renaming(problem_->terms);
    goal.literals.assign(literals.begin(), literals.end());
    for (Literal& literal : goal.literals)
        literal.atom = renaming.instance({literal.atom});
    for (Term& answer : goal.answers)
        answer = renaming.instance({answer});
    goal.names.clear();
    for (const Placed variable : node.goal->names.empty() ? std::vector<Placed>{} : renaming.survivors())
        goal.names.push_back(node.goal->names[variable.term.number()]);
    goal.id = ClauseId{nextNumber_++};
    goal.from = std::move(from);
    node.goal = std::make_shared<const Clause>(std::move(goal));
}

void GoalSearch::dropRedundantSubgoals(NodeId id) {
    Node& node = nodes_[id];
    while (const std::optional<AtomPosition> redundant = properties_.value().redundantIn(*node.goal)) {
        remark(Remark::Kind::Redundant, id, *redundant);
        std::vector<Literal> literals(node.goal->literals.begin(), node.goal->literals.end());
        literals.erase(literals.begin() + *redundant);
        node.sources.erase(node.sources.begin() + *redundant);
        node.levels.erase(node.levels.begin() + *redundant);
        replaceGoal(node, literals, {Rule::Redundancy, false, {}, {*redundant, 0}, {}, {node.goal}});
        yield_.trusted.push_back(node.goal);
    }
}

// Only the initial goal gets one: a solved surrogate is implied by the rest again, and would come back for
// ever.
void GoalSearch::addSurrogate(NodeId id) {
    Node& node = nodes_[id];
    const auto difficultyOf = [&](const Literal& subgoal) {
        return std::pair(countAlternatives(subgoal).value_or(HUGE_VAL),
                         variablesOf(problem_->terms, subgoal.atom).size());
    };
    std::vector<Literal> literals(node.goal->literals.begin(), node.goal->literals.end());
    for (const Term atom : properties_.value().consequencesOf(*node.goal))
        if (!problem_->meaning().isEvaluated(problem_->terms, atom))
            literals.push_back({atom, Side::Condition});
    const auto easiest = std::ranges::min_element(literals, {}, difficultyOf);
    if (easiest < literals.begin() + node.goal->size())
        return;
    const Literal surrogate = *easiest;
    literals.resize(node.goal->size());
    literals.insert(literals.begin(), surrogate);
    seen_.erase(keyOf(*node.goal)); // It may come back once the surrogate is solved, and has yet to be tried.
    node.sources.push_back(none);
    node.levels.push_back(0);
    node.selected = 0;
    replaceGoal(node, literals, {Rule::Instance, false, {}, {}, {}, {node.goal}});
    remark(Remark::Kind::Surrogate, id);
    trusted_ = true;
}

} // namespace konnex
