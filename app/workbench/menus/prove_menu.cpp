#include "app/workbench/dialogs/assimilation_dialog.h"
#include "app/workbench/menus/menu_parts.h"
#include "app/workbench/menus/menus.h"

#include <QComboBox>
#include <QDockWidget>
#include <QInputDialog>
#include <QLabel>
#include <QMainWindow>
#include <QMenuBar>
#include <QSlider>

namespace konnex::workbench {

void Menus::addProveMenu(QToolBar& bar) {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Prove"));
    bar.addWidget(new QLabel(tr(" Strategy ")));
    for (const char* option : {"strategy", "select", "search"})
        bar.addWidget(presenter_->options().makeComboBox(option));
    bar.addSeparator();

    addStepping(menu, bar);
    bar.addSeparator();
    bar.addWidget(new QLabel(tr(" Speed ")));
    bar.addWidget(presenter_->player().makeSpeedSlider(2));
    menu.addSeparator();
    bar.addSeparator();
    QAction* compare = addSwitch(menu, "compare", tr("&Compare"), tr("F7"), [this](bool wanted) {
        if (wanted != comparison_->isOn())
            wanted ? comparison_->enter({}) : comparison_->leave();
    });
    connect(comparison_, &CompareMode::toggled, compare, &QAction::setChecked);
    bar.addAction(compare);
    QAction* profile = addCommand(menu, "wholeSearch", tr("Show the &whole search"), tr("Ctrl+P"), [this] {
        QDockWidget* panel = PanelRoom::panelOf(views_.profile);
        panel->isHidden() ? room_->showProfile() : panel->hide();
    });
    profile->setIconText(tr("Profile"));
    bar.addAction(profile);
    ownActions_ << profile;
    addQuestions(menu);
    addPrologCommands(menu);
    addChoice(menu, "stepping", tr("&Play a step"),
              {tr("&Whole"), tr("With one &deletion at a time"), tr("&Phase by phase")}, 0,
              [this](int choice) { views_.graph->setStepping(static_cast<views::Stepping>(choice)); });
    menu.addSeparator();
    presenter_->options().fill(menu);
}

void Menus::addStepping(QMenu& prove, QToolBar& bar) {
    QAction* step = addCommand(prove, "step", tr("&Step"), tr("F8"), [this] { transport_->target().step(); });
    QAction* run = addCommand(prove, "run", tr("&Run"), tr("F9"), [this] {
        presenter_->turnToTheGraph();
        presenter_->player().isRunning() ? transport_->target().pause()
                                         : presenter_->player().setRunning(true);
    });
    QAction* solve = addCommand(prove, "solve", tr("Sol&ve at once"), tr("Ctrl+F9"), [this] {
        presenter_->turnToTheGraph();
        presenter_->pause();
        presenter_->player().solve();
    });
    QAction* start = addCommand(prove, "start", tr("&Back to the start"), tr("Alt+Home"),
                                [this] { transport_->target().goTo(0); });
    QAction* end = addCommand(prove, "end", tr("On to the &last step"), tr("Alt+End"), [this] {
        transport_->target().goTo(transport_->target().standing()->lastPosition);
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
    connect(&presenter_->player(), &Player::runningChanged, this, [run](bool running) {
        run->setText(running ? tr("&Pause") : tr("&Run"));
        run->setIcon(iconOf(running ? Glyph::Pause : Glyph::Run));
    });
}

void Menus::addQuestions(QMenu& prove) {
    ownActions_ << addCommand(prove, "hint", tr("&Hint"), tr("F4"), [this] { questions_->giveHint(); });
    ownActions_ << addCommand(prove, "modes", tr("&Does it run with no search?"), {},
                              [this] { questions_->testModes(); });
    ownActions_ << addCommand(prove, "integrity", tr("Check the &integrity constraints"), {},
                              [this] { questions_->checkIntegrity(); });
    addCommand(prove, "assimilate", tr("Assi&milate a sentence…"), tr("Ctrl+I"), [this] { assimilate(); });
    ownActions_ << addCommand(prove, "breakpoint", tr("Set or clear a brea&kpoint…"), {}, [this] {
        const QString target =
            QInputDialog::getText(
                window_, tr("Breakpoint"),
                tr("A predicate, or the number of a clause. In a program that is not pure, its line:"))
                .trimmed();
        if (!target.isEmpty())
            presenter_->obey(command::Break{target.toStdString()});
    });
}

void Menus::addPrologCommands(QMenu& prove) {
    const auto leap = [this](Leap how) {
        presenter_->turnToTheGraph();
        presenter_->pause();
        session_->leap(how);
    };
    prove.addSeparator();
    prologActions_ << addCommand(prove, "stepOver", tr("Step &over the goal"), tr("Shift+F8"),
                                 [leap] { leap(Leap::Over); });
    prologActions_ << addCommand(prove, "stepOut", tr("Step o&ut of the clause"), tr("Ctrl+F8"),
                                 [leap] { leap(Leap::Out); });
    prologActions_ << addCommand(prove, "whyFailed", tr("Wh&y did this fail?"), tr("Shift+F4"),
                                 [this] { questions_->explainFailure(); });
    prologActions_ << addCommand(prove, "prompt", tr("Ask a &query"), tr("Ctrl+K"),
                                 [this] { room_->showPrompt(); });
    prove.addSeparator();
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

} // namespace konnex::workbench
