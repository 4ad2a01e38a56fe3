#pragma once

#include <absl/container/flat_hash_map.h>

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <tuple>

namespace konnex {

enum class Symbol : std::uint32_t {};

/// `=`, in every table.
constexpr Symbol equalitySymbol{0};

enum class SymbolKind : std::uint8_t {
    Plain,
    DistinctObject, ///< "text" in TPTP, where it is unequal to every other one, or in Prolog.
    LargeInteger,   ///< The name holds the decimal digits.
    Float,          ///< The name is as Prolog writes it.
    Internal,       ///< Made by Konnex, so no name in a file can clash with it.
    Opaque,         ///< Internal, and hides its arguments: the term counts as variable-free.
    Case,           ///< Made by Konnex to stand for a part of a clause, or a term. See cases.h.
};

/// Predicate symbols, function symbols and the names of variables.
class SymbolTable {
public:
    SymbolTable() { intern("=", 2); }

    Symbol intern(std::string_view name, std::uint32_t arity = 0, SymbolKind kind = SymbolKind::Plain);

    [[nodiscard]] const std::string& name(Symbol symbol) const { return names_[index(symbol)]; }
    [[nodiscard]] std::uint32_t arity(Symbol symbol) const { return shapes_[index(symbol)].arity; }
    [[nodiscard]] SymbolKind kind(Symbol symbol) const { return shapes_[index(symbol)].kind; }
    [[nodiscard]] bool is(Symbol symbol, std::string_view name, std::uint32_t arity) const;
    /// Whether there is such a plain symbol.
    [[nodiscard]] bool has(const std::string& name, std::uint32_t arity) const {
        return known_.contains(std::tuple(name, arity, SymbolKind::Plain));
    }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(shapes_.size()); }

private:
    struct Shape {
        std::uint32_t arity;
        SymbolKind kind;
    };
    static std::size_t index(Symbol symbol) { return static_cast<std::size_t>(symbol); }

    std::deque<std::string> names_; // A deque, so that a name stays put while others are added.
    std::vector<Shape> shapes_;
    absl::flat_hash_map<std::tuple<std::string, std::uint32_t, SymbolKind>, Symbol> known_;
};

} // namespace konnex
