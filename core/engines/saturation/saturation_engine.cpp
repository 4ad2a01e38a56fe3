#include "core/engines/saturation/saturation_engine.h"

#include "core/sat/sat_refutation.h"
#include "core/search/primitive_tables.h"
#include "core/superposition/relevance.h"
#include "core/superposition/saturation.h"

namespace konnex {
namespace {

/// The ordered policy with no graph to keep up to date.
class SaturationEngine : public Engine {
public:
    explicit SaturationEngine(const Setup& setup)
        : Engine(setup), tuning_(setup.planned->tuning),
          answersCount_(task().options.answers > 1 && !setup.planned->seeksOneAnswer),
          tables_(evidence().primitives(), evidence().progress().incompleteness),
          resolver_(evidence().problem().terms,
                    answersCount_ ? Resolver::Answers::All : Resolver::Answers::Few) {
        if (needs().named || !task().problem.meaning().declarations().unsolved.empty())
            resolver_.nameVariables(task().problem.goalVariables);
    }

private:
    void start() override {
        Problem& problem = evidence().problem();
        std::vector<ClausePtr> clauses = relevantClauses();
        dropPureClauses(problem.terms, clauses);
        saturation_ = std::make_unique<Saturation>(
            Saturation::Setup{&problem, &budget(), &tables_, &resolver_, answersCount_}, tuning_);
        saturation_->introduce(std::move(clauses));
        termsWhenCollected_ = problem.terms.termCount();
    }

    std::vector<ClausePtr> relevantClauses() {
        const Problem& problem = evidence().problem();
        const std::vector<std::uint32_t> distances =
            tuning_.relevanceDepth == 0 ? std::vector<std::uint32_t>(problem.clauses.size())
                                        : distancesFromGoal(problem, tuning_.relevanceTolerance);
        std::vector<ClausePtr> clauses;
        for (std::size_t i = 0; i < problem.clauses.size(); ++i) {
            budget().spend(2);
            const InputClause& input = problem.clauses[i];
            evidence().noteAnswerIn(input.clause);
            if (input.clause->isEmpty())
                continue;
            if (!input.isBuiltIn && distances[i] <= tuning_.relevanceDepth)
                clauses.push_back(input.clause);
            else if (!input.isBuiltIn)
                evidence().progress().incompleteness = Incompleteness::PartialSearch;
        }
        return clauses;
    }

    void advance() override {
        Progress& progress = evidence().progress();
        if (!answersCount_ && evidence().answers().size() > 0) {
            // It may have deleted the clauses that lead to other answers.
            evidence().exhaust(Incompleteness::PartialSearch, true);
        } else if (const std::optional<OrderedLink> link = saturation_->next()) {
            budget().takeStep();
            ++progress.steps;
            if (const ClausePtr result = saturation_->take(*link); result && result->isDenial())
                evidence().noteAnswerIn(result);
        } else if (Splitter* splitter = saturation_->splitter();
                   splitter != nullptr && splitter->isRefuted()) {
            noteRefutationOfAllCases(*splitter);
        } else if (!saturation_->advance()) {
            evidence().exhaust(evidence().incompletenessOr(incompletenessAbout(saturation_->loss())), true);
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
            evidence().noteAnswerIn(
                lift(premises, refutation.chains, resolver_, saturation_->nextId(), budget()));
        else
            evidence().noteRefutation(clauses, refutation.chains, saturation_->nextId());
        if (!hasEnded())
            evidence().exhaust(Incompleteness::PartialSearch, true);
    }

    // Most terms belong to results that were only weighed.
    void collectTerms() {
        constexpr std::size_t fewestCollected = 60'000;
        const TermBank& terms = evidence().problem().terms;
        if (terms.termCount() < 3 * termsWhenCollected_ + fewestCollected)
            return;
        std::vector<Term> roots;
        evidence().answers().appendTerms(roots);
        evidence().negation().forget();
        saturation_->collectTerms(std::move(roots));
        termsWhenCollected_ = terms.termCount();
    }

    SaturationOptions tuning_;
    bool answersCount_;
    PrimitiveTables tables_;
    Resolver resolver_;
    std::unique_ptr<Saturation> saturation_;
    std::size_t termsWhenCollected_ = 0;
};

} // namespace

std::unique_ptr<Engine> makeSaturationEngine(const Engine::Setup& setup) {
    return std::make_unique<SaturationEngine>(setup);
}

} // namespace konnex
