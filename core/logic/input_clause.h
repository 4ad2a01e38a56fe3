#pragma once

#include "core/logic/clause.h"

#include <string>

namespace konnex {

/// Which way the links of an atom point, for the `arrows` strategy.
struct Arrow {
    enum class Direction : std::uint8_t { Unmarked, Sends, Waits };
    Direction direction = Direction::Unmarked;
    /// Orders the atoms of a clause. 0 means no number.
    std::uint16_t number = 0;

    /// Unmarked atoms work top-down.
    [[nodiscard]] bool sends(Side side) const {
        return direction == Direction::Unmarked ? side == Side::Condition : direction == Direction::Sends;
    }
    bool operator==(const Arrow&) const = default;
};

/// A formula that clauses were made from.
struct Sentence {
    std::string label, text;
    bool isConjecture = false;
};

/// What a Skolem symbol stands for.
struct Witness {
    /// `sk1(x) stands for the y`
    std::string role;
    std::shared_ptr<const Sentence> sentence;
};

struct InputClause {
    ClausePtr clause;
    /// The user's name for it, if any.
    std::string label;
    /// Its line in the main file, or 0 if it comes from elsewhere.
    std::uint32_t line = 0;
    /// One for each atom, or none.
    std::vector<Arrow> arrows;
    /// Where it came from, in words, if the user did not write it as a clause.
    std::string origin;
    std::shared_ptr<const Sentence> sentence = {};
    /// An axiom of equality that the ordered rules and finite models have no need of.
    bool isBuiltIn = false;
};

} // namespace konnex
