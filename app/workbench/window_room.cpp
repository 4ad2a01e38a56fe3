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

constexpr int narrowestSpace = 250;
constexpr int dividers = 10;

int usualWidthOfTexts(int window) {
    return std::clamp(window * 23 / 100, 292, 440);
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
    favoured_ = Picture::Both;
    for (QDockWidget* panel : panels_) {
        panel->setFloating(false);
        removeDockWidget(panel);
    }
    for (QWidget* content : std::initializer_list<QWidget*>{problem_, lesson_, story_})
        addDockWidget(Qt::LeftDockWidgetArea, panelOf(content));
    addDockWidget(Qt::RightDockWidgetArea, panelOf(spaces_));
    for (const auto& [guest, host] : guests_)
        tabifyDockWidget(host, guest);
    for (QWidget* content : std::initializer_list<QWidget*>{problem_, story_, links_})
        panelOf(content)->show();
    resizeDocks({panelOf(problem_)}, {usualWidthOfTexts(width())}, Qt::Horizontal);
    offerPanelsOfProblem();
    for (std::size_t i = 0; snapshot_ && i < views_.size(); ++i)
        views_[i](*snapshot_, nullptr);
    findSeatForSpace();
}

void MainWindow::offerPanelsOfProblem() {
    seatSpace(!hasGraph_ || favoured_ == Picture::Space ? Seat::Beside
              : favoured_ == Picture::Graph             ? Seat::Unwanted
                                                        : Seat::Away);
    // The bars belong to the graph's column, and go with the search space when there is none.
    auto* column = qobject_cast<QVBoxLayout*>((hasGraph_ ? centralWidget() : spaces_)->layout());
    column->insertWidget(0, outdated_);
    column->insertWidget(0, exercise_);
    column->addWidget(find_);
    if (centralWidget()->isHidden() == hasGraph_) {
        centralWidget()->setVisible(hasGraph_);
        hasGraph_ ? resizeDocks({panelOf(story_)}, {usualWidthOfTexts(width())}, Qt::Horizontal)
                  : resizeDocks({panelOf(story_), panelOf(spaces_)}, {width() * 35 / 100, width() * 65 / 100},
                                Qt::Horizontal);
    }
    if (everydayPanels_)
        return;
    panelOf(lesson_)->setVisible(hasLesson_ && !panelOf(problem_)->isHidden());
    offerPanel(clausalForm_, !clausalForm_->document()->isEmpty() && !panelOf(problem_)->isHidden());
    offerPanel(links_, hasGraph_ && !panelOf(story_)->isHidden());
    panelOf(problem_)->raise();
    panelOf(story_)->raise();
    resizeDocks({panelOf(problem_), panelOf(lesson_), panelOf(story_)},
                {height() * (hasLesson_ ? 28 : 42) / 100, height() * 26 / 100,
                 height() * (hasLesson_ ? 34 : 46) / 100},
                Qt::Vertical);
}

void MainWindow::findSeatForSpace() {
    const bool hasSomething = snapshot_ && (snapshot_->lastPosition > 0 || !snapshot_->branches.empty());
    if (!hasSomething || seat_ == Seat::Beside || seat_ == Seat::Unwanted)
        return;
    const int room = width() - widthOfTexts();
    if (graph_->neededWidth() <= room * graphShare)
        seatSpace(Seat::Beside);
    else if (seat_ != Seat::Squeezed && room - graph_->neededWidth() - dividers >= narrowestSpace)
        seatSpace(Seat::Squeezed);
    else if (seat_ == Seat::Away && !everydayPanels_)
        seatSpace(Seat::Behind);
}

int MainWindow::widthOfTexts() const {
    const bool standAtTheLeft = std::ranges::any_of(panels_, [&](QDockWidget* panel) {
        return !panel->isHidden() && !panel->isFloating() && dockWidgetArea(panel) == Qt::LeftDockWidgetArea;
    });
    return standAtTheLeft ? centralWidget()->x() : 0;
}

void MainWindow::seatSpace(Seat seat) {
    QDockWidget* panel = panelOf(spaces_);
    const bool isAtTheRight = seat == Seat::Squeezed || seat == Seat::Beside;
    const int room = width() - widthOfTexts();
    seat_ = seat;
    graph_->setThrift(seat == Seat::Away || seat == Seat::Behind ? graphShare : 1);
    if (!panel->isFloating() && seat == Seat::Behind)
        tabifyDockWidget(panelOf(story_), panel);
    else if (!panel->isFloating() && dockWidgetArea(panel) != Qt::RightDockWidgetArea)
        addDockWidget(Qt::RightDockWidgetArea, panel);
    offerPanel(spaces_, isAtTheRight || seat == Seat::Behind);
    if (seat == Seat::Behind)
        panelOf(story_)->raise();
    if (isAtTheRight && hasGraph_)
        resizeDocks({panel},
                    {room - dividers -
                     (seat == Seat::Beside ? static_cast<int>(room * graphShare) : graph_->neededWidth())},
                    Qt::Horizontal);
}

void MainWindow::favour(Picture picture) {
    if (picture == Picture::Both)
        return arrangePanels();
    favoured_ = picture;
    for (QDockWidget* panel : panels_)
        panel->hide();
    seatSpace(picture == Picture::Graph && hasGraph_ ? Seat::Unwanted : Seat::Beside);
    if (picture == Picture::Space)
        resizeDocks({panelOf(spaces_)}, {width() * 3 / 4}, Qt::Horizontal);
}

void MainWindow::heightenSpace() {
    if (seat_ == Seat::Behind && !panelOf(spaces_)->isFloating())
        resizeDocks({panelOf(problem_), panelOf(lesson_), panelOf(spaces_)},
                    {height() / 8, height() / 8, height() * 62 / 100}, Qt::Vertical);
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
        seatSpace(seat_ == Seat::Behind || seat_ == Seat::Squeezed ? Seat::Away : seat_);
        findSeatForSpace();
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
