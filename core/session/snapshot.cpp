#include "core/session/snapshot.h"

namespace konnex {
namespace {

constexpr std::size_t longestTermInAStory = 160;

} // namespace

Snapshot snapshotOf(Session& session, const Extent& extent) {
    constexpr std::size_t mostAnswers = 200;
    const Step& last = session.history()[session.position()];
    Snapshot shot;
    shot.graph = snapshotOfGraph(session, extent.graph);
    shot.space = snapshotOfSpace(session, extent.space);
    shot.story = Narrator(session, longestTermInAStory).tell(last);
    shot.verdict = session.verdict(mostAnswers);
    shot.answerCount = session.answers().all().size();
    shot.options = session.options();
    shot.position = session.position();
    shot.lastPosition = session.history().size() - 1;
    shot.chooser = last.strategy;
    shot.hasEnded = session.hasEnded();
    return shot;
}

std::optional<Preview> previewOf(Session& session, Move move) {
    const Graph& graph = session.graph();
    const auto exists = [&](Occurrence at) {
        return graph.find(at.clause) != nullptr && at.atom < graph.clause(at.clause).size();
    };
    if (!exists(move.first) || !exists(move.second) || !move.isOpen(graph))
        return std::nullopt;
    const Narrator narrator(session, longestTermInAStory);
    constexpr std::size_t largestCopied = 50'000;
    if (graph.atomCount() + graph.linkCount() > largestCopied)
        return Preview{
            move,
            {{StoryLine::Kind::Plain, "Unifier: " + textOf({narrator.unification(move).bindings})}},
            {}};
    const Step step = session.preview(move);
    Preview preview{move, narrator.tell(step), {}};
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            preview.deleted.push_back(deleted->node->clause->id);
    return preview;
}

} // namespace konnex
