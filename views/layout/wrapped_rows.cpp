#include "views/layout/wrapped_rows.h"

#include <algorithm>

namespace konnex::layout {
namespace {

struct LineOfRow {
    std::vector<std::uint32_t> nodes;
    double filled = 0;
};

std::vector<LineOfRow> linesOfRow(std::span<const std::uint32_t> row, std::span<const double> widths,
                                  double gap, double room) {
    std::vector<LineOfRow> lines(1);
    for (const std::uint32_t node : row) {
        if (!lines.back().nodes.empty() &&
            lines.back().filled + gap * static_cast<double>(lines.back().nodes.size()) + widths[node] > room)
            lines.emplace_back();
        lines.back().nodes.push_back(node);
        lines.back().filled += widths[node];
    }
    return lines;
}

} // namespace

WrappedRows inWrappedRows(std::span<const double> widths, const std::vector<int>& rows, std::vector<Arc> arcs,
                          const QRectF& room, RowStyle style, const std::vector<bool>& apart) {
    WrappedRows placed{std::vector<QRectF>(widths.size()), {}};
    if (widths.empty())
        return placed;
    std::erase_if(arcs, [&](Arc arc) { return rows[arc.first] >= rows[arc.second]; });
    const std::vector<double> x = inLevels(widths, arcs, style.across.first, rows).x;
    std::vector<std::vector<std::uint32_t>> members(static_cast<std::size_t>(std::ranges::max(rows)) + 1);
    for (std::uint32_t node = 0; node < widths.size(); ++node)
        members[static_cast<std::size_t>(rows[node])].push_back(node);
    const double pitch = style.height + style.across.first;
    std::vector<std::vector<LineOfRow>> lines;
    double needed = 0;
    for (std::vector<std::uint32_t>& row : members) {
        std::ranges::stable_sort(
            row, {}, [&](std::uint32_t node) { return std::pair(!apart.empty() && apart[node], x[node]); });
        const std::size_t count =
            lines.emplace_back(linesOfRow(row, widths, style.across.first, room.width())).size();
        placed.wraps = placed.wraps || count > 1;
        needed += pitch * static_cast<double>(count) - style.across.first;
    }
    const double drop = std::clamp((room.height() - needed) /
                                       static_cast<double>(std::max<std::size_t>(members.size(), 2) - 1),
                                   style.down.first, style.down.second);
    double top = room.top();
    for (const std::vector<LineOfRow>& row : lines) {
        placed.bands.emplace_back(room.left(), top, room.width(),
                                  pitch * static_cast<double>(row.size()) - style.across.first);
        for (const auto& [nodes, filled] : row) {
            const auto count = static_cast<double>(nodes.size());
            const double gap = row.size() > 1 ? style.across.first
                                              : std::clamp((room.width() - filled) / std::max(count, 1.0),
                                                           style.across.first, style.across.second);
            double left = room.center().x() - (filled + gap * (count - 1)) / 2;
            for (const std::uint32_t node : nodes)
                left = (placed.nodes[node] = {left, top, widths[node], style.height}).right() + gap;
            top += pitch;
        }
        top = placed.bands.back().bottom() + drop;
    }
    return placed;
}

} // namespace konnex::layout
