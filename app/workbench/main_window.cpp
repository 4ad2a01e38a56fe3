#include "app/workbench/main_window.h"

#include "app/workbench/dialogs/samples.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QMimeData>

namespace konnex::workbench {

MainWindow::MainWindow() {
    setAcceptDrops(true);
    QCoreApplication::instance()->installEventFilter(this);
    connect(&file_, &OpenFile::noted, &frame_, &WindowFrame::note);
    connect(views_.graph, &views::GraphView::noted, &frame_, &WindowFrame::note);
    connect(
        &file_, &OpenFile::leftEmpty, this, [this] { openFirstSample(); }, Qt::QueuedConnection);
    connect(&menus_, &Menus::fileChosen, this, [this](const QString& path) { openFile(path); });
    connect(&presenter_, &SessionPresenter::statusChanged, &transport_, &Transport::refresh);
    connect(&profile_, &ProfilePresenter::clauseChosen, &questions_, &Questions::selectClause);
    connect(views_.lecture, &LectureBar::toggled, tour_, &Tour::stop);
    connect(&comparison_, &CompareMode::toggled, this, [this](bool isOn) {
        if (isOn)
            questions_.countPeek();
    });
    connect(&comparison_, &CompareMode::toggled, tour_, &Tour::stop);
    connect(views_.prompt, &views::PromptPanel::asked, tour_, &Tour::stop);
    connect(findChild<QAction*>("present"), &QAction::toggled, tour_, &Tour::stop);
    file_.saveComparisonFrom([this] { return comparison_.saved(); });
    frame_.restore();
    views_.graph->setFocus();
    transport_.refresh();
}

void MainWindow::begin(const QString& path, std::vector<Setting> settings) {
    // Someone who has come with a problem is not kept from it.
    if (path.isEmpty())
        tour_->startIfNew();
    if (!file_.recover(path))
        path.isEmpty() ? openFirstSample(std::move(settings)) : openFile(path, std::move(settings));
}

void MainWindow::openFile(const QString& path, std::vector<Setting> settings, const OpenFile::Then& then) {
    presenter_.pause();
    if (path.endsWith(".kxl", Qt::CaseInsensitive)) {
        lesson_.open(path);
        if (file_.problem().name.empty())
            openFirstSample();
        return then();
    }
    file_.open(path, std::move(settings), [this, then] {
        views_.lecture->stop();
        views_.graph->setFocus();
        then();
    });
}

void MainWindow::openFirstSample(std::vector<Setting> settings) {
    openFile(sampleTopics().front().samples.front().path, std::move(settings));
}

bool MainWindow::isAtRest() const {
    return !session_.isBusy() && !prompt_.isBusy() && !wholeSpace_.isBusy() && !views_.whole->isAnimating() &&
           !presenter_.player().isRunning() && !views_.links->links().isWaiting() &&
           !views_.stage->isAnimating() && !comparison_.isBusy() && !lesson_.isBusy() &&
           std::ranges::none_of(views_.comparison->sides(), &CompareSide::isAnimating);
}

// This is how a file comes from the Finder of a Mac, and from a drop on a page.
bool MainWindow::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::FileOpen)
        return false;
    openFile(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

void MainWindow::closeEvent(QCloseEvent* event) {
    presenter_.pause();
    frame_.remember();
    event->setAccepted(std::exchange(mayClose_, false) || !isWindowModified());
    if (event->isAccepted())
        return file_.forgetRecovery();
    file_.discard([this] {
        mayClose_ = true;
        close();
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    openFile(event->mimeData()->urls().value(0).toLocalFile());
    event->acceptProposedAction();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && presentation_.isOn())
        findChild<QAction*>("present")->setChecked(false);
    else
        QMainWindow::keyPressEvent(event);
}

} // namespace konnex::workbench
