#include "app/workbench/look/appearance.h"
#include "app/workbench/menus/menus.h"

#include <QActionGroup>
#include <QMenuBar>
#include <QShortcut>

namespace konnex::workbench {

void Menus::addViewMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&View"));
    addModes(menu);
    menu.addSeparator();
    QAction* texts = addCommand(menu, "showTexts", tr("Show the &left column"), tr("Ctrl+B"),
                                [this] { frame_->showTexts(!frame_->showsTexts()); });
    QAction* tree = addCommand(menu, "showTree", tr("Show the tree &beside the graph"), tr("Ctrl+Shift+B"),
                               [this] { frame_->showTree(!frame_->showsTree()); });
    const auto refresh = [=, this] {
        texts->setChecked(frame_->showsTexts());
        tree->setChecked(frame_->showsTree());
        tree->setEnabled(frame_->mode() == Mode::StepByStep);
    };
    for (QAction* column : {texts, tree})
        column->setCheckable(true);
    connect(frame_, &WindowFrame::changed, this, refresh);
    refresh();
    menu.addMenu(&views_.texts->menu());
    connect(&views_.texts->menu(), &QMenu::triggered, frame_, [this] { frame_->showTexts(true); });
    addGraphMenu(menu);
    QMenu& spaces = views_.stage->spaces().menu();
    menu.addMenu(&spaces);
    spaces.addSeparator();
    for (const auto& [name, page, title] :
         {std::tuple("levels", SpacePage::Levels, tr("All that can be derived, by levels")),
          {"choices", SpacePage::Choices, tr("Map of all choices")}})
        addCommand(spaces, name, title, {}, [this, page = page] {
            views_.spaceTabs->setCurrentIndex(static_cast<int>(page));
            action("wholeSearch").trigger();
        });
    addZoomMenu(menu);
    menu.addSeparator();
    addNotationMenu(menu);
    addChoice(addMenu(menu, "", tr("T&heme")), "colours", {tr("As the &system"), tr("&Light"), tr("&Dark")},
              static_cast<int>(chosenColours()),
              [](int choice) { chooseColours(static_cast<Colours>(choice)); });
    addSwitch(menu, "present", tr("&Presentation"), tr("F11"), [this](bool presenting) {
        presentation_->setOn(presenting);
        frame_->note(presenting
                         ? tr("Space steps on, the left arrow goes back, and Esc ends the presentation.")
                         : QString());
    })->setToolTip(tr("Full screen with large type, for a projector or beamer"));
}

void Menus::addModes(QMenu& view) {
    auto* modes = new QActionGroup(this);
    const auto add = [&](Mode mode, const char* name, const QString& title, const QString& meaning) {
        QAction* own = modes->addAction(
            addCommand(view, name, title, QString("Ctrl+%1").arg(static_cast<int>(mode) + 1), [this, mode] {
                if (mode != Mode::Directions)
                    comparison_->leave(mode);
                else if (!comparison_->isOn())
                    comparison_->enter({});
            }));
        own->setCheckable(true);
        own->setChecked(mode == frame_->mode());
        own->setToolTip(meaning);
        connect(frame_, &WindowFrame::changed, own,
                [this, own, mode] { own->setChecked(frame_->mode() == mode); });
    };
    add(Mode::StepByStep, "stepByStep", tr("&Step by step"),
        tr("Resolve links by hand, or watch a strategy do it"));
    add(Mode::SearchSpace, "wholeSearch", tr("Sear&ch space"),
        tr("The whole search, and a profile of where its work went"));
    add(Mode::Directions, "compare", tr("Top-&down and bottom-up"),
        tr("Compare two strategies on one problem"));
    // Each of these two keys goes there and back.
    for (const auto& [key, name] : {std::pair("F7", "compare"), {"Ctrl+P", "wholeSearch"}})
        new QShortcut(QKeySequence(key), window_, this, [this, mode = &action(name)] {
            (mode->isChecked() ? &action("stepByStep") : mode)->trigger();
        });
}

