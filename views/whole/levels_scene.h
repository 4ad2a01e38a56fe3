#pragma once

#include "views/whole/whole_scene.h"

namespace konnex::views {

/// Every clause by its level, under a table of the calculi. Each clause says how often each of them derives
/// it.
class LevelsScene : public WholeScene {
public:
    /// The clauses of the calculus `lit` stand out. In a run, those that are needed do.
    LevelsScene(std::shared_ptr<const LevelSpace> space, QSizeF frame, std::size_t lit);

    void paint(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const override;
    [[nodiscard]] QString wordsFor(std::uint32_t node) const override;
    [[nodiscard]] QString description() const override;
    [[nodiscard]] GraphData data() const override { return dataOf(*space_); }
    [[nodiscard]] Node interest() const override;
    [[nodiscard]] std::optional<std::size_t> entryAt(QPointF point) const override;

private:
    [[nodiscard]] std::size_t timesDerived(std::uint32_t clause, std::size_t calculus) const {
        return times_[clause * space_->calculi.size() + calculus];
    }
    [[nodiscard]] QString labelOf(const LevelSpace::Entry& clause) const;
    [[nodiscard]] bool isLit(std::uint32_t clause) const;
    [[nodiscard]] QColor colourOf(std::size_t calculus, const Theme& theme) const;
    /// `T 2` for each calculus that derives a clause.
    [[nodiscard]] std::vector<std::pair<std::size_t, QString>> tagsOf(std::uint32_t clause) const;
    [[nodiscard]] double widthOfTags(std::uint32_t clause) const;
    [[nodiscard]] QRectF rowOfTable(std::size_t calculus) const;
    [[nodiscard]] QString remark() const;
    void paintTable(Surface& surface, const Theme& theme) const;
    void paintSteps(Surface& surface, const Theme& theme, Node pointed) const;
    void paintClause(Surface& surface, const Theme& theme, std::uint32_t clause, bool isRinged) const;

    std::shared_ptr<const LevelSpace> space_;
    std::size_t lit_;
    double width_;
    std::vector<std::size_t> times_;
    QStringList remarks_, frontier_;
};

} // namespace konnex::views
