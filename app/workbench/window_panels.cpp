#include "app/workbench/dialogs.h"
#include "app/workbench/main_window.h"
#include "views/panels/legend.h"

#include <QDockWidget>
#include <QLabel>
#include <QShortcut>
#include <QStatusBar>
#include <QVBoxLayout>

// The panels of the main window.

namespace konnex::workbench {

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
    guests_.emplace_back(addPanel(name, title, content), panelOf(lesson_));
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
    addPanel("story", tr("What happened"), story_);
    guests_.emplace_back(addPanel("links", tr("Links"), links_), panelOf(story_));
    guests_.emplace_back(addPanel("clausalForm", tr("Clausal form"), clausalForm_), panelOf(problem_));
    auto* machine = new views::TextPanel(tr("Machine"));
    addView("machine", tr("Machine"), machine, [this, machine](const Snapshot& now, const Snapshot* before) {
        // A lone line says only that there is nothing to show. Once open, it stays while the user steps back.
        const auto saysSomething = [](const Snapshot* state) {
            return state != nullptr && state->machine.size() > 1;
        };
        if (before == nullptr || !now.hasMachine || (saysSomething(&now) && !saysSomething(before)))
            offerPanel(machine, saysSomething(&now));
        machine->showLines(now.machine);
    });
    auto* model = new views::TextPanel(tr("Model"));
    addView("model", tr("Model"), model, [this, model](const Snapshot& now, const Snapshot* before) {
        if (before != nullptr && now.verdict.model == before->verdict.model)
            return;
        if (now.verdict.model)
            model->showModel(*now.verdict.model);
        offerPanel(model, now.verdict.model.has_value());
    });
    clausalForm_->setReadOnly(true);
    clausalForm_->setFrameShape(QFrame::NoFrame);
    clausalForm_->setAccessibleName(tr("Conversion to clausal form"));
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
