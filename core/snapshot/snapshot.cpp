#include "core/snapshot/snapshot.h"

#include <fmt/format.h>

namespace konnex {

Extent withNothingLeftOut(Extent extent) {
    extent.graph = {.focus = {}};
    extent.space.steps = std::numeric_limits<std::int32_t>::max();
    return extent;
}

std::string headed(const Snapshot& snapshot, const StoryLine& line) {
    if (line.kind != StoryLine::Kind::Heading || snapshot.chooser.empty())
        return line.text;
    return fmt::format("Step {}, {}: {}", snapshot.verdict.steps, snapshot.chooser, line.text);
}

std::string summaryOf(const Verdict& verdict, const GraphSnapshot& graph) {
    std::string_view state = verdict.status == Status::Open ? "Open" : "Unknown";
    if (verdict.status == Status::Theorem)
        state = "Proved";
    else if (verdict.status == Status::CounterSatisfiable)
        state = "Does not follow";
    else if (isRefuted(verdict.status))
        state = verdict.answers.empty() ? "Refuted" : "Answered";
    else if (isConsistent(verdict.status))
        state = "Consistent";
    return fmt::format("{}: {}, {}, {}", state, counted(graph.clauseCount, "clause"),
                       counted(graph.linkCount, "link"), counted(verdict.steps, "step"));
}

std::string summaryOf(const Snapshot& snapshot) {
    if (!snapshot.isCompiled)
        return summaryOf(snapshot.verdict, snapshot.graph);
    return fmt::format("{}: {}, {}", snapshot.hasEnded ? "Ended" : "Open",
                       counted(snapshot.answerCount + snapshot.verdict.conditionalAnswers.size(), "answer"),
                       counted(snapshot.verdict.steps, "step"));
}

std::string scoreOf(const Snapshot& snapshot) {
    const std::uint64_t steps = snapshot.verdict.steps;
    const std::string all = grouped(steps) + (steps == 1 ? " step" : " steps");
    if (snapshot.answerCount == 0)
        return all + (snapshot.hasEnded       ? ", and no proof"
                      : snapshot.hasHitALimit ? ", and a limit is reached"
                                              : "");
    return fmt::format("{}: {} in the proof, {} wasted", all, grouped(snapshot.usefulSteps),
                       grouped(steps - snapshot.usefulSteps));
}

} // namespace konnex
