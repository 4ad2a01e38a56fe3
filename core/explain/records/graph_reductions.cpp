// Which subgoal each top-down step on the graph has reduced. A subgoal has only the bindings that came down
// to it from above, so each procedure is applied to it again, alone.

#include "core/explain/records/and_or_tree.h"
#include "core/explain/records/graph_records.h"
#include "core/history/recorded_search.h"
#include "core/logic/term_walk.h"
#include "core/logic/wide_hash.h"

namespace konnex {
namespace {

class GraphReductions {
public:
    GraphReductions(RecordedSearch& session, const Narrator& narrator, AndOrTree& tree)
        : session_(&session), narrator_(&narrator), tree_(&tree), resolver_(session.terms()) {
        resolver_.nameVariables(session.problem().goalVariables);
    }

    void addGoal(const Clause& goal) {
        const std::uint32_t all =
            goal.size() > 1 ? tree_->addBundle({wideHashOf(goal.id), goal.id, "goal"}, none) : none;
        for (AtomPosition i = 0; i < goal.size(); ++i)
            nodesOf_[goal.id].push_back(addSubgoal(goal, i, goal.id, all));
    }

    void follow(const Clause& clause) {
        const Move move = session_->stepOf(clause.id).move.value();
        const auto known = nodesOf_.find(move.first.clause);
        if (known == nodesOf_.end())
            return;
        const Nodes callers = known->second;
        const std::uint32_t subgoal = callers[move.first.atom];
        const ClausePtr& procedure = session_->clause(move.second.clause);
        Nodes brought(procedure->size(), none);
        // A lemma's own steps have drawn its subtree already.
        const bool lemma =
            move.kind == Move::Kind::Resolve && nodesOf_.contains(procedure->id) && procedure->isAssertion();
        if (move.kind == Move::Kind::Evaluate && tree_->isOpen(subgoal))
            tree_->addSuccess({wideHashOf(clause.id), clause.id}, subgoal);
        else if (subgoal != none && !lemma && procedure->id != move.first.clause)
            brought = reduce(subgoal, procedure, move.second.atom, clause.id);
        Nodes own(clause.size(), none);
        for (const Descent descent : descentsOf(resolver_, clause))
            if (own[descent.atom] == none)
                own[descent.atom] =
                    (descent.source.clause == move.first.clause ? callers : brought)[descent.source.atom];
        nodesOf_[clause.id] = std::move(own);
    }

    void markFailures() {
        for (const auto& [id, nodes] : nodesOf_) {
            const std::optional<Fate> fate = session_->fateOf(id);
            for (AtomPosition atom = 0; atom < nodes.size(); ++atom) {
                const Occurrence at{id, atom};
                // With purity off, a goal that has failed stays in the graph.
                if (fate ? fate->why.culprit == at
                         : session_->graph().state(at).links == 0 && !session_->graph().literal(at).primitive)
                    tree_->fail(nodes[atom]);
            }
        }
    }

private:
    static constexpr std::uint32_t none = AndOrTree::none;
    using Nodes = std::vector<std::uint32_t>;

    std::uint32_t addSubgoal(const Clause& clause, AtomPosition atom, ClauseId origin, std::uint32_t parent) {
        auto alone = std::make_shared<Clause>();
        alone->literals = {clause.literals[atom]};
        alone->names = clause.names;
        const Term variant = normalised(session_->terms(), clause.literals[atom].atom);
        const std::uint32_t node =
            tree_->addSubgoal({wideHashOf(origin, atom, variant), origin, narrator_->atom(clause, atom)},
                              variant.bits(), parent);
        subgoals_.try_emplace(node, std::move(alone));
        return node;
    }

    /// For each atom of the procedure, its node under the subgoal. The bundle is added when first used.
    const Nodes& reduce(std::uint32_t subgoal, const ClausePtr& procedure, AtomPosition conclusion,
                        ClauseId result) {
        const auto [entry, added] = bundles_.try_emplace({subgoal, procedure->id}, procedure->size(), none);
        const ClausePtr caller = subgoals_.at(subgoal);
        const UnificationStory match =
            tellUnification(session_->terms(), narrator_->writer(), *caller, 0, *procedure, conclusion);
        if (!added || !match.failure.empty())
            return entry->second;
        const std::string label = narrator_->label(procedure->id) +
                                  (match.output.empty() ? "" : ": " + narrator_->substitution(match.output));
        const std::uint32_t bundle =
            tree_->addBundle({wideHashOf(result, label), procedure->id, label}, subgoal);
        const Inference reduced = resolver_.resolve(caller, 0, procedure, conclusion);
        if (reduced.clause.isAssertion())
            tree_->addSuccess({wideHashOf(result), procedure->id}, bundle);
        Nodes children;
        for (AtomPosition i = 0; i < reduced.clause.size(); ++i)
            children.push_back(
                i < reduced.clause.conclusions ? none : addSubgoal(reduced.clause, i, result, bundle));
        for (const Descent descent : reduced.descents)
            entry->second[descent.source.atom] = children[descent.atom];
        return entry->second;
    }

    RecordedSearch* session_;
    const Narrator* narrator_;
    AndOrTree* tree_;
    Resolver resolver_;
    /// For each goal statement, the node of each atom.
    absl::flat_hash_map<ClauseId, Nodes> nodesOf_;
    /// The atom of each subgoal's node, as a goal of its own.
    absl::flat_hash_map<std::uint32_t, ClausePtr> subgoals_;
    absl::node_hash_map<std::pair<std::uint32_t, ClauseId>, Nodes> bundles_;
};

} // namespace

void GraphRecords::reduceIn(AndOrTree& tree, std::span<const ClauseId> goals,
                            std::span<const ClauseId> steps) {
    GraphReductions reductions(*session_, narrator_, tree);
    for (const ClauseId goal : goals)
        reductions.addGoal(*session_->clause(goal));
    for (const ClauseId step : steps) {
        const std::size_t before = tree.size();
        reductions.follow(*session_->clause(step));
        if (isFresh(step))
            tree.markFreshSince(before);
    }
    if (tree.isWhole())
        reductions.markFailures();
}

} // namespace konnex
