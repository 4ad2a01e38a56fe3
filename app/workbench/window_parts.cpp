// The panels, menus and tool bars of the main window.

#include "app/workbench/compare_window.h"
#include "app/workbench/main_window.h"
#include "app/workbench/manual.h"
#include "app/workbench/samples.h"

#include <QApplication>
#include <QComboBox>
#include <QDockWidget>
#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QSlider>
#include <QStatusBar>
#include <QStyle>
#include <QToolBar>
#include <QToolButton>

namespace konnex::workbench {
namespace {

QString withoutMnemonics(QString text) {
    return text.replace("&", "&&");
}

void addToBar(QToolBar& bar, QAction* action, QStyle::StandardPixmap icon, bool withText) {
    action->setIcon(bar.style()->standardIcon(icon));
    action->setIconVisibleInMenu(false);
    action->setToolTip(
        QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    bar.addAction(action);
    if (auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action)); button != nullptr && withText)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

} // namespace

QDockWidget* MainWindow::addPanel(const QString& name, const QString& title, QWidget* content) {
    auto* panel = new QDockWidget(title, this);
    panel->setObjectName(name + "Panel");
    content->setObjectName(name);
    panel->setWidget(content);
    panels_.append(panel);
    return panel;
}

void MainWindow::addPanels() {
    graph_->setObjectName("graph");
    setCentralWidget(graph_);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    addPanel("problem", tr("Problem"), problem_);
    addPanel("lesson", tr("Lesson"), lesson_);
    addPanel("spaces", tr("Search space"), spaces_);
    addPanel("links", tr("Links"), links_);
    addPanel("story", tr("What happened"), story_);
    addPanel("clausalForm", tr("Clausal form"), clausalForm_);
    clausalForm_->setReadOnly(true);
    clausalForm_->setFrameShape(QFrame::NoFrame);
    clausalForm_->setAccessibleName(tr("Conversion to clausal form"));
}

void MainWindow::arrangePanels() {
    constexpr std::array areas{Qt::LeftDockWidgetArea, Qt::LeftDockWidgetArea, Qt::RightDockWidgetArea,
                               Qt::BottomDockWidgetArea, Qt::BottomDockWidgetArea};
    for (std::size_t i = 0; i < areas.size(); ++i) {
        QDockWidget* panel = panels_[static_cast<qsizetype>(i)];
        panel->setFloating(false);
        addDockWidget(areas.at(i), panel);
        panel->show();
    }
    addDockWidget(Qt::BottomDockWidgetArea, panels_[5]);
    tabifyDockWidget(panels_[3], panels_[5]);
    panels_[5]->setVisible(!clausalForm_->document()->isEmpty());
    panels_[3]->raise();
    const int left = width() * 21 / 100;
    const int right = width() * 33 / 100;
    resizeDocks({panels_[0], panels_[2], panels_[3], panels_[4]},
                {left, right, width() - left - right, right}, Qt::Horizontal);
    resizeDocks({panels_[0], panels_[1], panels_[3]}, {height() / 2, height() * 2 / 5, height() / 5},
                Qt::Vertical);
}

void MainWindow::favour(Picture picture) {
    panels_[0]->setVisible(picture == Picture::Both);
    panels_[1]->setVisible(picture == Picture::Both);
    panels_[2]->setVisible(picture != Picture::Graph);
    if (picture == Picture::Both)
        arrangePanels();
    else if (picture == Picture::Space)
        resizeDocks({panels_[2]}, {width() * 7 / 10}, Qt::Horizontal);
}

void MainWindow::addTimeline() {
    timeline_ = new QSlider(Qt::Horizontal);
    timeline_->setObjectName("timeline");
    timeline_->setAccessibleName(tr("Timeline"));
    timeline_->setToolTip(tr("Go to any step"));
    timeline_->setTickPosition(QSlider::TicksBelow);
    timeline_->setPageStep(1);
    timeline_->setFixedWidth(420);
    status_ = new QLabel;
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setMinimumWidth(320);
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->addPermanentWidget(new QLabel(tr("Timeline")));
    statusBar()->addPermanentWidget(timeline_);
    statusBar()->addPermanentWidget(status_);
}

QAction* MainWindow::addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                                const std::function<void()>& effect) {
    QAction* action = menu.addAction(title, key, this, effect);
    action->setObjectName(name);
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
        if (problem_->mayDiscard()) {
            problem_->startBlank();
            startProblem({});
        }
    });
    QAction* open = addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Open a problem"), {},
            tr("Problems (*.kx *.p *.ax *.tptp *.pl *.pro *.cnf);;All files (*)"));
        if (!path.isEmpty())
            openFile(path);
    });
    addToBar(bar, open, QStyle::SP_DialogOpenButton, true);

    QMenu* samples = menu.addMenu(tr("Sa&mples"));
    samples->setObjectName("samples");
    for (const Topic& topic : sampleTopics()) {
        QMenu* topicMenu = samples->addMenu(withoutMnemonics(topic.title));
        for (const Sample& sample : topic.samples)
            topicMenu->addAction(withoutMnemonics(sample.title), this,
                                 [this, path = sample.path] { openFile(path); });
    }
    auto* button = new QToolButton;
    button->setText(tr("Samples") + "  ");
    button->setMenu(samples);
    button->setPopupMode(QToolButton::InstantPopup);
    bar.addWidget(button);
    bar.addSeparator();

    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { problem_->save(); });
    addCommand(menu, "saveAs", tr("Save &as…"), tr("Ctrl+Shift+S"), [this] { problem_->saveAs(); });
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { close(); });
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
        panels_[0]->show();
        problem_->editor().setFocus();
    });
    addCommand(menu, "focusGraph", tr("Go to the &graph"), tr("Ctrl+G"), [this] { graph_->setFocus(); });
    addCommand(menu, "restart", tr("&Start again with this text"), tr("F5"), [this] { restart(); });
}

