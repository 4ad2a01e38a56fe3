#pragma once

#include "core/logic/restriction.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace konnex {

/// The task that a file sets with `@exercise`.
struct Exercise {
    enum class Direction : std::uint8_t { Any, TopDown, BottomUp };
    enum class Prediction : std::uint8_t { None, Unifier, Resolvent };

    enum class Kind : std::uint8_t {
        Refute,
        Clauses,
        Countermodel,
        Prenex,
        Skolem,
        Translate,
        Unify,
        Levels,
        Rounds,
        Tree
    };

    /// The others are done by steps on the graph.
    [[nodiscard]] bool isInWriting() const { return kind != Kind::Refute && kind != Kind::Tree; }
    /// It is about formulas, which only textbook notation keeps as they were written.
    [[nodiscard]] bool needsTextbookNotation() const {
        return isInWriting() && kind != Kind::Unify && kind != Kind::Levels && kind != Kind::Rounds;
    }
    [[nodiscard]] double worth() const { return points.value_or(1); }

    bool isSet = false;
    /// The most steps that the refutation may take.
    std::optional<std::uint64_t> within;
    Direction direction = Direction::Any;
    Prediction prediction = Prediction::None;
    /// The words of its directives.
    std::string text;
    Kind kind = Kind::Refute;
    Restriction restriction = Restriction::None;
    std::optional<double> points = {};
    /// The last level, round or depth that is asked for.
    std::optional<std::uint64_t> depth = {};
    /// What is to be translated, and the symbols to use, as in `Likes(·,·)`.
    std::string sentence = {};
    std::vector<std::string> symbols = {};
    /// Where its first directive stands.
    std::size_t offset = 0;
};

/// Which part of a sheet a problem is.
struct PlaceInSheet {
    [[nodiscard]] bool isSet() const { return !parts.empty(); }
    [[nodiscard]] std::string part() const { return isSet() ? parts[index] : ""; }

    std::string title;
    std::vector<std::string> parts;
    std::size_t index = 0;
};

} // namespace konnex
