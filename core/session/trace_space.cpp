#include "core/session/trace_space.h"

#include <absl/container/flat_hash_map.h>

#include <set>

namespace konnex {
namespace {

struct Standing {
    bool hasChildren = false, onProof = false, isLive = false;
};

SpaceNode shownNodeOf(const Trace::Node& node, Standing standing, std::uint32_t step) {
    using Shown = SpaceNode::State;
    SpaceNode shown;
    shown.numbered = false;
    shown.fresh = node.born == step && step > 0;
    shown.onProof = standing.onProof;
    shown.note = node.note;
    for (const auto& [since, reason] : node.reasons)
        if (since <= step)
            shown.note = reason;
    if (node.kind == Trace::Node::Kind::Goal) {
        shown.before = "← " + node.before;
        shown.selected = node.selected;
        shown.after = node.after;
        shown.state = standing.hasChildren ? Shown::Done : node.closed <= step ? Shown::Failed : Shown::Open;
    } else {
        const bool pruned = node.kind == Trace::Node::Kind::Pruned;
        shown.before = pruned ? "pruned" : "□";
        shown.kind = pruned ? ClauseKind::Goal : ClauseKind::Empty;
        shown.state = pruned ? Shown::Repeat : Shown::Success;
    }
    return shown;
}

/// The last `most` nodes, and as many again of those above them, so that they hang together.
std::vector<std::uint32_t> newestWithAncestors(const Trace& trace, const std::vector<std::uint32_t>& wanted,
                                               std::size_t most) {
    std::set<std::uint32_t> shown(wanted.end() - static_cast<std::ptrdiff_t>(std::min(wanted.size(), most)),
                                  wanted.end());
    for (auto node = shown.rbegin(); node != shown.rend() && shown.size() < 2 * most;) {
        const std::uint32_t current = *node;
        if (trace.nodes[current].parent != Trace::none)
            shown.insert(trace.nodes[current].parent);
        node = std::make_reverse_iterator(shown.find(current));
    }
    return {shown.begin(), shown.end()};
}

} // namespace

Space spaceOfTrace(const Trace& trace, std::uint32_t step, const SpaceExtent& extent) {
    const auto count = static_cast<std::uint32_t>(
        std::partition_point(trace.nodes.begin(), trace.nodes.end(),
                             [&](const Trace::Node& node) { return node.born <= step; }) -
        trace.nodes.begin());
    std::vector<Standing> standings(count);
    for (std::uint32_t i = count; i-- > 0;) {
        const Trace::Node& node = trace.nodes[i];
        Standing& own = standings[i];
        own.onProof = own.onProof || node.kind == Trace::Node::Kind::Success;
        own.isLive =
            own.isLive || own.onProof || (node.kind == Trace::Node::Kind::Goal && node.closed > step);
        if (node.parent != Trace::none)
            standings[node.parent] = {true, standings[node.parent].onProof || own.onProof,
                                      standings[node.parent].isLive || own.isLive};
    }
    std::vector<std::uint32_t> wanted;
    for (std::uint32_t i = 0; i < count; ++i)
        if (const std::uint32_t parent = trace.nodes[i].parent;
            extent.kind == SpaceKind::Proof
                ? standings[i].onProof
                : !extent.foldFailures || parent == Trace::none || standings[parent].isLive)
            wanted.push_back(i);

    Space space;
    space.kind = SpaceKind::TopDown;
    space.isForest = true;
    space.placeholder = extent.kind == SpaceKind::Proof ? "The proof will appear here when there is one."
                                                        : "There is no goal to start from.";
    const std::vector<std::uint32_t> shown = newestWithAncestors(trace, wanted, extent.steps);
    space.hiddenSteps = wanted.size() - shown.size();
    absl::flat_hash_map<std::uint32_t, std::uint32_t> places;
    for (const std::uint32_t i : shown) {
        const Trace::Node& node = trace.nodes[i];
        Standing standing = standings[i];
        standing.hasChildren = standing.hasChildren && (standing.isLive || !extent.foldFailures);
        places[i] = static_cast<std::uint32_t>(space.nodes.size());
        space.nodes.emplace_back(shownNodeOf(node, standing, step)).key = absl::HashOf(i, node.selected);
        if (const auto above = places.find(node.parent); above != places.end())
            space.arcs.push_back(
                {above->second, places[i], node.rule, {}, SpaceArc::noBundle, standing.onProof});
    }
    return space;
}

} // namespace konnex