void Menus::addZoomMenu(QMenu& view) {
    constexpr double zoomStep = 1.25;
    QMenu& menu = addMenu(view, "", tr("&Zoom"));
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, [this] {
        frame_->activeCanvas().zoomBy(zoomStep);
    })->setShortcuts({QKeySequence::ZoomIn, tr("Ctrl+=")});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut,
               [this] { frame_->activeCanvas().zoomBy(1 / zoomStep); });
    addCommand(menu, "fit", tr("&Fit"), tr("Ctrl+0"), [this] {
        for (views::Canvas* canvas : window_->findChildren<views::Canvas*>())
            canvas->fit();
    });
    addSwitch(menu, "minimap", tr("&Minimap"), {}, [this](bool wanted) {
        for (views::Canvas* canvas : window_->findChildren<views::Canvas*>())
            canvas->setMinimapWanted(wanted);
    })->setChecked(true);
}

void Menus::addGraphMenu(QMenu& view) {
    using views::Level;
    QMenu& menu = addMenu(view, "graphMenu", tr("&Graph"));
    const QActionGroup* levels =
        addChoice(menu, "level",
                  {tr("As much detail as &suits it"), tr("A &map of the predicates"),
                   tr("As many &clauses as fit"), tr("One clause and its &neighbours")},
                  0, [this](int choice) {
                      views_.graph->chooseLevel(choice == 0 ? std::nullopt
                                                            : std::optional(static_cast<Level>(choice - 1)));
                  });
    connect(views_.graph, &views::GraphView::levelChosen, levels, [levels](std::optional<Level> level) {
        levels->actions().at(level ? static_cast<int>(*level) + 1 : 0)->setChecked(true);
    });
    menu.addSeparator();
    addChoice(
        menu, "shape",
        {tr("Atoms in whichever way &fits"), tr("Atoms in &rows, as in the book"), tr("Atoms s&tacked")}, 0,
        [this](int choice) {
            views_.graph->chooseShape(choice == 0 ? std::nullopt
                                                  : std::optional(static_cast<views::Shape>(choice - 1)));
        });
    menu.addSeparator();
    ownActions_ << addCommand(menu, "layOut", tr("&Lay the graph out again"), tr("Ctrl+L"),
                              [this] { views_.graph->layOut(); });
    addSwitch(menu, "focusing", tr("F&ocus on the selected clause"), tr("F6"), [this](bool focusing) {
        views_.graph->setFocusing(focusing);
        if (const std::optional<ClauseId> id = views_.space->selectedClause(); focusing && id)
            views_.stage->spaces().focusOn({*id, {}});
        else
            views_.stage->spaces().goToTop();
    });
    addSwitch(menu, "heat", tr("Let clauses &glow by their share of the work"), {},
              [this](bool wanted) { frame_->showHeat(wanted); });
    QAction* turns =
        addSwitch(menu, "turns", tr("Sort the links in the st&rategy's order"), {}, [this](bool wanted) {
            Extent extent = session_->extent();
            extent.graph.turns = wanted;
            session_->setExtent(extent);
            frame_->turnTo("links");
            if (const SnapshotPtr now = presenter_->snapshot(); wanted && now && now->exercise)
                frame_->note(tr("In an exercise the strategy's order is not shown."));
            else if (wanted)
                session_->ask([](const Session&) { return true; },
                              [this](bool) {
                                  if (presenter_->snapshot() && !presenter_->snapshot()->graph.hasTurns)
                                      frame_->note(tr("The strategy would take none of these links as they "
                                                      "are, so it gives them no order."));
                              });
        });
    connect(views_.links, &views::LinkTable::otherOrderWanted, turns, &QAction::toggle);
    menu.addAction(&action("showTree"));
}

void Menus::addNotationMenu(QMenu& view) {
    QMenu& menu = addMenu(view, "", tr("&Notation"));
    for (const ControlGroup& group : controlGroups()) {
        if (group.topic != ControlGroup::Topic::Notation)
            continue;
        QMenu& own = addMenu(menu, "", views::toQt(group.title));
        for (const ControlChoice& choice : group.choices) {
            QAction& entry = presenter_->options().actionFor(choice);
            entry.setText(entry.text() + ":  " + entry.toolTip());
            own.addAction(&entry);
        }
    }
}

} // namespace konnex::workbench
