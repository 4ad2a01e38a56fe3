#pragma once

#include "views/space_view.h"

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
    /// Leaves any negation's search, as is needed when the history that it belongs to has gone.
    void closeNegations();
    [[nodiscard]] SpaceExtent extent() const;

signals:
    void extentChanged();

private:
    void announce();

    SpaceView* view_;
    QTabBar* tabs_;
    QCheckBox *merged_, *folded_;
    QToolButton* back_;
    std::vector<Occurrence> negations_;
};

} // namespace konnex::views
