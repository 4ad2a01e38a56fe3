#pragma once

#include "core/snapshot/graph_data.h"
#include "views/canvas/surface.h"
#include "views/canvas/theme.h"
#include "views/layout/wrapped_rows.h"

namespace konnex::views {

/// A whole search space in rows, laid out for the width of a frame. It is as tall as it needs to be.
class WholeScene {
public:
    using Node = std::optional<std::uint32_t>;

    WholeScene() = default;
    WholeScene(const WholeScene&) = delete;
    WholeScene& operator=(const WholeScene&) = delete;
    virtual ~WholeScene() = default;

    virtual void paint(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const = 0;
    [[nodiscard]] virtual QString wordsFor(std::uint32_t node) const = 0;
    /// What the picture shows, for those who cannot see it.
    [[nodiscard]] virtual QString description() const = 0;
    [[nodiscard]] virtual GraphData data() const = 0;
    /// The node that is to be kept in view.
    [[nodiscard]] virtual Node interest() const { return {}; }
    /// The entry of the legend that can be chosen at a point.
    [[nodiscard]] virtual std::optional<std::size_t> entryAt(QPointF /*point*/) const { return {}; }

    [[nodiscard]] const QRectF& bounds() const { return bounds_; }
    [[nodiscard]] const layout::WrappedRows& rows() const { return rows_; }
    [[nodiscard]] Node nodeAt(QPointF point) const;

protected:
    static constexpr double textPitch = 18;

    /// `below` is the room that is needed under the last row.
    void place(layout::WrappedRows rows, double width, double below);
    /// The name of each row that is in sight, in the margin, and a rule between rows that wrap.
    void paintNamesOfRows(Surface& surface, const Theme& theme, const QRectF& visible,
                          const std::function<QString(std::size_t)>& nameOf) const;
    static void writeLines(Surface& surface, QPointF corner, const QStringList& lines, const QColor& ink);

private:
    layout::WrappedRows rows_;
    QRectF bounds_;
};

/// The colour of a calculus or a strategy: top-down is a goal's, bottom-up an assertion's, and the graph a
/// rule's.
QColor colourOfWay(const Theme& theme, std::size_t way);

} // namespace konnex::views
