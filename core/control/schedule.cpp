#include "core/control/schedule.h"

#include "core/control/strategies.h"
#include "core/ordered/portfolio.h"

namespace konnex {
namespace {

using Method = Entrant::Method;

// Long enough for the first strategy to finish a classroom problem alone.
constexpr std::uint64_t workOfALesson = 500'000;

std::vector<Entrant> inheritanceFor(const Problem& problem, std::string_view name) {
    std::vector<Entrant> entrants;
    for (const StrategySpec* strategy : strategiesFor(name, problem))
        entrants.push_back({Method::Inheritance, strategy->name, 1, workOfALesson});
    return entrants;
}

} // namespace

std::vector<Entrant> scheduleFor(const Problem& problem, const Options& options) {
    if (options.strategy != "auto" && options.strategy != "ordered")
        return inheritanceFor(problem, options.strategy);
    const Profile profile(problem);
    if (options.strategy == "ordered")
        return {{.tuning = defaultTuning(profile)}};

    std::vector<Entrant> entrants = inheritanceFor(problem, "auto");
    if (!profile.allowsEveryMethod() || options.studiesInheritance())
        return entrants;

    constexpr std::size_t classroomClauses = 40;
    if (!profile.isProgram && !problem.hasArrows) {
        entrants.resize(profile.concludesEquations || profile.clauses > classroomClauses ? 0 : 1);
        for (Entrant& entrant : entrants)
            entrant = {entrant.method, entrant.strategy, 0.05, workOfALesson / 25};
    }
    const std::size_t first = entrants.size();
    for (Tuning& tuning : options.answers == 1 ? portfolioFor(profile) : std::vector{defaultTuning(profile)})
        entrants.push_back({.tuning = std::move(tuning)});
    entrants[first].share = 2;
    entrants[first].opening = workOfALesson / 4;
    entrants.insert(entrants.begin() + static_cast<std::ptrdiff_t>(first) + 1,
                    {Method::FiniteModels, "finite-models", 2, workOfALesson / 10});
    return entrants;
}

} // namespace konnex
