#include "app/workbench/panels/panel_room.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QVBoxLayout>

namespace konnex::workbench {
namespace {

constexpr int narrowestSpace = 250;
constexpr int dividers = 10;

} // namespace

PanelRoom::PanelRoom(QMainWindow& window, const WindowViews& views) : window_(&window), views_(views) {
    addCentre();
    addPanels();
    connect(views_.graph, &views::GraphView::laidOut, this, &PanelRoom::findSeatForSpace);
    connect(
        window_, &QMainWindow::tabifiedDockWidgetActivated, this,
        [this](const QDockWidget* panel) {
            if (panel == panelOf(views_.spaces) && !views_.space->visibleRegion().isEmpty())
                heightenSpace();
        },
        Qt::QueuedConnection);
}

void PanelRoom::restore() {
    const QSettings remembered;
    if (!window_->restoreGeometry(remembered.value("geometry").toByteArray()))
        sizeForTheScreen();
    arrangePanels();
    window_->restoreState(remembered.value("panels").toByteArray(), panelsVersion);
    panelOf(views_.profile)->hide();
    offerPanelsOfProblem();
}

void PanelRoom::remember() const {
    QSettings remembered;
    if (!everydayPanels_)
        remembered.setValue("geometry", window_->saveGeometry());
    if (favoured_ == Picture::Both)
        remembered.setValue("panels", everydayPanels_.value_or(window_->saveState(panelsVersion)));
}

void PanelRoom::clear() {
    snapshot_.reset();
    panelOf(views_.profile)->hide();
    if (favoured_ == Picture::Space && !everydayPanels_)
        arrangePanels();
}

void PanelRoom::startProblem(bool isProgram, bool hasLesson) {
    snapshot_.reset();
    if (std::exchange(isProgram_, isProgram) != isProgram && !everydayPanels_)
        sizeTexts();
    hasLesson_ = hasLesson;
    isQuery_ = false;
    offerPanelsOfProblem();
}

void PanelRoom::startQuery() {
    snapshot_.reset();
    isQuery_ = true;
}

void PanelRoom::seatProgram() {
    const bool isStaged =
        isPresenting_ && isProgram_ && seat_ == Seat::Beside && snapshot_ && snapshot_->isCompiled;
    views_.graphNote->parentWidget()->setVisible(!isStaged);
    if (isStaged)
        window_->resizeDocks({panelOf(views_.listing), panelOf(views_.spaces)},
                             {window_->width() * 26 / 100, window_->width() * 44 / 100}, Qt::Horizontal);
}

void PanelRoom::sizeTexts() {
    const int width = isProgram_ ? std::clamp(window_->width() * 29 / 100, 292, 560)
                                 : std::clamp(window_->width() * 23 / 100, 292, 440);
    window_->resizeDocks({panelOf(views_.problem)}, {width}, Qt::Horizontal);
}

void PanelRoom::showPrompt() {
    views_.prompt->show();
    views_.prompt->setFocus();
}

void PanelRoom::display(const SnapshotPtr& snapshot) {
    for (const auto& show : listeners_)
        show(*snapshot, snapshot_.get());
    snapshot_ = snapshot;
}

void PanelRoom::sizeForTheScreen() {
    // The window manager adds its frame later, and does not say beforehand how large that will be.
    constexpr QSize frame(8, 44);
    constexpr QSize largest(1680, 1000);
    const QSize room = window_->screen()->availableSize() - frame;
    window_->resize(room.boundedTo(largest));
    if (room.width() < largest.width() && room.height() < largest.height())
        window_->setWindowState(Qt::WindowMaximized);
}

void PanelRoom::arrangePanels() {
    if (isComparing_)
        return arrangeStage();
    favoured_ = Picture::Both;
    for (QDockWidget* panel : panels_) {
        panel->setFloating(false);
        window_->removeDockWidget(panel);
    }
    for (QWidget* content : std::initializer_list<QWidget*>{views_.problem, views_.lesson, views_.story})
        window_->addDockWidget(Qt::LeftDockWidgetArea, panelOf(content));
    window_->addDockWidget(Qt::RightDockWidgetArea, panelOf(views_.spaces));
    window_->addDockWidget(Qt::BottomDockWidgetArea, panelOf(views_.profile));
    for (const auto& [guest, host] : guests_)
        window_->tabifyDockWidget(host, guest);
    for (QWidget* content : std::initializer_list<QWidget*>{views_.problem, views_.story, views_.links})
        panelOf(content)->show();
    sizeTexts();
    offerPanelsOfProblem();
    for (std::size_t i = 0; snapshot_ && i < listeners_.size(); ++i)
        listeners_[i](*snapshot_, nullptr);
    findSeatForSpace();
}

void PanelRoom::offerPanelsOfProblem() {
    if (isComparing_)
        return;
    seatSpace(favoured_ == Picture::Space   ? Seat::Beside
              : favoured_ == Picture::Graph ? Seat::Unwanted
                                            : Seat::Away);
    views_.prompt->setVisible(isProgram_ && favoured_ != Picture::Graph);
    if (everydayPanels_)
        return;
    offerPanel(views_.reading, !views_.reading->isEmpty() && !panelOf(views_.problem)->isHidden());
    offerPanel(views_.lesson, hasLesson_ && !panelOf(views_.problem)->isHidden());
    const bool hasMiddle = hasLesson_ || !views_.reading->isEmpty();
    offerPanel(views_.clausalForm,
               !views_.clausalForm->document()->isEmpty() && !panelOf(views_.problem)->isHidden());
    offerPanel(views_.links, !panelOf(views_.story)->isHidden());
    panelOf(views_.problem)->raise();
    panelOf(views_.story)->raise();
    window_->resizeDocks({panelOf(views_.problem),
                          panelOf(hasLesson_ ? static_cast<QWidget*>(views_.lesson) : views_.reading),
                          panelOf(views_.story)},
                         {window_->height() * (hasMiddle ? 28 : 42) / 100, window_->height() * 26 / 100,
                          window_->height() * (hasMiddle ? 34 : 46) / 100},
                         Qt::Vertical);
}

void PanelRoom::findSeatForSpace() {
    if (!hasSteps(snapshot_) || seat_ == Seat::Beside || seat_ == Seat::Unwanted)
        return;
    const int room = window_->width() - widthOfTexts();
    if (isProgram_ || views_.graph->neededWidth() <= room * graphShare())
        seatSpace(Seat::Beside);
    else if (seat_ != Seat::Squeezed && room - views_.graph->neededWidth() - dividers >= narrowestSpace)
        seatSpace(Seat::Squeezed);
    else if (seat_ == Seat::Away && !everydayPanels_)
        seatSpace(Seat::Behind);
}

int PanelRoom::widthOfTexts() const {
    const bool standAtTheLeft = std::ranges::any_of(panels_, [&](QDockWidget* panel) {
        return !panel->isHidden() && !panel->isFloating() &&
               window_->dockWidgetArea(panel) == Qt::LeftDockWidgetArea;
    });
    return standAtTheLeft ? window_->centralWidget()->x() : 0;
}

void PanelRoom::seatSpace(Seat seat) {
    if (isComparing_)
        return;
    QDockWidget* panel = panelOf(views_.spaces);
    const bool isAtTheRight = seat == Seat::Squeezed || seat == Seat::Beside;
    const int room = window_->width() - widthOfTexts();
    seat_ = seat;
    views_.graph->setThrift(seat == Seat::Away || seat == Seat::Behind ? graphShare() : 1);
    if (!panel->isFloating() && seat == Seat::Behind)
        window_->tabifyDockWidget(panelOf(views_.story), panel);
    else if (!panel->isFloating() && window_->dockWidgetArea(panel) != Qt::RightDockWidgetArea)
        window_->addDockWidget(Qt::RightDockWidgetArea, panel);
    offerPanel(views_.spaces, isAtTheRight || seat == Seat::Behind);
    if (seat == Seat::Behind)
        panelOf(views_.story)->raise();
    if (isAtTheRight)
        window_->resizeDocks({panel},
                             {std::max(1, room - dividers -
                                              (seat == Seat::Beside ? static_cast<int>(room * graphShare())
                                                                    : views_.graph->neededWidth()))},
                             Qt::Horizontal);
    seatProgram();
}

void PanelRoom::favour(Picture picture) {
    if (picture == Picture::Both || isComparing_)
        return arrangePanels();
    favoured_ = picture;
    for (QDockWidget* panel : panels_)
        panel->hide();
    views_.prompt->setVisible(isProgram_ && picture != Picture::Graph);
    seatSpace(picture == Picture::Graph ? Seat::Unwanted : Seat::Beside);
    if (picture == Picture::Space)
        window_->resizeDocks({panelOf(views_.spaces)}, {window_->width() * 3 / 4}, Qt::Horizontal);
}

void PanelRoom::heightenSpace() {
    if (seat_ == Seat::Behind && !panelOf(views_.spaces)->isFloating())
        window_->resizeDocks({panelOf(views_.problem), panelOf(views_.lesson), panelOf(views_.spaces)},
                             {window_->height() / 8, window_->height() / 8, window_->height() * 62 / 100},
                             Qt::Vertical);
}

void PanelRoom::showSpace() {
    if (seat_ != Seat::Beside || panelOf(views_.spaces)->isHidden())
        seatSpace(Seat::Beside);
}

void PanelRoom::showProfile() {
    if (isComparing_)
        return;
    QDockWidget* panel = panelOf(views_.profile);
    if (!panel->isFloating() && window_->dockWidgetArea(panel) != Qt::BottomDockWidgetArea)
        window_->addDockWidget(Qt::BottomDockWidgetArea, panel);
    offerPanel(views_.profile, true);
    if (isPresenting_)
        panelOf(views_.story)->hide();
    window_->resizeDocks({panel}, {window_->height() * (isPresenting_ ? 52 : 44) / 100}, Qt::Vertical);
}

void PanelRoom::present(bool presenting) {
    isPresenting_ = presenting;
    arrangeStage();
}

void PanelRoom::compare(bool comparing) {
    isComparing_ = comparing;
    arrangeStage();
}

void PanelRoom::arrangeStage() {
    views_.prompt->parentWidget()->setVisible(!isComparing_);
    views_.graph->setVisible(!isComparing_);
    views_.comparison->setVisible(isComparing_);
    window_->centralWidget()->layout()->activate();
    if (!isPresenting_ && !isComparing_) {
        window_->restoreState(std::exchange(everydayPanels_, std::nullopt).value_or(QByteArray()),
                              panelsVersion);
        offerPanelsOfProblem();
        findSeatForSpace();
        if (!panelOf(views_.profile)->isHidden())
            showProfile();
        return;
    }
    const bool showsProfile = !panelOf(views_.profile)->isHidden();
    if (!everydayPanels_)
        everydayPanels_ = window_->saveState(panelsVersion);
    for (QDockWidget* panel : panels_)
        panel->hide();

    if (isComparing_)
        return;
    window_->addDockWidget(Qt::BottomDockWidgetArea, panelOf(views_.story));
    panelOf(views_.story)->show();
    seatSpace(seat_ == Seat::Behind || seat_ == Seat::Squeezed ? Seat::Away : seat_);
    findSeatForSpace();
    window_->resizeDocks({panelOf(views_.spaces), panelOf(views_.story)},
                         {window_->height() * 70 / 100, window_->height() * 24 / 100}, Qt::Vertical);
    // The graph shows the clauses that the arcs of the tree cite, but not those of a program.
    if (snapshot_ && snapshot_->isCompiled) {
        panelOf(views_.listing)->show();
        window_->resizeDocks({panelOf(views_.listing)}, {window_->width() * 28 / 100}, Qt::Horizontal);
    }
    seatProgram();
    if (showsProfile)
        showProfile();
}

void PanelRoom::offerPanel(QWidget* content, bool wanted) {
    if (isComparing_ && content != views_.problem)
        return;
    panelOf(content)->setVisible(wanted);
    if (wanted)
        panelOf(content)->raise();
    for (QTabBar* tabs : window_->findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        tabs->setAccessibleName(tr("Panels"));
}

void PanelRoom::remark(const QString& text, bool isWarning) {
    offerPanel(views_.story, true);
    views_.story->showRemark(text, isWarning);
}

views::Canvas& PanelRoom::activeCanvas() const {
    auto* focused = qobject_cast<views::Canvas*>(QApplication::focusWidget());
    for (views::Canvas* compared : views_.comparison->findChildren<views::Canvas*>())
        if (focused == nullptr && compared->isVisible())
            focused = compared;
    return focused != nullptr                        ? *focused
           : isProgram_ && views_.space->isVisible() ? static_cast<views::Canvas&>(*views_.space)
                                                     : *views_.graph;
}

} // namespace konnex::workbench
