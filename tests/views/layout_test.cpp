#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"
#include "views/layout/annealer.h"
#include "views/layout/bicliques.h"
#include "views/layout/energy.h"
#include "views/layout/layout_job.h"
#include "views/layout/levels.h"
#include "views/layout/router.h"

#include <sstream>

namespace konnex::test {
namespace {

using namespace layout;

void expectApart(const Levels& placed, const std::vector<double>& widths) {
    for (std::size_t a = 0; a < widths.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            ASSERT_TRUE(placed.level[a] != placed.level[b] ||
                        std::abs(placed.x[a] - placed.x[b]) > (widths[a] + widths[b]) / 2 + 9.9);
}

TEST(Levels, NodesNeverOverlapAndArcsPointDown) {
    std::mt19937 random(1);
    for (int round = 0; round < 50; ++round) {
        std::vector<double> widths{50};
        std::vector<Arc> arcs;
        for (std::uint32_t node = 1; node < 80; ++node) {
            widths.push_back(20.0 + static_cast<double>(below(random, 200)));
            arcs.emplace_back(below(random, node), node);
        }
        const Levels tree = tidyTree(widths, arcs, 10);
        expectApart(tree, widths);
        for (const auto& [from, to] : arcs)
            ASSERT_EQ(tree.level[to], tree.level[from] + 1);
        for (std::uint32_t node = 2; node < 80; node += 2)
            arcs.emplace_back(below(random, node), node);
        const Levels graph = layered(widths, arcs, 10, true);
        expectApart(graph, widths);
        for (const auto& [from, to] : arcs)
            ASSERT_GT(graph.level[to], graph.level[from]);
    }
}

TEST(Levels, AParentIsCentredOverItsChildren) {
    const Levels tree = tidyTree(std::vector<double>{10, 100, 20}, std::vector<Arc>{{0, 1}, {0, 2}}, 10);
    EXPECT_THAT(tree.x, ElementsAre(0, -35, 35));
}

bool overlapsAny(const std::vector<QRectF>& taken, const QRectF& box) {
    return std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); });
}

End sideOf(std::size_t node) {
    return {node, {0, 0, 100, 20}, Qt::LeftEdge | Qt::RightEdge};
}

TEST(Router, LeavesSquarelyAndGoesRoundABoxInTheWay) {
    Sheet sheet;
    sheet.nodes = {{{0, 0, 100, 20}}, {{500, 0, 100, 20}}, {{250, -60, 100, 140}}};
    sheet.wires = {{sideOf(0), sideOf(1), {}}};
    route(sheet, Care::Once);
    const QPolygonF line = sheet.wires.front().curve.flattened();
    EXPECT_EQ(line.front(), QPointF(100, 10));
    EXPECT_EQ(line.back(), QPointF(500, 10));
    EXPECT_EQ(line[1].y(), 10);
    EXPECT_FALSE(crosses(line, grown(sheet.nodes.back().rect, 3, 3)));
}

TEST(Annealer, UntanglesARingInsideItsFrameAndLeavesPinsAlone) {
    const QRectF frame(0, 0, 900, 500);
    Sheet sheet;
    sheet.nodes.assign(10, {{300, 200, 100, 20}});
    sheet.nodes.front().fixed = true;
    for (std::size_t i = 0; i < 10; ++i)
        sheet.wires.push_back({sideOf(i), sideOf((i + 3) % 10), {}});
    ASSERT_TRUE(anneal(sheet, frame));
    EXPECT_EQ(sheet.nodes.front().rect.topLeft(), QPointF(300, 200));
    EXPECT_EQ(Energy(sheet, {}).crossings(), 0);
    std::vector<QRectF> taken;
    for (const layout::Node& node : sheet.nodes) {
        EXPECT_TRUE(frame.contains(node.rect));
        EXPECT_FALSE(overlapsAny(taken, node.rect));
        taken.push_back(node.rect);
    }
}

TEST(Bicliques, StandOnlyForEdgesThatExistAndForEachOnce) {
    std::mt19937 random(3);
    for (int round = 0; round < 100; ++round) {
        std::set<Pair> edges;
        for (int i = 0; i < 80; ++i)
            edges.emplace(below(random, 9), 20 + below(random, 9));
        const std::vector<Biclique> found = findBicliques(std::vector(edges.begin(), edges.end()));
        EXPECT_THAT(found, Not(IsEmpty()));
        for (const Biclique& biclique : found)
            for (const std::uint32_t left : biclique.left)
                for (const std::uint32_t right : biclique.right)
                    ASSERT_EQ(edges.erase({left, right}), 1);
    }
}

TEST(LayoutHelper, SeparatesTheBoxesAtEverySize) {
    std::mt19937 random(2);
    for (const std::size_t count : {1U, 20U, 60U, 400U}) {
        Job job{800, 600, 92, std::vector<Box>(count, {{20, 80, 20, 90, 5}, 36, false}), {}};
        for (std::size_t i = 1; i < 2 * count && count > 1; ++i)
            job.edges.push_back({static_cast<int>(i / 2), 3,
                                 static_cast<int>((i / 2 + 1 + below(random, count - 1)) % count), 1});
        std::ostringstream text;
        write(text, job);
        std::istringstream reply(shell("konnex-layout", text.str()).out);
        const std::vector<Corner> corners = readCorners(reply, count).value_or(std::vector<Corner>{});
        ASSERT_EQ(corners.size(), count);
        std::vector<QRectF> taken;
        for (const Corner corner : corners) {
            const QRectF box(corner.x, corner.y, 215, 36);
            ASSERT_FALSE(overlapsAny(taken, box)) << count << " boxes";
            taken.push_back(box);
        }
    }
    EXPECT_EQ(shell("konnex-layout", "nonsense").status, 1);
}

TEST(LayoutHelper, PutsBoxesWithNoEdgesInRowsThatFitTheRoom) {
    std::ostringstream text;
    write(text, Job{800, 600, 92, std::vector<Box>(12, {{200}, 36, false}), {{0, 0, 1, 0}}});
    std::istringstream reply(shell("konnex-layout", text.str()).out);
    std::vector<QRectF> taken;
    QRectF bounds;
    for (const Corner corner : readCorners(reply, 12).value_or(std::vector<Corner>(12))) {
        const QRectF box(corner.x, corner.y, 200, 36);
        EXPECT_FALSE(overlapsAny(taken, box));
        taken.push_back(box);
        bounds |= box;
    }
    EXPECT_LE(bounds.width(), 800);
    EXPECT_LE(bounds.height(), 600);
}

} // namespace
} // namespace konnex::test
