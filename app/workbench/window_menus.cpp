#include "app/workbench/appearance.h"
#include "app/workbench/compare_window.h"
#include "app/workbench/gallery.h"
#include "app/workbench/icons.h"
#include "app/workbench/main_window.h"
#include "app/workbench/manual.h"

#include <QActionGroup>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

// The menus and the tool bar of the main window.

namespace konnex::workbench {
namespace {

QString withoutMnemonics(QString text) {
    return text.replace("&", "&&");
}

void addToBar(QToolBar& bar, QAction* action, Glyph glyph, bool withText) {
    action->setIcon(iconOf(glyph));
    action->setIconVisibleInMenu(false);
    action->setToolTip(
        QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    bar.addAction(action);
    if (auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action)); button != nullptr && withText)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

/// A submenu of which one entry is chosen.
QMenu* addChoice(QMenu& parent, const char* name, const QString& title, const QStringList& entries,
                 int chosen, const std::function<void(int)>& effect) {
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(name);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < entries.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(entries[i], menu, [effect, i] { effect(i); }));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
    return menu;
}

} // namespace

QAction* MainWindow::addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                                const std::function<void()>& effect) {
    QAction* action = menu.addAction(title, key, this, effect);
    action->setObjectName(name);
    return action;
}

QAction* MainWindow::addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                               const std::function<void(bool)>& effect) {
    QAction* action = menu.addAction(title, key);
    action->setObjectName(name);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, effect);
    return action;
}

void MainWindow::addMenus() {
    QToolBar* bar = addToolBar(tr("Tool bar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    addFileMenu(*bar);
    addEditMenu();
    addProveMenu(*bar);
    addViewMenu(*bar);
    addHelpMenu();
}

void MainWindow::addFileMenu(QToolBar& bar) {
    QMenu& menu = *menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New"), QKeySequence::New, [this] {
        if (!file_.startBlank())
            return;
        panelOf(problem_)->show();
        problem_->editor().setFocus();
        problem_->editor().selectAll();
    });
    bar.addAction(addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Open a problem or a session"), {},
            tr("Problems and sessions (*.kx *.kxs *.p *.ax *.tptp *.pl *.pro *.cnf);;All files (*)"));
        if (!path.isEmpty())
            openFile(path);
    }));
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : OpenFile::recentFiles())
            recent->addAction(withoutMnemonics(path), this, [this, path] { openFile(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    bar.addAction(addCommand(menu, "samples", tr("Sa&mples…"), tr("Ctrl+M"), [this] {
        auto* gallery = new Gallery(this);
        connect(gallery, &Gallery::chosen, this, [this](const QString& path) { openFile(path); });
        gallery->open();
    }));
    bar.addSeparator();
    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { file_.save(); });
    addCommand(menu, "saveAs", tr("Save the problem &as…"), {}, [this] { file_.saveProblemAs(); });
    addCommand(menu, "saveSession", tr("Save the sess&ion as…"), tr("Ctrl+Shift+S"), [this] {
        pause();
        file_.saveSessionAs();
    });
    addExportMenu(menu);
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
}

void MainWindow::addExportMenu(QMenu& file) {
    QMenu& menu = *file.addMenu(tr("&Export"));
    addCommand(menu, "exportGraph", tr("The &graph…"), {}, [this] { exportPicture(*graph_, "graph"); });
    addCommand(menu, "exportSpace", tr("The &search space…"), {},
               [this] { exportPicture(*space_, "space"); });
    addCommand(menu, "exportRun", tr("The whole &run…"), {}, [this] { exportRun(); });
}

void MainWindow::addEditMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Edit"));
    // While the editor has the focus, it keeps these two keys for its text.
    backwardActions_ << addCommand(menu, "undo", tr("&Undo step"), QKeySequence::Undo,
                                   [this] { obey(command::Undo{}); });
    forwardActions_ << addCommand(menu, "redo", tr("&Redo step"), tr("Ctrl+Shift+Z"),
                                  [this] { obey(command::Redo{}); });
    menu.addSeparator();
    addCommand(menu, "edit", tr("&Edit the problem"), tr("Ctrl+E"), [this] {
        panelOf(problem_)->show();
        problem_->editor().setFocus();
    });
    addCommand(menu, "focusGraph", tr("Go to the &graph"), tr("Ctrl+G"), [this] { graph_->setFocus(); });
    addCommand(menu, "focusSpace", tr("Go to the search s&pace"), tr("Ctrl+T"), [this] {
        showSpace();
        space_->setFocus();
    });
    addCommand(menu, "find", tr("&Find…"), QKeySequence::Find, [this] {
        if (!find_->open(focusWidget()))
            find_->open(&activeCanvas());
    });
    menu.addSeparator();
    addCommand(menu, "restart", tr("&Start again with this text"), tr("F5"), [this] {
        pause();
        if (file_.mayDiscardSteps())
            restart();
    });
}

