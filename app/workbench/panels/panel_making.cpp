// Which panels the main window has. A new view is added here.

#include "app/workbench/panels/panel_room.h"
#include "views/editor/scroll_bars.h"

#include <QSplitter>
#include <QStatusBar>
#include <QVBoxLayout>

namespace konnex::workbench {

QDockWidget* PanelRoom::addPanel(const QString& name, const QString& title, QWidget* content) {
    auto* panel = new QDockWidget(title, window_);
    panel->setObjectName(name + "Panel");
    content->setObjectName(name);
    panel->setWidget(content);
    panels_.append(panel);
    return panel;
}

void PanelRoom::addView(const QString& name, const QString& title, QWidget* content,
                        std::function<void(const Snapshot&, const Snapshot*)> show) {
    guests_.emplace_back(addPanel(name, title, content), panelOf(views_.lesson));
    listeners_.push_back(std::move(show));
}

QDockWidget* PanelRoom::panelOf(QWidget* content) {
    return qobject_cast<QDockWidget*>(content->parentWidget());
}

void PanelRoom::addCentre() {
    views_.graph->setObjectName("graph");
    auto* centre = new QWidget;
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(views_.exercise);
    column->addWidget(views_.lecture);

    views_.outdated->setText(
        tr("The text has changed. This graph and its verdict are those of the earlier text."));
    views_.outdated->setMargin(6);
    views_.outdated->hide();
    column->addWidget(views_.outdated);
    auto* picture = new QWidget;
    auto* withNote = new QVBoxLayout(picture);
    withNote->setContentsMargins({});
    withNote->setSpacing(0);
    withNote->addWidget(views_.graph, 1);
    withNote->addWidget(views_.graphNote);
    views_.graphNote->setMargin(6);
    views_.graphNote->hide();
    views_.prompt->setObjectName("promptPanel");
    views_.prompt->hide();
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(picture);
    halves->addWidget(views_.prompt);
    halves->setSizes({5500, 4500});
    column->addWidget(halves, 1);
    column->addWidget(views_.comparison, 1);
    column->addWidget(views_.find);
    window_->setCentralWidget(centre);

    views_.timeline->setObjectName("history");
    views_.timeline->setFixedWidth(600);

    views_.status->setObjectName("status");
    views_.status->setTextFormat(Qt::PlainText);
    views_.status->setMinimumWidth(300);
    views_.status->setContentsMargins(0, 0, 8, 0);
    views_.status->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    window_->statusBar()->addPermanentWidget(views_.timeline);
    window_->statusBar()->addPermanentWidget(views_.status);
}

void PanelRoom::addPanels() {
    window_->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    addPanel("problem", tr("Problem"), views_.problem);
    addPanel("lesson", tr("Lesson"), views_.lesson);
    guests_.emplace_back(addPanel("reading", tr("As read"), views_.reading), panelOf(views_.lesson));
    addPanel("spaces", tr("Search space"), views_.spaces);
    addPanel("story", tr("What happened"), views_.story);
    guests_.emplace_back(addPanel("links", tr("Links"), views_.links), panelOf(views_.story));
    guests_.emplace_back(addPanel("clausalForm", tr("Clausal form"), views_.clausalForm),
                         panelOf(views_.problem));
    addPanel("profile", tr("Whole search"), views_.profile);
    guests_.emplace_back(addPanel("listing", tr("Program"), views_.listing), panelOf(views_.problem));
    auto* machine = new views::TextPanel(tr("Machine"));
    addView("machine", tr("Machine"), machine, [this, machine](const Snapshot& now, const Snapshot* before) {
        // A lone line says only that there is nothing to show. Once open, it stays while the user steps back.
        const auto saysSomething = [this](const Snapshot* state) {
            return state != nullptr && state->machine.size() > 1 &&
                   !(isQuery_ && state->position == state->lastPosition);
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
    views_.clausalForm->setReadOnly(true);
    views::steadyScrollBars(*views_.clausalForm);
    views_.clausalForm->setFrameShape(QFrame::NoFrame);
    views_.clausalForm->setAccessibleName(tr("Conversion to clausal form"));
}

} // namespace konnex::workbench
