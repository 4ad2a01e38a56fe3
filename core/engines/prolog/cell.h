#pragma once

#include "core/logic/symbols.h"

namespace konnex::machine {

/// A word of the heap, with a tag in its three low bits. An unbound variable points at itself.
enum class Cell : std::uint64_t {};
/// Nothing is at address 0, so this is no term.
constexpr Cell noCell{};
using Address = std::size_t;

enum class Tag : std::uint8_t {
    Variable,
    Structure,
    List,
    Box, ///< Points at a float or a large integer.
    Integer,
    Atom,    ///< Or a string, as its symbol says.
    Functor, ///< Starts a structure.
    Raw,     ///< Starts a box, and says how many words follow.
};

constexpr std::int64_t largestInCell = (std::int64_t{1} << 60) - 1;

constexpr std::uint64_t bitsOf(Cell cell) {
    return static_cast<std::uint64_t>(cell);
}
constexpr Cell cellOf(Tag tag, std::uint64_t payload) {
    return Cell{payload << 3U | static_cast<std::uint64_t>(tag)};
}
constexpr Tag tagOf(Cell cell) {
    return static_cast<Tag>(bitsOf(cell) & 7U);
}
constexpr Address addressOf(Cell cell) {
    return bitsOf(cell) >> 3U;
}

constexpr bool isVariable(Cell cell) {
    return tagOf(cell) == Tag::Variable;
}
constexpr bool isCompound(Cell cell) {
    return tagOf(cell) == Tag::Structure || tagOf(cell) == Tag::List;
}
constexpr bool isPointer(Cell cell) {
    return tagOf(cell) <= Tag::Box;
}
constexpr bool isSmall(Cell cell) {
    return tagOf(cell) == Tag::Integer;
}
constexpr bool isNumber(Cell cell) {
    return isSmall(cell) || tagOf(cell) == Tag::Box;
}

constexpr bool fitsInCell(std::int64_t value) {
    return value >= -largestInCell && value <= largestInCell;
}
constexpr Cell integerCell(std::int64_t value) {
    return cellOf(Tag::Integer, static_cast<std::uint64_t>(value));
}
constexpr std::int64_t integerIn(Cell cell) {
    return static_cast<std::int64_t>(cell) >> 3;
}

constexpr Cell atomCell(Symbol symbol) {
    return cellOf(Tag::Atom, static_cast<std::uint64_t>(symbol) << 29U);
}
constexpr Cell functorCell(Symbol symbol, std::uint32_t arity) {
    return cellOf(Tag::Functor, static_cast<std::uint64_t>(symbol) << 29U | arity);
}
/// Of an atom or a functor.
constexpr Symbol symbolIn(Cell cell) {
    return static_cast<Symbol>(bitsOf(cell) >> 32U);
}
constexpr std::uint32_t arityIn(Cell functor) {
    return static_cast<std::uint32_t>(functor) >> 3U;
}

enum class BoxKind : std::uint8_t { Float, Positive, Negative };
constexpr Cell rawCell(BoxKind kind, std::size_t words) {
    return cellOf(Tag::Raw, words << 2U | static_cast<std::size_t>(kind));
}
constexpr BoxKind kindIn(Cell raw) {
    return static_cast<BoxKind>(addressOf(raw) & 3U);
}
constexpr std::size_t wordsIn(Cell raw) {
    return addressOf(raw) >> 2U;
}

} // namespace konnex::machine
