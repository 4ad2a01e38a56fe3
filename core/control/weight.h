#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace konnex {

/// What a weight may ask of a link. The first five are about its resolvent.
enum class LinkTrait : std::uint8_t { Atoms, Symbols, Variables, Depth, Links, Age, Deletes, Goal };
constexpr auto namesOfLinkTraits = std::to_array<std::string_view>(
    {"atoms", "symbols", "variables", "depth", "links", "age", "deletes", "goal"});

class LinkTraits {
public:
    double& operator[](LinkTrait trait) { return values_[static_cast<std::size_t>(trait)]; }
    double operator[](LinkTrait trait) const { return values_[static_cast<std::size_t>(trait)]; }

private:
    std::array<double, namesOfLinkTraits.size()> values_{};
};

/// A user's own evaluation function (Kowalski 1979, chapter 4): arithmetic over the traits of a link.
class Weight {
public:
    /// What is wrong with an expression, and where.
    static std::optional<std::string> faultIn(std::string_view expression);
    /// Throws std::invalid_argument if the expression has a fault.
    explicit Weight(std::string_view expression);

    /// What is no number, such as 0/0, is infinitely heavy.
    [[nodiscard]] double of(const LinkTraits& traits) const;
    [[nodiscard]] bool uses(LinkTrait trait) const {
        return (used_ >> static_cast<unsigned>(trait) & 1U) != 0;
    }
    /// Every link's weight changes with age at the same rate, so none ever overtakes another.
    [[nodiscard]] bool agesEvenly() const { return agesEvenly_; }

private:
    class Reader;
    struct Instruction {
        enum class Kind : std::uint8_t { Number, Trait, Add, Subtract, Multiply, Divide, Least, Greatest };
        Kind kind;
        double number = 0;
        LinkTrait trait = {};
    };

    /// In postfix order.
    std::vector<Instruction> program_;
    std::uint32_t used_ = 0;
    bool agesEvenly_ = true;
};

} // namespace konnex
