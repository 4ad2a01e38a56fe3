#include "core/search/evidence.h"

#include "core/proof/ancestry.h"
#include "core/proof/model_checker.h"
#include "core/question/problem_features.h"

#include <cassert>

namespace konnex {

Evidence::Evidence(Problem problem, Options options, Budget& budget, NegationMaker makeNegation)
    : problem_(std::move(problem)), options_(std::move(options)), budget_(&budget),
      negation_(makeNegation(problem_, options_, budget)), primitives_(problem_, budget, *negation_),
      checker_(problem_) {}

void Evidence::setOptions(Options options) {
    options_ = std::move(options);
    negation_->forget();
}

// The conditions of another denial than the goal would only break an assumption.
bool Evidence::isAnAnswer(const Clause& clause) {
    return clause.isEmpty() ||
           (clause.fromGoal && clause.isDenial() && primitives_.hasOnlyOpenConditions(clause));
}

void Evidence::noteAnswerIn(const ClausePtr& clause) {
    if (!isAnAnswer(*clause))
        return;
    std::optional<Answer> answer = answers_.ifNew(problem_.terms, clause);
    if (!answer)
        return;
    if (checker_.faultIn(clause))
        return failCheck();
    // Only now is it known what the names in the answer stand for.
    if (!checker_.abbreviations().isEmpty())
        answer = answers_.ifNew(problem_.terms, clause, &checker_.abbreviations());
    if (!answer)
        return;
    answer->trustsAFailure = checker_.hasTrustedAFailure();
    answer->trustsProperties =
        hasDroppedSubgoals_ && std::ranges::any_of(derivationOf(clause), [](const ClausePtr& step) {
            return step->from.rule == Rule::Redundancy;
        });
    answers_.add(std::move(*answer));
    if (answers_.areComplete() && options_.answers > 1)
        ending_.exhausted = Incompleteness::None;
}

void Evidence::noteRefutation(std::span<const ClausePtr> premises, const Chains& chains, ClauseId id) {
    assert(!ending_.model && "a problem cannot have both a model and a refutation");
    if (!areRefutedBy(premises, chains) || checker_.faultInAny(premises))
        return failCheck();
    auto empty = std::make_shared<Clause>();
    empty->id = id;
    empty->fromGoal = std::ranges::any_of(premises, &Clause::fromGoal);
    empty->from.rule = Rule::Settled;
    checker_.takeOnTrust(empty);
    noteAnswerIn(empty);
}

void Evidence::noteModel(Model model) {
    assert(!answers_.areComplete() && "a problem cannot have both a model and a refutation");
    exhaust(isModelOf(problem_, model, *budget_) ? Incompleteness::None : Incompleteness::FailedCheck, false);
    if (ending_.exhausted == Incompleteness::None)
        ending_.model = std::make_shared<const Model>(std::move(model));
}

void Evidence::exhaust(Incompleteness incompleteness, bool ordered) {
    if (incompleteness == Incompleteness::None)
        incompleteness =
            checker_.hasTheWholeQuestion() ? problem_.incompletenessOfAxioms() : Incompleteness::FailedCheck;
    const bool upToEquality = incompleteness == Incompleteness::None && ordered && !answers_.all().empty() &&
                              ProblemFeatures(problem_).concludesEquations;
    ending_.exhausted = upToEquality ? Incompleteness::EqualAnswers : incompleteness;
}

void Evidence::noteDroppedSubgoal(const ClausePtr& goal) {
    checker_.takeOnTrust(goal);
    hasDroppedSubgoals_ = true;
}

void Evidence::settle(std::span<const ClausePtr> clauses) {
    if (checker_.settle(clauses))
        failCheck();
}

Report Evidence::report() const {
    return {&problem_, answers_.all(), answers_.conditional(),
            progress_, ending_,        progress_.usesADiagram ? diagram_ : nullptr};
}

} // namespace konnex
