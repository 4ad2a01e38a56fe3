#include "views/space/folding.h"

#include "core/logic/wide_hash.h"
#include "views/canvas/drawing.h"

namespace konnex::views {

std::unique_ptr<Folding> Folding::of(const Space& space) {
    const bool isTree = space.isForest || (!space.showsParents && space.kind != SpaceKind::BottomUp &&
                                           space.kind != SpaceKind::Network);
    return isTree ? foldingOfTree(space) : foldingOfDerivation(space);
}

Folding::Folding(const Space& space) : space_(&space), wished_(space.nodes.size()) {
    for (std::uint32_t node = 0; node < size(); ++node)
        nodesByKey_.emplace(space.nodes[node].key, node);
}

FoldedSpace Folding::keeping(std::vector<bool> chosen) const {
    for (;;) {
        FoldedSpace folded = cutDownTo(chosen);
        bool hasGrown = false;
        for (const SpaceNode& fold : folded.space.nodes) {
            if (fold.folded == 0 || fold.folded >= smallestFold)
                continue;
            for (const std::uint64_t key : folded.contents[fold.key]) {
                const std::uint32_t node = nodesByKey_.at(key);
                hasGrown = hasGrown || !chosen[node];
                chosen[node] = true;
            }
        }
        if (!hasGrown)
            return folded;
    }
}

bool Folding::wish(Candidate wish) {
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
    if (others < smallestFold)
        return whole();
    std::vector<std::uint32_t> nearest;
    for (std::size_t i = 1; i < std::min(wishes_.size(), mostOpened); ++i)
        nearest.push_back(wishes_[i].node);
    addFold(folded, others, numeral(others).toStdString() + " more", node, nearest);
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
                               std::span<const std::uint32_t> contents) const {
    SpaceNode& fold = into.space.nodes.emplace_back();
    fold.key =
        wideHashOf(space_->nodes[owner].key, contents.empty() ? count : space_->nodes[contents.front()].key);
    fold.numbered = false;
    fold.before = std::move(text);
    fold.folded = count;
    fold.unfolding = space_->nodes[owner].unfolding;
    std::vector<std::uint64_t>& keys = into.contents[fold.key];
    for (const std::uint32_t node : contents.first(std::min(contents.size(), mostOpened)))
        keys.push_back(space_->nodes[node].key);
    return static_cast<std::uint32_t>(into.space.nodes.size() - 1);
}

} // namespace konnex::views
