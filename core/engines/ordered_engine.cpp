#include "core/control/primitives/primitive_tables.h"
#include "core/engines/engine.h"
#include "core/engines/ordered/relevance.h"
#include "core/engines/ordered/saturation.h"
#include "core/engines/sat/sat_refutation.h"

namespace konnex {
namespace {

/// The ordered policy with no graph to keep up to date.
class OrderedEngine : public Engine {
public:
    explicit OrderedEngine(const Setup& setup)
        : Engine(setup), tuning_(setup.planned->tuning), answersCount_(task().options.answers > 1),
          tables_(attempt().search().primitives(), attempt().search().progress().incompleteness),
          resolver_(attempt().problem().terms,
                    answersCount_ ? Resolver::Answers::All : Resolver::Answers::Few) {
        if (needs().named || !task().problem.meaning().declarations().unsolved.empty())
            resolver_.nameVariables(task().problem.goalVariables);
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
            attempt().noteAnswerIn(input.clause);
            if (input.clause->isEmpty())
                continue;
            if (!input.isBuiltIn && distances[i] <= tuning_.relevanceDepth)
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
            if (const ClausePtr result = saturation_->take(*link); result && result->isDenial())
                attempt().noteAnswerIn(result);
        } else if (Splitter* splitter = saturation_->splitter();
                   splitter != nullptr && splitter->isRefuted()) {
            noteRefutationOfAllCases(*splitter);
        } else if (!saturation_->prepare()) {
            attempt().exhaust(attempt().search().incompletenessAfter(saturation_->loss()), true);
        }
        progress.peakClauses = std::max(progress.peakClauses, saturation_->clauseCount());
        progress.peakLinks = std::max(progress.peakLinks, saturation_->linkCount());
        collectTerms();
    }

    void noteRefutationOfAllCases(Splitter& splitter) {
        const SatRefutation refutation = refutationFrom(splitter.solver(), budget());
        const std::vector<Lifted> premises = splitter.writtenOut(refutation.premises);
        std::vector<ClausePtr> clauses;
        std::ranges::transform(premises, std::back_inserter(clauses), &Lifted::clause);
        if (!premises.empty() && wantsEveryStepOf(refutation.chains))
            attempt().noteAnswerIn(
                lift(premises, refutation.chains, resolver_, saturation_->nextId(), budget()));
        else
            attempt().noteRefutation(clauses, refutation.chains, saturation_->nextId());
        if (!hasEnded())
            attempt().exhaust(Incompleteness::PartialSearch, true);
    }

    // Most terms belong to results that were only weighed.
    void collectTerms() {
        constexpr std::size_t fewestCollected = 60'000;
        const TermBank& terms = attempt().problem().terms;
        if (terms.termCount() < 3 * termsWhenCollected_ + fewestCollected)
            return;
        std::vector<Term> roots;
        attempt().answers().appendTerms(roots);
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

} // namespace

std::unique_ptr<Engine> makeOrderedEngine(const Engine::Setup& setup) {
    return std::make_unique<OrderedEngine>(setup);
}

} // namespace konnex
