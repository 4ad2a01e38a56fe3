#include "app/workbench/dialogs.h"
#include "app/workbench/main_window.h"
#include "views/legend.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLabel>
#include <QShortcut>
#include <QStatusBar>
#include <QVBoxLayout>

// The panels of the main window.

namespace konnex::workbench {

namespace {

// Per cent of the window's width.
constexpr int textShare = 24;
constexpr int spaceShare = 32;

} // namespace

QDockWidget* MainWindow::addPanel(const QString& name, const QString& title, QWidget* content) {
    auto* panel = new QDockWidget(title, this);
    panel->setObjectName(name + "Panel");
    content->setObjectName(name);
    panel->setWidget(content);
    panels_.append(panel);
    return panel;
}

void MainWindow::addView(const QString& name, const QString& title, QWidget* content, QWidget* neighbour,
                         std::function<void(const Snapshot&, const Snapshot*)> show) {
    guests_.emplace_back(addPanel(name, title, content), panelOf(neighbour));
    views_.push_back(std::move(show));
}

QDockWidget* MainWindow::panelOf(QWidget* content) {
    return qobject_cast<QDockWidget*>(content->parentWidget());
}

void MainWindow::addPanels() {
    graph_->setObjectName("graph");
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tour_);
    column->addWidget(exercise_);
    outdated_ = plainLabel("outdated");
    outdated_->setText(tr("The text has changed. This graph and its verdict are those of the earlier text."));
    outdated_->setMargin(6);
    outdated_->hide();
    column->addWidget(outdated_);
    column->addWidget(graph_, 1);
    column->addWidget(find_);
    setCentralWidget(centre);

    timeline_->setObjectName("history");
    timeline_->setFixedWidth(600);
    status_ = new QLabel;
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setMinimumWidth(300);
    status_->setContentsMargins(0, 0, 8, 0);
    status_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->addPermanentWidget(timeline_);
    statusBar()->addPermanentWidget(status_);

    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    addPanel("problem", tr("Problem"), problem_);
    addPanel("lesson", tr("Lesson"), lesson_);
    addPanel("spaces", tr("Search space"), spaces_);
    addPanel("links", tr("Links"), links_);
    addPanel("story", tr("What happened"), story_);
    guests_.emplace_back(addPanel("clausalForm", tr("Clausal form"), clausalForm_), panelOf(links_));
    auto* machine = new views::TextPanel(tr("Machine"));
    addView("machine", tr("Machine"), machine, links_,
            [this, machine](const Snapshot& now, const Snapshot* before) {
                if (before == nullptr || now.hasMachine != before->hasMachine)
                    offerPanel(machine, now.hasMachine);
                machine->showLines(now.machine);
            });
    auto* model = new views::TextPanel(tr("Model"));
    addView("model", tr("Model"), model, spaces_, [this, model](const Snapshot& now, const Snapshot* before) {
        if (before != nullptr && now.verdict.model == before->verdict.model)
            return;
        if (now.verdict.model)
            model->showModel(*now.verdict.model);
        offerPanel(model, now.verdict.model.has_value());
        if (now.isCompiled)
            panelOf(spaces_)->raise(); // A diagram must not hide the tree that it prunes.
    });
    clausalForm_->setReadOnly(true);
    clausalForm_->setFrameShape(QFrame::NoFrame);
    clausalForm_->setAccessibleName(tr("Conversion to clausal form"));
}

void MainWindow::arrangePanels() {
    const std::array<std::pair<QWidget*, Qt::DockWidgetArea>, 5> homes{{{problem_, Qt::LeftDockWidgetArea},
                                                                        {lesson_, Qt::LeftDockWidgetArea},
                                                                        {spaces_, Qt::RightDockWidgetArea},
                                                                        {links_, Qt::BottomDockWidgetArea},
                                                                        {story_, Qt::BottomDockWidgetArea}}};
    for (const auto& [content, area] : homes) {
        panelOf(content)->setFloating(false);
        addDockWidget(area, panelOf(content));
        panelOf(content)->show();
    }
    for (const auto& [guest, host] : guests_) {
        addDockWidget(dockWidgetArea(host), guest);
        tabifyDockWidget(host, guest);
        guest->hide();
    }
    panelOf(clausalForm_)->setVisible(!clausalForm_->document()->isEmpty());
    panelOf(links_)->raise();
    const int left = width() * textShare / 100;
    const int right = width() * spaceShare / 100;
    resizeDocks({panelOf(problem_), panelOf(spaces_), panelOf(links_), panelOf(story_)},
                {left, right, width() - left - right, right}, Qt::Horizontal);
    resizeDocks({panelOf(problem_), panelOf(lesson_), panelOf(links_)},
                {height() / 2, height() * 2 / 5, height() * 23 / 100}, Qt::Vertical);
    for (std::size_t i = 0; snapshot_ && i < views_.size(); ++i)
        views_[i](*snapshot_, nullptr);
}

void MainWindow::lendGraphsRoom(bool lending) {
    if (std::exchange(lendsGraphsRoom_, lending) != lending)
        resizeDocks({panelOf(problem_), panelOf(spaces_)},
                    {width() * (textShare + (lending ? 10 : 0)) / 100,
                     width() * (spaceShare + (lending ? 21 : 0)) / 100},
                    Qt::Horizontal);
}

void MainWindow::favour(Picture picture) {
    panelOf(problem_)->setVisible(picture == Picture::Both);
    panelOf(lesson_)->setVisible(picture == Picture::Both);
    panelOf(spaces_)->setVisible(picture != Picture::Graph);
    if (picture == Picture::Both)
        arrangePanels();
    else if (picture == Picture::Space)
        resizeDocks({panelOf(spaces_)}, {width() * 7 / 10}, Qt::Horizontal);
}

void MainWindow::present(bool presenting) {
    constexpr double magnification = 1.6;
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * (presenting ? magnification : 1));
    for (QWidget* text : std::initializer_list<QWidget*>{story_, lesson_, links_, exercise_, status_})
        text->setFont(type);
    if (presenting) {
        everydayPanels_ = saveState();
        for (QWidget* content : std::initializer_list<QWidget*>{problem_, lesson_, links_, clausalForm_})
            panelOf(content)->hide();
        resizeDocks({panelOf(spaces_)}, {width() * 2 / 5}, Qt::Horizontal);
        resizeDocks({panelOf(story_)}, {height() * 27 / 100}, Qt::Vertical);
    } else {
        restoreState(std::exchange(everydayPanels_, std::nullopt).value_or(QByteArray()));
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    for (views::Canvas* canvas : findChildren<views::Canvas*>())
        canvas->setMagnification(presenting ? magnification : 1);
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && everydayPanels_)
        findChild<QAction*>("present")->setChecked(false);
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::offerPanel(QWidget* content, bool wanted) {
    panelOf(content)->setVisible(wanted);
    if (wanted)
        panelOf(content)->raise();
    for (QTabBar* tabs : findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        tabs->setAccessibleName(tr("Panels"));
}

void MainWindow::showLegend() {
    auto* legend = findChild<views::Legend*>();
    if (legend == nullptr) {
        legend = new views::Legend(this);
        legend->setWindowFlag(Qt::Dialog);
        legend->setWindowTitle(tr("Legend"));
        new QShortcut(QKeySequence::Cancel, legend, legend, &QWidget::close);
    }
    legend->show();
    legend->raise();
}

} // namespace konnex::workbench