void MainWindow::addProveMenu(QToolBar& bar) {
    QMenu& menu = *menuBar()->addMenu(tr("&Prove"));
    bar.addWidget(new QLabel(tr(" Strategy ")));
    for (const char* option : {"strategy", "select", "search"})
        bar.addWidget(options_.makeComboBox(option));
    bar.addSeparator();

    QAction* step = addCommand(menu, "step", tr("&Step"), tr("F8"), [this] {
        turnToTheGraph();
        if (!graph_->playOn())
            obey(command::Auto{});
    });
    QAction* run = addCommand(menu, "run", tr("&Run"), tr("F9"), [this] {
        turnToTheGraph();
        player_.isRunning() ? pause() : player_.setRunning(true);
    });
    QAction* solve = addCommand(menu, "solve", tr("Sol&ve at once"), tr("Ctrl+F9"), [this] {
        turnToTheGraph();
        pause();
        player_.solve();
    });
    QAction* start = addCommand(menu, "start", tr("&Back to the start"), tr("Alt+Home"),
                                [this] { obey(command::GoTo{0}); });
    QAction* end = addCommand(menu, "end", tr("On to the &last step"), tr("Alt+End"),
                              [this] { obey(command::GoTo{snapshot_->lastPosition}); });
    addToBar(bar, start, Glyph::Start, false);
    addToBar(bar, backwardActions_.front(), Glyph::Back, false);
    addToBar(bar, step, Glyph::Step, true);
    addToBar(bar, run, Glyph::Run, true);
    addToBar(bar, forwardActions_.front(), Glyph::Forth, false);
    addToBar(bar, end, Glyph::End, false);
    bar.widgetForAction(run)->setMinimumWidth(76); // So that "Pause" does not push its neighbours aside.
    backwardActions_ << start;
    forwardActions_ << end;
    strategyActions_ << step << run << solve;
    connect(&player_, &Player::runningChanged, this, [this, run](bool running) {
        run->setText(running ? tr("&Pause") : tr("&Run"));
        run->setIcon(iconOf(running ? Glyph::Pause : Glyph::Run));
    });

    bar.addSeparator();
    bar.addWidget(new QLabel(tr(" Speed ")));
    bar.addWidget(player_.makeSpeedSlider(2));
    menu.addSeparator();
    bar.addSeparator();
    bar.addAction(addCommand(menu, "compare", tr("&Compare…"), tr("F7"), [this] {
        auto* comparison = new CompareWindow(file_.problem(), settings_, this);
        comparison->resize(size());
        comparison->show();
    }));
    addCommand(menu, "hint", tr("&Hint"), tr("F4"), [this] { giveHint(); });
    addCommand(menu, "modes", tr("&Does it run with no search?"), {}, [this] { testModes(); });
    addCommand(menu, "integrity", tr("Check the &integrity constraints"), {}, [this] { checkIntegrity(); });
    addCommand(menu, "assimilate", tr("Assi&milate a sentence…"), tr("Ctrl+I"), [this] { assimilate(); });
    addChoice(menu, "stepping", tr("&Play a step"),
              {tr("&Whole"), tr("With one &deletion at a time"), tr("&Phase by phase")}, 0,
              [this](int choice) { graph_->setStepping(static_cast<views::Stepping>(choice)); });
    menu.addSeparator();
    options_.fill(menu);
}

