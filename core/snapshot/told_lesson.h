#pragma once

#include "core/snapshot/choice_map.h"
#include "core/snapshot/desktop.h"
#include "core/snapshot/meeting.h"
#include "core/snapshot/snapshot.h"

namespace konnex {

/// A stop of a lesson, with what its picture shows at each click.
struct ToldStop {
    std::string title, text, question, answer, picture;
    /// The clauses of its problem, each with its number.
    std::vector<ListedClause> listing = {};
    /// Of one search.
    std::vector<std::shared_ptr<const Snapshot>> snapshots = {};
    std::vector<Spot> spots = {};
    /// Of a comparison.
    ComparedRuns runs = {};
    // Each is set if the picture needs it.
    std::shared_ptr<const Meeting> meeting = {};
    std::shared_ptr<const LevelSpace> levels = {};
    std::shared_ptr<const ChoiceMap> choices = {};
    /// For each search, one at each click.
    std::array<std::vector<std::shared_ptr<const WorkProfile>>, 2> profiles = {};

    [[nodiscard]] std::size_t clicks() const { return std::max(snapshots.size(), runs.positions.size()); }
};

/// The answer comes with the last click, but never with the question.
inline std::size_t pagesOfAStop(std::size_t clicks, const std::string& answer) {
    return std::max<std::size_t>(clicks, answer.empty() ? 1 : 2);
}

/// What a class reads at a page of a stop: some words, and then the question or its answer.
template <class Stop>
std::array<std::string, 2> wordsAt(const Stop& stop, std::size_t page, std::size_t pages) {
    if (page + 1 == pages && !stop.answer.empty())
        return {stop.question.empty() ? stop.text : stop.question, stop.answer};
    return {stop.text, stop.question};
}

struct ToldLesson {
    std::string title;
    std::vector<ToldStop> stops;
};

} // namespace konnex
