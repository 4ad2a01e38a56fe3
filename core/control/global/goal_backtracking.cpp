// Independent subgoals, and intelligent backtracking.

#include "core/control/global/goal_search.h"
#include "core/logic/term_walk.h"

namespace konnex {

void GoalSearch::split(NodeId id) {
    Node& node = nodes_[id];
    const TermBank& terms = problem_->terms;
    const std::optional<AtomPosition> first = select(node);
    if (!first)
        return;
    // The part is the subgoal that would be selected, with all that shares variables with it.
    std::vector<bool> inPart(node.goal->size());
    absl::flat_hash_set<Term> variables;
    const auto isShared = [&](Term term) {
        return std::ranges::any_of(variablesOf(terms, term),
                                   [&](Term variable) { return variables.contains(variable); });
    };
    for (std::vector<AtomPosition> pending{*first}; !pending.empty();) {
        budget_->spend(node.goal->size());
        const AtomPosition next = pending.back();
        pending.pop_back();
        inPart[next] = true;
        for (const Term variable : variablesOf(terms, node.goal->literals[next].atom))
            variables.insert(variable);
        for (AtomPosition i = 0; i < node.goal->size() && pending.empty(); ++i)
            if (!inPart[i] && isShared(node.goal->literals[i].atom))
                pending.push_back(i);
    }
    if (std::ranges::count(inPart, true) == std::ranges::count(node.levels, node.parts.size()))
        return;
    node.parts.push_back(id);
    for (AtomPosition i = 0; i < node.goal->size(); ++i)
        node.levels[i] += inPart[i] ? 1 : 0;
    // A procedure that comes from the goal can add to the answer in any part.
    node.needsOneSolution = !goalAssumes_ && std::ranges::none_of(node.goal->answers, isShared);
    node.selected = first;
    remark(Remark::Kind::Split, id, *first);
}

void GoalSearch::finishParts(NodeId id) {
    Node& node = nodes_[id];
    for (; !node.parts.empty() && std::ranges::count(node.levels, node.parts.size()) == 0;
         node.parts.pop_back()) {
        node.finishedParts.push_back(node.parts.back());
        if (nodes_[node.parts.back()].needsOneSolution && prune(node.parts.back(), id))
            remark(Remark::Kind::SolvedOnce, id);
    }
}

void GoalSearch::backjump(NodeId id) {
    NodeId culprit = id;
    AtomPosition atom = nodes_[id].selected.value();
    for (const Node* node = &nodes_[id]; node->sources[atom] != none; node = &nodes_[culprit]) {
        if (countAlternatives(nodes_[node->parent].goal->literals[node->sources[atom]]) != 0)
            break;
        atom = node->sources[atom];
        culprit = node->parent;
    }
    if (culprit != id && prune(culprit, id))
        remark(Remark::Kind::Culprit, culprit, atom);
}

void GoalSearch::close(NodeId id) {
    for (; id != none; id = nodes_[id].parent) {
        const Node& node = nodes_[id];
        // What was left when a part had been solved has failed, and would fail after any other solution of
        // it.
        if (!node.leadsToAnswer && incompleteness_ == Incompleteness::None)
            for (const NodeId part : node.finishedParts)
                if (prune(part, id))
                    remark(Remark::Kind::FailsAnyway, part, nodes_[part].selected.value());
        if (node.parent == none || --nodes_[node.parent].open > 0)
            return;
    }
}

bool GoalSearch::prune(NodeId id, NodeId kept) {
    bool any = false;
    std::vector<NodeId> pending;
    for (NodeId below = kept; below != id; below = nodes_[below].parent) {
        Node& above = nodes_[nodes_[below].parent];
        any = any || above.open > 1;
        above.open = 1;
        above.isPruned = true;
        std::ranges::copy_if(std::exchange(above.children, {below}), std::back_inserter(pending),
                             [&](NodeId child) { return child != below; });
    }
    while (!pending.empty()) {
        budget_->spend();
        Node& node = nodes_[pending.back()];
        pending.pop_back();
        node.isPruned = true;
        std::ranges::copy(std::exchange(node.children, {}), std::back_inserter(pending));
    }
    return any;
}

} // namespace konnex
