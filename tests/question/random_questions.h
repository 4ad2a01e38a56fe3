#pragma once

#include "tests/support/helpers.h"

#include <random>
#include <set>

namespace konnex::test {

/// A small program over the numbers 1 to 3 with negation and primitives, and its meaning found by brute
/// force. Each predicate calls only earlier ones. `D` holds of all three numbers, and `P0` has only
/// assertions.
class RandomProgram {
public:
    using Values = std::set<int>;

    explicit RandomProgram(std::mt19937& random);

    /// The procedures. In Prolog a test may stand before the call that gives it a value.
    [[nodiscard]] std::string text(Format format) const;
    /// The numbers that the last predicate holds of, if the first holds of `base`.
    [[nodiscard]] Values solutions(const Values& base) const;
    [[nodiscard]] const Values& assertions() const { return assertions_; }

    static constexpr int last = 3;

private:
    struct Condition {
        enum class Kind : std::uint8_t { Call, Negation, DoubleNegation, Less, AtLeast, Diff, Domain };

        Kind kind = Kind::Domain;
        /// A predicate, or a number to compare with.
        int operand = 0;
    };
    struct Procedure {
        int predicate = 0;
        std::vector<Condition> body;
    };

    static std::string textOf(Condition condition, Format format);

    Values assertions_;
    std::vector<Procedure> procedures_;
};

} // namespace konnex::test
