#include "app/workbench/main_window.h"

#include "app/workbench/files/samples.h"

#include <QCloseEvent>
#include <QMimeData>
#include <QStatusBar>

namespace konnex::workbench {

MainWindow::MainWindow() {
    setAcceptDrops(true);
    const auto note = [this](const QString& message) { statusBar()->showMessage(message, 8000); };
    connect(&file_, &OpenFile::noted, this, note);
    connect(views_.graph, &views::GraphView::noted, this, note);
    connect(
        &file_, &OpenFile::leftEmpty, this, [this] { openFirstSample(); }, Qt::QueuedConnection);
    connect(&menus_, &Menus::fileChosen, this, [this](const QString& path) {
        if (openFile(path))
            views_.lecture->stop();
    });
    connect(&presenter_, &SessionPresenter::statusChanged, &transport_, &Transport::refresh);
    connect(&profile_, &ProfilePresenter::clauseChosen, &questions_, &Questions::selectClause);
    connect(views_.lecture, &LectureBar::stopReached, this, &MainWindow::setUp);
    connect(views_.lecture, &LectureBar::positionWanted, this,
            [this](std::size_t position) { comparison_.goTo(position); });
    connect(&comparison_, &CompareMode::toggled, views_.lecture, [this](bool isOn) {
        if (!isOn)
            views_.lecture->stop();
    });
    connect(views_.lecture, &LectureBar::toggled, views_.comparison, &ComparePanel::setLecturing);
    connect(&comparison_, &CompareMode::toggled, this, [this](bool isOn) {
        if (isOn)
            questions_.countPeek();
    });
    connect(&comparison_, &CompareMode::toggled, tour_, &Tour::stop);
    connect(views_.prompt, &views::PromptPanel::asked, tour_, &Tour::stop);
    connect(findChild<QAction*>("present"), &QAction::toggled, tour_, &Tour::stop);
    file_.saveComparisonFrom([this] { return comparison_.saved(); });
    room_.restore();
    views_.graph->setFocus();
    transport_.refresh();
}

void MainWindow::begin(const QString& path, std::vector<Setting> settings) {
    tour_->startIfNew();
    if (file_.recover(path))
        return;
    if (path.isEmpty())
        openFirstSample(std::move(settings));
    else if (!openFile(path, std::move(settings)))
        openFirstSample();
}

bool MainWindow::openFile(const QString& path, std::vector<Setting> settings) {
    presenter_.pause();
    views_.graph->setFocus();
    return file_.open(path, std::move(settings));
}

void MainWindow::setUp(const LectureStop& stop, std::size_t position) {
    if (openFile(":/samples/" + views::toQt(stop.sample)))
        comparison_.enterWhenOpened({stop.sides, stop.picture, position});
    else
        views_.lecture->stop();
}

void MainWindow::openFirstSample(std::vector<Setting> settings) {
    openFile(sampleTopics().front().samples.front().path, std::move(settings));
}

bool MainWindow::isAtRest() const {
    return !session_.isBusy() && !prompt_.isBusy() && !presenter_.player().isRunning() &&
           !views_.graph->isLayingOut() && !views_.links->links().isWaiting() &&
           !views_.graph->isAnimating() && !views_.space->isAnimating() && !comparison_.isBusy() &&
           std::ranges::none_of(views_.comparison->sides(), &CompareSide::isAnimating);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    presenter_.pause();
    event->setAccepted(file_.mayDiscard());
    room_.remember();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question about unsaved work does not hold up the program that the file was dragged
    // from.
    QMetaObject::invokeMethod(
        this, [this, path = event->mimeData()->urls().value(0).toLocalFile()] { openFile(path); },
        Qt::QueuedConnection);
    event->acceptProposedAction();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && presentation_.isOn())
        findChild<QAction*>("present")->setChecked(false);
    else
        QMainWindow::keyPressEvent(event);
}

} // namespace konnex::workbench
