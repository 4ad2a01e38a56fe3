#include "views/layout/helper/graphviz.h"

#include "views/layout/helper/shelves.h"

#include <graphviz/gvc.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>
#include <span>
#include <string>

namespace konnex::layout {
namespace {

constexpr double pointsPerInch = 72;

/// Graphviz turns a length into inches and back. Unless that is exact, its builds round differently, and draw
/// different pictures.
int toAnEighthOfAnInch(int points) {
    constexpr int eighth = 9;
    return std::max(1, (points + eighth / 2) / eighth) * eighth;
}

/// The columns of a box that is up to 4 points wider or narrower.
std::vector<int> exactColumnsOf(const Box& box) {
    std::vector<int> columns = box.columns;
    if (const auto widest = std::ranges::max_element(columns); widest != columns.end())
        *widest = std::max(1, *widest + toAnEighthOfAnInch(box.width()) - box.width());
    return columns;
}

/// One Graphviz graph. Its C interface takes `char*` even where it only reads.
class Drawing {
public:
    explicit Drawing(GVC_t* context)
        : context_(context), graph_(agopen(std::string("g").data(), Agdirected, nullptr), agclose) {}

    static void set(void* object, std::string name, std::string value) {
        agsafeset(object, name.data(), value.data(), std::string().data());
    }
    void set(const std::string& name, const std::string& value) { set(graph_.get(), name, value); }

    void addBox(const Box& box, bool withPorts) {
        Agnode_t* node = nodes_.emplace_back(agnode(graph_.get(), std::to_string(nodes_.size()).data(), 1));
        if (!withPorts) {
            set(node, "shape", "box");
            set(node, "label", "");
            set(node, "fixedsize", "true");
            set(node, "width", std::to_string(toAnEighthOfAnInch(box.width()) / pointsPerInch));
            set(node, "height", std::to_string(toAnEighthOfAnInch(box.height) / pointsPerInch));
            return;
        }
        std::string table = R"(<TABLE BORDER="0" CELLSPACING="0" CELLPADDING="0"><TR>)";
        const std::vector<int> columns = exactColumnsOf(box);
        for (std::size_t i = 0; i < columns.size(); ++i)
            table += "<TD PORT=\"p" + std::to_string(i) + "\" WIDTH=\"" + std::to_string(columns[i]) +
                     "\" HEIGHT=\"" + std::to_string(box.height) + "\"></TD>";
        table += "</TR></TABLE>";
        set(node, "shape", "plain");
        setHtmlLabel(node, table);
    }

    Agedge_t* addEdge(const Edge& edge, bool withPorts) {
        Agedge_t* added = agedge(graph_.get(), node(edge.from), node(edge.to), nullptr, 1);
        if (withPorts) {
            set(added, "tailport", "p" + std::to_string(edge.fromColumn));
            set(added, "headport", "p" + std::to_string(edge.toColumn));
        }
        return added;
    }

    void putOnTop(int box) {
        Agraph_t* top = agsubg(graph_.get(), std::string("top").data(), 1);
        set(top, "rank", "source");
        agsubnode(top, node(box), 1);
    }

    void hurry() {
        for (const char* limit : {"nslimit", "nslimit1", "mclimit"})
            set(limit, "0.5");
    }

    // Only dot reckons in whole numbers. The engines with springs give another picture on each machine.
    std::optional<Corners> run(const Job& job) {
        set("splines", "none"); // The window routes the links, because boxes also move without a layout.
        if (gvLayout(context_, graph_.get(), "dot") != 0)
            return std::nullopt;
        Corners corners;
        for (std::size_t i = 0; i < nodes_.size(); ++i)
            corners.push_back(
                {static_cast<int>(std::lround(ND_coord(nodes_[i]).x)) - job.boxes[i].width() / 2,
                 static_cast<int>(std::lround(GD_bb(graph_.get()).UR.y - ND_coord(nodes_[i]).y))});
        gvFreeLayout(context_, graph_.get());
        return corners;
    }

private:
    void setHtmlLabel(Agnode_t* node, std::string html) {
#if KONNEX_GRAPHVIZ_VERSION >= 13
        agsafeset_html(node, std::string("label").data(), html.data(), "");
#else
        char* label = agstrdup_html(graph_.get(), html.data());
        agsafeset(node, std::string("label").data(), label, std::string().data());
        agstrfree(graph_.get(), label);
#endif
    }
    Agnode_t* node(int box) {
        return nodes_[static_cast<std::size_t>(box)];
    }

