#include "core/prover/plan.h"

#include "core/engines/graph/global/goal_review.h"
#include "core/engines/graph/strategies.h"
#include "core/engines/rounds/rounds_engine.h"
#include "core/engines/sat/herbrand_instances.h"
#include "core/platform/memory.h"
#include "core/question/problem_features.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {
namespace {

// Long enough for the first strategy to finish a classroom problem alone.
constexpr std::uint64_t workOfALesson = 500'000;

std::vector<PlannedSearch> inheritanceFor(const Problem& problem, const Options& options) {
    std::vector<PlannedSearch> searches;
    for (const StrategyId strategy : graphStrategiesFor(options, problem))
        searches.push_back({strategy, 1, workOfALesson});
    return searches;
}

std::vector<PlannedSearch> searchesOfAuto(const Problem& problem, const Options& options) {
    const ProblemFeatures features(problem);
    std::vector<PlannedSearch> searches = inheritanceFor(problem, options);
    // Resolving a long clause away takes the square of its length, and the solver does not mind that length.
    const bool startsWithSat = features.hasLargeClauses && !features.isProgram && !features.hasPrimitives &&
                               !options.studiesInheritance() && options.answers == 1 &&
                               HerbrandInstances::areFew(problem);
    if (startsWithSat)
        searches.insert(searches.begin(), {StrategyId::Sat, 10, workOfALesson});
    if (!features.allowsEveryMethod() || options.studiesInheritance())
        return searches;
    constexpr std::size_t classroomClauses = 40;
    const bool isGuided = problem.hasArrows || !problem.meaning().declarations().unsolved.empty() ||
                          (features.isHorn && (options.lemmas || asksForGlobalStrategies(problem, options)));
    if (features.hasLargeClauses) {
        // Inheritance takes such a clause as it is, where the ordered rules have to cut it up first.
        for (PlannedSearch& planned : searches)
            planned.share = 10;
    } else if (!features.isProgram && !isGuided) {
        // Only inheritance can wait for the arguments of a primitive in whatever order they come.
        if (!features.computes)
            searches.resize(features.concludesEquations || features.clauses > classroomClauses ? 0 : 1);
        for (PlannedSearch& planned : searches)
            planned = {planned.strategy, features.computes ? 1 : 0.05, workOfALesson / 25};
    }
    // Each search has its own copy of a database, so the first gets time to go through that before another
    // starts.
    if (constexpr std::uint64_t workOfAFact = 400; features.isProgram)
        searches.front().opening = std::max(workOfALesson, workOfAFact * features.clauses);
    const std::size_t first = searches.size();
    // Only a complete search can give every answer, but the schedule may well find the first one sooner.
    if (options.answers > 1)
        searches.push_back({.share = 2, .tuning = defaultTuning(features)});
    std::vector<ScheduledTuning> schedule = scheduleFor(features);
    for (ScheduledTuning& own : schedule)
        searches.push_back({.share = 10 / static_cast<double>(schedule.size()),
                            .tuning = std::move(own.tuning),
                            .stages = std::move(own.stages),
                            .seeksOneAnswer = true});
    searches[first].opening = workOfALesson / 4;
    std::vector<PlannedSearch> others;
    if (const double share = shareOfModels(features); !features.hasLargeClauses)
        others.push_back({.strategy = StrategyId::FiniteModels,
                          .share = 10 * share / (1 - share),
                          .opening = workOfALesson / 10,
                          .seeksAnyModel = true});
    if (!startsWithSat && (options.answers == 1 || problem.goalVariables.empty()) &&
        HerbrandInstances::areFew(problem))
        others.push_back({StrategyId::Sat, 10});
    searches.insert(searches.begin() + static_cast<std::ptrdiff_t>(first) + 1, others.begin(), others.end());
    return searches;
}

/// The first strategy keeps a classroom problem, or a mere look-up. The rounds are sure to end, so they come
/// next.
void addRoundsForADatabase(const Problem& problem, const Options& options,
                           std::vector<PlannedSearch>& searches) {
    if (!searches.empty() && problem.meaning().declarations().hasPrimitives && !problem.hasArrows &&
        !options.studiesInheritance() && !asksForGlobalStrategies(problem, options) && isADatabase(problem))
        searches.insert(
            searches.begin() + 1,
            {.strategy = StrategyId::Rounds, .share = 20, .opening = 100 * workOfALesson, .withMagic = true});
}

std::vector<PlannedSearch> searchesFor(const Problem& problem, const Options& options) {
    if (options.is(StrategyId::Ordered))
        return {{.tuning = defaultTuning(ProblemFeatures(problem))}};
    if (!options.is(StrategyId::Auto))
        return inheritanceFor(problem, options);
    std::vector<PlannedSearch> searches = searchesOfAuto(problem, options);
    addRoundsForADatabase(problem, options, searches);
    return searches;
}

Diagnostic diagnosticOf(const RuleFault& fault, Severity severity, const Task& task) {
    const Source& source = task.origin->source;
    std::size_t offset = 0;
    for (std::uint32_t line = 1; line < fault.clause->line; ++line)
        offset = source.text().find('\n', offset) + 1;
    return source.diagnose(severity, offset, "the rounds cannot run, because " + fault.cause, fault.mend);
}

/// Why `auto` does not run a Datalog file in rounds, if the file is at fault.
std::vector<Diagnostic> faultsOfDatalog(const Options& options, const Task& task, const Problem& problem) {
    const bool expectsRounds =
        task.notation.isDatalog && task.origin && options.is(StrategyId::Auto) && problem.isHorn();
    const std::optional<RuleFault> fault = expectsRounds ? faultForRounds(problem, false) : std::nullopt;
    return fault ? std::vector{diagnosticOf(*fault, Severity::Warning, task)} : std::vector<Diagnostic>();
}

} // namespace

