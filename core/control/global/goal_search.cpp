#include "core/control/global/goal_search.h"

#include "core/control/agenda.h"
#include "core/control/exhaustion.h"
#include "core/control/selection.h"

namespace konnex {

GoalSearch::GoalSearch(Problem& problem, const Options& options, Primitives& primitives, Resolver& resolver,
                       Budget& budget)
    : problem_(&problem), options_(&options), primitives_(&primitives), resolver_(&resolver),
      budget_(&budget), unifier_(problem.terms), conclusions_(problem.terms),
      nextNumber_(static_cast<std::uint32_t>(problem.clauses.size() + 1)),
      goalAssumes_(problem.goalAssumes()) {
    for (const InputClause& input : problem.clauses) {
        if (!input.clause->isDenial())
            conclusions_.insert(Side::Conclusion,
                                {{input.clause->id, 0}, input.clause->literals.front().atom});
        else if (input.clause->fromGoal)
            roots_.push_front(input.clause);
        else
            roots_.push_back(input.clause);
    }
    // What is true of the program need not be true once the goal has added its assumptions.
    if (options.properties && !problem.properties.empty() && !goalAssumes_)
        properties_.emplace(problem, primitives, budget);
    if (options.diagrams)
        diagrams_.emplace(problem, budget);
    if (options.differences)
        differences_.emplace(problem);
}

std::optional<GoalSearch::Yield> GoalSearch::step() {
    while (!waiting_.empty() && nodes_[waiting_.begin()->second.node].isPruned)
        waiting_.erase(waiting_.begin());
    yield_ = {static_cast<NodeId>(nodes_.size()), {}, {}};
    if (!roots_.empty()) {
        Node& root = nodes_.emplace_back(Node{roots_.front()});
        roots_.pop_front();
        root.sources.assign(root.goal->size(), none);
        root.levels.assign(root.goal->size(), 0);
    } else if (!waiting_.empty()) {
        budget_->takeStep();
        const auto next = waiting_.extract(waiting_.begin());
        if (!next.mapped().procedure)
            offerRow(next.mapped().node, next.mapped().rowNumber + 1, next.key());
        addChild(next.mapped());
    } else {
        return std::nullopt;
    }
    develop(yield_.node);
    return std::move(yield_);
}

void GoalSearch::addChild(const Alternative& alternative) {
    Node& parent = nodes_[alternative.node];
    const AtomPosition selected = parent.selected.value();
    Inference inference = alternative.procedure
                              ? resolver_->resolve(parent.goal, selected, alternative.procedure, 0)
                              : resolver_->evaluate(parent.goal, selected, alternative.row);
    Node child{{}, alternative.node, alternative.procedure ? alternative.procedure->id : ClauseId{}};
    child.sources.assign(inference.clause.size(), none);
    child.levels.assign(inference.clause.size(), 0);
    child.parts = parent.parts;
    for (const Descent& descent : inference.descents) {
        const bool inherited = descent.source.clause == parent.goal->id;
        if (inherited)
            child.sources[descent.atom] = descent.source.atom;
        child.levels[descent.atom] =
            std::max(child.levels[descent.atom], parent.levels[inherited ? descent.source.atom : selected]);
    }
    inference.clause.id = ClauseId{nextNumber_++};
    child.goal = std::make_shared<const Clause>(std::move(inference.clause));
    parent.children.push_back(static_cast<NodeId>(nodes_.size()));
    nodes_.push_back(std::move(child));
}

void GoalSearch::develop(NodeId id) {
    Node& node = nodes_[id];
    finishParts(id);
    if (!node.goal->isEmpty() && rejects(id))
        return close(id);
    if (properties_)
        dropRedundantSubgoals(id);
    const auto isUnsolved = [&](const Literal& subgoal) { return primitives_->isLeftOpen(subgoal); };
    if (std::ranges::all_of(node.goal->literals, isUnsolved)) {
        if (!node.goal->isEmpty())
            remark(Remark::Kind::Conditional, id);
        for (NodeId above = id; above != none && !std::exchange(nodes_[above].leadsToAnswer, true);)
            above = nodes_[above].parent;
        return close(id);
    }
    finishParts(id);
    // A surrogate might undo a deletion, or fail although the conditions of an answer would imply it.
    if (properties_ && node.parent == none && yield_.trusted.empty() &&
        problem_->meaning().declarations().unsolved.empty())
        addSurrogate(id);
    // An unsolved subgoal would keep its part open for ever.
    if (options_->split && !node.selected && problem_->meaning().declarations().unsolved.empty())
        split(id);
    if (!node.selected)
        node.selected = select(node);
    if (node.selected)
        offerAlternatives(id);
    else
        incompleteness_ = primitives_->whyStuck(*node.goal);
    if (node.open > 0)
        return;
    if (options_->backjump && node.selected)
        backjump(id);
    close(id);
}

std::vector<ClausePtr> GoalSearch::proceduresFor(Term atom) {
    std::vector<ClausePtr> found;
    for (const std::span<const IndexedAtom> group :
         conclusions_.find(Side::Conclusion, atom, Retrieval::Unifiable).groups) {
        budget_->spend(group.size());
        for (const IndexedAtom& entry : group)
            if (unifier_.unifyApart(atom, entry.atom))
                found.push_back(problem_->input(entry.at.clause)->clause);
    }
    std::ranges::sort(found, {}, [](const ClausePtr& clause) { return clause->id; });
    return found;
}

std::optional<double> GoalSearch::countAlternatives(const Literal& subgoal) {
    return subgoal.primitive ? primitives_->estimate(subgoal.atom)
                             : static_cast<double>(proceduresFor(subgoal.atom).size());
}

std::optional<AtomPosition> GoalSearch::select(const Node& node) {
    std::optional<std::pair<double, AtomPosition>> best;
    for (AtomPosition i = 0; i < node.goal->size(); ++i) {
        const Literal& subgoal = node.goal->literals[i];
        if (node.levels[i] < node.parts.size())
            continue;
        if (const std::optional<double> count = countAlternatives(subgoal)) {
            const std::pair own{rankOfCondition(*problem_, options_->select, subgoal.atom, *count,
                                                node.sources[i] == none ? 1 : 0),
                                i};
            best = std::min(own, best.value_or(own));
        }
    }
    return best ? std::optional(best->second) : std::nullopt;
}

void GoalSearch::offerAlternatives(NodeId id) {
    constexpr std::int64_t stepsForAUnitOfDistance = 4;
    Node& node = nodes_[id];
    const Literal subgoal = node.goal->literals[node.selected.value()];
    std::int64_t priority =
        priorityInOrder(options_->search, node.goal->depth, id, weightOf(problem_->terms, *node.goal));
    if (differences_) {
        remark(Remark::Kind::Distance, id, 0, differences_->distanceOf(*node.goal));
        priority = node.goal->depth + stepsForAUnitOfDistance * yield_.remarks.back().number;
    }
    if (subgoal.primitive)
        return offerRow(id, 0, priority);
    for (ClausePtr& procedure : proceduresFor(subgoal.atom)) {
        waiting_.emplace(priority, Alternative{id, std::move(procedure), {}});
        ++node.open;
    }
}

// Rows are offered one at a time, because there may be millions.
void GoalSearch::offerRow(NodeId id, std::uint32_t number, std::int64_t priority) {
    Node& node = nodes_[id];
    const Term row =
        primitives_->row(node.goal->literals[node.selected.value()].atom, number, incompleteness_);
    if (row.isNull())
        return;
    waiting_.emplace(priority, Alternative{id, nullptr, row, number});
    ++node.open;
}

} // namespace konnex
