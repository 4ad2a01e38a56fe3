#pragma once

#include "core/logic/argument_sizes.h"
#include "core/logic/clause.h"

#include <absl/container/flat_hash_map.h>

#include <deque>

namespace konnex {

class RecordedSearch;
struct Step;
struct Trace;

/// What each step of a branch has worked on, in the same terms for every engine. All that is said of a whole
/// search is read from here. It only adds the steps that are new, so a long run pays for each once.
class Ledger {
public:
    /// A place in the history. 0 is the start, and so stands for "none".
    using Position = std::uint32_t;

    struct Entry {
        /// The step that it hangs under when the search is taken as a tree, and the other one that it needs.
        Position parent = 0, other = 0;
        /// Top-down, the step that brought its subgoal in. Otherwise the step of its newer parent.
        Position cause = 0;
        /// The nearest cause that used the same `rule`, if the atom has not shrunk since.
        Position lastTurn = 0;
        /// The input clause that it counts for, and the one that its first parent descends from.
        ClauseId clause{}, root{};
        /// The input clause that it applies, if that could be part of a recursion.
        ClauseId rule{};
        /// An index into predicates().
        std::uint32_t predicate = 0;
        std::uint32_t depth = 0;
        /// How many atoms its goal has.
        std::uint32_t subgoals = 0;
        /// Of its subgoal, or else its result. `variant` is the same for all variants.
        ArgumentSizes sizes;
        std::uint64_t variant = 0;
        /// How many steps have been counted, and how large the graph is, after it.
        std::uint32_t steps = 0, clauses = 0, links = 0;
        bool isTopDown = false;
        /// It is the first step to apply a rule to this call of a subgoal, or it has derived an atom.
        bool isOccasion = false;
        /// A rule has been applied to a subgoal of its result.
        bool hasCalled = false;
        /// All the conditions of its result were written in the `root`.
        bool hasOneSource = false;
    };

    /// Catches up with all the steps of the search's branch, wherever that stands.
    void update(RecordedSearch& search);

    [[nodiscard]] const std::deque<Entry>& entries() const { return entries_; }
    [[nodiscard]] Position last() const { return static_cast<Position>(entries_.size() - 1); }
    [[nodiscard]] const std::vector<std::string>& predicates() const { return predicates_; }
    /// The steps that ended a proof.
    [[nodiscard]] const std::vector<Position>& answers() const { return answers_; }
    /// Whether every step has gone top-down.
    [[nodiscard]] bool isTree() const { return isTree_; }
    /// Set if the steps are those of compiled clauses.
    [[nodiscard]] const Trace* trace() const { return trace_; }
    /// For each step up to `end`, whether a proof that has been found by then uses it.
    [[nodiscard]] std::vector<bool> usefulUpTo(Position end) const;
    /// The step that brought in an atom of the goal that a top-down step has made.
    [[nodiscard]] Position originOf(Position step, AtomPosition atom) const;

private:
    Entry entryOnGraph(RecordedSearch& search, const Step& step);
    ClauseId sourceOf(RecordedSearch& search, Occurrence atom);
    void describeTopDown(RecordedSearch& search, const Step& step, Entry& entry);
    void noteOrigins(RecordedSearch& search, const Clause& goal, Position parent);
    Entry entryInTrace(const RecordedSearch& search);
    Entry entryInRounds(const TermBank& terms);
    void findLastTurn(Entry& entry) const;
    std::uint32_t indexOf(const std::string& predicate);

    std::deque<Entry> entries_;
    std::vector<Position> answers_;
    std::vector<std::string> predicates_;
    absl::flat_hash_map<std::string, std::uint32_t> predicateIndexes_;
    /// Those of each step's goal, one after the other, and where each step's start.
    std::deque<Position> origins_;
    std::deque<std::size_t> firstOrigins_;
    /// For each node of a trace, the latest step that has worked on it.
    std::vector<Position> lastVisits_;
    absl::flat_hash_map<Occurrence, ClauseId> sources_;
    const Trace* trace_ = nullptr;
    bool isTree_ = true;
    std::size_t branch_ = 0, edits_ = 0;
};

/// What a step has worked on: its subgoal, or else its result.
std::string instanceAt(const RecordedSearch& search, const Ledger& ledger, Ledger::Position position);
/// The goal that a top-down step has worked on. Of a long one, the other subgoals are only counted.
std::string goalAt(const RecordedSearch& search, const Ledger& ledger, Ledger::Position position);

} // namespace konnex
