#include "core/control/strategies.h"

namespace konnex {

std::span<const StrategySpec> strategySpecs() {
    static constexpr auto specs = std::to_array<StrategySpec>({
        {"simplest", "The link that leaves the least complicated graph", makeSimplest},
        {"top-down", "All links of one selected atom of a goal statement", makeTopDown},
        {"bottom-up", "Links from clauses with no conditions", makeBottomUp},
        {"bidirectional", "Whichever of top-down and bottom-up has fewer alternatives", makeBidirectional},
        {"middle-out", "Calls to non-recursive procedures first, and then top-down", makeMiddleOut},
        {"arrows", "From atoms that send to atoms that wait, as the marks say", makeArrows},
        {"ordered", "Only the greatest atoms get links, and equality is built in", makeOrdered},
    });
    return specs;
}

std::vector<const StrategySpec*> strategiesFor(std::string_view name, const Problem& problem) {
    std::vector<std::string_view> names{name == "operators" || name == "prolog" ? "top-down" : name};
    if (name == "auto" && problem.isHorn())
        names = {"top-down", "bottom-up", "simplest"};
    else if (name == "auto")
        names = {"simplest", "top-down", "bottom-up"};
    if (name == "auto" && problem.hasArrows)
        names.insert(names.begin(), "arrows");
    std::vector<const StrategySpec*> specs;
    for (const std::string_view wanted : names) {
        const auto found = std::ranges::find(strategySpecs(), wanted, &StrategySpec::name);
        if (found == strategySpecs().end())
            throw std::invalid_argument("there is no strategy " + std::string(wanted));
        specs.push_back(&*found);
    }
    return specs;
}

} // namespace konnex
