#include "core/history/whole_prover.h"

#include "core/history/proof_script.h"
#include "core/prover/solve.h"

namespace konnex {
namespace {

void play(RecordedSearch& session, const ProofScript& script) {
    if (constexpr std::size_t mostPlayed = 20'000; script.lines.size() > mostPlayed) {
        session.standingStep().ending.exhausted = session.evidence().ending().exhausted =
            Incompleteness::LongProof;
        return;
    }

    const Unlimited unlimited(session.budget());
    session.begin(History::Idle::Keep, [&] {
        Graph& live = session.search().procedure().graph();
        for (const InputClause& input : session.problem().clauses)
            live.addUnlinked(input.clause);
        live.becomeOrdered();
        for (const ClauseId id : script.unusedInputs)
            live.remove(id, {Deletion::Cause::Unused, {id, 0}});
        session.evidence().progress().incompleteness = Incompleteness::PartialSearch;
    });
    session.standingStep().strategy = Step::byTheProver;
    for (const ProofScript::Line& line : script.lines) {
        if (!session.search().resultOf(line.link)) {
            session.evidence().ending().exhausted = Incompleteness::LargeClause;
            break;
        }
        session.take(Move::along(line.link), StrategyId::WholeProver, GraphSearch::Effects::Bare,
                     line.finished);
    }
    session.dismissStrategy();
}

} // namespace

void handToTheProver(RecordedSearch& session, const Listener& listener, std::size_t threads) {
    Task task = session.wholeTask();
    task.options = Options{}.withoutGlobalStrategies();
    task.program.reset();
    task.options.answers = session.options().answers;
    task.options.limits = session.options().limits;
    task.options.jobs = session.options().jobs > 1 ? session.options().jobs : threads;
    const Solution solution = solve(task, session.budget(), {{.keepsProofs = true}, listener, true, true});
    Engine* best = solution.best;
    if (best != nullptr && best->evidence().answers().all().size() > session.answers().all().size())
        play(session, ProofScript(session.problem(), solution.proofs()));
    if (solution.limit && !session.hasEnded())
        throw LimitReached(*solution.limit);
    if (best != nullptr && best->evidence().ending().exhausted &&
        best->evidence().answers().all().size() == session.answers().all().size())
        session.standingStep().ending = session.evidence().ending() = best->evidence().ending();
}

} // namespace konnex
