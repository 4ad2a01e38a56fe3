#include "app/workbench/frame/window_frame.h"

#include "app/workbench/frame/toast.h"
#include "app/workbench/host/host.h"
#include "views/editor/scroll_bars.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace konnex::workbench {
namespace {

/// What the graph keeps of the pictures' width when the tree stands beside it.
constexpr double shareOfGraph = 0.63;
constexpr int narrowestWindow = 900;

} // namespace

WindowFrame::WindowFrame(QMainWindow& window, const WindowViews& views)
    : window_(&window), views_(views), columns_(new QSplitter), left_(new QSplitter(Qt::Vertical)) {
    using views::metrics::gap;
    addPages();
    views_.prompt->setObjectName("promptPanel");
    promptPane_->body().addWidget(views_.prompt, 1);
    left_->addWidget(views_.texts);
    left_->addWidget(promptPane_);
    left_->setSizes({5500, 4500});
    columns_->addWidget(left_);
    columns_->addWidget(makeStage());
    for (QSplitter* splitter : {left_, columns_})
        splitter->setChildrenCollapsible(false);
    topBar_->setObjectName("topBar");
    bottomBar_->setObjectName("bottomBar");

    auto* centre = new QWidget;
    // Large type must not widen the window, which could then no longer fill a small screen.
    centre->setMinimumWidth(narrowestWindow);
    auto* rows = new QVBoxLayout(centre);
    rows->setContentsMargins(gap + 2, 2, gap + 2, gap);
    rows->setSpacing(gap - 2);
    rows->addWidget(topBar_);
    rows->addWidget(views_.spaceTabs, 0, Qt::AlignHCenter);
    rows->addWidget(views_.lecture);
    rows->addWidget(columns_, 1);
    rows->addWidget(views_.find);
    rows->addWidget(bottomBar_);
    window_->setCentralWidget(centre);
    toast_ = new Toast(centre);
    arrange();
}

// A new page of the left column is added here.
void WindowFrame::addPages() {
    views_.problem->setObjectName("problem");
    views_.reading->setObjectName("reading");
    views_.clauses->setObjectName("clauses");
    auto* text = new QSplitter(Qt::Vertical);
    text->addWidget(views_.problem);
    text->addWidget(views_.reading);
    text->setSizes({6000, 4000});
    views_.texts->addPage("text", tr("Text"), text);
    lists_->addWidget(views_.clauses);
    lists_->addWidget(&views_.comparison->listing());
    views_.texts->addPage("clauses", tr("Clauses"), lists_);
    const auto add = [&](const char* name, const QString& title, QWidget* page) {
        page->setObjectName(name);
        views_.texts->addPage(name, title, page);
    };
    add("lesson", tr("Notes"), views_.lesson);
    add("clausalForm", tr("Clausal form"), views_.clausalForm);
    add("machine", tr("Machine"), views_.machine);
    add("links", tr("Links"), views_.links);
    views_.texts->resetThirdTab();
    views_.clausalForm->setReadOnly(true);
    views::steadyScrollBars(*views_.clausalForm);
    views_.clausalForm->setFrameShape(QFrame::NoFrame);
    views_.clausalForm->document()->setDocumentMargin(views::metrics::padding);
    views_.clausalForm->setAccessibleName(tr("Conversion to clausal form"));
}

QWidget* WindowFrame::makeStage() {
    auto* own = new QWidget;
    auto* rows = new QVBoxLayout(own);
    rows->setContentsMargins({});
    rows->setSpacing(views::metrics::gap);
    rows->addWidget(views_.sheet);
    rows->addWidget(views_.exercise);
    rows->addWidget(views_.stage, 1);
    connect(views_.spaceTabs, &QTabBar::currentChanged, this, &WindowFrame::arrange);
    stages_->addWidget(own);
    stages_->addWidget(views_.comparison);
    stages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    stages_->setMinimumSize(420, 300);
    return stages_;
}

void WindowFrame::restore() {
    // The window manager adds its frame later, and does not say beforehand how large that will be.
    constexpr QSize frame(8, 44);
    constexpr QSize largest(1680, 1000);
    if (host::isAPage()) {
        window_->setWindowFlag(Qt::FramelessWindowHint);
        window_->setGeometry(window_->screen()->geometry());
        window_->setWindowState(Qt::WindowFullScreen);
    } else if (!window_->restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize room = window_->screen()->availableSize() - frame;
        window_->resize(room.boundedTo(largest));
        if (room.width() < largest.width() && room.height() < largest.height())
            window_->setWindowState(Qt::WindowMaximized);
    }
    dealWidths();
}

void WindowFrame::remember() const {
    if (!isPresenting_)
        QSettings().setValue("geometry", window_->saveGeometry());
}

