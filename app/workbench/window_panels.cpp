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

void MainWindow::addView(const QString& name, const QString& title, QWidget* content,
                         std::function<void(const Snapshot&, const Snapshot*)> show) {
    addPanel(name, title, content);
    views_.push_back(std::move(show));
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
    addPanel("clausalForm", tr("Clausal form"), clausalForm_);
    auto* machine = new views::TextPanel(tr("Machine"));
    addView("machine", tr("Machine"), machine, [this, machine](const Snapshot& now, const Snapshot* before) {
        if (before == nullptr || now.hasMachine != before->hasMachine)
            offerPanel(machine, now.hasMachine);
        machine->showLines(now.machine);
    });
    auto* model = new views::TextPanel(tr("Model"));
    addView("model", tr("Model"), model, [this, model](const Snapshot& now, const Snapshot* before) {
        if (before != nullptr && now.verdict.model == before->verdict.model)
            return;
        if (now.verdict.model)
            model->showModel(*now.verdict.model);
        offerPanel(model, now.verdict.model.has_value());
        if (now.isCompiled)
            panels_[2]->raise(); // A diagram must not hide the tree that it prunes.
    });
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
    for (qsizetype extra = 6; extra < panels_.size(); ++extra) {
        const qsizetype host = panels_[extra]->widget()->objectName() == "machine" ? 3 : 2;
        addDockWidget(dockWidgetArea(panels_[host]), panels_[extra]);
        tabifyDockWidget(panels_[host], panels_[extra]);
        panels_[extra]->hide();
    }
    const int left = width() * textShare / 100;
    const int right = width() * spaceShare / 100;
    resizeDocks({panels_[0], panels_[2], panels_[3], panels_[4]},
                {left, right, width() - left - right, right}, Qt::Horizontal);
    resizeDocks({panels_[0], panels_[1], panels_[3]}, {height() / 2, height() * 2 / 5, height() * 23 / 100},
                Qt::Vertical);
    for (std::size_t i = 0; snapshot_ && i < views_.size(); ++i)
        views_[i](*snapshot_, nullptr);
}

void MainWindow::lendGraphsRoom(bool lending) {
    if (std::exchange(lendsGraphsRoom_, lending) != lending)
        resizeDocks({panels_[0], panels_[2]},
                    {width() * (textShare + (lending ? 10 : 0)) / 100,
                     width() * (spaceShare + (lending ? 21 : 0)) / 100},
                    Qt::Horizontal);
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

void MainWindow::present(bool presenting) {
    constexpr double magnification = 1.6;
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * (presenting ? magnification : 1));
    for (QWidget* text : std::initializer_list<QWidget*>{story_, lesson_, links_, exercise_, status_})
        text->setFont(type);
    if (presenting) {
        everydayPanels_ = saveState();
        for (const qsizetype index : {0, 1, 3, 5})
            panels_[index]->hide();
        resizeDocks({panels_[2]}, {width() * 2 / 5}, Qt::Horizontal);
        resizeDocks({panels_[4]}, {height() * 27 / 100}, Qt::Vertical);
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
    content->parentWidget()->setVisible(wanted);
    if (wanted)
        content->parentWidget()->raise();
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
