#include "views/space/proof_trees.h"

#include "core/logic/wide_hash.h"

namespace konnex::views {
namespace {

SpaceNode copyFor(const SpaceArc& use, const Space& space) {
    SpaceNode copy = space.nodes[use.from];
    copy.key = wideHashOf(copy.key, space.nodes[use.to].key, use.isSecondParent);
    copy.onProof = use.onProof;
    copy.fresh = false;
    if (copy.folded > 0) { // Its steps are counted once.
        copy.folded = 0;
        copy.numbered = true;
        copy.before = "…";
    }
    return copy;
}

} // namespace

FoldedSpace inTrees(FoldedSpace derivation, std::span<const std::uint32_t> apart) {
    Space whole;
    whole.nodes = std::exchange(derivation.space.nodes, {});
    whole.arcs = std::exchange(derivation.space.arcs, {});
    std::vector<std::vector<const SpaceArc*>> arcsInto(whole.nodes.size());
    // The use above which a clause is derived: the first in a proof, or else the first.
    std::vector<const SpaceArc*> homes(whole.nodes.size());
    for (const SpaceArc& arc : whole.arcs) {
        arcsInto[arc.to].push_back(&arc);
        if (const SpaceArc*& home = homes[arc.from]; home == nullptr || (arc.onProof && !home->onProof))
            home = &arc;
    }
    for (const std::uint32_t node : apart)
        homes[node] = nullptr;

    Space& trees = derivation.space;
    std::vector<std::uint32_t> places(whole.nodes.size());
    const auto add = [&](SpaceNode node) {
        trees.nodes.push_back(std::move(node));
        return static_cast<std::uint32_t>(trees.nodes.size() - 1);
    };
    for (std::uint32_t node = 0; node < whole.nodes.size(); ++node) {
        const std::size_t first = trees.arcs.size();
        for (const SpaceArc* arc : arcsInto[node]) {
            const bool isHome = arc == homes[arc->from];
            trees.arcs.emplace_back(*arc).from = isHome ? places[arc->from] : add(copyFor(*arc, whole));
            if (!isHome && (!arcsInto[arc->from].empty() || whole.nodes[arc->from].folded > 0))
                derivation.derivedElsewhere.insert(trees.nodes.back().key);
        }
        places[node] = add(whole.nodes[node]);
        for (std::size_t i = first; i < trees.arcs.size(); ++i)
            trees.arcs[i].to = places[node];
    }
    return derivation;
}

std::vector<layout::Inference> inferencesOf(const FoldedSpace& trees) {
    const std::vector<SpaceNode>& nodes = trees.space.nodes;
    std::vector<layout::Inference> steps(nodes.size());
    std::vector<std::size_t> stepsAbove(nodes.size());
    // The longer branch is the spine. At its top that is a clause which is carried on, or else the goal.
    const auto claimOf = [&](std::uint32_t node) {
        return std::tuple(stepsAbove[node], nodes[node].folded,
                          trees.derivedElsewhere.contains(nodes[node].key), nodes[node].fromGoal,
                          nodes[node].kind == ClauseKind::Goal);
    };
    for (const SpaceArc& arc : trees.space.arcs) {
        layout::Inference& step = steps[arc.to];
        (step.main == layout::Inference::none ? step.main : step.side) = arc.from;
        if (step.side != layout::Inference::none && claimOf(step.side) > claimOf(step.main))
            std::swap(step.main, step.side);
        stepsAbove[arc.to] += 1 + stepsAbove[arc.from];
    }
    return steps;
}

} // namespace konnex::views
