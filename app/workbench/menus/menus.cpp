#include "app/workbench/menus/menus.h"

#include "app/workbench/dialogs/assimilation_dialog.h"
#include "app/workbench/dialogs/compare_window.h"
#include "app/workbench/dialogs/gallery.h"
#include "app/workbench/help/manual.h"
#include "app/workbench/menus/appearance.h"
#include "app/workbench/menus/exports.h"
#include "app/workbench/menus/icons.h"
#include "views/panels/legend.h"

#include <QActionGroup>
#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QShortcut>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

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

QAction* Menus::addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                           const std::function<void()>& effect) {
    QAction* action = menu.addAction(title, key, this, effect);
    action->setObjectName(name);
    return action;
}

QAction* Menus::addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                          const std::function<void(bool)>& effect) {
    QAction* action = menu.addAction(title, key);
    action->setObjectName(name);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, effect);
    return action;
}

Menus::Menus(const Parts& parts)
    : window_(parts.window), views_(parts.views), session_(parts.session), file_(parts.file),
      room_(parts.room), presenter_(parts.presenter), questions_(parts.questions), tour_(parts.tour) {
    QToolBar* bar = window_->addToolBar(tr("Tool bar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    addFileMenu(*bar);
    addEditMenu();
    addProveMenu(*bar);
    addViewMenu(*bar);
    addHelpMenu();
    connect(presenter_, &SessionPresenter::statusChanged, this, &Menus::enableWhatIsPossible);
}

void Menus::enableWhatIsPossible() {
    const SnapshotPtr& snapshot = presenter_->snapshot();
    const auto enable = [&](const QList<QAction*>& actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable(backwardActions_, snapshot && snapshot->position > 0);
    enable(forwardActions_, snapshot && snapshot->position < snapshot->lastPosition);
    enable(strategyActions_, snapshot && !snapshot->hasEnded);
    enable(branchActions_, snapshot && !snapshot->branches.empty());
    if (views_.graph->hasPaused())
        strategyActions_.front()->setEnabled(true);
}

void Menus::addFileMenu(QToolBar& bar) {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&File"));
    addCommand(menu, "new", tr("&New"), QKeySequence::New, [this] {
        if (!file_->startBlank())
            return;
        PanelRoom::panelOf(views_.problem)->show();
        views_.problem->editor().setFocus();
        views_.problem->editor().selectAll();
    });
    bar.addAction(addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] {
        const QString path = QFileDialog::getOpenFileName(
            window_, tr("Open a problem or a session"), {},
            tr("Problems and sessions (*.kx *.kxs *.p *.ax *.tptp *.pl *.pro *.cnf);;All files (*)"));
        if (!path.isEmpty())
            emit fileChosen(path);
    }));
    QMenu* recent = menu.addMenu(tr("Open &recent"));
    recent->setObjectName("recent");
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : OpenFile::recentFiles())
            recent->addAction(withoutMnemonics(path), this, [this, path] { emit fileChosen(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    bar.addAction(addCommand(menu, "samples", tr("Sa&mples…"), tr("Ctrl+M"), [this] {
        auto* gallery = new Gallery(window_);
        connect(gallery, &Gallery::chosen, this, [this](const QString& path) { emit fileChosen(path); });
        gallery->open();
    }));
    bar.addSeparator();
    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { file_->save(); });
    addCommand(menu, "saveAs", tr("Save the problem &as…"), {}, [this] { file_->saveProblemAs(); });
    addCommand(menu, "saveSession", tr("Save the sess&ion as…"), tr("Ctrl+Shift+S"), [this] {
        presenter_->pause();
        file_->saveSessionAs();
    });
    addExportMenu(menu);
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { window_->close(); });
}

void Menus::addExportMenu(QMenu& file) {
    QMenu& menu = *file.addMenu(tr("&Export"));
    const auto pausedName = [this](const char* what) {
        presenter_->pause();
        return file_->baseName() + what;
    };
    addCommand(menu, "exportGraph", tr("The &graph…"), {},
               [=, this] { exportPicture(*window_, *views_.graph, pausedName("-graph")); });
    addCommand(menu, "exportSpace", tr("The &search space…"), {},
               [=, this] { exportPicture(*window_, *views_.space, pausedName("-space")); });
    addCommand(menu, "exportRun", tr("The whole &run…"), {},
               [=, this] { exportRun(*window_, *session_, *views_.graph, pausedName("-run")); });
}

void Menus::addBranchCommands(QMenu& edit) {
    branchActions_ << addCommand(edit, "nameBranch", tr("&Name this branch…"), {}, [this] {
        presenter_->pause();
        const SnapshotPtr now = presenter_->snapshot();
        bool accepted = false;
        const QString name = QInputDialog::getText(
            window_, tr("Name this branch"), tr("Name of branch %1:").arg(now->branch + 1), QLineEdit::Normal,
            views::toQt(now->branchNames.at(now->branch)), &accepted);
        if (accepted)
            session_->edit({BranchEdit::Kind::Name, now->branch, name.simplified().toStdString()});
    });
    branchActions_ << addCommand(edit, "deleteBranch", tr("&Delete this branch…"), {}, [this] {
        presenter_->pause();
        const std::size_t branch = presenter_->snapshot()->branch;
        if (QMessageBox::question(
                window_, tr("Delete this branch"),
                tr("Delete the steps that only branch %1 has? This cannot be undone.").arg(branch + 1)) ==
            QMessageBox::Yes)
            session_->edit({BranchEdit::Kind::Delete, branch});
    });
    views_.timeline->offer(branchActions_);
}

void Menus::addEditMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Edit"));
    // While the editor has the focus, it keeps these two keys for its text.
    backwardActions_ << addCommand(menu, "undo", tr("&Undo step"), QKeySequence::Undo,
                                   [this] { presenter_->obey(command::Undo{}); });
    forwardActions_ << addCommand(menu, "redo", tr("&Redo step"), tr("Ctrl+Shift+Z"),
                                  [this] { presenter_->obey(command::Redo{}); });
    addBranchCommands(menu);
    menu.addSeparator();
    addCommand(menu, "edit", tr("&Edit the problem"), tr("Ctrl+E"), [this] {
        PanelRoom::panelOf(views_.problem)->show();
        views_.problem->editor().setFocus();
    });
    addCommand(menu, "focusGraph", tr("Go to the &graph"), tr("Ctrl+G"),
               [this] { views_.graph->setFocus(); });
    addCommand(menu, "focusSpace", tr("Go to the search s&pace"), tr("Ctrl+T"), [this] {
        room_->showSpace();
        views_.space->setFocus();
    });
    addCommand(menu, "find", tr("&Find…"), QKeySequence::Find, [this] {
        if (!views_.find->open(window_->focusWidget()))
            views_.find->open(&room_->activeCanvas());
    });
    menu.addSeparator();
    const QAction* restart = addCommand(menu, "restart", tr("&Start again with this text"), tr("F5"), [this] {
        presenter_->pause();
        if (file_->mayDiscardSteps())
            presenter_->restart();
    });
    connect(views_.problem, &ProblemPanel::restartWanted, restart, &QAction::trigger);
}