void MainWindow::addProveMenu(QToolBar& bar) {
    QMenu& menu = *menuBar()->addMenu(tr("&Prove"));
    bar.addWidget(new QLabel(tr(" Strategy ")));
    for (const char* option : {"strategy", "select", "search"})
        bar.addWidget(options_.makeComboBox(option));
    bar.addSeparator();

    QAction* step = addCommand(menu, "step", tr("&Step"), tr("F8"), [this] { obey(command::Auto{}); });
    QAction* run = addCommand(menu, "run", tr("&Run"), tr("F9"),
                              [this] { player_.isRunning() ? pause() : player_.setRunning(true); });
    QAction* start = addCommand(menu, "start", tr("&Back to the start"), tr("Alt+Home"),
                                [this] { obey(command::GoTo{0}); });
    QAction* end = addCommand(menu, "end", tr("On to the &last step"), tr("Alt+End"),
                              [this] { obey(command::GoTo{snapshot_->lastPosition}); });
    addToBar(bar, start, QStyle::SP_MediaSkipBackward, false);
    addToBar(bar, backwardActions_.front(), QStyle::SP_MediaSeekBackward, false);
    addToBar(bar, step, QStyle::SP_ArrowForward, true);
    addToBar(bar, run, QStyle::SP_MediaPlay, true);
    addToBar(bar, forwardActions_.front(), QStyle::SP_MediaSeekForward, false);
    addToBar(bar, end, QStyle::SP_MediaSkipForward, false);
    bar.widgetForAction(run)->setMinimumWidth(76); // So that "Pause" does not push its neighbours aside.
    backwardActions_ << start;
    forwardActions_ << end;
    strategyActions_ << step << run;
    connect(&player_, &Player::runningChanged, this, [this, run](bool running) {
        run->setText(running ? tr("&Pause") : tr("&Run"));
        run->setIcon(style()->standardIcon(running ? QStyle::SP_MediaPause : QStyle::SP_MediaPlay));
    });

    bar.addSeparator();
    bar.addWidget(new QLabel(tr(" Speed ")));
    bar.addWidget(player_.makeSpeedSlider(2));
    menu.addSeparator();
    bar.addSeparator();
    bar.addAction(addCommand(menu, "compare", tr("&Compare…"), tr("F7"), [this] {
        auto* comparison =
            new CompareWindow(problem_->sourceName(), problem_->editor().text(), settings_, this);
        comparison->resize(size());
        comparison->show();
    }));
    addCommand(menu, "modes", tr("&Does it run with no search?"), {}, [this] { session_.testModes(); });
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

void MainWindow::addHelpMenu() {
    QMenu& menu = *menuBar()->addMenu(tr("&Help"));
    addCommand(menu, "help", tr("&Manual"), QKeySequence::HelpContents, [this] { showManual(this); });
    addCommand(menu, "about", tr("&About Konnex"), {}, [this] {
        QMessageBox::about(
            this, tr("About Konnex"),
            tr("Konnex %1\n\nA workbench for the connection graph proof procedure of Robert Kowalski's "
               "Logic for Problem Solving (1979).\n\nFree software, under the MIT licence.")
                .arg(QApplication::applicationVersion()));
    });
}

} // namespace konnex::workbench
