#include "core/history/solving.h"

#include "core/history/proof_script.h"

namespace konnex {
namespace {

void play(RecordedSearch& session, const ProofScript& script) {
    if (constexpr std::size_t mostPlayed = 20'000; script.lines.size() > mostPlayed) {
        session.standingStep().ending.exhausted = session.attempt().ending().exhausted =
            Incompleteness::LongProof;
        return;
    }

    const Unlimited unlimited(session.budget());
    session.begin(History::Idle::Keep, [&] {
        Graph& live = session.attempt().search().procedure().graph();
        for (const InputClause& input : session.problem().clauses)
            live.addUnlinked(input.clause);
        live.becomeOrdered();
        for (const ClauseId id : script.unusedInputs)
            live.remove(id, {Deletion::Cause::Unused, {id, 0}});
        session.attempt().search().progress().incompleteness = Incompleteness::PartialSearch;
    });
    session.standingStep().strategy = Step::byTheProver;
    for (const ProofScript::Line& line : script.lines) {
        if (!session.attempt().search().resultOf(line.link)) {
            session.attempt().ending().exhausted = Incompleteness::LargeClause;
            break;
        }
        session.take(Move::along(line.link), Step::byTheProver, Attempt::Effects::Bare, line.finished);
    }
    session.dismissStrategy();
}

} // namespace

void solve(RecordedSearch& session, const Listener& listener) {
    Task task = session.wholeTask();
    task.options = Options{}.withoutGlobalStrategies();
    task.program.reset();
    task.options.answers = session.options().answers;
    task.options.limits = session.options().limits;
    task.options.jobs = session.options().jobs;
    // A proof is played on the session's own clauses, so it must be one of those.
    std::vector<PlannedSearch> plan = planFor(task.options, task, task.problem);
    std::erase_if(plan, [](const PlannedSearch& planned) { return !planned.preserves().consistency; });
    Portfolio portfolio(task, std::move(plan), session.budget(), {.keepsProofs = true}, listener);
    const std::optional<Limit> limit = portfolio.play();
    Engine* best = portfolio.best();
    if (best != nullptr && best->attempt().answers().all().size() > session.answers().all().size())
        play(session, ProofScript(session.problem(), best->attempt()));
    if (limit && !session.hasEnded())
        throw LimitReached(*limit);
    if (best != nullptr && best->attempt().ending().exhausted &&
        best->attempt().answers().all().size() == session.answers().all().size())
        session.standingStep().ending = session.attempt().ending() = best->attempt().ending();
}

} // namespace konnex
