#include "app/workbench/dialogs/compare_window.h"

#include "core/session/compare.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QShortcut>
#include <QSplitter>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace konnex::workbench {

using views::toQt;

ComparePane::ComparePane(const ProblemText& problem, std::vector<Setting> settings) : counters_(new QLabel) {
    auto* controls = new QHBoxLayout;
    for (const char* option : {"strategy", "select", "search"})
        controls->addWidget(options_.makeComboBox(option));
    controls->addWidget(new QLabel(tr(" Lemmas")));
    controls->addWidget(options_.makeComboBox("lemmas"));
    auto* more = new QToolButton;
    more->setText(tr("More"));
    more->setAccessibleName(tr("More options"));
    more->setPopupMode(QToolButton::InstantPopup);
    more->setMenu(new QMenu(more));
    options_.fill(*more->menu());
    controls->addWidget(more);
    controls->addStretch();
    auto* pictures = new QTabWidget;
    pictures->addTab(space_, tr("Search space"));
    pictures->addTab(graph_, tr("Connection graph"));
    counters_->setObjectName("counters");
    counters_->setTextFormat(Qt::PlainText);
    counters_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* column = new QVBoxLayout(this);
    column->addLayout(controls);
    column->addWidget(pictures, 1);
    column->addWidget(counters_);
    column->addWidget(chart_);

    connect(&session_, &SessionThread::changed, this, &ComparePane::display);
    connect(&session_, &SessionThread::becameIdle, this, &ComparePane::changed);
    connect(&session_, &SessionThread::opened, this, [this](const Reading& reading) {
        if (!reading.succeeded)
            counters_->setText(toQt(describe(reading.diagnostics.front())));
    });
    connect(&session_, &SessionThread::previewed, graph_, &views::GraphView::showPreview);
    connect(graph_, &views::GraphView::previewWanted, &session_, &SessionThread::preview);
    connect(&options_, &OptionControls::chosen, this,
            [this, problem, settings](const std::string& option, const std::string& value) mutable {
                emit controlChanged();
                settings.push_back({option, value});
                changesClauses(option) ? session_.open(problem, settings)
                                       : session_.execute(command::SetOption{option, value});
            });
    Extent extent;
    extent.measures = true;
    session_.setExtent(extent);
    session_.open(problem, std::move(settings));
}

void ComparePane::advance(command::Auto steps) {
    if (canAdvance())
        session_.execute(steps);
}

void ComparePane::display(const SnapshotPtr& snapshot) {
    const auto playing =
        snapshot_ && snapshot->position == snapshot_->position + 1 ? playing_ : std::chrono::milliseconds(0);
    snapshot_ = snapshot;
    space_->display({snapshot, &snapshot->space}, playing.count() > 0);
    graph_->display({snapshot, &snapshot->graph},
                    snapshot->isCompiled ? std::chrono::milliseconds(0) : playing);
    options_.show(snapshot->options);
    const Verdict& verdict = snapshot->verdict;
    QStringList answers;
    for (const WrittenAnswer& answer : verdict.answers)
        answers << toQt(textOf(answer));
    QString work = snapshot->isCompiled ? QString()
                                        : tr("At most %1 and %2.")
                                              .arg(toQt(counted(verdict.peakClauses, "clause")),
                                                   toQt(counted(verdict.peakLinks, "link")));
    if (isRefuted(verdict.status))
        work = tr("%1 in the proof, %2 wasted. ")
                   .arg(snapshot->usefulSteps)
                   .arg(verdict.steps - snapshot->usefulSteps) +
               work;
    counters_->setText(toQt(summaryOf(*snapshot)) + "\n" + work + "\n" + answers.join(";  "));
}

CompareWindow::CompareWindow(const ProblemText& problem, const std::vector<Setting>& settings,
                             QWidget* parent)
    : QMainWindow(parent) {
    setObjectName("comparison");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Compare: %1 – Konnex").arg(toQt(taskNameOf(problem.name))));
    for (const QKeySequence& key : {QKeySequence(QKeySequence::Cancel), QKeySequence(tr("Ctrl+W"))})
        new QShortcut(key, this, this, &QWidget::close);
    std::vector<Setting> shared = settings;
    std::erase_if(shared, [](const Setting& setting) { return setting.name == "strategy"; });
    auto* halves = new QSplitter;
    for (std::size_t i = 0; i < panes_.size(); ++i) {
        std::vector<Setting> own = shared;
        own.push_back(controlsOf({}).at(i).settings.front());
        ComparePane* pane = panes_.at(i) = new ComparePane(problem, own);
        halves->addWidget(pane);
        connect(pane, &ComparePane::changed, this, &CompareWindow::refresh);
        connect(pane, &ComparePane::controlChanged, this, [this] { goTo(0); });
    }
    setCentralWidget(halves);
    addButtons();
    connect(&player_, &Player::stepsWanted, this, &CompareWindow::advance);
}

void CompareWindow::addButtons() {
    QToolBar* bar = addToolBar(tr("Tool bar"));
    bar->setMovable(false);
    bar->addAction(tr("Back to the start"), tr("Alt+Home"), this, [this] { goTo(0); })
        ->setObjectName("restartBoth");
    bar->addAction(tr("Step both"), tr("F8"), this,
                   [this] {
                       player_.setRunning(false);
                       advance({});
                   })
        ->setObjectName("stepBoth");
    QAction* run =
        bar->addAction(tr("Run both"), tr("F9"), this, [this] { player_.setRunning(!player_.isRunning()); });
    run->setObjectName("runBoth");
    connect(&player_, &Player::runningChanged, run,
            [run](bool running) { run->setText(running ? tr("Pause") : tr("Run both")); });
    bar->addSeparator();
    bar->addWidget(new QLabel(tr(" Speed ")));
    bar->addWidget(player_.makeSpeedSlider(4));
}

bool CompareWindow::isBusy() const {
    return std::ranges::any_of(panes_, [](ComparePane* pane) { return pane->session().isBusy(); });
}

void CompareWindow::advance(command::Auto steps) {
    // The same number of steps on each side, however long they take.
    constexpr std::uint64_t mostAtOnce = 2000;
    for (ComparePane* pane : panes_) {
        pane->setPlayingTime(player_.playingTime());
        pane->advance({std::min(steps.steps, mostAtOnce)});
    }
    refresh();
}

void CompareWindow::goTo(std::size_t position) {
    player_.setRunning(false);
    for (ComparePane* pane : panes_) {
        pane->session().stop();
        pane->session().execute(command::GoTo{position});
    }
}

void CompareWindow::refresh() {
    if (isBusy())
        return;
    if (std::ranges::none_of(panes_, &ComparePane::canAdvance))
        player_.setRunning(false);
    player_.proceed();
    std::size_t steps = 0;
    std::size_t items = 0;
    for (const ComparePane* pane : panes_) {
        if (const SnapshotPtr& snapshot = pane->snapshot()) {
            steps = std::max<std::size_t>(steps, snapshot->verdict.steps);
            items = std::max({items, snapshot->verdict.peakClauses, snapshot->verdict.peakLinks});
        }
    }
    for (ComparePane* pane : panes_)
        if (pane->snapshot())
            pane->chart().display(pane->snapshot()->measures, steps, items);
}

} // namespace konnex::workbench
