#include "core/explain/whole/levels.h"

#include "core/engines/graph/graph_negation.h"
#include "core/graph/canonical_form.h"
#include "core/history/recorded_search.h"
#include "core/snapshot/story.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t longestClause = 2000;

LevelSpace::Entry entryFor(const TermWriter& writer, const Notation& notation, const Clause& clause) {
    return {writeClause(writer, clause, notation.audience == Audience::Window ? "←" : "<-"), clause.kind(),
            clause.fromGoal, clause.depth};
}

Options underRestriction(Options options, std::string_view links, Restriction restriction) {
    setOption(options, "links", links);
    options.restriction = restriction;
    return options;
}

std::string nameOfCalculus(const Options& options) {
    if (options.restriction == Restriction::None)
        return options.deletion.isPlain ? "Plain resolution" : "Connection graph";
    const std::string_view adjective = wordsFor(options.restriction).adjective;
    if (!options.deletion.isPlain)
        return fmt::format("Connection graph, {}", adjective);
    return options.restriction == Restriction::Negative ? "Top-down"
           : options.restriction == Restriction::Positive
               ? "Bottom-up"
               : capitalised(fmt::format("{} resolution", adjective));
}

/// Lets the strategy `levels` run under each calculus, and gives all the variants of a clause one entry.
class LevelCollector {
public:
    LevelCollector(const Task& task, SpaceCut cut, const std::atomic<bool>* stop)
        : task_(&task), cut_(cut), budget_(task.options.limits, stop),
          evidence_(task.problem, task.options, budget_, makeGraphNegation),
          canoniser_(evidence_.problem().terms, budget_) {}

    void add(const Options& options, std::string name, Limits limits) {
        budget_.renew(limits);
        calculus_ = &space_.calculi.emplace_back(LevelSpace::Calculus{std::move(name), {{}}});
        entryOfClause_ = {0};
        isKnown_.clear();
        if (const std::optional<Limit> limit = limitReachedBy([&] { run(options); })) {
            calculus_->obstacle = LimitReached(*limit).what();
            calculus_->isLastLevelWhole = false;
        }
    }

    LevelSpace take() { return std::move(space_); }

private:
    void run(const Options& options) {
        // Where links are inherited, a calculus can go on for ever and find no new clause.
        constexpr std::size_t stepsForAClause = 50;
        Problem& problem = evidence_.problem();
        for (const InputClause& input : problem.clauses)
            note(input.clause);
        Progress progress;
        Search search(problem, options, budget_, evidence_.negation(), progress);
        search.procedure().resolver().nameVariables(problem.goalVariables);
        search.start(problem.clauses);
        const std::size_t inputs = isKnown_.size();
        while (const std::optional<Move> move = search.nextMove()) {
            const std::uint32_t level = 1 + std::max(search.graph().clause(move->first.clause).depth,
                                                     search.graph().clause(move->second.clause).depth);
            if (cut_.depth && level > *cut_.depth)
                calculus_->obstacle = "it is cut after level " + grouped(*cut_.depth);
            else if (isKnown_.size() - inputs >= cut_.nodes)
                calculus_->obstacle = "it is cut at " + counted(cut_.nodes, "clause");
            else if (calculus_->steps.size() / stepsForAClause >= cut_.nodes)
                calculus_->obstacle = "it is cut at " + counted(calculus_->steps.size(), "derivation");
            calculus_->isLastLevelWhole = calculus_->obstacle.empty() || level >= calculus_->levels.size();
            if (!calculus_->obstacle.empty())
                return;
            if (const ClausePtr result = search.take(*move)) {
                const std::array parents{entryOfClause_[numberOf(move->first.clause)],
                                         entryOfClause_[numberOf(move->second.clause)]};
                calculus_->steps.push_back({note(result), parents});
                ++calculus_->levels[result->depth].derivations;
            }
        }
        if (progress.incompleteness != Incompleteness::None &&
            progress.incompleteness != Incompleteness::UnguardedDeletion)
            calculus_->obstacle = reasonFor(progress.incompleteness);
    }