void Menus::addProveMenu(QToolBar& bar) {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Prove"));
    bar.addWidget(new QLabel(tr(" Strategy ")));
    for (const char* option : {"strategy", "select", "search"})
        bar.addWidget(presenter_->options().makeComboBox(option));
    bar.addSeparator();

    QAction* step = addCommand(menu, "step", tr("&Step"), tr("F8"), [this] {
        presenter_->turnToTheGraph();
        if (!views_.graph->playOn())
            presenter_->obey(command::Auto{});
    });
    QAction* run = addCommand(menu, "run", tr("&Run"), tr("F9"), [this] {
        presenter_->turnToTheGraph();
        presenter_->player().isRunning() ? presenter_->pause() : presenter_->player().setRunning(true);
    });
    QAction* solve = addCommand(menu, "solve", tr("Sol&ve at once"), tr("Ctrl+F9"), [this] {
        presenter_->turnToTheGraph();
        presenter_->pause();
        presenter_->player().solve();
    });
    QAction* start = addCommand(menu, "start", tr("&Back to the start"), tr("Alt+Home"),
                                [this] { presenter_->obey(command::GoTo{0}); });
    QAction* end = addCommand(menu, "end", tr("On to the &last step"), tr("Alt+End"), [this] {
        presenter_->obey(command::GoTo{presenter_->snapshot()->lastPosition});
    });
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
    connect(&presenter_->player(), &Player::runningChanged, this, [this, run](bool running) {
        run->setText(running ? tr("&Pause") : tr("&Run"));
        run->setIcon(iconOf(running ? Glyph::Pause : Glyph::Run));
    });

    bar.addSeparator();
    bar.addWidget(new QLabel(tr(" Speed ")));
    bar.addWidget(presenter_->player().makeSpeedSlider(2));
    menu.addSeparator();
    bar.addSeparator();
    bar.addAction(addCommand(menu, "compare", tr("&Compare…"), tr("F7"), [this] {
        auto* comparison = new CompareWindow(file_->problem(), presenter_->settings(), window_);
        comparison->resize(window_->size());
        comparison->show();
    }));
    addQuestions(menu);
    addChoice(menu, "stepping", tr("&Play a step"),
              {tr("&Whole"), tr("With one &deletion at a time"), tr("&Phase by phase")}, 0,
              [this](int choice) { views_.graph->setStepping(static_cast<views::Stepping>(choice)); });
    menu.addSeparator();
    presenter_->options().fill(menu);
}

