#include "app/workbench/menus/menus.h"

#include "app/workbench/control/choice_sheet.h"
#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/help/manual.h"
#include "app/workbench/menus/exports.h"
#include "app/workbench/panes/symbol_row.h"
#include "views/panels/legend.h"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QShortcut>

namespace konnex::workbench {

QAction* Menus::addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                           const std::function<void()>& effect) {
    QAction* action = menu.addAction(title, host::usable(key), this, effect);
    action->setObjectName(name);
    return action;
}

QAction* Menus::addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                          const std::function<void(bool)>& effect) {
    QAction* action = menu.addAction(title, host::usable(key));
    action->setObjectName(name);
    action->setCheckable(true);
    connect(action, &QAction::toggled, this, effect);
    return action;
}

QMenu& Menus::addMenu(QMenu& parent, const char* name, const QString& title) {
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(name);
    return *menu;
}

QActionGroup* Menus::addChoice(QMenu& menu, const char* name, const QStringList& entries, int chosen,
                               const std::function<void(int)>& effect) {
    auto* group = new QActionGroup(&menu);
    group->setObjectName(name);
    for (int i = 0; i < entries.size(); ++i) {
        QAction* entry = group->addAction(menu.addAction(entries[i], &menu, [effect, i] { effect(i); }));
        entry->setCheckable(true);
        entry->setChecked(i == chosen);
    }
    return group;
}

QAction& Menus::action(const char* name) const {
    return *window_->menuBar()->findChild<QAction*>(name);
}

Menus::Menus(const Parts& parts)
    : window_(&parts.frame->window()), views_(parts.views), session_(parts.session), file_(parts.file),
      frame_(parts.frame), presenter_(parts.presenter), questions_(parts.questions), tour_(parts.tour),
      transport_(parts.transport), comparison_(parts.comparison), presentation_(parts.presentation),
      wholeSpace_(parts.wholeSpace), lesson_(parts.lesson),
      controlSheet_(new ChoiceSheet(presenter_->options(), {ControlGroup::Topic::Control}, window_)) {
    controlSheet_->setObjectName("controlSheet");
    addFileMenu();
    addEditMenu();
    addProveMenu();
    addViewMenu();
    addTeachMenu();
    addHelpMenu();
    fillTopBar();
    fillBottomBar();
    fillHeaderOfGraph();
    addCommandSearch();
    connect(transport_, &Transport::changed, this, &Menus::enableWhatIsPossible);
}

void Menus::enableWhatIsPossible() {
    const SnapshotPtr snapshot = transport_->target().standing();
    const auto enable = [&](const QList<QAction*>& actions, bool enabled) {
        for (QAction* action : actions)
            action->setEnabled(enabled);
    };
    enable(backwardActions_, snapshot && snapshot->canGoBack());
    enable(forwardActions_, snapshot && snapshot->canGoForward());
    enable(strategyActions_, snapshot && !snapshot->hasEnded);
    enable(branchActions_, snapshot && !snapshot->branches.empty());
    enable(ownActions_, !comparison_->isOn());
    // The other modes would show what a student has yet to write.
    enable({&action("compare"), &action("wholeSearch")},
           !snapshot || !snapshot->exercise || snapshot->exercise->work.empty());
    enable(prologActions_, !comparison_->isOn() && snapshot && snapshot->hasMachine);
    setTone(*handIn_, snapshot && snapshot->finding && snapshot->finding->kind != Finding::Kind::Unknown
                          ? Tone::Primary
                          : Tone::Outlined);
    // In an exercise the steps are the student's to take.
    setTone(*window_->findChild<QToolButton*>("stepButton"),
            snapshot && snapshot->exercise ? Tone::Outlined : Tone::Primary);
    if (comparison_->isOn())
        strategyActions_.back()->setEnabled(false);
    if (views_.graph->hasPaused())
        strategyActions_.front()->setEnabled(true);
}

void Menus::addCopyMenu(QMenu& edit) {
    QMenu& copy = *edit.addMenu(tr("&Copy the proof"));
    ownActions_ << addCommand(copy, "copyProof", tr("As &text"), tr("Ctrl+Shift+C"),
                              [this] { copyProof(*frame_, *session_, plainTextOf); });
    ownActions_ << addCommand(copy, "copyMarkdown", tr("As &Markdown"), {},
                              [this] { copyProof(*frame_, *session_, markdownOf); });
    ownActions_ << addCommand(copy, "copyLatex", tr("As &LaTeX"), {},
                              [this] { copyProof(*frame_, *session_, latexOf); });
}

