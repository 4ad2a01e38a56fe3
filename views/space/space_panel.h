#pragma once

#include "views/space/space_view.h"

class QCheckBox;
class QTabBar;
class QToolButton;

namespace konnex::views {

/// A search space, with the choice of which one, and how it is drawn.
class SpacePanel : public QWidget {
    Q_OBJECT
public:
    explicit SpacePanel(QWidget* parent = nullptr);

    SpaceView& view() { return *view_; }
    /// Leaves any negation's search and any focus, as is needed when the history that they belong to has
    /// gone.
    void goToTop();
    /// Shows only what lies under a clause.
    void focusOn(SpaceFocus focus);
    [[nodiscard]] SpaceExtent extent() const;

signals:
    void extentChanged();

private:
    void announce();
    void goBack();

    SpaceView* view_;
    QTabBar* tabs_;
    QCheckBox *merged_, *folded_, *failures_;
    QToolButton* back_;
    std::vector<Occurrence> negations_;
    std::vector<SpaceFocus> focuses_;
};

} // namespace konnex::views
