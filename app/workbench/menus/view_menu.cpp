#include "app/workbench/menus/appearance.h"
#include "app/workbench/menus/menu_parts.h"
#include "app/workbench/menus/menus.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolButton>

namespace konnex::workbench {

void Menus::addViewMenu(QToolBar& bar) {
    constexpr double zoomStep = 1.25;
    QMenu& menu = *window_->menuBar()->addMenu(tr("&View"));
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, [this] {
        room_->activeCanvas().zoomBy(zoomStep);
    })->setShortcuts({QKeySequence::ZoomIn, tr("Ctrl+=")});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut,
               [this] { room_->activeCanvas().zoomBy(1 / zoomStep); });
    addCommand(menu, "fit", tr("&Fit"), tr("Ctrl+0"), [this] {
        for (views::Canvas* canvas : window_->findChildren<views::Canvas*>())
            canvas->fit();
    });
    ownActions_ << addCommand(menu, "layOut", tr("&Lay the graph out again"), tr("Ctrl+L"),
                              [this] { views_.graph->layOut(); });
    addSwitch(menu, "focusing", tr("Focus on the selected &clause"), tr("F6"), [this](bool focusing) {
        views_.graph->setFocusing(focusing);
        if (const std::optional<ClauseId> id = views_.space->selectedClause(); focusing && id)
            views_.spaces->focusOn({*id, {}});
        else
            views_.spaces->goToTop();
    });
    addGraphMenus(menu);
    addAppearanceMenus(menu);
    menu.addSeparator();
    bar.addSeparator();
    auto* rooms = new QToolButton;
    rooms->setText(tr("Room for  "));
    rooms->setPopupMode(QToolButton::InstantPopup);
    rooms->setMenu(new QMenu(rooms));
    bar.addWidget(rooms);
    const auto addLayout = [&](const char* name, const QString& title, const QString& key,
                               PanelRoom::Picture picture) {
        rooms->menu()->addAction(
            addCommand(menu, name, title, key, [this, picture] { room_->favour(picture); }));
    };
    addLayout("resetPanels", tr("Room for &all panels"), tr("Ctrl+1"), PanelRoom::Picture::Both);
    addLayout("favourGraph", tr("Room for the &graph"), tr("Ctrl+2"), PanelRoom::Picture::Graph);
    addLayout("favourSpace", tr("Room for the &search space"), tr("Ctrl+3"), PanelRoom::Picture::Space);
    menu.addSeparator();
    for (QDockWidget* panel : room_->panels())
        menu.addAction(panel->toggleViewAction());
}

void Menus::addGraphMenus(QMenu& view) {
    using views::Level;
    view.addSeparator();
    addChoice(view, "shape", tr("S&hape of clauses"),
              {tr("Whichever &fits"), tr("&Rows, as in the book"), tr("&Stacked")}, 0, [this](int choice) {
                  views_.graph->chooseShape(
                      choice == 0 ? std::nullopt : std::optional(static_cast<views::Shape>(choice - 1)));
              });
    QMenu* levels =
        addChoice(view, "level", tr("Le&vel of detail"),
                  {tr("By the &size of the graph"), tr("&Map"), tr("&Clauses"), tr("&Neighbourhood")}, 0,
                  [this](int choice) {
                      views_.graph->chooseLevel(choice == 0 ? std::nullopt
                                                            : std::optional(static_cast<Level>(choice - 1)));
                  });
    connect(views_.graph, &views::GraphView::levelChosen, levels, [levels](std::optional<Level> level) {
        levels->actions().at(level ? static_cast<int>(*level) + 1 : 0)->setChecked(true);
    });
}

void Menus::addAppearanceMenus(QMenu& view) {
    view.addSeparator();
    addChoice(view, "colours", tr("&Theme"), {tr("As the &system"), tr("&Light"), tr("&Dark")},
              static_cast<int>(chosenColours()),
              [](int choice) { chooseColours(static_cast<Colours>(choice)); });
    addSwitch(view, "minimap", tr("&Minimap"), {}, [this](bool wanted) {
        views_.graph->setMinimapWanted(wanted);
        views_.space->setMinimapWanted(wanted);
    })->setChecked(true);
    addSwitch(view, "present", tr("&Presentation"), tr("F11"),
              [this](bool presenting) { presentation_->setOn(presenting); });
}

} // namespace konnex::workbench