    std::uint32_t note(const ClausePtr& clause) {
        const auto [known, isNew] = entries_.try_emplace(canoniser_.formOf(*clause),
                                                         static_cast<std::uint32_t>(space_.clauses.size()));
        if (isNew && clause->isEmpty()) {
            evidence_.noteAnswerIn(clause);
            if (evidence_.progress().incompleteness == Incompleteness::FailedCheck)
                throw BadInput(task_->name, std::string(reasonFor(Incompleteness::FailedCheck)));
        }
        if (isNew)
            space_.clauses.push_back(entryFor({evidence_.problem().terms, task_->notation, longestClause},
                                              task_->notation, *clause));
        std::uint32_t& level = space_.clauses[known->second].level;
        level = std::min(level, clause->depth);
        calculus_->levels.resize(std::max<std::size_t>(calculus_->levels.size(), clause->depth + 1));
        calculus_->levels[clause->depth].clauses += isKnown_.insert(known->second).second ? 1 : 0;
        if (clause->isEmpty() && !calculus_->levelOfProof)
            calculus_->levelOfProof = clause->depth;
        assert(numberOf(clause->id) == entryOfClause_.size());
        return entryOfClause_.emplace_back(known->second);
    }

    const Task* task_;
    SpaceCut cut_;
    Budget budget_;
    Evidence evidence_;
    Canoniser canoniser_;
    LevelSpace space_;
    absl::flat_hash_map<CanonicalForm, std::uint32_t> entries_;
    // Of the calculus in hand.
    LevelSpace::Calculus* calculus_ = nullptr;
    std::vector<std::uint32_t> entryOfClause_;
    absl::flat_hash_set<std::uint32_t> isKnown_;
};

} // namespace

LevelSpace levelsIn(const Task& task, SpaceCut cut, Calculi calculi, const std::atomic<bool>* stop) {
    Options own = task.options.withoutGlobalStrategies();
    own.choose(StrategyId::Levels);
    own.deletion.byHand = false;
    own.answers = 1;
    std::vector<Options> all;
    if (calculi == Calculi::Compared) {
        for (const Restriction restriction :
             {Restriction::None, Restriction::Negative, Restriction::Positive})
            all.push_back(underRestriction(own, "all", restriction));
        all.push_back(underRestriction(own, "inherited", Restriction::None));
    }
    const auto place = static_cast<std::size_t>(std::ranges::find(all, own) - all.begin());
    if (place == all.size())
        all.push_back(own);
    Limits limits = own.limits;
    limits.seconds /= static_cast<double>(all.size());
    LevelCollector collector(task, cut, stop);
    for (const Options& options : all)
        collector.add(options, nameOfCalculus(options), limits);
    LevelSpace space = collector.take();
    space.own = place;
    return space;
}

LevelSpace levelsOfRun(const RecordedSearch& search, std::size_t most) {
    const std::uint32_t end = numberOf(search.graph().nextId());
    std::vector<bool> isNeeded(end);
    for (const Answer& answer : search.answers().all())
        isNeeded[std::min(numberOf(answer.refutation->id), end - 1)] = true;
    isNeeded.back() = isNeeded.back() || (search.answers().all().empty() &&
                                          search.problem().input(ClauseId{end - 1}) == nullptr);
    for (std::uint32_t number = end - 1; number > 0; --number)
        for (const ClausePtr& parent : search.clause(ClauseId{number})->from.parents)
            if (isNeeded[number] && parent && numberOf(parent->id) < number)
                isNeeded[numberOf(parent->id)] = true;
    LevelSpace space{.clauses = {}, .calculi = {{"This run"}}, .isOfARun = true};
    LevelSpace::Calculus& run = space.calculi.front();
    const TermWriter writer = search.writer(longestClause);
    absl::flat_hash_map<ClauseId, std::uint32_t> entries;
    for (std::uint32_t number = 1; number < end; ++number) {
        const Clause& clause = *search.clause(ClauseId{number});
        const auto& [first, second] = clause.from.parents;
        run.levels.resize(std::max<std::size_t>(run.levels.size(), clause.depth + 1));
        ++run.levels[clause.depth].clauses;
        run.levels[clause.depth].derivations += first ? 1 : 0;
        if (space.clauses.size() >= (isNeeded[number] ? 2 * most : most))
            continue;
        const auto entry = entries[clause.id] = static_cast<std::uint32_t>(space.clauses.size());
        LevelSpace::Entry& own = space.clauses.emplace_back(entryFor(writer, search.task().notation, clause));
        own.text = fmt::format("{}: {}", number, own.text);
        own.isNeeded = isNeeded[number];
        if (first && entries.contains(first->id) && (!second || entries.contains(second->id)))
            run.steps.push_back({entry, {entries[first->id], entries[(second ? second : first)->id]}});
        if (clause.isEmpty() && !run.levelOfProof)
            run.levelOfProof = clause.depth;
    }
    if (space.clauses.size() + 1 < end)
        run.obstacle =
            counted(end - 1 - space.clauses.size(), "later clause") + " are counted, but not drawn";
    return space;
}

} // namespace konnex
