#include "core/snapshot/level_space.h"

#include "core/logic/budget.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

namespace konnex {

LevelSpace::Count LevelSpace::Calculus::total() const {
    Count all;
    for (std::size_t level = 1; level < levels.size(); ++level)
        all = {all.clauses + levels[level].clauses, all.derivations + levels[level].derivations};
    return all;
}

bool LevelSpace::Calculus::isOutOfTime() const {
    return obstacle == LimitReached(Limit::Time).what();
}

std::string summaryOf(const LevelSpace::Calculus& calculus) {
    const LevelSpace::Count all = calculus.total();
    return fmt::format("{}: {} from {}{}. {}", calculus.name, counted(all.clauses, "new clause"),
                       counted(all.derivations, "derivation"),
                       calculus.levelOfProof ? fmt::format(", with □ at level {}", *calculus.levelOfProof)
                                             : "",
                       calculus.obstacle.empty() ? "That is all there is."
                                                 : "There may be more: " + calculus.obstacle + ".");
}

} // namespace konnex