void Menus::addBranchCommands(QMenu& edit) {
    branchActions_ << addCommand(edit, "nameBranch", tr("&Name this branch…"), {}, [this] {
        presenter_->pause();
        const SnapshotPtr now = presenter_->snapshot();
        askForText(window_, tr("Name this branch"), tr("Name of branch %1:").arg(now->branch + 1),
                   views::toQt(now->branchNames.at(now->branch)),
                   [this, branch = now->branch](const QString& name) {
                       session_->edit({BranchEdit::Kind::Name, branch, name.simplified().toStdString()});
                   });
    });
    branchActions_ << addCommand(edit, "deleteBranch", tr("&Delete this branch…"), {}, [this] {
        presenter_->pause();
        const std::size_t branch = presenter_->snapshot()->branch;
        askWhether(window_, tr("Delete this branch"),
                   tr("Delete the steps that only branch %1 has? This cannot be undone.").arg(branch + 1),
                   QMessageBox::Yes, [this, branch](QMessageBox::StandardButton) {
                       session_->edit({BranchEdit::Kind::Delete, branch});
                   });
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
        frame_->turnTo("text");
        views_.problem->editor().setFocus();
    });
    ownActions_ << addCommand(menu, "focusGraph", tr("Go to the &graph"), tr("Ctrl+G"), [this] {
        frame_->setMode(Mode::StepByStep);
        views_.stage->showResult(false);
        views_.graph->clearFocus();
        views_.graph->setFocus(Qt::ShortcutFocusReason);
        frame_->note(tr("The arrow keys go through the links, and Enter takes one."));
    });
    ownActions_ << addCommand(menu, "focusSpace", tr("Go to the &tree"), tr("Ctrl+T"), [this] {
        frame_->showTree(true);
        views_.stage->showResult(false);
        views_.space->setFocus(Qt::ShortcutFocusReason);
    });
    addCommand(menu, "focusClauses", tr("Go to the &list of clauses"), tr("Ctrl+Shift+L"), [this] {
        frame_->turnTo("clauses");
        (comparison_->isOn() ? &views_.comparison->listing() : views_.clauses)->setFocus();
    });
    addCommand(menu, "find", tr("&Find…"), QKeySequence::Find, [this] {
        if (!views_.find->open(window_->focusWidget()))
            views_.find->open(&frame_->activeCanvas());
    });
    menu.addSeparator();
    addCommand(menu, "restart", tr("&Start again with this text"), tr("F5"),
               [this] { presenter_->restartSafely(); });
}

void Menus::addHelpMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "findCommand", tr("&Find a command"), tr("Ctrl+Shift+P"), [] {});
    addCommand(menu, "help", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual(window_); });
    addCommand(menu, "legend", tr("&Legend of the pictures"), tr("F2"), [this] { showLegend(); });
    addCommand(menu, "tour", tr("&Tour of the window"), {}, [this] {
        comparison_->leave();
        views_.stage->showResult(false);
        frame_->showTexts(true);
        tour_->start();
    });
    addCommand(menu, "about", tr("&About Konnex"), {}, [this] {
        auto* box = new QMessageBox(
            QMessageBox::Information, tr("About Konnex"),
            tr("Konnex %1\n\nA workbench for the connection graph proof procedure of Robert Kowalski's "
               "Logic for Problem Solving (1979).\n\n%2")
                .arg(QApplication::applicationVersion(), host::licence()),
            QMessageBox::Ok, window_);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
}

void Menus::showLegend() {
    auto* legend = window_->findChild<QScrollArea*>("legendWindow");
    if (legend == nullptr) {
        legend = new QScrollArea(window_);
        legend->setObjectName("legendWindow");
        legend->setFrameShape(QFrame::NoFrame);
        legend->setWidget(new views::Legend);
        legend->resize(
            legend->widget()->size().boundedTo(window_->screen()->availableSize() - QSize(20, 60)));
        legend->setWindowFlag(Qt::Dialog);
        legend->setWindowTitle(tr("Legend"));
        new QShortcut(QKeySequence::Cancel, legend, legend, &QWidget::close);
    }
    legend->show();
    legend->raise();
}

} // namespace konnex::workbench
