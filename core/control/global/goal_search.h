#pragma once

#include "core/control/global/diagrams.h"
#include "core/control/global/differences.h"
#include "core/control/global/properties.h"
#include "core/control/options.h"

#include <deque>
#include <map>

namespace konnex {

/// A top-down search of Horn clauses that looks at goal statements as wholes (Kowalski, chapters 4, 5 and 9).
class GoalSearch {
public:
    using NodeId = std::uint32_t;
    static constexpr std::uint32_t none = ~0U;

    struct Node {
        ClausePtr goal;
        NodeId parent = none;
        /// The procedure that it came from, or 0.
        ClauseId procedure{};
        std::optional<AtomPosition> selected = {};
        /// For each subgoal: where it is in the parent, if it is, and in how many of `parts` it lies.
        std::vector<AtomPosition> sources = {};
        std::vector<std::size_t> levels = {};
        /// The nodes at which the independent parts that are being solved were split off, the outermost
        /// first.
        std::vector<NodeId> parts = {};
        std::vector<NodeId> children = {};
        /// How many of its alternatives wait, and how many of its children are still open.
        std::size_t open = 0;
        bool isPruned = false, leadsToAnswer = false;
        /// Of a node that splits: no answer depends on how its part is solved.
        bool needsOneSolution = false;
        /// The nodes above it at which a part was split off that has just been solved here.
        std::vector<NodeId> finishedParts = {};
    };

    /// Something that a global strategy has done to a node.
    struct Remark {
        enum class Kind : std::uint8_t {
            Subsumed,
            Inconsistent,
            FalseInDiagram,
            Hopeless,
            Repeated, // These reject it.
            Redundant,
            Surrogate,
            Split,
            SolvedOnce,
            FailsAnyway,
            Culprit,
            Distance,
            Conditional,
        };

        Kind kind;
        NodeId node;
        /// The subgoal that it is about, in the variables of `about`.
        ClausePtr about = {};
        AtomPosition atom = 0;
        /// The line of a property, or a distance.
        std::int64_t number = 0;
    };

    struct Yield {
        NodeId node = none;
        std::vector<Remark> remarks;
        /// The steps that rest on the properties.
        std::vector<ClausePtr> trusted;
    };

    GoalSearch(Problem& problem, const Options& options, Primitives& primitives, Resolver& resolver,
               Budget& budget);

    /// Adds one node. Nothing when the search is exhausted.
    std::optional<Yield> step();
    [[nodiscard]] const Node& node(NodeId id) const { return nodes_[id]; }
    [[nodiscard]] Incompleteness incompleteness() const { return incompleteness_; }
    /// Whether a goal was rejected or added to, on trust in the properties.
    [[nodiscard]] bool hasTrustedProperties() const { return trusted_; }
    /// The last that rejected a goal.
    [[nodiscard]] const std::shared_ptr<const Model>& diagram() const { return diagram_; }

private:
    /// A procedure or a primitive's row, for the selected subgoal of a node.
    struct Alternative {
        NodeId node;
        ClausePtr procedure;
        Term row;
        std::uint32_t rowNumber = 0;
    };

    // In goal_search.cpp.
    void addChild(const Alternative& alternative);
    void develop(NodeId id);
    /// Nothing for a primitive that is not ready.
    std::optional<double> countAlternatives(const Literal& subgoal);
    std::vector<ClausePtr> proceduresFor(Term atom);
    std::optional<AtomPosition> select(const Node& node);
    void offerAlternatives(NodeId id);
    void offerRow(NodeId id, std::uint32_t number, std::int64_t priority);
    void remark(Remark::Kind kind, NodeId id, AtomPosition atom = 0, std::int64_t number = 0) {
        yield_.remarks.push_back({kind, id, nodes_[id].goal, atom, number});
    }

    // In goal_transformation.cpp.
    /// The same for two goals exactly when they are variants.
    Term keyOf(const Clause& goal);
    bool rejects(NodeId id);
    void dropRedundantSubgoals(NodeId id);
    void addSurrogate(NodeId id);
    void replaceGoal(Node& node, std::span<const Literal> literals, Derivation from);

    // In goal_backtracking.cpp.
    void finishParts(NodeId id);
    void split(NodeId id);
    void backjump(NodeId id);
    /// A node has nothing left to try.
    void close(NodeId id);
    /// Gives up all that waits under a node, except under `kept`. Returns whether there was anything.
    bool prune(NodeId id, NodeId kept);

    Problem* problem_;
    const Options* options_;
    Primitives* primitives_;
    Resolver* resolver_;
    Budget* budget_;
    Unifier unifier_;
    AtomIndex conclusions_;
    std::optional<PropertyReasoner> properties_;
    std::optional<Diagrams> diagrams_;
    std::optional<Differences> differences_;

    std::deque<ClausePtr> roots_;
    std::deque<Node> nodes_;
    std::multimap<std::int64_t, Alternative> waiting_;
    absl::flat_hash_set<Term> seen_;
    Yield yield_;
    std::uint32_t nextNumber_;
    bool goalAssumes_;
    Incompleteness incompleteness_ = Incompleteness::None;
    bool trusted_ = false;
    std::shared_ptr<const Model> diagram_;
};

} // namespace konnex