void WindowFrame::startProblem(const Reading& reading, bool isNewFile) {
    // About what an atom needs, with its links and its share of the resolvents, to be drawn legibly.
    constexpr double pixelsForAnAtom = 8000;
    const bool wasProgram = std::exchange(isProgram_, reading.traits.isProgram);
    views_.reading->setVisible(!views_.reading->isEmpty());
    views_.texts->offer("lesson", !reading.task->notes.empty());
    views_.texts->offer("clausalForm", !views_.clausalForm->document()->isEmpty());
    if (isNewFile) {
        const double room = window_->width() * 0.75 * shareOfGraph * window_->height() * 0.7;
        showsTree_ = isProgram_ || static_cast<double>(reading.traits.atoms) * pixelsForAnAtom <= room;
        showsTexts_ = showsTexts_ || (!isPresenting_ && !showedTexts_);
        const bool isBeingWritten = isProgram_ || window_->focusWidget() == &views_.problem->editor();
        views_.texts->turnTo(isBeingWritten && !isPresenting_ && mode_ != Mode::Directions ? "text"
                                                                                           : "clauses");
    }
    views_.texts->resetThirdTab();
    if (isNewFile && reading.task->exercise.isInWriting() && !reading.task->notes.empty() &&
        window_->focusWidget() != &views_.problem->editor())
        views_.texts->turnTo("lesson");
    if (isNewFile || wasProgram != isProgram_) {
        dealWidths();
        arrange();
    }
}

void WindowFrame::dealWidths() {
    const int all = window_->width();
    const int left = isPresenting_ ? all * 30 / 100
                     : isProgram_  ? std::clamp(all * 30 / 100, 330, 560)
                                   : std::clamp(all * 25 / 100, 270, 440);
    columns_->setSizes({left, all - left - 4 * views::metrics::gap});
}

void WindowFrame::arrange() {
    const bool isComparing = mode_ == Mode::Directions;
    const SpacePage page = views_.spaceTabs->page();
    // A whole space shows the clauses itself, and needs the room.
    if (mode_ == Mode::SearchSpace && page != SpacePage::ThisRun)
        showedTexts_ = showedTexts_ ? *showedTexts_ : std::exchange(showsTexts_, false);
    else if (showedTexts_)
        showsTexts_ = *std::exchange(showedTexts_, std::nullopt) || showsTexts_;
    left_->setVisible(showsTexts_);
    promptPane_->setVisible(isProgram_ && !isComparing);
    topBar_->setVisible(!isPresenting_);
    lists_->setCurrentIndex(isComparing ? 1 : 0);
    stages_->setCurrentIndex(isComparing ? 1 : 0);
    views_.texts->offer("links", !isComparing);
    // On a projector the tree of a program takes the place of its graph.
    const bool showsGraph = !(isPresenting_ && isProgram_ && showsTree_);
    views_.spaceTabs->setVisible(mode_ == Mode::SearchSpace);
    views_.stage->paneOfWork().title()->setText(page == SpacePage::ThisRun  ? tr("Whole search")
                                                : page == SpacePage::Levels ? tr("What can be derived")
                                                                            : tr("Map of choices"));
    if (mode_ == Mode::SearchSpace)
        views_.stage->arrange(
            {.graph = page == SpacePage::Choices, .tree = page == SpacePage::ThisRun, .work = true},
            page == SpacePage::Choices ? 0.38 : 0.56);
    else
        views_.stage->arrange({.graph = showsGraph, .tree = showsTree_, .result = !isQuerying_},
                              isProgram_ ? 0.48 : shareOfGraph);
    emit changed();
}

void WindowFrame::setQuerying(bool isQuerying) {
    if (std::exchange(isQuerying_, isQuerying) != isQuerying)
        arrange();
}

void WindowFrame::setMode(Mode mode) {
    if (std::exchange(mode_, mode) == mode)
        return;
    if (mode == Mode::Directions)
        turnTo("clauses");
    else if (isPresenting_)
        showsTexts_ = isProgram_ || mode != Mode::StepByStep;
    arrange();
}

void WindowFrame::showTexts(bool wanted) {
    showsTexts_ = wanted;
    left_->setVisible(wanted);
    emit changed();
}

void WindowFrame::showTree(bool wanted) {
    if (std::exchange(showsTree_, wanted) != wanted)
        arrange();
}

void WindowFrame::showHeat(bool wanted) {
    showsHeat_ = wanted;
    emit changed();
}

void WindowFrame::present(bool presenting) {
    isPresenting_ = presenting;
    // The graph shows the clauses that the arcs of a tree cite, but not those of a program.
    showsTexts_ = !presenting || isProgram_ || mode_ != Mode::StepByStep;
    if (presenting)
        views_.texts->turnTo("clauses");
    dealWidths();
    arrange();
}

void WindowFrame::turnTo(const QString& page) {
    showTexts(true);
    views_.texts->turnTo(page);
}

void WindowFrame::note(const QString& news) {
    toast_->say(news);
}

views::Canvas& WindowFrame::activeCanvas() const {
    if (auto* focused = qobject_cast<views::Canvas*>(QApplication::focusWidget()))
        return *focused;
    if (views_.whole->isVisible())
        return *views_.whole;
    if (isProgram_ && views_.space->isVisible())
        return *views_.space;
    for (views::Canvas* canvas : stages_->findChildren<views::Canvas*>())
        if (canvas->isVisible() && !views_.graph->isVisible())
            return *canvas;
    return *views_.graph;
}

} // namespace konnex::workbench