void Menus::addQuestions(QMenu& prove) {
    addCommand(prove, "hint", tr("&Hint"), tr("F4"), [this] { questions_->giveHint(); });
    addCommand(prove, "modes", tr("&Does it run with no search?"), {}, [this] { questions_->testModes(); });
    addCommand(prove, "integrity", tr("Check the &integrity constraints"), {},
               [this] { questions_->checkIntegrity(); });
    addCommand(prove, "assimilate", tr("Assi&milate a sentence…"), tr("Ctrl+I"), [this] { assimilate(); });
    addCommand(prove, "breakpoint", tr("Set or clear a brea&kpoint…"), {}, [this] {
        const QString target =
            QInputDialog::getText(
                window_, tr("Breakpoint"),
                tr("A predicate, or the number of a clause. In a program with no graph, its line:"))
                .trimmed();
        if (!target.isEmpty())
            presenter_->obey(command::Break{target.toStdString()});
    });
}

void Menus::addViewMenu(QToolBar& bar) {
    constexpr double zoomStep = 1.25;
    QMenu& menu = *window_->menuBar()->addMenu(tr("&View"));
    addCommand(menu, "zoomIn", tr("Zoom &in"), {}, [this] {
        room_->activeCanvas().zoomBy(zoomStep);
    })->setShortcuts({QKeySequence::ZoomIn, tr("Ctrl+=")});
    addCommand(menu, "zoomOut", tr("Zoom &out"), QKeySequence::ZoomOut,
               [this] { room_->activeCanvas().zoomBy(1 / zoomStep); });
    addCommand(menu, "fit", tr("&Fit"), tr("Ctrl+0"), [this] {
        views_.graph->fit();
        views_.space->fit();
    });
    addCommand(menu, "layOut", tr("&Lay the graph out again"), tr("Ctrl+L"),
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
    bar.addWidget(new QLabel(tr(" Room for ")));
    const auto addLayout = [&](const char* name, const QString& title, const QString& brief,
                               const QString& key, PanelRoom::Picture picture) {
        QAction* action = addCommand(menu, name, title, key, [this, picture] { room_->favour(picture); });
        action->setIconText(brief);
        bar.addAction(action);
    };
    addLayout("resetPanels", tr("Room for &all panels"), tr("All"), tr("Ctrl+1"), PanelRoom::Picture::Both);
    addLayout("favourGraph", tr("Room for the &graph"), tr("Graph"), tr("Ctrl+2"), PanelRoom::Picture::Graph);
    addLayout("favourSpace", tr("Room for the &search space"), tr("Space"), tr("Ctrl+3"),
              PanelRoom::Picture::Space);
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
              [this](bool presenting) { room_->present(presenting); });
}

void Menus::addHelpMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual(window_); });
    addCommand(menu, "legend", tr("&Legend"), tr("F2"), [this] { showLegend(); });
    addCommand(menu, "tour", tr("&Tour"), {}, [this] { tour_->start(); });
    addCommand(menu, "about", tr("&About Konnex"), {}, [this] {
        QMessageBox::about(
            window_, tr("About Konnex"),
            tr("Konnex %1\n\nA workbench for the connection graph proof procedure of Robert Kowalski's "
               "Logic for Problem Solving (1979).\n\nFree software, under the MIT licence.")
                .arg(QApplication::applicationVersion()));
    });
}

void Menus::assimilate() {
    auto* dialog = new AssimilationDialog(file_->problem(), window_);
    connect(dialog, &AssimilationDialog::revised, this, [this](const QString& text) {
        QTextCursor cursor = views_.problem->editor().textCursor(); // As an edit, so that it can be undone.
        cursor.select(QTextCursor::Document);
        cursor.insertText(text);
    });
    dialog->open();
}

void Menus::showLegend() {
    auto* legend = window_->findChild<views::Legend*>();
    if (legend == nullptr) {
        legend = new views::Legend(window_);
        legend->setWindowFlag(Qt::Dialog);
        legend->setWindowTitle(tr("Legend"));
        new QShortcut(QKeySequence::Cancel, legend, legend, &QWidget::close);
    }
    legend->show();
    legend->raise();
}

} // namespace konnex::workbench