void MainWindow::addViewMenu(QToolBar& bar) {
    constexpr double zoomStep = 1.25;
    QMenu& menu = *menuBar()->addMenu(tr("&View"));
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, [this] {
        activeCanvas().zoomBy(zoomStep);
    })->setShortcuts({QKeySequence::ZoomIn, tr("Ctrl+=")});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut,
               [this] { activeCanvas().zoomBy(1 / zoomStep); });
    addCommand(menu, "fit", tr("&Fit"), tr("Ctrl+0"), [this] {
        graph_->fit();
        space_->fit();
    });
    addCommand(menu, "layOut", tr("&Lay the graph out again"), tr("Ctrl+L"), [this] { graph_->layOut(); });
    addSwitch(menu, "focusing", tr("Focus on the selected &clause"), tr("F6"), [this](bool focusing) {
        graph_->setFocusing(focusing);
        if (const std::optional<ClauseId> id = space_->selectedClause(); focusing && id)
            spaces_->focusOn({*id, {}});
        else
            spaces_->goToTop();
    });
    addGraphMenus(menu);
    addAppearanceMenus(menu);
    menu.addSeparator();
    bar.addSeparator();
    bar.addWidget(new QLabel(tr(" Room for ")));
    const auto addLayout = [&](const char* name, const QString& title, const QString& brief,
                               const QString& key, Picture picture) {
        QAction* action = addCommand(menu, name, title, key, [this, picture] { favour(picture); });
        action->setIconText(brief);
        bar.addAction(action);
    };
    addLayout("resetPanels", tr("Room for &all panels"), tr("All"), tr("Ctrl+1"), Picture::Both);
    addLayout("favourGraph", tr("Room for the &graph"), tr("Graph"), tr("Ctrl+2"), Picture::Graph);
    addLayout("favourSpace", tr("Room for the &search space"), tr("Space"), tr("Ctrl+3"), Picture::Space);
    menu.addSeparator();
    for (QDockWidget* panel : panels_)
        menu.addAction(panel->toggleViewAction());
}

void MainWindow::addGraphMenus(QMenu& view) {
    using views::Level;
    view.addSeparator();
    addChoice(view, "shape", tr("S&hape of clauses"),
              {tr("Whichever &fits"), tr("&Rows, as in the book"), tr("&Stacked")}, 0, [this](int choice) {
                  graph_->chooseShape(choice == 0 ? std::nullopt
                                                  : std::optional(static_cast<views::Shape>(choice - 1)));
              });
    QMenu* levels = addChoice(
        view, "level", tr("Le&vel of detail"),
        {tr("By the &size of the graph"), tr("&Map"), tr("&Clauses"), tr("&Neighbourhood")}, 0,
        [this](int choice) {
            graph_->chooseLevel(choice == 0 ? std::nullopt : std::optional(static_cast<Level>(choice - 1)));
        });
    connect(graph_, &views::GraphView::levelChosen, levels, [levels](std::optional<Level> level) {
        levels->actions().at(level ? static_cast<int>(*level) + 1 : 0)->setChecked(true);
    });
}

void MainWindow::addAppearanceMenus(QMenu& view) {
    view.addSeparator();
    addChoice(view, "colours", tr("&Theme"), {tr("As the &system"), tr("&Light"), tr("&Dark")},
              static_cast<int>(chosenColours()),
              [](int choice) { chooseColours(static_cast<Colours>(choice)); });
    addSwitch(view, "minimap", tr("&Minimap"), {}, [this](bool wanted) {
        graph_->setMinimapWanted(wanted);
        space_->setMinimapWanted(wanted);
    })->setChecked(true);
    addSwitch(view, "present", tr("&Presentation"), tr("F11"),
              [this](bool presenting) { present(presenting); });
}

void MainWindow::addHelpMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual(this); });
    addCommand(menu, "legend", tr("&Legend"), tr("F2"), [this] { showLegend(); });
    addCommand(menu, "tour", tr("&Tour"), {}, [this] { tour_->start(); });
    addCommand(menu, "about", tr("&About Konnex"), {}, [this] {
        QMessageBox::about(
            this, tr("About Konnex"),
            tr("Konnex %1\n\nA workbench for the connection graph proof procedure of Robert Kowalski's "
               "Logic for Problem Solving (1979).\n\nFree software, under the MIT licence.")
                .arg(QApplication::applicationVersion()));
    });
}

} // namespace konnex::workbench
