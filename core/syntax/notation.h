#pragma once

#include "core/logic/symbols.h"

#include <cstdint>
#include <map>
#include <set>
#include <string>

namespace konnex {

enum class Format : std::uint8_t { Arrow, Tptp, Prolog, Dimacs };

/// A lower priority binds tighter.
struct Infix {
    enum class Grouping : std::uint8_t { None, Left, Right };
    static constexpr int relation = 700;

    int priority = relation;
    Grouping grouping = Grouping::None;

    bool operator==(const Infix&) const = default;
};

/// How a problem is written: what its reader has learnt, and its writer needs.
struct Notation {
    Format format = Format::Arrow;
    std::map<std::string, Infix, std::less<>> infixes = standardInfixes();
    /// Only Prolog has these. The grouping says whether the operand may have the same priority.
    std::map<std::string, Infix, std::less<>> prefixes, postfixes;
    /// Clauses are written `+A -B` instead of `A <- B`.
    bool withSigns = false;
    /// Names declared with `@variables`.
    std::set<std::string, std::less<>> variables;

    /// Symbols that go by another name here than where they were read.
    std::map<Symbol, std::string> aliases;

    [[nodiscard]] const std::string& nameOf(const SymbolTable& symbols, Symbol symbol) const {
        const auto alias = aliases.find(symbol);
        return alias != aliases.end() ? alias->second : symbols.name(symbol);
    }
    static std::map<std::string, Infix, std::less<>> standardInfixes();
    [[nodiscard]] const Infix* infix(std::string_view name) const;
    /// In arrow notation.
    [[nodiscard]] bool isVariable(std::string_view name) const;
};

} // namespace konnex
