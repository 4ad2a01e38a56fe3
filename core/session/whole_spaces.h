#pragma once

// What there was to choose from, whatever a search has chosen.

#include "core/explain/whole/levels.h"
#include "core/explain/whole/trail.h"
#include "core/session/session.h"
#include "core/snapshot/shown_graph.h"

namespace konnex {

class ChoiceExplorer;

/// Throws BadInput for a program that is not pure, which has no clauses.
LevelSpace levelsOf(const Task& task, SpaceCut cut, Calculi calculi, const std::atomic<bool>* stop = nullptr);
/// Every clause that the steps which stand have derived, by its level.
LevelSpace levelsOf(const Session& session, std::size_t most);
/// Those of the newest few branches. The current one is last.
std::vector<Trail> trailsOf(const Session& session);

/// A map of choices that can be grown, and played on. Use it from one thread at a time.
class Choices {
public:
    /// Throws LimitReached, and BadInput as levelsOf does.
    Choices(Task task, SpaceCut cut, const std::atomic<bool>* stop = nullptr);
    ~Choices();
    Choices(const Choices&) = delete;
    Choices& operator=(const Choices&) = delete;

    void growFrom(std::uint32_t state, SpaceCut cut);
    /// With the paths of the strategies and of some branches. It grows to hold the last of those.
    ChoiceMap map(std::span<const Trail> branches = {});
    /// The same, with every state in writing.
    ChoiceMap mapWithTexts(std::span<const Trail> branches = {});
    /// What takes a session to a state, from a position on its current branch. That is by steps forwards if
    /// it can be.
    std::vector<Command> wayTo(std::uint32_t state, const Trail& branch, std::size_t position);
    /// From the start. Empty if the map has no proof.
    std::vector<Move> shortestProof();
    /// From the start to the cycle of a map of these choices, and once round it.
    std::vector<Move> movesOfCycle(const ChoiceMap& map);
    GraphSnapshot graphAt(std::uint32_t state);

private:
    Task task_;
    const std::atomic<bool>* stop_;
    std::unique_ptr<ChoiceExplorer> explorer_;
    std::vector<Trail> strategies_;
};

} // namespace konnex
