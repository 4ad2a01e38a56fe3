#include "views/meeting/atom_levels.h"

#include <limits>

namespace konnex::views {

AtomLevels::AtomLevels(const Meeting& meeting)
    : meeting_(&meeting), above_(meeting.atoms.size()), below_(meeting.atoms.size()) {
    for (const MeetingArc& arc : meeting.arcs) {
        // Bottom-up's order stands. A call of top-down that goes against it, or a later derivation, lifts
        // nothing.
        const MeetingAtom& upper = meeting.atoms[arc.upper];
        const MeetingAtom& lower = meeting.atoms[arc.lower];
        if (arc.upper != 0 && lower.up != MeetingAtom::never && upper.up <= lower.up)
            continue;
        above_[arc.lower].push_back(arc.upper);
        below_[arc.upper].push_back(arc.lower);
    }
}

bool AtomLevels::touches(std::uint32_t atom, const std::vector<int>& levels) const {
    const auto isShown = [&](std::uint32_t other) { return levels[other] != absent; };
    return std::ranges::any_of(above_[atom], isShown) || std::ranges::any_of(below_[atom], isShown);
}

std::vector<std::uint32_t> AtomLevels::bottomFirst(std::span<const std::uint32_t> shown,
                                                   const std::vector<bool>& isShown) const {
    std::vector<std::uint32_t> order;
    std::vector<bool> seen(isShown.size());
    std::vector<std::pair<std::uint32_t, std::size_t>> path;
    const auto enter = [&](std::uint32_t atom) {
        if (isShown[atom] && !seen[atom])
            path.emplace_back(atom, 0);
        seen[atom] = true;
    };
    for (const std::uint32_t start : shown) {
        for (enter(start); !path.empty();) {
            if (const auto [atom, next] = path.back(); next < below_[atom].size()) {
                ++path.back().second;
                enter(below_[atom][next]);
            } else {
                order.push_back(atom);
                path.pop_back();
            }
        }
    }
    return order;
}

std::vector<int> AtomLevels::of(std::span<const std::uint32_t> shown) const {
    std::vector<bool> isShown(above_.size());
    for (const std::uint32_t atom : shown)
        isShown[atom] = true;
    const std::vector<std::uint32_t> order = bottomFirst(shown, isShown);
    const auto kindOf = [&](std::uint32_t atom) { return meeting_->atoms[atom].kind; };
    std::vector<int> height(above_.size(), absent);
    int top = 0;
    for (const std::uint32_t atom : order) {
        int own = kindOf(atom) == MeetingAtom::Kind::Derived ? 1 : 0;
        for (const std::uint32_t lower :
             kindOf(atom) == MeetingAtom::Kind::Given ? std::span<const std::uint32_t>() : below_[atom])
            own = std::max(own, height[lower] + 1);
        height[atom] = own;
        top = std::max(top, atom == 0 ? own : own + 1);
    }
    std::vector<int> levels(above_.size(), absent);
    std::for_each(order.rbegin(), order.rend(), [&](std::uint32_t atom) {
        int own = atom == 0 ? 0 : kindOf(atom) == MeetingAtom::Kind::Subgoal ? 1 : top - height[atom];
        for (const std::uint32_t upper : kindOf(atom) == MeetingAtom::Kind::Subgoal
                                             ? std::span(above_[atom])
                                             : std::span<const std::uint32_t>())
            own = std::max(own, levels[upper] + 1);
        levels[atom] = own;
    });
    return levels;
}

} // namespace konnex::views
