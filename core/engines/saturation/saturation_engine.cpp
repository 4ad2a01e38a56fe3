#include "core/engines/saturation/saturation_engine.h"

#include "core/sat/sat_refutation.h"
#include "core/search/primitive_tables.h"
#include "core/superposition/guiding/link_observer.h"
#include "core/superposition/preparing/abbreviating.h"
#include "core/superposition/preparing/unfolding.h"
#include "core/superposition/preparing/unused_definitions.h"
#include "core/superposition/relevance.h"
#include "core/superposition/saturation.h"

namespace konnex {
namespace {

/// The ordered policy with no graph to keep up to date.
class SaturationEngine : public Engine {
public:
    explicit SaturationEngine(const Setup& setup)
        : Engine(setup), tuning_(setup.planned->tuning), guide_(setup.planned->guide),
          observer_(setup.planned->observer),
          answersCount_(task().options.answers > 1 && !setup.planned->seeksOneAnswer),
          tables_(evidence().primitives(), evidence().progress().incompleteness),
          resolver_(evidence().problem().terms,
                    answersCount_ ? Resolver::Answers::All : Resolver::Answers::Few) {
        if (needs().named || !task().problem.meaning().declarations().unsolved.empty())
            resolver_.nameVariables(task().problem.goalVariables);
    }

private:
    void start() override {
        prepared_ = prepared(relevantClauses());
        saturate(prepared_, tuning_);
    }

    std::vector<ClausePtr> prepared(std::vector<ClausePtr> clauses) {
        Problem& problem = evidence().problem();
        // A primitive goes by how its terms are written, and may call any predicate.
        if (std::ranges::any_of(clauses, [](const ClausePtr& clause) {
                return std::ranges::any_of(clause->literals, &Literal::primitive);
            }))
            return clauses;
        if (tuning_.dropsUnusedDefinitions)
            dropUnusedDefinitions(problem, clauses);
        Preparation preparation(problem, resolver_, budget(), std::move(clauses));
        abbreviateLargeAtoms(preparation);
        if (tuning_.unfolding != SaturationOptions::Unfolding::None)
            unfoldDefinitions(preparation, tuning_.unfolding == SaturationOptions::Unfolding::All);
        if (tuning_.abbreviatesGoal)
            abbreviateGoal(preparation);
        return std::move(preparation.clauses());
    }

    void saturate(std::vector<ClausePtr> clauses, const SaturationOptions& tuning) {
        Problem& problem = evidence().problem();
        saturation_ =
            std::make_unique<Saturation>(Saturation::Setup{&problem, &budget(), &tables_, &resolver_,
                                                           answersCount_, nullptr, guide_, observer_},
                                         tuning, SymbolCensus(problem, prepared_));
        dropPureClauses(problem.terms, clauses);
        saturation_->introduce(std::move(clauses));
        termsWhenCollected_ = problem.terms.termCount();
    }

    // A search by cases that runs out of links is not trusted to have shown consistency. But it has found the
    // cases in which the clauses seem to hold, and a search with no shortcut can confirm that.
    void noteExhaustion() {
        const Splitter* splitter = saturation_->splitter();
        if (splitter == nullptr || evidence().progress().incompleteness != Incompleteness::None)
            return evidence().exhaust(evidence().incompletenessOr(incompletenessAbout(saturation_->loss())),
                                      true);
        std::vector<ClausePtr> clauses = splitter->assumptions();
        clauses.insert(clauses.end(), prepared_.begin(), prepared_.end());
        isConfirming_ = true;
        saturate(std::move(clauses), tuning_.withoutShortcuts());
    }

    void noteDenial(const ClausePtr& denial) {
        if (isConfirming_ && evidence().isAnAnswer(*denial))
            return evidence().exhaust(Incompleteness::PartialSearch, true);
        if (observer_ != nullptr && denial->isEmpty())
            observer_->noteRefuted({&denial, 1});
        evidence().noteAnswerIn(denial);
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
                noteDenial(result);
        } else if (Splitter* splitter = saturation_->splitter();
                   splitter != nullptr && splitter->isRefuted()) {
            noteRefutationOfAllCases(*splitter);
        } else if (!saturation_->advance()) {
            noteExhaustion();
        }
        progress.peakClauses = std::max(progress.peakClauses, saturation_->clauseCount());
        progress.peakLinks = std::max(progress.peakLinks, saturation_->linkCount());
        collectTerms();
    }

    void noteRefutationOfAllCases(Splitter& splitter) {
        const SatRefutation refutation = refutationFrom(splitter.solver(), budget());
        if (observer_ != nullptr)
            for (const std::uint32_t premise : refutation.premises)
                observer_->noteRefuted({&splitter.sourceOf(premise), 1});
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
    const Guide* guide_;
    LinkObserver* observer_;
    bool answersCount_, isConfirming_ = false;
    PrimitiveTables tables_;
    Resolver resolver_;
    std::vector<ClausePtr> prepared_;
    std::unique_ptr<Saturation> saturation_;
    std::size_t termsWhenCollected_ = 0;
};

} // namespace

std::unique_ptr<Engine> makeSaturationEngine(const Engine::Setup& setup) {
    return std::make_unique<SaturationEngine>(setup);
}

} // namespace konnex
