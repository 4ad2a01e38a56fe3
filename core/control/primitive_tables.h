#pragma once

#include "core/control/primitives.h"
#include "core/ordered/saturation.h"

namespace konnex {

/// The primitives as the ordered policy wants them: every row at once.
class PrimitiveTables : public Tables {
public:
    /// Sets `doubt` if a negation cannot be decided.
    PrimitiveTables(Primitives& primitives, Doubt& doubt) : primitives_(&primitives), doubt_(&doubt) {}

    std::optional<double> estimate(Term atom) override { return primitives_->estimate(atom); }
    Term row(Term atom, std::uint32_t index) override { return primitives_->row(atom, index, *doubt_); }

private:
    Primitives* primitives_;
    Doubt* doubt_;
};

constexpr Doubt doubtAbout(Saturation::Loss loss) {
    constexpr std::array doubts{Doubt::None, Doubt::PartialSearch, Doubt::LargeClause, Doubt::DroppedLinks,
                                Doubt::UnreadyPrimitive};
    return doubts.at(static_cast<std::size_t>(loss));
}

} // namespace konnex
