#include "core/engines/plan.h"

#include "core/control/global/goal_review.h"
#include "core/control/strategies.h"
#include "core/engines/ordered/profile.h"
#include "core/engines/sat/herbrand_instances.h"
#include "core/platform/memory.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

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

std::vector<PlannedSearch> searchesOfAuto(const Problem& problem, const Options& options) {
    const Profile profile(problem);
    std::vector<PlannedSearch> searches = inheritanceFor(problem, "auto");
    if (!profile.allowsEveryMethod() || options.studiesInheritance())
        return searches;
    constexpr std::size_t classroomClauses = 40;
    const bool isGuided = problem.hasArrows || !problem.meaning().declarations().unsolved.empty() ||
                          (profile.isHorn && (options.lemmas || asksForGlobalStrategies(problem, options)));
    if (!profile.isProgram && !isGuided) {
        // Only inheritance can wait for the arguments of a primitive in whatever order they come.
        if (!profile.computes)
            searches.resize(profile.concludesEquations || profile.clauses > classroomClauses ? 0 : 1);
        for (PlannedSearch& planned : searches)
            planned = {planned.method, planned.strategy, profile.computes ? 1 : 0.05, workOfALesson / 25};
    }
    const std::size_t first = searches.size();
    std::vector<ScheduledTuning> schedule = options.answers == 1
                                                ? scheduleFor(profile)
                                                : std::vector<ScheduledTuning>{{defaultTuning(profile), {}}};
    const double share = (options.answers == 1 ? 10 : 2) / static_cast<double>(schedule.size());
    for (ScheduledTuning& own : schedule)
        searches.push_back(
            {.share = share, .tuning = std::move(own.tuning), .stages = std::move(own.stages)});
    searches[first].opening = workOfALesson / 4;
    std::vector<PlannedSearch> others{{Method::FiniteModels, "finite-models", 2, workOfALesson / 10}};
    if (options.answers == 1 && HerbrandInstances::areFew(problem))
        others.push_back({Method::Sat, "sat", 10});
    searches.insert(searches.begin() + static_cast<std::ptrdiff_t>(first) + 1, others.begin(), others.end());
    return searches;
}

std::vector<PlannedSearch> searchesFor(const Problem& problem, const Options& options) {
    if (options.strategy == "ordered")
        return {{.tuning = defaultTuning(Profile(problem))}};
    return options.strategy == "auto" ? searchesOfAuto(problem, options)
                                      : inheritanceFor(problem, options.strategy);
}

} // namespace

std::optional<Diagnostic> obstacleTo(const Options& options, const Task& task, const Problem& problem) {
    const auto unsupported = [](Diagnostic obstacle) {
        obstacle.fault = Fault::Unsupported;
        return std::optional(obstacle);
    };
    if (task.impurity)
        return options.strategy == "auto" || options.strategy == "prolog" ? std::nullopt
                                                                          : unsupported(*task.impurity);
    const auto found = std::ranges::find_if(problem.clauses,
                                            [](const InputClause& input) { return !input.clause->isHorn(); });
    if (!options.compiles() || found == problem.clauses.end())
        return std::nullopt;
    return unsupported(
        BadInput(task.origin->source.name(),
                 fmt::format("{} runs only Horn clauses, and clause {} has several conclusions: {}",
                             options.strategy, numberOf(found->clause->id),
                             writeClause(TermWriter(problem.terms, task.notation, 100), *found->clause)))
            .diagnostics()
            .front());
}

std::optional<PlannedSearch> compiledSearchFor(const Options& options, const Task& task,
                                               const Problem& problem) {
    if (options.strategy == "operators")
        return PlannedSearch{Method::Operators, "operators"};
    const bool runsAsProlog = options.strategy == "auto" && task.program &&
                              (task.impurity || !asksForGlobalStrategies(problem, options));
    return options.strategy == "prolog" || runsAsProlog
               ? std::optional(PlannedSearch{Method::Prolog, "prolog"})
               : std::nullopt;
}

