#pragma once

#include "core/logic/clause.h"
#include "core/logic/matcher.h"

namespace konnex {

/// Whether one substitution maps the atoms of a clause one-to-one into those of another. An equation may be
/// turned round. The effort is bounded, so it can say "no" wrongly.
class SubsumptionTest {
public:
    static constexpr AtomPosition none = ~0U, any = none - 1;

    explicit SubsumptionTest(const TermBank& terms) : terms_(&terms), matcher_(terms) {}

    /// One atom may map to the atom `crossable`, or to `any`, although that is on the other side.
    bool holds(std::span<const Literal> general, std::span<const Literal> special,
               AtomPosition crossable = none);

    // After a test that held.
    /// The atom of the special clause that was on the other side, or `none`, and the one that maps to it.
    [[nodiscard]] std::array<AtomPosition, 2> crossing() const { return crossing_; }
    [[nodiscard]] Term valueOf(Term variable) const { return matcher_.valueOf(variable); }

    /// Of the last test.
    [[nodiscard]] std::uint64_t comparisons() const {
        return static_cast<std::uint64_t>(effort - std::max(0, matcher_.effortLeft()));
    }

private:
    static constexpr int effort = 20'000;

    /// One way to map an atom.
    struct Image {
        AtomPosition atom;
        bool turned, crosses;
    };
    struct Choices {
        AtomPosition atom;
        std::uint32_t begin, end;
    };

    bool listImages(AtomPosition crossable);
    bool matches(Term pattern, Image image);
    bool mapFrom(std::size_t next);

    const TermBank* terms_;
    Matcher matcher_;
    std::span<const Literal> general_, special_;
    std::vector<Image> images_;
    std::vector<Choices> choices_;
    std::vector<std::uint8_t> taken_;
    std::array<AtomPosition, 2> crossing_{none, none};
};

} // namespace konnex
