#include "views/space/folding.h"

#include "views/canvas/drawing.h"

namespace konnex::views {

std::unique_ptr<Folding> Folding::of(const Space& space, std::optional<std::uint64_t> opened) {
    const auto found = std::ranges::find(space.nodes, opened, &SpaceNode::key);
    const std::uint32_t node =
        found == space.nodes.end() ? none : static_cast<std::uint32_t>(found - space.nodes.begin());
    const bool isTree = space.isForest || (!space.showsParents && space.kind != SpaceKind::BottomUp &&
                                           space.kind != SpaceKind::Network);
    return isTree ? foldingOfTree(space, node) : foldingOfDerivation(space, node);
}

bool Folding::wish(Wish wish) {
    if (wish.node == none || wished_[wish.node])
        return false;
    wished_[wish.node] = true;
    wishes_.push_back(wish);
    return true;
}

std::uint32_t Folding::newest() const {
    for (std::uint32_t node = size(); node-- > 0;)
        if (space_->nodes[node].fresh)
            return node;
    return none;
}

FoldedSpace Folding::dearestAlone() const {
    FoldedSpace folded = blank();
    const std::uint32_t node = wishes_.front().node;
    addNode(folded, node);
    std::size_t others = size() - 1;
    for (const SpaceNode& each : space_->nodes)
        others += each.folded;
    const auto above = std::ranges::find(space_->arcs, node, &SpaceArc::to);
    const std::uint32_t opening = above != space_->arcs.end() ? above->from
                                  : wishes_.size() > 1        ? wishes_[1].node
                                                              : none;
    if (others > 0)
        addFold(folded, others, numeral(others).toStdString() + " more", node, opening);
    return folded;
}

FoldedSpace Folding::blank() const {
    FoldedSpace folded;
    folded.space.kind = space_->kind;
    folded.space.isForest = space_->isForest;
    folded.space.focus = space_->focus;
    folded.space.hiddenSteps = space_->hiddenSteps;
    folded.space.hiddenArcs = space_->hiddenArcs;
    folded.space.placeholder = space_->placeholder;
    folded.space.title = space_->title;
    folded.space.showsParents = space_->showsParents;
    return folded;
}

std::uint32_t Folding::addNode(FoldedSpace& into, std::uint32_t node) const {
    into.space.nodes.emplace_back(space_->nodes[node]).folded = 0;
    return static_cast<std::uint32_t>(into.space.nodes.size() - 1);
}

std::uint32_t Folding::addFold(FoldedSpace& into, std::size_t count, std::string text, std::uint32_t owner,
                               std::uint32_t opening) const {
    SpaceNode& fold = into.space.nodes.emplace_back();
    fold.key = absl::HashOf(space_->nodes[owner].key, opening == none ? count : space_->nodes[opening].key);
    fold.numbered = false;
    fold.before = std::move(text);
    fold.folded = count;
    fold.unfolding = space_->nodes[owner].unfolding;
    if (opening != none)
        into.openings.emplace(fold.key, space_->nodes[opening].key);
    return static_cast<std::uint32_t>(into.space.nodes.size() - 1);
}

} // namespace konnex::views
