#include "views/space/fitting.h"

#include "core/logic/wide_hash.h"
#include "views/space/proof_trees.h"

#include <absl/container/flat_hash_set.h>

#include <set>

namespace konnex::views {
namespace {

using layout::Sides;

constexpr double unbounded = 1e9;

/// Keeps the best of the scenes that it is offered.
struct Contest {
    void offer(SpaceScene offered, double ownWorth, std::vector<bool> ownChoice = {}) {
        constexpr double worthAChange = 1.15;
        ownWorth *= offered.style() == favourite ? worthAChange : 1;
        if (ownWorth > worth)
            std::tie(scene, worth, chosen) = std::tuple(std::move(offered), ownWorth, std::move(ownChoice));
    }

    std::optional<NodeStyle> favourite = {};
    SpaceScene scene = {};
    double worth = 0;
    /// The nodes that were asked for, if it is folded.
    std::vector<bool> chosen = {};
};

/// How many times the picture could be magnified.
double slackOf(const SpaceScene& scene, QSizeF room) {
    return std::min(room.width() / scene.bounds().width(), room.height() / scene.bounds().height());
}

/// Deep pictures want long lines, and bushy ones short lines.
std::vector<NodeStyle> stylesOfASearch(const Space& space, QSizeF room) {
    const double widest = std::max(120.0, room.width() - 100);
    const auto style = [&](double line, double atom) {
        return NodeStyle{std::min(line, widest), std::min(atom, widest), room.width() - 10};
    };
    std::vector styles{style(230, std::max(260.0, 0.4 * widest)), style(100, std::max(190.0, 0.25 * widest)),
                       style(std::max(420.0, 0.42 * widest), 640)};
    if (isDrawnAsProof(space) && widest < 500)
        styles.back().sides = Sides::Between;
    return styles;
}

/// Those for a space of which nothing is folded. No atom of a proof is cut.
std::vector<NodeStyle> stylesOfTheWhole(const Space& space, QSizeF room) {
    if (!isDrawnAsProof(space)) {
        std::vector<NodeStyle> styles = stylesOfASearch(space, room);
        if (space.kind != SpaceKind::Proof)
            return styles;
        styles.push_back({100, 120, styles.front().longestRow});
        for (NodeStyle& style : styles)
            style.wrapsAtoms = true;
        return styles;
    }
    constexpr double numberAndPadding = 50;
    std::vector<NodeStyle> styles;
    const auto add = [&](double line, Sides sides) {
        styles.push_back({line, std::max(line, 170.0), room.width() - 10, true, sides});
    };
    for (const double line : {520, 360, 260, 180, 110})
        if (line + numberAndPadding < 0.65 * room.width())
            add(line, Sides::Beside);
    add(std::clamp(room.width() - numberAndPadding - 46, 110.0, 700.0), Sides::Between);
    if (room.width() < 600)
        add(std::max(room.width() - numberAndPadding - 120, 110.0), Sides::Between);
    return styles;
}

/// Below 1 by as much as a scene is harder to read than one tree with each clause on one line.
double plainnessOf(const SpaceScene& scene, std::size_t cuts) {
    double lines = 0;
    for (const NodeBox& box : scene.nodes())
        lines += std::max(1, box.lines);
    return std::pow(static_cast<double>(scene.nodes().size()) / lines, 0.4) *
           (cuts == 0 ? 1 : 0.8 * std::pow(0.97, cuts)) * (scene.style().sides == Sides::Beside ? 1 : 0.7);
}

std::vector<SpaceScene> wholeScenes(const Folding& folding, const Space& space, QSizeF room) {
    std::vector<SpaceScene> scenes;
    for (const NodeStyle style : stylesOfTheWhole(space, room))
        scenes.push_back(scenes.empty() ? SpaceScene(folding.whole(), style) : scenes.front().in(style));
    return scenes;
}

void offerWhatFits(std::span<const SpaceScene> scenes, QSizeF room, Contest& contest) {
    for (const SpaceScene& scene : scenes)
        if (const double slack = slackOf(scene, room); slack >= 1)
            contest.offer(scene, std::min(slack, 1.3) * plainnessOf(scene, 0));
}

/// A proof that is too tall or too wide goes on in further trees, side by side or one under the other.
void offerInPieces(const SpaceScene& scene, QSizeF room, Contest& contest) {
    constexpr double oneStep = 70;
    constexpr double gap = 28;
    double area = 0;
    for (const NodeBox& box : scene.nodes())
        area += box.body.width() * box.body.height();
    if (area > 0.6 * room.width() * room.height())
        return;
    const QSizeF inner = room - QSizeF(10, 10);
    std::set<std::vector<std::uint32_t>> tried{{}};
    for (const double across : {1, 2, 3}) {
        for (const double height :
             {scene.bounds().height() / across + oneStep, inner.height(), (inner.height() - gap) / 2}) {
            const auto [cuts, isNew] = tried.insert(
                scene.cutsToFit({(inner.width() + gap) / across - gap, std::min(height, inner.height())}));
            if (!isNew)
                continue;
            const SpaceScene pieces = scene.cutAt(*cuts);
            if (const double slack = slackOf(pieces, room); slack >= 1)
                contest.offer(pieces, std::min(slack, 1.3) * plainnessOf(pieces, cuts->size()));
        }
    }
}

/// The shortest picture is the best, and one that has to be scrolled sideways is much worse.
void offerAsAScroll(std::span<const SpaceScene> scenes, QSizeF mostOfATree, Contest& contest) {
    for (const SpaceScene& whole : scenes) {
        const std::vector<std::uint32_t> cuts = isDrawnAsProof(whole.space())
                                                    ? whole.cutsToFit(mostOfATree - QSizeF(10, 10))
                                                    : std::vector<std::uint32_t>();
        const SpaceScene scene = cuts.empty() ? whole : whole.cutAt(cuts);
        const double excess = scene.bounds().width() / mostOfATree.width();
        const double height = scene.bounds().height() + 120 * static_cast<double>(cuts.size());
        contest.offer(scene, plainnessOf(scene, 0) / height / (excess > 1 ? 3 * std::pow(excess, 3) : 1));
    }
}

// Grants the wishes in their order, in strides that double while they fit and halve when they do not. One
// that does not fit by itself is passed over, since a later one may go where there is still room.
void offerFolded(const Folding& folding, std::size_t nodes, NodeStyle style, QSizeF room, Contest& contest) {
    constexpr int mostRefusals = 12;
    const std::vector<Folding::Candidate>& wishes = folding.wishes();
    std::vector<bool> chosen(nodes);
    chosen[wishes.front().node] = true;
    SpaceScene best(folding.keeping(chosen), style);
    if (slackOf(best, room) < 1) {
        const SpaceScene alone(folding.dearestAlone(), style);
        return contest.offer(alone, std::min(1.0, slackOf(alone, room)) / 2, chosen);
    }
    double worth = 1;
    std::size_t stride = 4;
    int refusals = 0;
    for (std::size_t next = 1; next < wishes.size() && refusals < mostRefusals;) {
        std::vector<bool> tried = chosen;
        std::size_t end = next;
        double gain = 0;
        for (std::size_t taken = 0; end < wishes.size() && taken < stride; ++end) {
            if (const Folding::Candidate& wish = wishes[end];
                wish.beside == Folding::none || tried[wish.beside]) {
                tried[wish.node] = true;
                gain += wish.isVital ? 4 : 1;
                ++taken;
            }
        }
        if (SpaceScene scene(folding.keeping(tried), style); slackOf(scene, room) >= 1) {
            best = std::move(scene);
            worth += gain;
            chosen = std::move(tried);
            next = end;
            stride *= 2;
        } else if (stride > 1) {
            stride /= 2;
        } else {
            next = end;
            ++refusals;
        }
    }
    contest.offer(std::move(best), worth, std::move(chosen));
}

/// A tree of atoms repeats a lemma at each use, though one step has proved it.
std::size_t stepsIn(const Space& space) {
    const bool isOfAtoms = space.kind == SpaceKind::Proof && !space.showsParents;
    absl::flat_hash_set<std::uint64_t> results;
    for (const SpaceArc& arc : space.arcs)
        if (const SpaceNode& node = space.nodes[arc.to];
            node.state != SpaceNode::State::Bundle && !node.isPruned)
            results.insert(isOfAtoms ? wideHashOf(node.before, node.selected, node.after) : arc.to);
    return results.size();
}

void offerTheWhole(const Folding& folding, const Space& space, const SpaceFrame& frame, Contest& contest) {
    constexpr std::size_t mostThatCouldFit = 400;
    const QSizeF room = *frame.room;
    const bool scrolls = frame.scrolls && stepsIn(space) <= SpaceFrame::mostStepsUnfolded;
    if (!scrolls && space.nodes.size() > mostThatCouldFit)
        return;
    const std::vector<SpaceScene> scenes = wholeScenes(folding, space, room);
    // A derivation that is still growing keeps one look, whether or not it has outgrown its pane.
    if (!scrolls || !isDrawnAsProof(space) || space.kind == SpaceKind::Proof)
        offerWhatFits(scenes, room, contest);
    if (contest.worth > 0)
        return;
    if (scrolls)
        return offerAsAScroll(scenes, {room.width(), unbounded}, contest);
    if (!isDrawnAsProof(space))
        return;
    for (const SpaceScene& scene : scenes)
        offerInPieces(scene, room, contest);
    if (contest.worth > 0 || space.kind != SpaceKind::Proof)
        return;
    // All the steps of a proof matter more than their unifiers.
    for (const SpaceScene& scene : scenes) {
        NodeStyle style = scene.style();
        style.showsUnifiers = false;
        const SpaceScene bare = scene.in(style);
        offerWhatFits({&bare, 1}, room, contest);
        offerInPieces(bare, room, contest);
    }
}

/// Height that a finished proof has to spare makes its lines steeper.
SpaceScene loosened(SpaceScene scene, QSizeF room) {
    if (!isDrawnAsProof(scene.space()) || scene.space().kind != SpaceKind::Proof || slackOf(scene, room) < 1)
        return scene;
    const double slack = std::min(slackOf(scene, room), 1.5);
    for (const double drop : {44, 36, 28}) {
        NodeStyle style = scene.style();
        style.drop = drop;
        if (SpaceScene looser = scene.in(style); slackOf(looser, room) >= slack - 1e-6)
            return looser;
    }
    return scene;
}

SpaceScene bestScene(const Space& space, const SpaceFrame& frame) {
    if (space.nodes.empty())
        return {{space}, {}};
    const std::unique_ptr<Folding> folding = Folding::of(space);
    if (!frame.room)
        return {folding->whole(),
                isDrawnAsProof(space) ? stylesOfTheWhole(space, {1600, unbounded}).front() : NodeStyle()};
    const std::vector<NodeStyle> styles = stylesOfASearch(space, *frame.room);
    Contest contest{frame.style.value_or(styles.front())};
    offerTheWhole(*folding, space, frame, contest);
    if (contest.worth > 0)
        return loosened(std::move(contest.scene), *frame.room);
    for (const NodeStyle style : styles)
        offerFolded(*folding, space.nodes.size(), style, *frame.room, contest);
    if (frame.opened.empty())
        return std::move(contest.scene);
    const absl::flat_hash_set<std::uint64_t> opened(frame.opened.begin(), frame.opened.end());
    for (std::size_t node = 0; node < space.nodes.size(); ++node)
        if (opened.contains(space.nodes[node].key))
            contest.chosen[node] = true;
    return {folding->keeping(std::move(contest.chosen)), contest.scene.style()};
}

} // namespace

SpaceScene fitted(const Space& space, const SpaceFrame& frame) {
    SpaceScene scene = bestScene(space, frame);
    scene.join(false);
    return scene;
}

SpaceScene inPages(const Space& proof, QSizeF page) {
    const std::vector<SpaceScene> scenes = wholeScenes(*Folding::of(proof), proof, page);
    Contest contest;
    offerAsAScroll(scenes, page, contest);
    contest.scene.join(false);
    return std::move(contest.scene);
}

} // namespace konnex::views
