#include "core/explain/meeting/atom_graph.h"

#include <numeric>

namespace konnex {
namespace {

using AtomSort = MeetingAtom::Kind;

/// Where no side has said so, an atom's round is one more than the latest premise of its earliest instance.
void giveRounds(Meeting& meeting) {
    constexpr int unknown = std::numeric_limits<int>::max() - 1;
    std::map<std::uint32_t, std::vector<const MeetingArc*>> junctions;
    for (MeetingAtom& atom : meeting.atoms)
        atom.row = atom.kind != AtomSort::Derived ? 0 : atom.hasItsRound ? atom.row : 1;
    for (const MeetingArc& arc : meeting.arcs)
        if (MeetingAtom& upper = meeting.atoms[arc.upper];
            upper.kind == AtomSort::Derived && !upper.hasItsRound && arc.junction != MeetingArc::noJunction &&
            !arc.isOnlyACall) {
            junctions[arc.junction].push_back(&arc);
            upper.row = unknown;
        }
    // The junctions come in the order of their making, so this soon settles.
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        for (const auto& [junction, arcs] : junctions) {
            int round = 0;
            for (const MeetingArc* arc : arcs)
                round = std::max(round, meeting.atoms[arc->lower].row + 1);
            int& row = meeting.atoms[arcs.front()->upper].row;
            hasChanged = hasChanged || round < row;
            row = std::min(row, round);
        }
    }
    for (MeetingAtom& atom : meeting.atoms)
        atom.row = atom.row == unknown ? 1 : atom.row;
}

/// A subgoal hangs under the first atom that needs it, but stands above its answers.
void hangSubgoals(Meeting& meeting, std::span<const std::uint32_t> inOrderOfTime) {
    std::vector<std::optional<std::uint32_t>> callers(meeting.atoms.size());
    std::vector<int> least(meeting.atoms.size(), std::numeric_limits<int>::min());
    for (const MeetingArc& arc : meeting.arcs) {
        if (arc.junction == MeetingArc::noJunction)
            least[arc.upper] = std::max(least[arc.upper], meeting.atoms[arc.lower].row + 1);
        else if (!callers[arc.lower])
            callers[arc.lower] = arc.upper;
    }
    const auto highestRow = [&] {
        return std::ranges::max_element(meeting.atoms, {}, &MeetingAtom::row)->row;
    };
    meeting.atoms.front().row = std::max(highestRow(), 1) + 1;
    for (const std::uint32_t atom : inOrderOfTime)
        if (meeting.atoms[atom].kind == AtomSort::Subgoal)
            meeting.atoms[atom].row = std::max(least[atom], meeting.atoms[callers[atom].value_or(0)].row - 1);
    meeting.atoms.front().row = 0;
    meeting.atoms.front().row = highestRow() + 1;
    // The facts have a row to themselves, or a subgoal that has failed would pass for one.
    int ofFacts = 0;
    for (const MeetingAtom& atom : meeting.atoms)
        ofFacts = atom.kind == AtomSort::Given ? ofFacts : std::min(ofFacts, atom.row - 1);
    for (MeetingAtom& atom : meeting.atoms)
        atom.row = atom.kind == AtomSort::Given ? ofFacts : atom.row;
}

/// From the goal down a proof, always by its highest premise.
std::vector<std::uint32_t> spineOf(const Meeting& meeting) {
    std::vector<std::uint32_t> highest(meeting.atoms.size());
    for (const MeetingArc& arc : meeting.arcs)
        if (std::uint32_t& known = highest[arc.upper];
            arc.usefulSince != SideTimes::never &&
            meeting.atoms[arc.lower].row < meeting.atoms[arc.upper].row &&
            (known == 0 || meeting.atoms[arc.lower].row > meeting.atoms[known].row))
            known = arc.lower;
    std::vector<std::uint32_t> spine;
    for (std::uint32_t atom = highest.front(); atom != 0; atom = highest[atom])
        spine.push_back(atom);
    return spine;
}

} // namespace

// The goal and the longest chain of a proof come first, from both its ends. Then come in turn an atom of a
// proof, one that the left side wastes and one that the right side wastes.
void arrangeAtoms(Meeting& meeting) {
    std::vector<std::uint32_t> order(meeting.atoms.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::uint32_t atom) { return meeting.atoms[atom].reached.first(); });
    giveRounds(meeting);
    hangSubgoals(meeting, order);
    const std::vector<std::uint32_t> spine = spineOf(meeting);
    std::vector<std::size_t> turns(order.size());
    std::array<std::size_t, 3> taken{};
    for (const std::uint32_t atom : order) {
        const MeetingAtom& own = meeting.atoms[atom];
        turns[atom] = spine.size() + ++taken.at(own.usefulSince != SideTimes::never     ? 0
                                                : own.reached.of[0] != SideTimes::never ? 1
                                                                                        : 2);
    }
    for (std::size_t i = 0; i < spine.size(); ++i)
        turns[spine[i]] = 1 + std::min(i, spine.size() - 1 - i);
    turns.front() = 0;
    std::ranges::stable_sort(order, {}, [&](std::uint32_t atom) { return turns[atom]; });
    std::vector<MeetingAtom> sorted;
    std::vector<std::uint32_t> places(order.size());
    for (const std::uint32_t atom : order) {
        places[atom] = static_cast<std::uint32_t>(sorted.size());
        sorted.push_back(std::move(meeting.atoms[atom]));
    }
    meeting.atoms = std::move(sorted);
    for (MeetingArc& arc : meeting.arcs) {
        arc.upper = places[arc.upper];
        arc.lower = places[arc.lower];
    }
}

} // namespace konnex