std::optional<Diagnostic> obstacleTo(const Options& options, const Task& task, const Problem& problem) {
    const auto unsupported = [](Diagnostic obstacle) {
        obstacle.fault = Fault::Unsupported;
        return std::optional(obstacle);
    };
    if (task.impurity)
        return options.is(StrategyId::Auto) || options.is(StrategyId::Prolog) ? std::nullopt
                                                                              : unsupported(*task.impurity);
    const auto found = std::ranges::find_if(problem.clauses,
                                            [](const InputClause& input) { return !input.clause->isHorn(); });
    if (const std::optional<RuleFault> fault =
            options.is(StrategyId::Rounds) && found == problem.clauses.end()
                ? faultForRounds(problem, options.magic)
                : std::nullopt)
        return unsupported(diagnosticOf(*fault, Severity::Error, task));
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
    if (options.usesItsWeight() && !task.impurity)
        return std::nullopt;
    if (options.is(StrategyId::Operators))
        return PlannedSearch{StrategyId::Operators};
    if (options.is(StrategyId::Rounds) || (options.is(StrategyId::Auto) && task.notation.isDatalog &&
                                           options.hasTheUsualCalculus() && isADatabase(problem)))
        return PlannedSearch{.strategy = StrategyId::Rounds, .withMagic = options.magic};
    const bool runsAsProlog =
        options.is(StrategyId::Auto) && task.program &&
        (task.impurity || (options.hasTheUsualCalculus() && !asksForGlobalStrategies(problem, options)));
    return options.is(StrategyId::Prolog) || runsAsProlog ? std::optional(PlannedSearch{StrategyId::Prolog})
                                                          : std::nullopt;
}

