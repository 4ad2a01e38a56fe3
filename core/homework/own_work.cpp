#include "core/homework/own_work.h"

#include "core/teaching/solutions/sld_tree.h"

namespace konnex {

void goTo(Session& session, Milestone milestone) {
    RecordedSearch& search = session;
    milestone.branch == search.history().branch() ? search.goTo(milestone.position)
                                                  : search.enterBranch(milestone.branch, milestone.position);
}

std::vector<Milestone> refutationsIn(Session& session) {
    std::vector<Milestone> found;
    const std::deque<History::Branch>& branches = session.history().branches();
    for (std::size_t branch = 0; branch < branches.size(); ++branch) {
        const std::deque<Step>& steps = branches[branch].steps;
        const auto refutes = std::ranges::find_if(steps, [](const Step& step) {
            return step.answer && step.answer->refutation && step.answer->refutation->isEmpty();
        });
        if (refutes != steps.end())
            found.push_back(
                {branch, branches[branch].shared + static_cast<std::size_t>(refutes - steps.begin())});
    }
    return found;
}

std::optional<Milestone> goToOwnProof(Session& session) {
    const std::size_t standing = session.history().branch();
    std::optional<Milestone> best;
    std::tuple<bool, bool, std::uint64_t, bool> least;
    for (const Milestone own : refutationsIn(session)) {
        goTo(session, own);
        const std::optional<ExerciseReport> report = reportOnExercise(session);
        const bool wasHelped =
            std::any_of(session.history().steps().begin(),
                        session.history().steps().begin() + static_cast<std::ptrdiff_t>(own.position) + 1,
                        [](const Step* step) { return !step->isByHand(); });
        const std::tuple rank(report && !report->solved, wasHelped,
                              session.history()[own.position].progress.steps, own.branch != standing);
        if (!best || rank < least)
            std::tie(best, least) = std::pair(own, rank);
    }
    if (best)
        goTo(session, *best);
    return best;
}

std::optional<Milestone> goToFullestTree(Session& session) {
    std::optional<Milestone> best;
    std::size_t most = 0;
    for (std::size_t branch = 0; branch < session.history().branches().size(); ++branch) {
        goTo(session, {branch, session.history().branches()[branch].size() - 1});
        const Milestone own{branch, lastPositionWithinTheRules(session)};
        goTo(session, own);
        if (const std::size_t found = growthOfTree(session).found; found > most)
            std::tie(best, most) = std::pair(own, found);
    }
    if (best)
        goTo(session, *best);
    return best;
}

void goToLongestAttempt(Session& session) {
    const std::deque<History::Branch>& branches = session.history().branches();
    const auto longest = std::ranges::max_element(branches, {}, [](const History::Branch& branch) {
        return branch.steps.back().isByHand() ? branch.size() : 0;
    });
    goTo(session, {static_cast<std::size_t>(longest - branches.begin()), longest->size() - 1});
}

} // namespace konnex
