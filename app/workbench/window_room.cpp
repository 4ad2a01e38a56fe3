// Who gets the room of the main window. The pictures come first, and a panel with nothing to say has none.

#include "app/workbench/main_window.h"

#include <QAction>
#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLabel>
#include <QScreen>
#include <QVBoxLayout>

namespace konnex::workbench {
namespace {

/// Of the pictures' room, what the graph keeps when the search space stands beside it.
constexpr double graphShare = 0.58;

int widthOfText(int window) {
    return std::clamp(window * 23 / 100, 280, 440);
}

} // namespace

void MainWindow::sizeForTheScreen() {
    // The window manager adds its frame later, and does not say beforehand how large that will be.
    constexpr QSize frame(8, 44);
    constexpr QSize largest(1680, 1000);
    const QSize room = screen()->availableSize() - frame;
    resize(room.boundedTo(largest));
    if (room.width() < largest.width() && room.height() < largest.height())
        setWindowState(Qt::WindowMaximized);
}

void MainWindow::arrangePanels() {
    for (QDockWidget* panel : panels_) {
        panel->setFloating(false);
        removeDockWidget(panel);
    }
    for (QWidget* content : std::initializer_list<QWidget*>{problem_, lesson_, story_})
        addDockWidget(Qt::LeftDockWidgetArea, panelOf(content));
    addDockWidget(Qt::RightDockWidgetArea, panelOf(spaces_));
    for (QDockWidget* guest : guests_)
        tabifyDockWidget(panelOf(story_), guest);
    for (QWidget* content : std::initializer_list<QWidget*>{problem_, story_, links_})
        panelOf(content)->show();
    resizeDocks({panelOf(problem_)}, {widthOfText(width())}, Qt::Horizontal);
    offerPanelsOfProblem();
    for (std::size_t i = 0; snapshot_ && i < views_.size(); ++i)
        views_[i](*snapshot_, nullptr);
    findSeatForSpace();
}

void MainWindow::offerPanelsOfProblem() {
    seatSpace(hasGraph_ ? Seat::Away : Seat::Beside);
    // The bars belong to the graph's column, and go with the search space when there is none.
    auto* column = qobject_cast<QVBoxLayout*>((hasGraph_ ? centralWidget() : spaces_)->layout());
    column->insertWidget(0, outdated_);
    column->insertWidget(0, exercise_);
    column->addWidget(find_);
    centralWidget()->setVisible(hasGraph_);
    if (everydayPanels_)
        return;
    panelOf(lesson_)->setVisible(hasLesson_ && !panelOf(problem_)->isHidden());
    offerPanel(clausalForm_, !clausalForm_->document()->isEmpty());
    offerPanel(links_, hasGraph_ && !panelOf(story_)->isHidden());
    panelOf(story_)->raise();
    resizeDocks({panelOf(problem_), panelOf(lesson_), panelOf(story_)},
                {height() * (hasLesson_ ? 28 : 42) / 100, height() * 26 / 100, height() * (hasLesson_ ? 34 : 46) / 100},
                Qt::Vertical);
}

void MainWindow::findSeatForSpace() {
    const bool hasSomething = snapshot_ && (snapshot_->lastPosition > 0 || !snapshot_->branches.empty());
    if (!hasSomething || seat_ == Seat::Beside || seat_ == Seat::Unwanted)
        return;
    if (graph_->neededWidth() <= graph_->width() * graphShare + 1)
        seatSpace(Seat::Beside);
    else if (seat_ == Seat::Away && !everydayPanels_)
        seatSpace(Seat::Behind);
}

void MainWindow::seatSpace(Seat seat) {
    QDockWidget* panel = panelOf(spaces_);
    const bool isShown = seat == Seat::Behind || seat == Seat::Beside;
    seat_ = seat;
    graph_->setThrift(seat == Seat::Away || seat == Seat::Behind ? graphShare : 1);
    if (isShown && !panel->isFloating()) {
        removeDockWidget(panel);
        seat == Seat::Beside ? addDockWidget(Qt::RightDockWidgetArea, panel) : tabifyDockWidget(panelOf(story_), panel);
    }
    offerPanel(spaces_, isShown);
    if (seat == Seat::Behind)
        panelOf(story_)->raise();
    const bool hasText = dockWidgetArea(panelOf(story_)) == Qt::LeftDockWidgetArea && !panelOf(story_)->isHidden();
    const int text = !hasText ? 0 : hasGraph_ ? widthOfText(width()) : width() / 3;
    const int room = width() - text;
    const int beside = hasGraph_ ? static_cast<int>(room * (1 - graphShare)) - 12 : room;
    if (seat == Seat::Beside)
        resizeDocks({panelOf(story_), panel}, {std::max(text, 1), beside}, Qt::Horizontal);
    else if (hasText && seat != Seat::Unwanted)
        resizeDocks({panelOf(story_)}, {text}, Qt::Horizontal);
}

void MainWindow::favour(Picture picture) {
    if (picture == Picture::Both)
        return arrangePanels();
    for (QDockWidget* panel : panels_)
        panel->hide();
    seatSpace(picture == Picture::Graph && hasGraph_ ? Seat::Unwanted : Seat::Beside);
    if (picture == Picture::Space)
        resizeDocks({panelOf(spaces_)}, {width() * 3 / 4}, Qt::Horizontal);
}

void MainWindow::showSpace() {
    if (seat_ != Seat::Beside || panelOf(spaces_)->isHidden())
        seatSpace(Seat::Beside);
}

void MainWindow::present(bool presenting) {
    constexpr double magnification = 1.6;
    QFont type = QApplication::font();
    type.setPointSizeF(type.pointSizeF() * (presenting ? magnification : 1));
    for (QWidget* text : std::initializer_list<QWidget*>{story_, lesson_, links_, exercise_, status_})
        text->setFont(type);
    if (presenting) {
        everydayPanels_ = saveState(panelsVersion);
        for (QDockWidget* panel : panels_)
            panel->hide();
        addDockWidget(Qt::BottomDockWidgetArea, panelOf(story_));
        panelOf(story_)->show();
        seatSpace(seat_ == Seat::Behind ? Seat::Away : seat_);
        resizeDocks({panelOf(story_)}, {height() * 24 / 100}, Qt::Vertical);
    } else {
        restoreState(std::exchange(everydayPanels_, std::nullopt).value_or(QByteArray()), panelsVersion);
        offerPanelsOfProblem();
        findSeatForSpace();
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

} // namespace konnex::workbench
