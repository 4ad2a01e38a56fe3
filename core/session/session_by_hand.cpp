// The steps that a person takes.

#include "core/session/exercise_rules.h"
#include "core/session/hand_moves.h"
#include "core/session/prediction.h"
#include "core/session/session.h"

namespace konnex {

std::optional<Refusal> Session::takeByHand(const std::variant<Move, Refusal>& choice,
                                           std::optional<Symbol> prediction) {
    if (const auto* refusal = std::get_if<Refusal>(&choice))
        return *refusal;
    const Move move = std::get<Move>(choice);
    if (auto broken = ruleBrokenBy(*this, move))
        return Refusal{std::move(*broken)};
    if (!prediction && needsPrediction(task_.exercise, move))
        return Refusal{predictionWanted(*this, move), move};
    const auto isTheSame = [&](const Step& step) {
        return step.move == move && step.strategy.empty() && step.options->deletion == options().deletion;
    };
    if (const std::optional<std::size_t> known = history_.branchWith(position_ + 1, isTheSame)) {
        enterBranch(*known, position_ + 1);
    } else {
        interrupt();
        take(move, {});
    }
    history_[position_].prediction = prediction;
    return std::nullopt;
}

std::optional<Refusal> Session::predict(const command::Predict& guess) {
    if (task_.exercise.prediction == Exercise::Prediction::None)
        return Refusal{"this problem asks for no prediction"};
    const bool factor = !refusalIfAbsent(graph(), guess.a) && !refusalIfAbsent(graph(), guess.b) &&
                        guess.a.clause == guess.b.clause &&
                        graph().literal(guess.a).side == graph().literal(guess.b).side;
    const HandMove choice =
        (factor ? factoringOf : resolutionOf)(graph(), terms(), writer(longestInAMessage), guess.a, guess.b);
    if (const Move* move = std::get_if<Move>(&choice); move != nullptr && !ruleBrokenBy(*this, *move)) {
        if (std::optional<std::string> fault = faultInPrediction(*this, *move, guess.prediction)) {
            ++help_.wrongPredictions;
            return Refusal{std::move(*fault), *move};
        }
    }
    return takeByHand(choice, terms().symbols().intern(guess.prediction, 0, SymbolKind::Internal));
}

std::optional<Refusal> Session::eliminate(const std::string& predicate) {
    if (auto refusal = takeByHand(eliminationOf(graph(), terms(), predicate)))
        return refusal;
    try {
        while (!takeByHand(eliminationOf(graph(), terms(), predicate)))
            budget_.spend(graph().clauseCount());
        history_[position_].eliminated = terms().symbols().intern(predicate);
    } catch (const LimitReached& reached) {
        attempt_->ending().limit = reached.limit(); // The steps so far stand.
    }
    return std::nullopt;
}

std::optional<Refusal> Session::flip(Occurrence a, Occurrence b) {
    for (const Occurrence end : {a, b})
        if (auto absent = refusalIfAbsent(graph(), end))
            return absent;
    if (!graph().state(a).partners.contains(b))
        return Refusal{"those two atoms are not linked"};
    if (graph().state(a).traits.arrow.sends(graph().literal(a).side))
        std::swap(a, b);
    return setArrows(std::array<command::SetArrow, 2>{
        {{a, {Arrow::Direction::Sends, graph().state(a).traits.arrow.number}},
         {b, {Arrow::Direction::Waits, graph().state(b).traits.arrow.number}}}});
}

std::optional<Refusal> Session::setArrows(std::span<const command::SetArrow> marks) {
    for (const command::SetArrow& mark : marks)
        if (auto absent = refusalIfAbsent(graph(), mark.at))
            return absent;
    interrupt();
    disturbed_ = true;
    Graph& live = attempt_->search().procedure().graph();
    Step step;
    step.changes = journalOf([&] {
        for (const command::SetArrow& mark : marks) {
            AtomTraits traits = live.state(mark.at).traits;
            traits.arrow = mark.arrow;
            live.setTraits(mark.at, traits);
        }
    });
    attempt_->ending() = history_[position_].ending;
    record(position_ + 1, std::move(step), answers().size());
    return std::nullopt;
}

} // namespace konnex
