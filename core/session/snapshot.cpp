#include "core/session/snapshot.h"

#include <fmt/core.h>

namespace konnex {
namespace {

constexpr std::size_t longestTermInAStory = 160;

void measure(const Session& session, Snapshot& shot) {
    constexpr std::size_t mostMeasures = 400;
    const absl::flat_hash_set<ClauseId> used = session.answers().usedClauses();
    const std::size_t stride = 1 + session.position() / mostMeasures;
    std::size_t useful = 0;
    for (std::size_t i = 0; i <= session.position(); ++i) {
        const Step& step = session.history()[i];
        useful += step.result && used.contains(step.result->id) ? 1 : 0;
        if (i % stride == 0 || i == session.position()) {
            shot.measures.push_back({step.progress.steps, step.clauses, step.links, 2 * useful >= stride});
            shot.usefulSteps += std::exchange(useful, 0);
        }
    }
}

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
    shot.chooser = last.move && last.strategy.empty() ? "by hand" : last.strategy;
    shot.hasEnded = session.hasEnded();
    shot.hasHitALimit = session.hasHitALimit();
    if (extent.measures)
        measure(session, shot);
    return shot;
}

std::string summaryOf(const Verdict& verdict, const GraphSnapshot& graph) {
    std::string_view state = verdict.status == Status::Open ? "Open" : "Unknown";
    if (isRefuted(verdict.status) || isConsistent(verdict.status))
        state = isRefuted(verdict.status) ? "Refuted" : "Consistent";
    return fmt::format("{}: {}, {}, {}", state, counted(graph.clauseCount, "clause"),
                       counted(graph.linkCount, "link"), counted(verdict.steps, "step"));
}

std::optional<Preview> previewOf(Session& session, Move move) {
    const Graph& graph = session.graph();
    const auto exists = [&](Occurrence at) {
        return graph.find(at.clause) != nullptr && at.atom < graph.clause(at.clause).size();
    };
    if (!exists(move.first) || !exists(move.second) || !move.isOpen(graph))
        return std::nullopt;
    if (move.kind == Move::Kind::Evaluate)
        return Preview{
            move, "This primitive is ready. Double-click to resolve it with its next solution.", {}};
    const Narrator narrator(session, longestTermInAStory);
    const std::string unifier = textOf({narrator.unification(move).bindings});
    Preview preview{move, "Unifier: " + (unifier.empty() ? "nothing needs to be bound" : unifier), {}};
    if (move.kind == Move::Kind::Resolve && move.link().isPseudo()) {
        preview.text +=
            "\nA pseudo-link joins two copies of one clause. It is inherited, and never selected.";
        return preview;
    }
    if (constexpr std::size_t largestCopied = 50'000; graph.atomCount() + graph.linkCount() > largestCopied)
        return preview;
    const Step step = session.preview(move);
    preview.text +=
        fmt::format("\n{}: {}\nIt {}, and leaves {} and {}.",
                    move.kind == Move::Kind::Factor ? "Factor" : "Resolvent", narrator.clause(*step.result),
                    Narrator::effect(step), counted(step.clauses, "clause"), counted(step.links, "link"));
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            preview.deleted.push_back(deleted->node->clause->id);
    return preview;
}

} // namespace konnex