    GVC_t* context_;
    std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph_;
    std::vector<Agnode_t*> nodes_;
};

/// With `rows` given, each box is held in its row.
std::optional<Corners> inRows(GVC_t* context, const Job& job, const std::vector<int>& rows, bool hurried) {
    Drawing drawing(context);
    drawing.set("nodesep", std::to_string(gap / pointsPerInch));
    drawing.set("ranksep", std::to_string((job.rowPitch - job.boxes[0].height) / pointsPerInch) + " equally");
    if (hurried)
        drawing.hurry();
    for (const Box& box : job.boxes)
        drawing.addBox(box, true);
    for (std::size_t i = 0; i < job.boxes.size() && rows.empty(); ++i)
        if (job.boxes[i].onTop)
            drawing.putOnTop(static_cast<int>(i));
    for (Edge edge : job.edges) {
        const int drop = rows.empty() ? 1
                                      : rows[static_cast<std::size_t>(edge.to)] -
                                            rows[static_cast<std::size_t>(edge.from)];
        if (drop < 0)
            edge = {edge.to, edge.toColumn, edge.from, edge.fromColumn};
        Drawing::set(drawing.addEdge(edge, drop != 0), "minlen", std::to_string(std::abs(drop)));
    }
    std::optional<Corners> corners = drawing.run(job);
    if (corners) {
        const int top = std::ranges::min(*corners, {}, &Corner::y).y;
        for (Corner& corner : *corners)
            corner.y = (corner.y - top + job.rowPitch / 2) / job.rowPitch * job.rowPitch;
    }
    return corners;
}

/// The rows again, with every second box of the widest one moved to a new row under it.
std::vector<int> withWidestRowSplit(const Job& job, const Corners& corners) {
    std::map<int, int> widths;
    std::multimap<int, std::size_t> fromTheLeft;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        widths[corners[i].y] += job.boxes[i].width() + gap;
        fromTheLeft.emplace(corners[i].x, i);
    }
    const int widest =
        std::ranges::max_element(widths, {}, [](const auto& row) { return row.second; })->first;
    std::vector<int> rows(corners.size());
    int seen = 0;
    for (const auto& [x, i] : fromTheLeft)
        rows[i] = corners[i].y / job.rowPitch + (corners[i].y > widest    ? 1
                                                 : corners[i].y == widest ? seen++ % 2
                                                                          : 0);
    return rows;
}

// Clauses are wide, so dot's own rows make a flat picture that has to be shown small.
std::optional<Corners> filling(GVC_t* context, const Job& job) {
    constexpr int mostSplits = 6;
    constexpr double worthALongerLink = 1.04;
    std::optional<Corners> best = inRows(context, job, {}, false);
    std::optional<Corners> last = best;
    for (int split = 0; split < mostSplits && best && last; ++split) {
        last = inRows(context, job, withWidestRowSplit(job, *last), false);
        if (last && scaleOf(job, *last) > worthALongerLink * scaleOf(job, *best))
            best = last;
    }
    return best;
}

/// A quick layout, in which an edge ends anywhere on its box.
std::optional<Corners> roughly(GVC_t* context, const Job& job) {
    Drawing drawing(context);
    drawing.hurry();
    for (const Box& box : job.boxes)
        drawing.addBox(box, false);
    std::vector<bool> tied(job.boxes.size());
    // With many more than a picture shows at once, dot would take seconds.
    constexpr std::size_t mostEdges = 300;
    for (const Edge& edge : std::span(job.edges).first(std::min(job.edges.size(), mostEdges))) {
        drawing.addEdge(edge, false);
        tied[static_cast<std::size_t>(std::max(edge.from, edge.to))] = true;
    }
    // Separate pieces would all start in the top row, so they are chained together.
    for (int box = 1; box < std::ssize(tied); ++box)
        if (!tied[static_cast<std::size_t>(box)])
            drawing.addEdge({box - 1, 0, box, 0}, false);
    return drawing.run(job);
}

/// Keeps the order of boxes from top to bottom and left to right, and packs them into rows.
Corners packed(const Job& job, const Corners& corners) {
    double length = 0;
    std::vector<std::size_t> order;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        length += job.boxes[i].width() + gap;
        order.push_back(i);
    }
    const double rowLength = std::sqrt(length * job.rowPitch * job.width / job.height);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t i) { return std::pair(!job.boxes[i].onTop, corners[i].y); });
    Corners result(corners.size());
    int y = 0;
    for (auto first = order.begin(); first != order.end(); y += job.rowPitch) {
        auto last = first;
        int width = 0;
        for (; last != order.end() && width < rowLength; ++last)
            width += job.boxes[*last].width() + gap;
        std::stable_sort(first, last,
                         [&](std::size_t a, std::size_t b) { return corners[a].x < corners[b].x; });
        for (int x = -width / 2; first != last; x += job.boxes[*first++].width() + gap)
            result[*first] = {x, y};
    }
    return result;
}

std::unique_ptr<GVC_t, decltype(&gvFreeContext)> newContext() {
#ifdef KONNEX_GRAPHVIZ_BUILT_IN
    return {gvContextPlugins(lt_preloaded_symbols, 0), gvFreeContext};
#else
    return {gvContext(), gvFreeContext};
#endif
}

std::optional<Corners> byGraphviz(const Job& job) {
    if (job.boxes.empty())
        return Corners{};
    const auto context = newContext();
    const std::size_t size = job.boxes.size() + job.edges.size();
    constexpr std::size_t largestWithCare = 120;
    constexpr std::size_t largestInRows = 250;
    if (size <= largestWithCare)
        return filling(context.get(), job);
    const std::optional<Corners> loose =
        size <= largestInRows ? inRows(context.get(), job, {}, true) : roughly(context.get(), job);
    if (!loose)
        return std::nullopt;
    const Corners tight = packed(job, *loose);
    constexpr double worthLosingTheRows = 2;
    return size <= largestInRows && scaleOf(job, tight) < worthLosingTheRows * scaleOf(job, *loose) ? *loose
                                                                                                    : tight;
}

} // namespace

std::optional<Corners> layOut(const Job& job) {
    if (job.inRows)
        return withLooseBoxesShelved(job, byGraphviz);
    return roughly(newContext().get(), job);
}

} // namespace konnex::layout
