#include "core/teaching/hand_steps.h"

#include "core/history/trials.h"
#include "core/teaching/exercise_rules.h"
#include "core/teaching/prediction.h"

namespace konnex {

bool takeOrFollow(RecordedSearch& session, Move move, StrategyId chooser) {
    const auto isTheSame = [&](const Step& step) {
        return step.move == move && step.isBy(chooser) &&
               step.options->deletion == session.options().deletion;
    };
    if (const std::optional<std::size_t> known =
            session.history().branchWith(session.position() + 1, isTheSame)) {
        session.enterBranch(*known, session.position() + 1);
        return false;
    }
    session.dismissStrategy();
    session.take(move, chooser);
    session.dismissStrategy();
    return true;
}

bool isPossible(RecordedSearch& session, Move move) {
    const Graph& graph = session.graph();
    if (move.kind == Move::Kind::Relink)
        return true;
    if (refusalIfAbsent(graph, move.first) || refusalIfAbsent(graph, move.second))
        return false;
    if (graph.isOrdered())
        return move == Move::along(move.orderedLink()) && session.search().resultOf(move.orderedLink());
    if (move.kind == Move::Kind::Review)
        return move == Move::review(move.first.clause);
    if (move.kind == Move::Kind::Remove)
        return groundsToDelete(session, move.first.clause).has_value();
    if (move.kind == Move::Kind::Unlink)
        return graph.literal(move.first).side == Side::Condition && move.isOpen(graph) &&
               tautologyStandingOf(session, move.link()).mayGo;
    const TermWriter writer = session.writer(1);
    HandMove found;
    if (move.kind == Move::Kind::Derive)
        found = derivationBetween(graph, session.terms(), writer, {move.first, move.second, move});
    else if (move.kind == Move::Kind::Factor)
        found = factoringOf(graph, session.terms(), writer, move.first, move.second);
    else if (move.kind == Move::Kind::Evaluate)
        found = evaluationOf(graph, session.terms(), session.search().primitives(), writer, move.first);
    else
        found = resolutionOf(graph, session.terms(), writer, move.first, move.second,
                             session.options().deletion.isPlain);
    const Move* open = std::get_if<Move>(&found);
    return open != nullptr && open->link() == move.link() &&
           (move.kind != Move::Kind::Predict || graph.clause(move.second.clause).isHorn());
}

std::optional<Refusal> takeByHand(RecordedSearch& session, const std::variant<Move, Refusal>& choice,
                                  std::optional<Symbol> prediction) {
    if (const auto* refusal = std::get_if<Refusal>(&choice))
        return *refusal;
    const Move move = std::get<Move>(choice);
    if (auto broken = ruleBrokenBy(session, move, session.position()))
        return Refusal{std::move(*broken)};
    if (auto broken =
            session.graph().isOrdered()
                ? std::nullopt
                : restrictionBrokenBy(session, session.options().restriction, move, session.position()))
        return Refusal{std::move(*broken)};
    if (!prediction && needsPrediction(session.task().exercise, move))
        return Refusal{predictionWanted(session, move), move};
    session.leaveRun();
    takeOrFollow(session, move, StrategyId::ByHand);
    session.standingStep().prediction = prediction;
    if (session.standingStep().answer || session.task().exercise.kind == Exercise::Kind::Tree)
        reportOnExercise(session); // It notes that the exercise has been solved.
    return std::nullopt;
}

std::optional<Refusal> predict(RecordedSearch& session, const command::Predict& guess) {
    if (session.task().exercise.prediction == Exercise::Prediction::None)
        return Refusal{"this problem asks for no prediction"};
    const bool factor = !refusalIfAbsent(session.graph(), guess.a) &&
                        !refusalIfAbsent(session.graph(), guess.b) && guess.a.clause == guess.b.clause &&
                        session.graph().literal(guess.a).side == session.graph().literal(guess.b).side;
    const TermWriter writer = session.writer(longestInAMessage);
    const HandMove choice = factor ? factoringOf(session.graph(), session.terms(), writer, guess.a, guess.b)
                                   : resolutionOf(session.graph(), session.terms(), writer, guess.a, guess.b,
                                                  session.options().deletion.isPlain);
    if (const Move* move = std::get_if<Move>(&choice);
        move != nullptr && !ruleBrokenBy(session, *move, session.position())) {
        if (std::optional<AnswerFault> fault = faultInPrediction(session, *move, guess.prediction)) {
            session.help().wrongPredictions += fault->isWrong ? 1 : 0;
            return Refusal{std::move(fault->why), *move};
        }
    }
    return takeByHand(session, choice,
                      session.terms().symbols().intern(guess.prediction, 0, SymbolKind::Internal));
}

std::optional<Refusal> eliminate(RecordedSearch& session, const std::string& predicate) {
    if (auto refusal = takeByHand(session, eliminationOf(session.graph(), session.terms(), predicate)))
        return refusal;
    try {
        while (!takeByHand(session, eliminationOf(session.graph(), session.terms(), predicate)))
            session.budget().spend(session.graph().clauseCount());
        session.standingStep().eliminated = session.terms().symbols().intern(predicate);
    } catch (const LimitReached& reached) {
        session.evidence().ending().limit = reached.limit(); // The steps so far stand.
    }
    return std::nullopt;
}

std::optional<Refusal> flip(RecordedSearch& session, Occurrence a, Occurrence b) {
    for (const Occurrence end : {a, b})
        if (auto absent = refusalIfAbsent(session.graph(), end))
            return absent;
    if (!session.graph().state(a).partners.contains(b))
        return Refusal{"those two atoms are not linked"};
    if (session.graph().state(a).traits.arrow.sends(session.graph().literal(a).side))
        std::swap(a, b);
    return setArrows(session,
                     std::array<command::SetArrow, 2>{
                         {{a, {Arrow::Direction::Sends, session.graph().state(a).traits.arrow.number}},
                          {b, {Arrow::Direction::Waits, session.graph().state(b).traits.arrow.number}}}});
}

std::optional<Refusal> setArrows(RecordedSearch& session, std::span<const command::SetArrow> marks) {
    for (const command::SetArrow& mark : marks)
        if (auto absent = refusalIfAbsent(session.graph(), mark.at))
            return absent;
    session.mark([&](Graph& graph) {
        for (const command::SetArrow& mark : marks) {
            AtomTraits traits = graph.state(mark.at).traits;
            traits.arrow = mark.arrow;
            graph.setTraits(mark.at, traits);
        }
    });
    return std::nullopt;
}

} // namespace konnex