std::vector<PlannedSearch> planFor(const Options& options, const Task& task, const Problem& problem) {
    if (std::optional<PlannedSearch> compiled = compiledSearchFor(options, task, problem))
        return {std::move(*compiled)};
    // Whoever writes DIMACS wants the assignment, which a saturation would not give.
    if (task.notation.format == Format::Dimacs && options.strategy == "auto" &&
        !options.studiesInheritance() && HerbrandInstances::areFew(problem))
        return {{Method::Sat, "sat"}};
    std::optional<Problem> smaller;
    if (withoutUnusedCompletion.applies(problem))
        withoutUnusedCompletion.apply(smaller.emplace(problem));
    std::vector<PlannedSearch> searches = searchesFor(smaller ? *smaller : problem, options);
    if (smaller) // The solver's model would leave out the axioms.
        std::erase_if(searches, [](const PlannedSearch& planned) { return planned.method == Method::Sat; });
    for (PlannedSearch& planned : searches) {
        // A search that never refutes loses nothing by a transformation that keeps only consistency. Its
        // model is shown, so it must be one of all the clauses.
        if (!planned.preserves().refutations)
            planned.transformation =
                withPrimitivesGranted.applies(problem) ? &withPrimitivesGranted : nullptr;
        else if (smaller)
            planned.transformation = &withoutUnusedCompletion;
    }
    if (options.strategy == "auto" && withFreePrimitives.applies(problem))
        searches.push_back(
            {.tuning = defaultTuning(Profile(problem)), .transformation = &withFreePrimitives});
    return searches;
}

std::vector<Diagnostic> omissionsFrom(const Options& options, const Task& task, const Problem& problem) {
    std::vector<Diagnostic> warnings;
    const auto omit = [&](bool isAsked, std::string_view what, std::string_view why) {
        if (isAsked && !why.empty())
            warnings.push_back({Severity::Warning,
                                task.origin ? task.origin->source.name() : task.name,
                                0,
                                0,
                                fmt::format("{} has no effect, because {}", what, why),
                                {},
                                {},
                                0});
    };
    const std::optional<PlannedSearch> compiled = compiledSearchFor(options, task, problem);
    const std::string strategy = compiled ? std::string(compiled->strategy) : options.strategy;
    const std::string byStrategy = "the strategy is " + strategy;
    const bool isHorn = withoutUnusedCompletion.applies(problem)
                            ? std::ranges::all_of(problem.clauses,
                                                  [](const InputClause& input) {
                                                      return input.isOfCompletion() || input.clause->isHorn();
                                                  })
                            : problem.isHorn();
    const std::string notTopDown = strategy != "auto" && strategy != "top-down"
                                       ? "it is part of top-down, and " + byStrategy
                                   : isHorn ? ""
                                            : "it needs Horn clauses";
    if (task.program && task.program->queries.empty() && !compiled)
        warnings.push_back({Severity::Warning,
                            task.origin ? task.origin->source.name() : task.name,
                            0,
                            0,
                            "there is no goal, so only the consistency of the clauses is tested",
                            "Add one, or use --goal.",
                            {},
                            0});
    omit(options.lemmas && !(task.program && !task.program->tabled.empty()), "--lemmas", notTopDown);
    omit(options.diagrams, "--diagrams", notTopDown);
    omit(options.differences, "--differences", notTopDown);
    omit(options.split, "--split", notTopDown);
    omit(options.backjump, "--backjump", notTopDown);
    omit(options.properties && propertiesBearOnTheGoal(problem), "in this search @property",
         notTopDown.empty() && problem.goalAssumes() ? "the goal assumes something" : notTopDown);
    omit(!problem.diagram.empty() && !options.diagrams, "@diagram", "--diagrams is off");
    omit(!options.occursCheck, "--occurs-check off",
         strategy != "prolog" ? byStrategy
         : task.program       ? ""
                              : "the file is not a Prolog program");
    omit(options.limits.megabytes != Limits{}.megabytes && strategy != "prolog", "--memory-limit",
         canMeasureMemory() ? "" : "this build cannot measure its memory");
    const bool hasItsOwnOrder = compiled || strategy == "ordered" || strategy == "simplest";
    const bool runsAsAsked = strategy == "prolog";
    omit(hasItsOwnOrder && options.select != Options{}.select &&
             !(runsAsAsked && options.select == SelectionRule::Leftmost),
         "--select", byStrategy);
    omit(hasItsOwnOrder && options.search != Options{}.search &&
             !(runsAsAsked && options.search == SearchOrder::DepthFirst),
         "--search", byStrategy);
    return warnings;
}

} // namespace konnex
