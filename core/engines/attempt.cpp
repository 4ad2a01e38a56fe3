#include "core/engines/attempt.h"

#include "core/engines/ordered/profile.h"
#include "core/proof/ancestry.h"
#include "core/proof/model_checker.h"

namespace konnex {

namespace {

Options withStrategy(Options options, std::string_view strategy) {
    options.strategy = strategy.empty() ? options.strategy : strategy;
    return options;
}

} // namespace

Attempt::Attempt(Problem problem, Options options, Budget& budget, bool named, std::string_view strategy)
    : problem_(std::move(problem)), options_(std::move(options)), negation_(problem_, options_, budget),
      search_(problem_, withStrategy(options_, strategy), budget, negation_), checker_(problem_),
      termsWhenTidied_(problem_.terms.termCount()) {
    // The conditions of an answer are written out.
    if (named || !problem_.meaning().declarations().unsolved.empty())
        search_.procedure().resolver().nameVariables(problem_.goalVariables);
}

void Attempt::setOptions(Options options) {
    options_ = std::move(options);
    search_.setOptions(options_);
    negation_.forget();
}

void Attempt::start() {
    for (const InputClause& input : problem_.clauses)
        if (input.clause->isEmpty())
            noteAnswerIn(input.clause);
    search_.start(problem_.clauses);
    for (const InputClause& input : problem_.clauses)
        if (input.clause->kind() == ClauseKind::Goal)
            noteAnswerIn(input.clause);
}

ClausePtr Attempt::take(Move move, Effects effects) {
    ending_ = {};
    ClausePtr result = effects == Effects::All ? search_.take(move) : search_.takeBare(move.orderedLink());
    if (result && result->from.rule == Rule::Redundancy) {
        checker_.takeOnTrust(result);
        hasDroppedSubgoals_ = true;
    }
    if (result && result->isDenial())
        noteAnswerIn(result);
    return result;
}

void Attempt::noteAnswerIn(const ClausePtr& clause) {
    // The conditions of another denial would only break an assumption.
    if (!clause->isEmpty() &&
        !(clause->fromGoal && clause->isDenial() && search_.primitives().hasOnlyOpenConditions(*clause) &&
          !search_.awaitsReview(clause->id)))
        return;
    std::optional<Answer> answer = answers_.ifNew(problem_.terms, clause);
    if (!answer)
        return;
    if (checker_.faultIn(clause)) {
        ending_.exhausted = search_.progress().incompleteness = Incompleteness::FailedCheck;
        return;
    }
    answer->trustsAFailure = checker_.hasTrustedAFailure();
    answer->trustsProperties =
        hasDroppedSubgoals_ && std::ranges::any_of(derivationOf(clause), [](const ClausePtr& step) {
            return step->from.rule == Rule::Redundancy;
        });
    answers_.add(std::move(*answer));
    if (answers_.areComplete() && search_.options().answers > 1)
        ending_.exhausted = Incompleteness::None;
}

void Attempt::noteRefutation(std::span<const ClausePtr> premises, const Chains& chains, ClauseId id) {
    if (!areRefutedBy(premises, chains) || checker_.faultInAny(premises)) {
        ending_.exhausted = search_.progress().incompleteness = Incompleteness::FailedCheck;
        return;
    }
    auto empty = std::make_shared<Clause>();
    empty->id = id;
    empty->fromGoal = std::ranges::any_of(premises, &Clause::fromGoal);
    empty->from.rule = Rule::Settled;
    checker_.takeOnTrust(empty);
    noteAnswerIn(empty);
}

void Attempt::noteModel(Model model) {
    exhaust(isModelOf(problem_, model, search_.budget()) ? Incompleteness::None : Incompleteness::FailedCheck,
            false);
    if (ending_.exhausted == Incompleteness::None)
        ending_.model = std::make_shared<const Model>(std::move(model));
}

std::optional<Move> Attempt::nextMove() {
    const std::optional<Move> move = search_.nextMove();
    if (!move)
        exhaust(search_.incompletenessWhenExhausted(), search_.graph().isOrdered());
    return move;
}

void Attempt::exhaust(Incompleteness incompleteness, bool ordered) {
    if (incompleteness == Incompleteness::None)
        incompleteness =
            checker_.hasTheWholeQuestion() ? problem_.incompletenessOfAxioms() : Incompleteness::FailedCheck;
    const bool upToEquality = incompleteness == Incompleteness::None && ordered && !answers_.all().empty() &&
                              Profile(problem_).concludesEquations;
    ending_.exhausted = upToEquality ? Incompleteness::EqualAnswers : incompleteness;
}

void Attempt::endIfStill() {
    if (!hasEnded() && search_.isStill())
        exhaust(search_.incompletenessWhenExhausted(), search_.graph().isOrdered());
}

Report Attempt::report() const {
    return {
        &problem_,          answers_.all(), answers_.conditional(),
        search_.progress(), ending_,        search_.progress().usesADiagram ? search_.diagram() : nullptr};
}

bool Attempt::hasEnoughAnswers() const {
    return answers_.areComplete() || answers_.size() >= search_.options().answers;
}

void Attempt::tidyUp() {
    // Every ancestor of a live clause has to be checked first. That pays only where most steps are history.
    constexpr std::uint64_t fewestSteps = 20'000;
    constexpr std::uint64_t stepsForEachLiveClause = 16;
    const Graph& graph = search_.graph();
    const std::uint64_t steps = search_.progress().steps;
    if (steps - stepsWhenTidied_ <
        fewestSteps + stepsForEachLiveClause * graph.clauseCount() + termsWhenTidied_)
        return;
    stepsWhenTidied_ = steps;
    if (search_.usesGlobalStrategies()) // They hold on to the ancestors of goals.
        return;
    std::vector<ClausePtr> live;
    for (const ClauseId id : graph.clauses())
        live.push_back(graph.node(id).clause);
    if (checker_.settle(live))
        ending_.exhausted = search_.progress().incompleteness = Incompleteness::FailedCheck;

    std::vector<Term> roots;
    search_.appendTerms(roots);
    answers_.appendTerms(roots);
    search_.procedure().graph().forgetIndex();
    negation_.forget();
    problem_.terms.collect(std::move(roots));
    termsWhenTidied_ = problem_.terms.termCount();
}

} // namespace konnex
