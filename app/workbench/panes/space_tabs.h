#pragma once

#include "views/profile/profile_panel.h"
#include "views/whole/whole_view.h"

#include <QStackedWidget>
#include <QTabBar>

namespace konnex::workbench {

enum class SpacePage : std::uint8_t { ThisRun, Levels, Choices };

/// The three pages of the mode Search space: the tabs that choose one, and the widget that shows it.
class SpaceTabs : public QTabBar {
    Q_OBJECT
public:
    SpaceTabs(views::ProfilePanel* profile, views::WholeView* whole);

    [[nodiscard]] SpacePage page() const { return static_cast<SpacePage>(currentIndex()); }
    [[nodiscard]] QWidget* pages() const { return pages_; }

private:
    QStackedWidget* pages_ = new QStackedWidget;
};

} // namespace konnex::workbench
