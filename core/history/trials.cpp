#include "core/history/trials.h"

#include "core/engines/graph/graph_negation.h"

namespace konnex {

Step tryOut(RecordedSearch& session, Move move) {
    const Unlimited unlimited(session.budget());
    Step step;
    step.move = move;
    if (session.graph().isOrdered()) {
        step.result = std::make_shared<const Clause>(session.search().resultOf(move.orderedLink()).value());
        return step;
    }
    Procedure trial = session.search().procedure();
    trial.resume(session.options().deletion);
    Changes changes;
    trial.graph().recordIn(&changes);
    step.result = apply(move, trial, session.evidence().primitives(), step.progress.incompleteness);
    trial.simplify();
    step.changes = Journal(changes);
    step.clauses = static_cast<std::uint32_t>(trial.graph().clauseCount());
    step.links = static_cast<std::uint32_t>(trial.graph().linkCount());
    return step;
}

std::optional<double> weightOf(RecordedSearch& session, Move move) {
    if (!session.options().usesItsWeight() || session.graph().isOrdered())
        return std::nullopt;
    const Unlimited briefly(session.budget(), 1);
    std::optional<double> weight;
    limitReachedBy([&] { weight = session.search().weightOf(move); });
    return weight;
}

bool isReady(RecordedSearch& session, const Literal& literal) {
    const Unlimited briefly(session.budget(), 1);
    try {
        return session.evidence().primitives().isReady(literal);
    } catch (const LimitReached&) {
        return true; // It can be tried, and the user will then be told of the limit.
    }
}

std::vector<FactorLink> factorLinksOf(RecordedSearch& session, ClauseId id) {
    const Unlimited unlimited(session.budget());
    return session.search().procedure().factorLinks(id);
}

std::optional<Deletion> groundsToDelete(RecordedSearch& session, ClauseId id) {
    const Unlimited unlimited(session.budget());
    return session.graph().isOrdered()
               ? std::nullopt
               : session.search().procedure().groundsToDelete(id, session.options().deletion);
}

TautologyStanding tautologyStandingOf(RecordedSearch& session, Link link) {
    const Unlimited unlimited(session.budget());
    TautologyTest test(session.terms(), session.budget());
    const TautologyTest::Finding finding =
        link.isPseudo() ? TautologyTest::Finding::NoTautology : test.examine(session.graph(), link);
    TautologyStanding standing{finding != TautologyTest::Finding::NoTautology,
                               allowsToGo(session.options().deletion, finding)};
    if (standing.isOne && !standing.mayGo && session.options().deletion.tautologies == TautologyMode::Safe)
        standing.bridge = Link{test.anyGap().consumer, test.anyGap().producer};
    return standing;
}

std::vector<Move> rankingOf(RecordedSearch& session) {
    constexpr std::size_t mostRanked = 300;
    std::vector<Move> moves;
    limitReachedBy([&] {
        Budget budget({1, Limits{}.steps, ~std::uint64_t{0}});
        Evidence evidence(session.problem(), session.options(), budget, makeGraphNegation);
        GraphSearch trial(evidence, false);
        trial.search().adopt(session.graph());
        moves = trial.search().ranking(mostRanked);
    });
    return moves;
}

} // namespace konnex
