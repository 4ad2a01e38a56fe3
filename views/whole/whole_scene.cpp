#include "views/whole/whole_scene.h"

namespace konnex::views {

WholeScene::Node WholeScene::nodeAt(QPointF point) const {
    const auto found = std::ranges::find_if(
        rows_.nodes, [&](const QRectF& rect) { return layout::grown(rect, 2, 2).contains(point); });
    return found == rows_.nodes.end() ? Node() : static_cast<std::uint32_t>(found - rows_.nodes.begin());
}

void WholeScene::place(layout::WrappedRows rows, double width, double below) {
    rows_ = std::move(rows);
    bounds_ = {0, 0, width, (rows_.bands.empty() ? 0 : rows_.bands.back().bottom()) + below};
}

void WholeScene::paintNamesOfRows(Surface& surface, const Theme& theme, const QRectF& visible,
                                  const std::function<QString(std::size_t)>& nameOf) const {
    for (std::size_t row = 0; row < rows_.bands.size(); ++row) {
        const QRectF& band = rows_.bands[row];
        const double height = rows_.nodes.front().height();
        if (band.bottom() < visible.top() || band.top() - height > visible.bottom())
            continue;
        // The name of a tall row stays in sight.
        const double top = std::clamp(visible.top(), band.top(), band.bottom() - height);
        surface.text({0, top, band.left() - 4, height}, nameOf(row),
                     {labelFont(), theme.faintInk, Qt::AlignLeft}, {"row"});
        if (const double y = row == 0 ? 0 : (rows_.bands[row - 1].bottom() + band.top()) / 2;
            row > 0 && rows_.wraps)
            surface.polyline({{0, y}, {bounds_.right(), y}}, {theme.edge, 1}, {"ruling"});
    }
}

void WholeScene::writeLines(Surface& surface, QPointF corner, const QStringList& lines, const QColor& ink) {
    for (const QString& line : lines) {
        surface.text({corner, QSizeF(widthOf(line, labelFont()), textPitch)}, line,
                     {labelFont(), ink, Qt::AlignLeft}, {"caption"});
        corner.ry() += textPitch;
    }
}

QColor colourOfWay(const Theme& theme, std::size_t way) {
    return std::array{theme.goal.line, theme.assertion.line, theme.rule.line, theme.denial.line}.at(way % 4);
}

} // namespace konnex::views
