#include "views/space/fitting.h"

namespace konnex::views {
namespace {

struct Attempt {
    SpaceScene scene;
    double worth = 0;
};

/// How many times the picture could be magnified.
double slackOf(const SpaceScene& scene, QSizeF room) {
    return std::min(room.width() / scene.bounds().width(), room.height() / scene.bounds().height());
}

/// Deep pictures want long lines, and bushy ones short lines.
std::array<NodeStyle, 3> stylesFor(QSizeF room) {
    const double widest = std::max(120.0, room.width() - 100);
    const auto style = [&](double line, double atom) {
        return NodeStyle{std::min(line, widest), std::min(atom, widest), room.width() - 10};
    };
    return {style(230, std::max(260.0, 0.4 * widest)), style(100, std::max(190.0, 0.25 * widest)),
            style(std::max(420.0, 0.42 * widest), 640)};
}

// Grants the wishes in their order, in strides that double while they fit and halve when they do not. One
// that does not fit by itself is passed over, since a later one may go where there is still room.
Attempt grantWishes(const Folding& folding, std::size_t nodes, NodeStyle style, QSizeF room) {
    constexpr int mostRefusals = 12;
    const std::vector<Folding::Wish>& wishes = folding.wishes();
    std::vector<bool> chosen(nodes);
    chosen[wishes.front().node] = true;
    Attempt best{{folding.keeping(chosen), style}, 1};
    if (slackOf(best.scene, room) < 1) {
        SpaceScene alone(folding.dearestAlone(), style);
        const double slack = std::min(1.0, slackOf(alone, room));
        return {std::move(alone), slack / 2};
    }
    std::size_t stride = 4;
    int refusals = 0;
    for (std::size_t next = 1; next < wishes.size() && refusals < mostRefusals;) {
        std::vector<bool> tried = chosen;
        std::size_t end = next;
        double gain = 0;
        for (std::size_t taken = 0; end < wishes.size() && taken < stride; ++end) {
            if (const Folding::Wish& wish = wishes[end]; wish.beside == Folding::none || tried[wish.beside]) {
                tried[wish.node] = true;
                gain += wish.isVital ? 4 : 1;
                ++taken;
            }
        }
        if (SpaceScene scene(folding.keeping(tried), style); slackOf(scene, room) >= 1) {
            best = {std::move(scene), best.worth + gain};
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
    return best;
}

SpaceScene bestScene(const Space& space, const SpaceFrame& frame) {
    constexpr std::size_t mostThatCouldFit = 400;
    constexpr double worthAChange = 1.15;
    if (space.nodes.empty())
        return {{space}, {}};
    const std::unique_ptr<Folding> folding = Folding::of(space, frame.opened);
    const std::vector<bool> all(space.nodes.size(), true);
    if (!frame.room)
        return {folding->keeping(all), {}};
    const std::array styles = stylesFor(*frame.room);
    const NodeStyle favourite = frame.style.value_or(styles.front());
    Attempt best;
    const auto weigh = [&](Attempt attempt) {
        attempt.worth *= attempt.scene.style() == favourite ? worthAChange : 1;
        if (attempt.worth > best.worth)
            best = std::move(attempt);
    };
    for (const NodeStyle style :
         space.nodes.size() <= mostThatCouldFit ? std::span(styles) : std::span<const NodeStyle>()) {
        SpaceScene whole(folding->keeping(all), style);
        if (const double slack = slackOf(whole, *frame.room); slack >= 1)
            weigh({std::move(whole), std::min(slack, 1.3)});
    }
    if (best.worth == 0)
        for (const NodeStyle style : styles)
            weigh(grantWishes(*folding, space.nodes.size(), style, *frame.room));
    return std::move(best.scene);
}

} // namespace

SpaceScene fitted(const Space& space, const SpaceFrame& frame) {
    SpaceScene scene = bestScene(space, frame);
    scene.join(false);
    return scene;
}

} // namespace konnex::views
