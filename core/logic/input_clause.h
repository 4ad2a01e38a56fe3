#pragma once

#include "core/logic/sentence.h"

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

/// Whether the pictures name a clause by its label as well as by its number.
inline bool isShortLabel(std::string_view label) {
    constexpr std::size_t longest = 8;
    return !label.empty() && label.size() <= longest;
}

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
    /// Set if it comes from a formula.
    std::shared_ptr<const ClausalForm> form = {};
    /// Set if it was written as a clause. The question owns that.
    const Sentence* written = nullptr;
    /// An axiom of equality that the ordered rules and finite models have no need of.
    bool isBuiltIn = false;
    /// It belongs to a question that Konnex has posed itself, and so is not checked against the file.
    bool isPosed = false;

    [[nodiscard]] bool isOfCompletion() const {
        return form ? form->sentences.front().isOfCompletion : written != nullptr && written->isOfCompletion;
    }
};

/// A clause as the one of this number in a question of Konnex's own.
inline InputClause posed(Clause clause, std::size_t number) {
    clause.id = ClauseId{static_cast<std::uint32_t>(number)};
    InputClause input;
    input.clause = std::make_shared<const Clause>(std::move(clause));
    input.isPosed = true;
    return input;
}

} // namespace konnex
