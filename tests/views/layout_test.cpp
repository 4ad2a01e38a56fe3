#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"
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

TEST(Router, GoesRoundABoxInTheWay) {
    RectGrid boxes;
    boxes.insert({-100, 80, 200, 40});
    const QPolygonF line = route({{0, 0}, 1}, {{0, 200}, -1}, boxes, 0);
    EXPECT_EQ(line.front(), QPointF(0, 0));
    EXPECT_EQ(line.back(), QPointF(0, 200));
    for (qsizetype i = 1; i < line.size(); ++i)
        EXPECT_FALSE(crosses(line[i - 1], line[i], boxes[0]));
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
        RectGrid taken;
        for (const Corner corner : corners) {
            const QRectF box(corner.x, corner.y, 215, 36);
            ASSERT_FALSE(taken.overlaps(box)) << count << " boxes";
            taken.insert(box);
        }
    }
    EXPECT_EQ(shell("konnex-layout", "nonsense").status, 1);
}

} // namespace
TEST(LayoutHelper, PutsBoxesWithNoEdgesInRowsThatFitTheRoom) {
    std::ostringstream text;
    write(text, Job{800, 600, 92, std::vector<Box>(12, {{200}, 36, false}), {{0, 0, 1, 0}}});
    std::istringstream reply(shell("konnex-layout", text.str()).out);
    RectGrid taken;
    QRectF bounds;
    for (const Corner corner : readCorners(reply, 12).value_or(std::vector<Corner>(12))) {
        const QRectF box(corner.x, corner.y, 200, 36);
        EXPECT_FALSE(taken.overlaps(box));
        taken.insert(box);
        bounds |= box;
    }
    EXPECT_LE(bounds.width(), 800);
    EXPECT_LE(bounds.height(), 600);
}

} // namespace konnex::test