std::vector<PlannedSearch> planFor(const Options& options, const Task& task, const Problem& problem) {
    if (std::optional<PlannedSearch> compiled = compiledSearchFor(options, task, problem))
        return {std::move(*compiled)};
    // Whoever writes DIMACS wants the assignment, which a saturation would not give.
    if (task.notation.format == Format::Dimacs && options.is(StrategyId::Auto) &&
        !options.studiesInheritance() && HerbrandInstances::areFew(problem))
        return {{StrategyId::Sat}};
    std::optional<Problem> smaller;
    if (withoutUnusedCompletion.applies(problem))
        withoutUnusedCompletion.apply(smaller.emplace(problem));
    std::vector<PlannedSearch> searches = searchesFor(smaller ? *smaller : problem, options);
    if (smaller) // The solver's model would leave out the axioms.
        std::erase_if(searches,
                      [](const PlannedSearch& planned) { return planned.strategy == StrategyId::Sat; });
    for (PlannedSearch& planned : searches) {
        // A search that never refutes loses nothing by a transformation that keeps only consistency. Its
        // model is shown, so it must be one of all the clauses.
        if (!planned.preserves().refutations)
            planned.transformation =
                withPrimitivesGranted.applies(problem) ? &withPrimitivesGranted : nullptr;
        else if (smaller)
            planned.transformation = &withoutUnusedCompletion;
    }
    if (options.is(StrategyId::Auto) && options.hasTheUsualCalculus() && !options.usesItsWeight() &&
        withFreePrimitives.applies(problem))
        searches.push_back(
            {.tuning = defaultTuning(ProblemFeatures(problem)), .transformation = &withFreePrimitives});
    return searches;
}

std::vector<Diagnostic> omissionsFrom(const Options& options, const Task& task, const Problem& problem) {
    std::vector<Diagnostic> warnings = faultsOfDatalog(options, task, problem);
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
    const StrategyTraits& strategy = compiled                  ? traitsOf(compiled->strategy)
                                     : options.usesItsWeight() ? traitsOf(StrategyId::Weighted)
                                                               : options.traits();
    const bool isProlog = strategy.id == StrategyId::Prolog;
    const std::string byStrategy = "the strategy is " + std::string(strategy.name);
    const bool isHorn = withoutUnusedCompletion.applies(problem)
                            ? std::ranges::all_of(problem.clauses,
                                                  [](const InputClause& input) {
                                                      return input.isOfCompletion() || input.clause->isHorn();
                                                  })
                            : problem.isHorn();
    std::string notTopDown = isHorn ? "" : "it needs Horn clauses";
    if (!options.hasTheUsualCalculus())
        notTopDown = "it needs inherited links, automatic deletions and no restriction";
    if (strategy.id != StrategyId::Auto && strategy.id != StrategyId::TopDown)
        notTopDown = "it is part of top-down, and " + byStrategy;
    const std::string notOnLinks =
        strategy.id == StrategyId::Auto || strategy.engine == EngineKind::Graph ? "" : byStrategy;
    omit(!options.weight.empty() && strategy.id != StrategyId::Weighted, "--weight", byStrategy);
    omit(options.deletion.isPlain, "--links all", notOnLinks);
    omit(options.deletion.byHand, "--deletions by-hand", notOnLinks);
    omit(options.restriction != Restriction::None, "--restriction", notOnLinks);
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
    omit(options.magic, "--magic",
         strategy.id != StrategyId::Rounds ? "it is part of rounds, and " + byStrategy
         : problem.hasGoal()               ? ""
                                           : "there is no goal");
    omit(options.diagrams, "--diagrams", notTopDown);
    omit(options.differences, "--differences", notTopDown);
    omit(options.split, "--split", notTopDown);
    omit(options.backjump, "--backjump", notTopDown);
    omit(options.properties && propertiesBearOnTheGoal(problem), "in this search @property",
         notTopDown.empty() && problem.goalAssumes() ? "the goal assumes something" : notTopDown);
    omit(!problem.diagram.empty() && !options.diagrams, "@diagram", "--diagrams is off");
    omit(!options.occursCheck, "--occurs-check off",
         !isProlog      ? byStrategy
         : task.program ? ""
                        : "the file is not a Prolog program");
    omit(options.limits.megabytes != Limits{}.megabytes && !isProlog, "--memory-limit",
         canMeasureMemory() ? "" : "this build cannot measure its memory");
    omit(!strategy.obeysOrders && options.select != Options{}.select &&
             !(isProlog && options.select == SelectionRule::Leftmost),
         "--select", byStrategy);
    omit(!strategy.obeysOrders && options.search != Options{}.search &&
             !(isProlog && options.search == SearchOrder::DepthFirst),
         "--search", byStrategy);
    return warnings;
}

} // namespace konnex
