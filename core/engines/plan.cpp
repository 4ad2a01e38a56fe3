#include "core/engines/plan.h"

#include "core/control/strategies.h"
#include "core/engines/ordered/tunings.h"

namespace konnex {
namespace {

using Method = PlannedSearch::Method;

// Long enough for the first strategy to finish a classroom problem alone.
constexpr std::uint64_t workOfALesson = 500'000;

std::vector<PlannedSearch> inheritanceFor(const Problem& problem, std::string_view name) {
    std::vector<PlannedSearch> searches;
    for (const StrategySpec* strategy : strategiesFor(name, problem))
        searches.push_back({Method::Inheritance, strategy->name, 1, workOfALesson});
    return searches;
}

} // namespace

std::vector<PlannedSearch> scheduleFor(const Problem& problem, const Options& options) {
    if (options.strategy != "auto" && options.strategy != "ordered")
        return inheritanceFor(problem, options.strategy);
    const Profile profile(problem);
    if (options.strategy == "ordered")
        return {{.tuning = defaultTuning(profile)}};

    std::vector<PlannedSearch> searches = inheritanceFor(problem, "auto");
    if (!profile.allowsEveryMethod() || options.studiesInheritance())
        return searches;

    constexpr std::size_t classroomClauses = 40;
    if (!profile.isProgram && !problem.hasArrows) {
        searches.resize(profile.concludesEquations || profile.clauses > classroomClauses ? 0 : 1);
        for (PlannedSearch& planned : searches)
            planned = {planned.method, planned.strategy, 0.05, workOfALesson / 25};
    }
    const std::size_t first = searches.size();
    for (Tuning& tuning : options.answers == 1 ? tuningsFor(profile) : std::vector{defaultTuning(profile)})
        searches.push_back({.tuning = std::move(tuning)});
    searches[first].share = 2;
    searches[first].opening = workOfALesson / 4;
    searches.insert(searches.begin() + static_cast<std::ptrdiff_t>(first) + 1,
                    {Method::FiniteModels, "finite-models", 2, workOfALesson / 10});
    return searches;
}

} // namespace konnex
