#pragma once

#include "core/control/move.h"

#include <optional>
#include <string>
#include <vector>

namespace konnex {

/// Every graph that some order of links can reach. Equal graphs are one state, and the first is the start.
struct ChoiceMap {
    static constexpr std::uint32_t none = ~0U;

    struct State {
        std::uint32_t clauses = 0, links = 0;
        /// The choice by which it was found. Its clauses have the numbers that this way gives them.
        std::uint32_t via = none;
        /// Its choices have not been looked at.
        bool isOpen = true;
        /// The fewest known steps from the start, and to the empty clause.
        std::uint32_t depth = none, toProof = none;
        /// Wherever it leads is known, and the empty clause is not among that.
        bool isLost = false;
        bool isDeadEnd = false, isOnACycle = false;
    };
    struct Choice {
        std::uint32_t from = 0, to = 0;
        Move move;
        /// Of the atom that it works on.
        std::string predicate;
        /// Only while the map is small.
        std::string resolvent = {};
        bool isOnACycle = false;
    };
    /// The states that a strategy or a branch goes through.
    struct Path {
        std::string name;
        std::vector<std::uint32_t> states = {};
        /// For a branch of the user's, the place of each on the timeline. Otherwise it is empty.
        std::vector<std::size_t> positions = {};
        /// It goes on beyond the frontier, or by a step or a deletion that is no choice of a link.
        bool leavesTheMap = false;
    };
    /// A state in writing.
    struct Text {
        /// `6: P(x) <- Q(x)`, and `1.1-2.2`
        std::vector<std::string> clauses, links;
    };

    [[nodiscard]] bool isOnAShortestProof(const State& state) const {
        return state.toProof != none && state.depth + state.toProof == states.front().toProof;
    }
    [[nodiscard]] bool isOnAShortestProof(const Choice& choice) const {
        return isOnAShortestProof(states[choice.to]) &&
               states[choice.from].depth + 1 == states[choice.to].depth;
    }
    [[nodiscard]] bool losesTheProof(const Choice& choice) const {
        return states[choice.from].toProof != none && states[choice.to].isLost;
    }
    /// No state that is still open could be on a shorter proof than the shortest known.
    [[nodiscard]] bool knowsTheShortest() const;
    /// The moves by which a state was found.
    [[nodiscard]] std::vector<Move> movesTo(std::uint32_t state) const;

    std::vector<State> states;
    std::vector<Choice> choices;
    /// The state that stands for all refuted graphs.
    std::uint32_t refuted = none;
    /// The states of one short cycle near the start, with the first again at the end.
    std::vector<std::uint32_t> cycle;
    /// Those of the strategies, and then the user's, the current branch last.
    std::vector<Path> paths;
    /// One for each state, if they were asked for.
    std::vector<Text> texts;
    /// Why there may be more. Empty if this is all.
    std::string obstacle;
};

/// How large the map is, and what it shows, a sentence each.
std::vector<std::string> findingsOf(const ChoiceMap& map);
/// What is known of one state, in a few sentences.
std::string wordsFor(const ChoiceMap& map, std::uint32_t state);
/// As it is typed to `konnex step`: `resolve 1.1 2.2`.
std::string typed(Move move);

} // namespace konnex
