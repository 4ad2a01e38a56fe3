#include "core/session/prove.h"

#include "core/control/strategies.h"
#include "core/session/attempt.h"
#include "core/session/proof_writer.h"

namespace konnex {
namespace {

class Tournament {
public:
    Tournament(const Task& task, Budget& budget, Proofs proofs)
        : task_(&task), budget_(&budget), proofs_(proofs),
          strategies_(strategiesFor(task.options.strategy, task.problem)) {}

    void play() {
        // Long enough for the first strategy to finish a classroom problem alone.
        constexpr std::uint64_t workOfATurn = 500'000;
        for (bool anyOpen = true; anyOpen;) {
            anyOpen = false;
            for (std::size_t i = 0; i < strategies_.size(); ++i) {
                Attempt& attempt = i < attempts_.size() ? *attempts_[i] : enter(*strategies_[i]);
                work(attempt, budget_->work() + workOfATurn);
                if (isDecided(attempt))
                    return;
                anyOpen = anyOpen || !attempt.hasEnded();
            }
        }
    }

    Outcome outcome(std::optional<Limit> limit) {
        if (attempts_.empty())
            return {judge(limit.value_or(Limit::Memory)), task_->options.strategy, {}, {}};
        Attempt& best = **std::ranges::max_element(attempts_, {}, [](const auto& attempt) {
            return std::tuple(isDecided(*attempt), attempt->answers().all().size(), !attempt->hasEnded());
        });
        if (!best.hasEnded())
            best.ending().limit = limit;
        const TermWriter writer(best.problem().terms, task_->notation);
        Outcome outcome{
            judge(best.problem(), writer, best.answers(), best.search().progress(), best.ending()),
            best.search().options().strategy,
            {},
            {}};
        outcome.verdict.steps = budget_->steps();
        if (proofs_ != Proofs::Omit)
            for (const ClauseId id : best.answers().usedClauses())
                outcome.usefulSteps += best.problem().input(id) == nullptr ? 1 : 0;
        if (proofs_ == Proofs::Write)
            for (const Answer& answer : best.answers().all())
                outcome.proofs.push_back(writeProof(writer, best.problem(), answer.refutation));
        return outcome;
    }

private:
    static bool isDecided(const Attempt& attempt) {
        return attempt.hasEnoughAnswers() || attempt.ending().exhausted == Doubt::None;
    }

    Attempt& enter(const StrategySpec& strategy) {
        Options options = task_->options;
        options.strategy = strategy.name;
        attempts_.push_back(
            std::make_unique<Attempt>(task_->problem, options, *budget_, proofs_ == Proofs::Write));
        attempts_.back()->start();
        return *attempts_.back();
    }

    void work(Attempt& attempt, std::uint64_t until) {
        while (!attempt.hasEnded() && budget_->work() < until) {
            if (const std::optional<Move> move = attempt.nextMove())
                attempt.take(*move);
            if (proofs_ == Proofs::Omit)
                attempt.tidyUp();
        }
    }

    const Task* task_;
    Budget* budget_;
    Proofs proofs_;
    std::vector<const StrategySpec*> strategies_;
    std::vector<std::unique_ptr<Attempt>> attempts_;
};

} // namespace

Outcome prove(const Task& task, Budget& budget, Proofs proofs) {
    auto tournament = std::make_shared<Tournament>(task, budget, proofs);
    // Given back when memory runs out, so that the verdict can still be written.
    auto reserve = std::make_unique_for_overwrite<std::array<char, 4U << 20U>>();
    std::optional<Limit> limit;
    try {
        tournament->play();
    } catch (const LimitReached& reached) {
        limit = reached.limit();
    } catch (const std::bad_alloc&) {
        limit = Limit::Memory;
    }
    reserve.reset();
    Outcome outcome = tournament->outcome(limit);
    outcome.remains = std::move(tournament);
    return outcome;
}

Outcome prove(const Task& task, Proofs proofs) {
    Budget budget(task.options.limits);
    return prove(task, budget, proofs);
}

} // namespace konnex
