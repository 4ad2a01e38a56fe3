#include "app/workbench/menus/menus.h"

#include "app/workbench/dialogs/gallery.h"
#include "app/workbench/dialogs/marks_dialog.h"
#include "app/workbench/help/manual.h"
#include "app/workbench/menus/exports.h"
#include "app/workbench/panels/symbol_row.h"
#include "views/panels/legend.h"

#include <QApplication>
#include <QDockWidget>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>
#include <QShortcut>
#include <QToolBar>

namespace konnex::workbench {
namespace {

QString withoutMnemonics(QString text) {
    return text.replace("&", "&&");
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
      room_(parts.room), presenter_(parts.presenter), questions_(parts.questions), tour_(parts.tour),
      transport_(parts.transport), comparison_(parts.comparison), presentation_(parts.presentation) {
    QToolBar* bar = window_->addToolBar(tr("Tool bar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->setIconSize({16, 16});
    addFileMenu(*bar);
    addEditMenu();
    addProveMenu(*bar);
    addViewMenu(*bar);
    addHelpMenu(*bar);
    connect(transport_, &Transport::changed, this, &Menus::enableWhatIsPossible);
}

void Menus::enableWhatIsPossible() {
    const SnapshotPtr snapshot = transport_->target().standing();
    const auto enable = [&](const QList<QAction*>& actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable(backwardActions_, snapshot && snapshot->position > 0);
    enable(forwardActions_, snapshot && snapshot->position < snapshot->lastPosition);
    enable(strategyActions_, snapshot && !snapshot->hasEnded);
    enable(branchActions_, snapshot && !snapshot->branches.empty());
    enable(ownActions_, !comparison_->isOn());
    enable(prologActions_, !comparison_->isOn() && snapshot && snapshot->hasMachine);
    prologActions_.back()->setEnabled(!comparison_->isOn() && room_->showsAProgram());
    window_->findChild<QWidget*>("strategy")->setEnabled(!comparison_->isOn());
    if (comparison_->isOn())
        strategyActions_.back()->setEnabled(false);
    if (views_.graph->hasPaused())
        strategyActions_.front()->setEnabled(true);
}

void Menus::addFileMenu(QToolBar& bar) {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&File"));
    const auto start = [this](Format format) {
        if (!file_->startBlank(format))
            return;
        PanelRoom::panelOf(views_.problem)->show();
        views_.problem->editor().setFocus();
        views_.problem->editor().selectAll();
    };
    addCommand(menu, "new", tr("&New"), QKeySequence::New, [start] { start(Format::Arrow); });
    addCommand(menu, "newProgram", tr("New Pro&log program"), tr("Ctrl+Shift+N"),
               [start] { start(Format::Prolog); });
    bar.addAction(addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] {
        const QString path =
            QFileDialog::getOpenFileName(window_, tr("Open a problem or a session"), {},
                                         tr("Problems and sessions (*.kx *.kxs *.p *.ax *.tptp *.pl *.pro "
                                            "*.cnf *.txt *.in);;All files (*)"));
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
    addCommand(menu, "mark", tr("Mar&k sessions against this problem…"), {}, [this] { mark(); });
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { window_->close(); });
}

void Menus::mark() {
    presenter_->pause();
    const QStringList files = QFileDialog::getOpenFileNames(window_, tr("Choose the sessions to mark"), {},
                                                            tr("Sessions (*.kxs);;All files (*)"));
    if (files.isEmpty())
        return;
    auto* dialog = new MarksDialog(file_->problem(), presenter_->settings(), files, window_);
    connect(dialog, &MarksDialog::chosen, this, [this](const QString& path, std::optional<Milestone> proof) {
        comparison_->leave();
        if (!file_->open(path) || !proof)
            return;
        session_->execute(command::GoToBranch{proof->branch});
        session_->execute(command::GoTo{proof->position});
    });
    dialog->show();
}

void Menus::addCopyMenu(QMenu& edit) {
    QMenu& copy = *edit.addMenu(tr("&Copy the proof"));
    ownActions_ << addCommand(copy, "copyProof", tr("As &text"), tr("Ctrl+Shift+C"),
                              [this] { copyProof(*window_, *session_, plainTextOf); });
    ownActions_ << addCommand(copy, "copyMarkdown", tr("As &Markdown"), {},
                              [this] { copyProof(*window_, *session_, markdownOf); });
    ownActions_ << addCommand(copy, "copyLatex", tr("As &LaTeX"), {},
                              [this] { copyProof(*window_, *session_, latexOf); });
}

void Menus::addExportMenu(QMenu& file) {
    QMenu& menu = *file.addMenu(tr("&Export"));
    const auto pausedName = [this](const char* what) {
        transport_->target().pause();
        return file_->baseName() + what;
    };
    ownActions_ << addCommand(menu, "exportProof", tr("The &proof, to hand in…"), {},
                              [=, this] { exportProof(*window_, *session_, pausedName("-proof")); });
    ownActions_ << addCommand(menu, "exportTree", tr("The resolution &tree…"), {},
                              [=, this] { exportResolutionTree(*window_, *session_, pausedName("-tree")); });
    menu.addSeparator();
    ownActions_ << addCommand(menu, "exportGraph", tr("The &graph…"), {}, [=, this] {
        exportPicture(
            *window_, [this] { return views_.graph->figure(); }, pausedName("-graph"));
    });
    ownActions_ << addCommand(menu, "exportSpace", tr("The &search space…"), {}, [=, this] {
        exportPicture(
            *window_, [this] { return views_.space->figure(); }, pausedName("-space"));
    });
    ownActions_ << addCommand(menu, "exportOverview", tr("The &overview of the whole search…"), {},
                              [=, this] { exportOverview(*window_, *session_, pausedName("-overview")); });
    QAction* compared = addCommand(menu, "exportComparison", tr("The &comparison…"), {}, [=, this] {
        exportPicture(
            *window_, [this] { return comparison_->figure(); }, pausedName("-comparison"));
    });
    compared->setEnabled(false);
    connect(comparison_, &CompareMode::toggled, compared, &QAction::setEnabled);
    addCommand(menu, "exportRun", tr("The whole &run…"), {}, [=, this] {
        comparison_->isOn() ? exportComparedRuns(*window_, *session_, *comparison_, pausedName("-comparison"))
                            : exportRun(*window_, *session_, *views_.graph, pausedName("-run"));
    });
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
                                   [this] { transport_->target().undo(); });
    forwardActions_ << addCommand(menu, "redo", tr("&Redo step"), tr("Ctrl+Shift+Z"),
                                  [this] { transport_->target().redo(); });
    addBranchCommands(menu);
    menu.addSeparator();
    addCopyMenu(menu);
    menu.addMenu(tr("&Insert a sign"))->addActions(views_.problem->findChild<SymbolRow*>()->actions());
    menu.addSeparator();
    addCommand(menu, "edit", tr("&Edit the problem"), tr("Ctrl+E"), [this] {
        PanelRoom::panelOf(views_.problem)->show();
        views_.problem->editor().setFocus();
    });
    ownActions_ << addCommand(menu, "focusGraph", tr("Go to the &graph"), tr("Ctrl+G"),
                              [this] { views_.graph->setFocus(); });
    ownActions_ << addCommand(menu, "focusSpace", tr("Go to the search s&pace"), tr("Ctrl+T"), [this] {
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

void Menus::addHelpMenu(QToolBar& bar) {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual(window_); });
    addCommand(menu, "legend", tr("&Legend"), tr("F2"), [this] { showLegend(); });
    addCommand(menu, "tour", tr("&Tour"), {}, [this] {
        comparison_->leave();
        tour_->start();
    });
    QAction* lecture = addCommand(menu, "lecture", tr("Le&cture: top-down and bottom-up"), {},
                                  [this] { views_.lecture->start(); });
    lecture->setIconText(tr("Lecture"));
    bar.insertAction(bar.actions().at(2), lecture);
    addCommand(menu, "about", tr("&About Konnex"), {}, [this] {
        QMessageBox::about(
            window_, tr("About Konnex"),
            tr("Konnex %1\n\nA workbench for the connection graph proof procedure of Robert Kowalski's "
               "Logic for Problem Solving (1979).\n\nFree software, under the MIT licence.")
                .arg(QApplication::applicationVersion()));
    });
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
