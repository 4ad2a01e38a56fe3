// The two rows of buttons, above and below the columns. Each button stands for an entry of a menu.

#include "app/workbench/control/choice_sheet.h"
#include "app/workbench/control/command_search.h"
#include "app/workbench/look/buttons.h"
#include "app/workbench/menus/menus.h"

#include <QMenuBar>
#include <QPainter>

namespace konnex::workbench {
namespace {

/// What the buttons of the modes lie in.
class Trough : public QWidget {
    void paintEvent(QPaintEvent* /*event*/) override {
        const views::Theme& theme = views::Theme::current();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(views::mixed(theme.ground, theme.edge, 0.65));
        painter.drawRoundedRect(rect(), views::metrics::paneRadius, views::metrics::paneRadius);
    }
};

QHBoxLayout* rowIn(QWidget& widget, int spacing) {
    auto* row = new QHBoxLayout(&widget);
    row->setContentsMargins({});
    row->setSpacing(spacing);
    return row;
}

} // namespace

QToolButton* Menus::addButton(QBoxLayout& row, const char* name, const QString& title, Tone tone) {
    QAction& own = action(name);
    own.setIconText(title);
    QToolButton* button = buttonFor(own, tone);
    row.addWidget(button);
    return button;
}

void Menus::fillTopBar() {
    auto* left = new QWidget;
    QHBoxLayout& opening = *rowIn(*left, 2);
    addButton(opening, "open", tr("Open"), Tone::Flat);
    addButton(opening, "samples", tr("Samples"), Tone::Flat);
    auto* lessons = new QMenu(left);
    lessons->addActions({&action("resolutionLesson"), &action("graphLesson"), &action("lecture")});
    lessons->addSeparator();
    lessons->addActions({&action("addStop"), &action("editLesson")});
    lessons->addSeparator();
    lessons->addActions({&action("tour"), &action("legend")});
    opening.addWidget(menuButton(tr("Lessons"), *lessons, Tone::Flat));
    opening.addStretch();

    auto* trough = new Trough;
    QHBoxLayout& modes = *rowIn(*trough, 0);
    modes.setContentsMargins(3, 3, 3, 3);
    for (const char* mode : {"stepByStep", "wholeSearch", "compare"})
        modes.addWidget(buttonFor(action(mode), Tone::Segment));

    auto* right = new QWidget;
    QHBoxLayout& ending = *rowIn(*right, 4);
    ending.addStretch();
    QToolButton* hint = addButton(ending, "hint", tr("Hint"), Tone::Flat);
    addButton(ending, "present", tr("Present"), Tone::Flat);
    ending.addWidget(menuButton(tr("Export"), *window_->findChild<QMenu*>("export"), Tone::Flat));
    handIn_ = addButton(ending, "exportProof", tr("Hand in"), Tone::Outlined);
    for (QWidget* own : {hint, handIn_}) {
        keepPlace(*own);
        connect(frame_, &WindowFrame::changed, own,
                [this, own] { own->setVisible(frame_->mode() != Mode::Directions); });
    }

    QHBoxLayout& row = *rowIn(frame_->topBar(), views::metrics::gap);
    row.addWidget(left, 1);
    row.addWidget(trough);
    row.addWidget(right, 1);
}

void Menus::fillBottomBar() {
    QHBoxLayout& row = *rowIn(frame_->bottomBar(), views::metrics::gap - 2);
    addButton(row, "start", tr("Start"), Tone::Outlined);
    addButton(row, "undo", tr("Back"), Tone::Outlined);
    QToolButton* forward = addButton(row, "redo", tr("Forward"), Tone::Outlined);
    addButton(row, "step", tr("Step"), Tone::Primary);
    QToolButton* run = buttonFor(action("run"), Tone::Outlined);
    keepRoomFor(*run, tr("Pause"));
    row.addWidget(run);
    QToolButton* pace = menuButton({}, *window_->findChild<QMenu*>("pace"), Tone::Flat);
    pace->setAccessibleName(tr("Pace"));
    pace->setToolTip(tr("How fast Run goes, and whether a step is played in parts"));
    row.addWidget(pace);
    // A clicker goes forward, and large type needs the room.
    for (QToolButton* spare : {forward, pace})
        connect(&action("present"), &QAction::toggled, spare, &QWidget::setHidden);

    auto* control = new QWidget;
    QHBoxLayout& sentence = *rowIn(*control, 0);
    auto* by = new QLabel(tr("by"));
    by->setForegroundRole(QPalette::PlaceholderText);
    sentence.addWidget(by);
    QToolButton* button = controlButton(presenter_->options(), *controlSheet_, 40);
    button->setObjectName("controlButton");
    sentence.addWidget(button);
    row.addWidget(control);
    connect(&action("control"), &QAction::triggered, button,
            [this, button] { controlSheet_->openBeside(*button); });
    connect(frame_, &WindowFrame::changed, control,
            [this, control] { control->setVisible(frame_->mode() != Mode::Directions); });
    row.addWidget(views_.timeline, 1);
}

void Menus::fillHeaderOfGraph() {
    const Pane& pane = views_.stage->paneOfGraph();
    QHBoxLayout& row = pane.header();
    auto* trough = new Trough;
    QHBoxLayout& calculi = *rowIn(*trough, 0);
    calculi.setContentsMargins(2, 2, 2, 2);
    for (const ControlChoice& choice :
         std::ranges::find(controlGroups(), ControlGroup::Topic::Calculus, &ControlGroup::topic)->choices) {
        QAction& own = presenter_->options().actionFor(choice);
        calculi.addWidget(buttonFor(own, Tone::Segment));
        // The switch takes the place of the title wherever there is a choice.
        connect(&presenter_->options(), &OptionActions::changed, trough,
                [this, &own, trough, title = pane.title()] {
                    const bool hasAChoice =
                        own.isVisible() && !(presenter_->snapshot() && presenter_->snapshot()->leastModel);
                    trough->setVisible(hasAChoice);
                    title->setVisible(!hasAChoice);
                });
    }
    pane.title()->hide();
    row.insertWidget(0, trough);
    row.addWidget(menuButton(tr("View"), *window_->findChild<QMenu*>("graphMenu"), Tone::Flat));
    QToolButton* rules = addButton(row, "rules", tr("Rules"), Tone::Flat);
    addChevron(*rules);
    auto* sheet = new ChoiceSheet(presenter_->options(), {ControlGroup::Topic::Rules}, window_);
    connect(&action("rules"), &QAction::triggered, sheet, [sheet, rules] { sheet->openBeside(*rules); });
}

void Menus::addCommandSearch() {
    std::vector<CommandSearch::Entry> choices;
    for (const ControlGroup& group : controlGroups())
        for (const ControlChoice& choice : group.choices)
            if (group.topic != ControlGroup::Topic::Notation)
                choices.push_back({&presenter_->options().actionFor(choice), views::toQt(group.title)});
    auto* search = new CommandSearch(*window_->menuBar(), std::move(choices));
    auto* corner = new QWidget;
    rowIn(*corner, 0)->setContentsMargins(0, 3, views::metrics::gap + 2, 0);
    corner->layout()->addWidget(search);
    window_->menuBar()->setCornerWidget(corner);
    connect(&action("findCommand"), &QAction::triggered, search, [this, search] {
        action("present").setChecked(false);
        search->start();
    });
}

} // namespace konnex::workbench
