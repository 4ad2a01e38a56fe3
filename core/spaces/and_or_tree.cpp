// The and-or tree of the top-down steps so far. A subgoal stands once, however many goal statements carry it,
// and with only the bindings that came down to it from above.

#include "core/logic/term_walk.h"
#include "core/spaces/space_builder.h"

namespace konnex {
namespace {

using State = SpaceNode::State;

class AndOrTree {
public:
    explicit AndOrTree(SpaceBuilder& builder)
        : builder_(&builder), session_(&builder.session()), resolver_(session_->terms()) {
        resolver_.nameVariables(session_->problem().goalVariables);
    }

    void build() {
        for (const ClausePtr& goal : builder_->inputs(&Clause::isDenial))
            if (goal->fromGoal)
                addGoal(*goal);
        for (const ClausePtr& clause : builder_->derived()) {
            const std::size_t before = builder_->space().nodes.size();
            follow(*clause);
            if (builder_->space().nodes.size() > before)
                builder_->space().nodes.back().fresh = builder_->isFresh(clause->id);
        }
        markFailures();
    }

private:
    static constexpr std::uint32_t none = ~0U;
    using Nodes = std::vector<std::uint32_t>;

    SpaceNode& node(std::uint32_t index) { return builder_->space().nodes[index]; }

    std::uint32_t addNode(std::uint64_t key, ClauseId clause, std::string text, State state,
                          std::uint32_t parent) {
        SpaceNode added;
        added.key = key;
        added.clause = clause;
        added.before = std::move(text);
        added.state = state;
        added.kind = state == State::Success ? ClauseKind::Empty : ClauseKind::Goal;
        added.numbered = false;
        const std::uint32_t index = builder_->addNode(std::move(added));
        if (parent != none)
            builder_->addArc(parent, index);
        return index;
    }

    std::uint32_t addSubgoal(const Clause& clause, AtomPosition atom, ClauseId origin, std::uint32_t parent) {
        auto alone = std::make_shared<Clause>();
        alone->literals = {clause.literals[atom]};
        alone->names = clause.names;
        const Term variant = normalised(session_->terms(), clause.literals[atom].atom);
        if (const auto same = variants_.find(variant); same != variants_.end() && builder_->extent().merged) {
            if (parent != none)
                builder_->addArc(parent, same->second);
            return same->second;
        }
        const std::uint32_t index = addNode(absl::HashOf(origin, atom, variant), origin,
                                            builder_->narrator().atom(clause, atom), State::Open, parent);
        variants_.emplace(variant, index);
        subgoals_[index] = std::move(alone);
        return index;
    }

    void addGoal(const Clause& goal) {
        const std::uint32_t all =
            goal.size() > 1 ? addNode(absl::HashOf(goal.id), goal.id, "goal", State::Bundle, none) : none;
        for (AtomPosition i = 0; i < goal.size(); ++i)
            nodesOf_[goal.id].push_back(addSubgoal(goal, i, goal.id, all));
    }

    /// For each atom of the procedure, its node under the subgoal. The bundle is added when first used.
    const Nodes& reduce(std::uint32_t subgoal, const ClausePtr& procedure, AtomPosition conclusion,
                        ClauseId result) {
        const auto [entry, added] = bundles_.try_emplace({subgoal, procedure->id}, procedure->size(), none);
        const ClausePtr caller = subgoals_.at(subgoal);
        const UnificationStory match = tellUnification(session_->terms(), builder_->narrator().writer(),
                                                       *caller, 0, *procedure, conclusion);
        if (!added || !match.failure.empty())
            return entry->second;
        node(subgoal).state = State::Done;
        const std::string label =
            builder_->narrator().label(procedure->id) +
            (match.output.empty() ? "" : ": " + builder_->narrator().substitution(match.output));
        const std::uint32_t bundle =
            addNode(absl::HashOf(result, label), procedure->id, label, State::Bundle, subgoal);
        const Inference reduced = resolver_.resolve(caller, 0, procedure, conclusion);
        if (reduced.clause.isAssertion())
            addNode(absl::HashOf(result), procedure->id, "□", State::Success, bundle);
        Nodes children;
        for (AtomPosition i = 0; i < reduced.clause.size(); ++i)
            children.push_back(
                i < reduced.clause.conclusions ? none : addSubgoal(reduced.clause, i, result, bundle));
        for (const Descent descent : reduced.descents)
            entry->second[descent.source.atom] = children[descent.atom];
        return entry->second;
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
        if (subgoal != none && move.kind == Move::Kind::Evaluate && node(subgoal).state == State::Open) {
            node(subgoal).state = State::Done;
            addNode(absl::HashOf(clause.id), clause.id, "□", State::Success, subgoal);
        } else if (subgoal != none && !lemma && procedure->id != move.first.clause) {
            brought = reduce(subgoal, procedure, move.second.atom, clause.id);
        }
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
            for (AtomPosition atom = 0; atom < nodes.size() && builder_->space().hiddenSteps == 0; ++atom) {
                const Occurrence at{id, atom};
                // With purity off, a goal that has failed stays in the graph.
                const bool stuck =
                    fate ? fate->why.culprit == at
                         : session_->graph().state(at).links == 0 && !session_->graph().literal(at).primitive;
                if (stuck && nodes[atom] != none && node(nodes[atom]).state == State::Open)
                    node(nodes[atom]).state = State::Failed;
            }
        }
    }

    SpaceBuilder* builder_;
    RecordedSearch* session_;
    Resolver resolver_;
    /// For each goal statement, the node of each atom.
    absl::flat_hash_map<ClauseId, Nodes> nodesOf_;
    /// The atom of each subgoal's node, as a goal of its own.
    absl::flat_hash_map<std::uint32_t, ClausePtr> subgoals_;
    absl::flat_hash_map<Term, std::uint32_t> variants_;
    absl::node_hash_map<std::pair<std::uint32_t, ClauseId>, Nodes> bundles_;
};

} // namespace

void buildAndOr(SpaceBuilder& builder) {
    builder.space().isForest = !builder.extent().merged;
    builder.space().placeholder = "There is no goal to start from.";
    AndOrTree(builder).build();
}

} // namespace konnex
