#include "core/engines/engine.h"

#include "core/control/primitives/primitive_tables.h"
#include "core/engines/models/model_finder.h"
#include "core/engines/ordered/relevance.h"
#include "core/proof/model_checker.h"

namespace konnex {
namespace {

Options withStrategy(Options options, std::string_view strategy) {
    options.strategy = strategy;
    return options;
}

class InheritingEngine : public Engine {
public:
    using Engine::Engine;

private:
    void start() override { attempt().start(); }
    void advance() override {
        if (const std::optional<Move> move = attempt().nextMove())
            attempt().take(*move);
        if (!needs().keepsProofs)
            attempt().tidyUp();
    }
};

/// The ordered policy with no graph to keep up to date.
class OrderedEngine : public Engine {
public:
    OrderedEngine(const Task& task, const PlannedSearch& planned, const Budget& budget, Needs needs)
        : Engine(task, planned, budget, needs), tuning_(planned.tuning),
          answersCount_(task.options.answers > 1),
          tables_(attempt().search().primitives(), attempt().search().progress().incompleteness),
          resolver_(attempt().problem().terms,
                    answersCount_ ? Resolver::Answers::All : Resolver::Answers::Few) {
        if (needs.named)
            resolver_.nameVariables(task.problem.goalVariables);
    }

private:
    void start() override {
        Problem& problem = attempt().problem();
        std::vector<ClausePtr> clauses = relevantClauses();
        dropPureClauses(problem.terms, clauses);
        saturation_ = std::make_unique<Saturation>(
            Saturation::Setup{&problem, &budget(), &tables_, &resolver_, answersCount_}, tuning_);
        saturation_->introduce(std::move(clauses));
        termsWhenCollected_ = problem.terms.termCount();
    }

    std::vector<ClausePtr> relevantClauses() {
        const Problem& problem = attempt().problem();
        const std::vector<std::uint32_t> distances =
            tuning_.relevanceDepth == 0 ? std::vector<std::uint32_t>(problem.clauses.size())
                                        : distancesFromGoal(problem, tuning_.relevanceTolerance);
        std::vector<ClausePtr> clauses;
        for (std::size_t i = 0; i < problem.clauses.size(); ++i) {
            budget().spend(2);
            const InputClause& input = problem.clauses[i];
            if (input.clause->isEmpty())
                attempt().noteRefutation(input.clause);
            else if (!input.isBuiltIn && distances[i] <= tuning_.relevanceDepth)
                clauses.push_back(input.clause);
            else if (!input.isBuiltIn)
                attempt().search().progress().incompleteness = Incompleteness::PartialSearch;
        }
        return clauses;
    }

    void advance() override {
        Progress& progress = attempt().search().progress();
        if (const std::optional<OrderedLink> link = saturation_->next()) {
            budget().takeStep();
            ++progress.steps;
            if (const ClausePtr result = saturation_->take(*link); result && result->isEmpty())
                attempt().noteRefutation(result);
        } else if (!saturation_->prepare()) {
            attempt().exhaust(attempt().search().incompletenessAfter(saturation_->loss()), true);
        }
        progress.peakClauses = std::max(progress.peakClauses, saturation_->clauseCount());
        progress.peakLinks = std::max(progress.peakLinks, saturation_->linkCount());
        collectTerms();
    }

    // Most terms belong to results that were only weighed.
    void collectTerms() {
        constexpr std::size_t fewestCollected = 60'000;
        const TermBank& terms = attempt().problem().terms;
        if (terms.termCount() < 3 * termsWhenCollected_ + fewestCollected)
            return;
        std::vector<Term> roots;
        for (const Answer& answer : attempt().answers().all())
            roots.push_back(answer.key);
        attempt().forgetNegations();
        saturation_->collectTerms(std::move(roots));
        termsWhenCollected_ = terms.termCount();
    }

    Tuning tuning_;
    bool answersCount_;
    PrimitiveTables tables_;
    Resolver resolver_;
    std::unique_ptr<Saturation> saturation_;
    std::size_t termsWhenCollected_ = 0;
};

class ModelEngine : public Engine {
public:
    using Engine::Engine;

private:
    void start() override { finder_ = std::make_unique<ModelFinder>(attempt().problem(), budget()); }
    void advance() override {
        Ending& ending = attempt().ending();
        if (finder_->hasGivenUp()) {
            ending.exhausted = Incompleteness::NoFiniteModel;
        } else if (std::optional<Model> model = finder_->advance()) {
            if (isModelOf(attempt().problem(), *model, budget()))
                ending = {Incompleteness::None, {}, std::make_shared<const Model>(std::move(*model))};
            else
                ending.exhausted = Incompleteness::FailedCheck;
        }
    }

    std::unique_ptr<ModelFinder> finder_;
};

} // namespace

Engine::Engine(const Task& task, const PlannedSearch& planned, const Budget& budget, Needs needs)
    : budget_(budget),
      attempt_(task.problem, withStrategy(task.options, planned.strategy), budget_, needs.named),
      needs_(needs) {}

void Engine::takeTurn(std::uint64_t work) {
    const std::uint64_t until = budget_.work() + work;
    if (!std::exchange(started_, true))
        start();
    while (!attempt_.hasEnded() && budget_.work() < until) {
        budget_.spend();
        advance();
    }
}

std::unique_ptr<Engine> makeEngine(const Task& task, const PlannedSearch& planned, const Budget& budget,
                                   Engine::Needs needs) {
    switch (planned.method) {
    case PlannedSearch::Method::Ordered: return std::make_unique<OrderedEngine>(task, planned, budget, needs);
    case PlannedSearch::Method::FiniteModels:
        return std::make_unique<ModelEngine>(task, planned, budget, needs);
    case PlannedSearch::Method::Inheritance: break;
    }
    return std::make_unique<InheritingEngine>(task, planned, budget, needs);
}

} // namespace konnex
