#pragma once

#include "views/whole/whole_scene.h"

namespace konnex::views {

/// A map of choices, from the start down to the empty clause, with a row for each number of steps.
class ChoicesScene : public WholeScene {
public:
    /// `position` is where the user stands on the current branch, if there is one.
    ChoicesScene(std::shared_ptr<const ChoiceMap> map, QSizeF frame, std::optional<std::size_t> position);

    void paint(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const override;
    [[nodiscard]] QString wordsFor(std::uint32_t node) const override;
    [[nodiscard]] QString description() const override { return findings_.join(' '); }
    [[nodiscard]] GraphData data() const override { return dataOf(*map_); }
    [[nodiscard]] Node interest() const override { return marker_; }

private:
    enum class Mark : std::uint8_t { Plain, Shortest, Losing, Brink, Cycle, Open, User, Strategy };
    struct Entry {
        Mark mark;
        QString text;
        std::size_t way = 0;
        QPointF corner = {};
    };

    void findLosingChoices();
    /// Where many choices lose the proof, only the earliest are drawn unasked.
    [[nodiscard]] bool isALossOnShow(const ChoiceMap::Choice& choice) const;
    void findMarker(std::size_t position);
    /// Returns where it ends.
    double layOutLegend(double width);
    [[nodiscard]] static QPen penFor(Mark mark, const Theme& theme, std::size_t way = 0);
    [[nodiscard]] static Paint paintOfState(Mark mark, const Theme& theme);
    /// It is shifted sideways by `offset`, and bends unless it leads to the next row.
    [[nodiscard]] QPolygonF lineBetween(std::uint32_t from, std::uint32_t to, double offset = 0) const;
    void paintLegend(Surface& surface, const Theme& theme) const;
    void paintWay(Surface& surface, std::span<const std::uint32_t> states, const QPen& pen, double offset,
                  std::string_view classes) const;
    void paintChoices(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const;
    void paintLabels(Surface& surface, const Theme& theme, Node pointed) const;
    void paintState(Surface& surface, const Theme& theme, std::uint32_t state, const QRectF& rect) const;

    std::shared_ptr<const ChoiceMap> map_;
    std::vector<int> rowOfState_;
    std::vector<bool> isOnTheBrink_;
    std::uint32_t deepestDrawnLoss_ = 0;
    QStringList findings_;
    std::vector<Entry> legend_;
    /// Where the user stands, and how many states of the branch lead up to that.
    Node marker_;
    std::size_t walked_ = 0;
};

} // namespace konnex::views
