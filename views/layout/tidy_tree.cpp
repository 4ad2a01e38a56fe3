#include "views/layout/levels.h"

#include <algorithm>

namespace konnex::layout {
namespace {

/// The left and right edges of a subtree on each level, relative to its root.
class Outline {
public:
    [[nodiscard]] std::size_t depth() const { return rows_.size(); }
    [[nodiscard]] double left(std::size_t level) const { return row(level).first + shift_; }
    [[nodiscard]] double right(std::size_t level) const { return row(level).second + shift_; }
    void move(double by) { shift_ += by; }
    void putOnTop(double width) { rows_.emplace_back(-width / 2 - shift_, width / 2 - shift_); }

    /// Costs the depth of the shallower one, so a whole tree takes linear time.
    void unite(Outline other) {
        if (other.depth() > depth())
            std::swap(*this, other);
        for (std::size_t level = 0; level < other.depth(); ++level)
            rows_[depth() - 1 - level] = {std::min(left(level), other.left(level)) - shift_,
                                          std::max(right(level), other.right(level)) - shift_};
    }

private:
    [[nodiscard]] const std::pair<double, double>& row(std::size_t level) const {
        return rows_[depth() - 1 - level];
    }

    std::vector<std::pair<double, double>> rows_; // The deepest first, so that a root is appended.
    double shift_ = 0;
};

/// Sets the subtrees side by side, centred on 0, and writes where each root went.
Outline sideBySide(const std::vector<std::uint32_t>& roots, std::vector<Outline>& outlines,
                   std::vector<double>& x, double gap) {
    Outline all;
    double at = 0;
    for (const std::uint32_t root : roots) {
        Outline next = std::move(outlines[root]);
        for (std::size_t level = 0; level < std::min(all.depth(), next.depth()); ++level)
            at = std::max(at, all.right(level) + gap - next.left(level));
        x[root] = at;
        next.move(at);
        all.unite(std::move(next));
    }
    for (const std::uint32_t root : roots)
        x[root] -= at / 2;
    all.move(-at / 2);
    return all;
}

} // namespace

Levels tidyTree(std::span<const double> widths, std::span<const Arc> arcs, double gap) {
    const auto count = static_cast<std::uint32_t>(widths.size());
    std::vector<std::uint32_t> parent(count, count);
    for (const auto& [from, to] : arcs)
        parent[to] = from;
    std::vector<std::vector<std::uint32_t>> children(count + 1);
    for (std::uint32_t node = 0; node < count; ++node)
        children[parent[node]].push_back(node);

    Levels result{std::vector<int>(count), std::vector<double>(count)};
    std::vector<Outline> outlines(count);
    for (std::uint32_t node = count; node-- > 0;) {
        outlines[node] = sideBySide(children[node], outlines, result.x, gap);
        outlines[node].putOnTop(widths[node]);
    }
    sideBySide(children[count], outlines, result.x, 2 * gap);
    for (std::uint32_t node = 0; node < count; ++node) {
        if (parent[node] < count) {
            result.x[node] += result.x[parent[node]];
            result.level[node] = result.level[parent[node]] + 1;
        }
    }
    return result;
}

} // namespace konnex::layout
