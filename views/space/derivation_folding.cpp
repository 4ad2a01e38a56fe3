// A derivation is read upwards from its result. A parent that is left out is one fold, with all that only it
// rests on, and one further fold holds whatever led to nothing that is drawn.

#include "views/canvas/drawing.h"
#include "views/space/folding.h"

namespace konnex::views {
namespace {

class DerivationFolding : public Folding {
public:
    DerivationFolding(const Space& space, std::uint32_t opened)
        : Folding(space), isNetwork_(space.kind == SpaceKind::Network), arcsInto_(size()) {
        for (const SpaceArc& arc : space.arcs)
            if (arc.from < arc.to && !isNetwork_)
                arcsInto_[arc.to].push_back(&arc);
        if (isNetwork_) {
            for (std::uint32_t i = 0; i < size(); ++i)
                wish({(i + (opened == none ? 0 : opened)) % size()});
            return;
        }
        std::uint32_t last = opened != none ? opened : newest() != none ? newest() : size() - 1;
        if (const auto use = std::ranges::find(space.arcs, last, &SpaceArc::from);
            use != space.arcs.end() && isCopied(last))
            last = use->to;
        wish({last, none, true});
        for (std::uint32_t node = 0; node < size() && opened == none; ++node)
            if (space.nodes[node].state == SpaceNode::State::Success)
                wish({node, none, true});
        for (std::size_t next = 0; next < wishes().size();)
            for (const SpaceArc* arc : arcsInto_[wishes()[next++].node])
                wish({arc->from, arc->to, true});
        for (std::uint32_t i = 0; i < size(); ++i)
            if (const std::uint32_t node = (last + size() - i) % size(); !isCopied(node))
                wish({node});
    }

    [[nodiscard]] FoldedSpace keeping(std::vector<bool> chosen) const override {
        Cut cut{std::move(chosen), std::vector<bool>(size()), {}, std::vector(size(), none), blank()};
        for (std::uint32_t node = 0; node < size(); ++node)
            for (const SpaceArc* arc : cut.kept[node] ? arcsInto_[node] : std::vector<const SpaceArc*>())
                cut.isParent[arc->from] = true;
        cut.counted = cut.kept;
        for (std::uint32_t node = 0; node < size(); ++node) {
            cut.kept[node] = isCopied(node) ? cut.isParent[node]
                                            : cut.kept[node] || (cut.isParent[node] && isSource(node));
            cut.counted[node] = cut.kept[node] || cut.isParent[node];
        }
        for (std::uint32_t node = 0; node < size(); ++node) {
            if (cut.kept[node] && !isCopied(node))
                addUnderItsParents(cut, node);
            else if (cut.isParent[node] && !cut.kept[node])
                addStandIn(cut, node);
        }
        addOtherArcs(cut);
        foldTheRest(cut);
        return std::move(cut.folded);
    }

private:
    struct Cut {
        std::vector<bool> kept, isParent, counted;
        /// In the folded space.
        std::vector<std::uint32_t> places;
        FoldedSpace folded;
    };

    [[nodiscard]] bool isSource(std::uint32_t node) const { return arcsInto_[node].empty(); }
    /// An input clause is written again at each use, as in a textbook, which keeps the arcs short.
    [[nodiscard]] bool isCopied(std::uint32_t node) const {
        return space().showsParents && !space().isMerged && isSource(node);
    }

    void addUnderItsParents(Cut& cut, std::uint32_t node) const {
        Space& space = cut.folded.space;
        const std::size_t first = space.arcs.size();
        for (const SpaceArc* arc : arcsInto_[node]) {
            if (isCopied(arc->from)) {
                const bool isAgain = cut.places[arc->from] != none;
                cut.places[arc->from] = addNode(cut.folded, arc->from);
                SpaceNode& copy = space.nodes.back();
                copy.key = isAgain
                               ? absl::HashOf(copy.key, this->space().nodes[node].key, arc->isSecondParent)
                               : copy.key;
                copy.onProof = arc->onProof;
            }
            space.arcs.emplace_back(*arc).from = cut.places[arc->from];
        }
        cut.places[node] = addNode(cut.folded, node);
        for (std::size_t i = first; i < space.arcs.size(); ++i)
            space.arcs[i].to = cut.places[node];
        if (const std::size_t count = this->space().nodes[node].folded; count > 0) {
            const std::uint32_t fold =
                addFold(cut.folded, count, numeral(count).toStdString() + " more", node, none);
            space.arcs.push_back({cut.places[node], fold, {}, {}});
        }
    }

    void addStandIn(Cut& cut, std::uint32_t node) const {
        std::size_t steps = 0;
        for (std::vector<std::uint32_t> pending{node}; !pending.empty();) {
            const std::uint32_t next = pending.back();
            pending.pop_back();
            steps += isSource(next) ? 0 : 1;
            for (const SpaceArc* arc : arcsInto_[next]) {
                if (!cut.counted[arc->from])
                    pending.push_back(arc->from);
                cut.counted[arc->from] = true;
            }
        }
        const SpaceNode& hidden = space().nodes[node];
        const QString result =
            hidden.numbered ? QString(" to clause %1").arg(numberOf(hidden.clause)) : QString();
        cut.places[node] =
            addFold(cut.folded, steps, (countOf(steps, "step") + result).toStdString(), node, node);
        cut.folded.space.nodes.back().onProof = hidden.onProof;
    }

    /// Those that lead back, and all those of a network.
    void addOtherArcs(Cut& cut) const {
        for (SpaceArc arc : space().arcs) {
            if (arc.from < arc.to && !isNetwork_)
                continue;
            if (cut.kept[arc.from] && cut.kept[arc.to]) {
                arc.from = cut.places[arc.from];
                arc.to = cut.places[arc.to];
                cut.folded.space.arcs.push_back(std::move(arc));
            } else if (cut.kept[arc.from] || cut.kept[arc.to]) {
                ++cut.folded.space.hiddenArcs;
            }
        }
    }

    void foldTheRest(Cut& cut) const {
        std::size_t count = 0;
        std::uint32_t owner = none;
        for (std::uint32_t node = 0; node < size(); ++node) {
            const std::size_t unseen = cut.kept[node] && !isCopied(node) ? 0 : space().nodes[node].folded;
            count += unseen + (cut.counted[node] || isCopied(node) ? 0 : 1);
            owner = owner == none && unseen > 0 ? node : owner;
        }
        if (count == 0)
            return;
        const auto next = std::ranges::find_if(
            wishes(), [&](const Wish& wish) { return !cut.counted[wish.node] && !isCopied(wish.node); });
        const std::uint32_t opening = next == wishes().end() ? none : next->node;
        addFold(cut.folded, count, countOf(count, isNetwork_ ? "other term" : "other clause").toStdString(),
                owner != none ? owner : opening, opening);
    }

    bool isNetwork_;
    /// From earlier nodes.
    std::vector<std::vector<const SpaceArc*>> arcsInto_;
};

} // namespace

std::unique_ptr<Folding> foldingOfDerivation(const Space& space, std::uint32_t opened) {
    return std::make_unique<DerivationFolding>(space, opened);
}

} // namespace konnex::views
