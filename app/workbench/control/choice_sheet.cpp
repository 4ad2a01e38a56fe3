#include "app/workbench/control/choice_sheet.h"

#include "app/workbench/control/weight_field.h"
#include "app/workbench/look/buttons.h"
#include "app/workbench/look/pane.h"
#include "views/canvas/theme.h"

#include <QCheckBox>
#include <QLabel>
#include <QPainter>
#include <QRadioButton>
#include <QScrollArea>

namespace konnex::workbench {

using views::toQt;

ChoiceSheet::ChoiceSheet(OptionActions& options, std::initializer_list<ControlGroup::Topic> topics,
                         QWidget* parent)
    : QFrame(parent, Qt::Popup), options_(&options), scroller_(new QScrollArea) {
    constexpr std::size_t mostInAColumn = 10;
    setAttribute(Qt::WA_NoMouseReplay); // A click on its own button closes it, and no more.
    auto* page = new QWidget;
    page->setBackgroundRole(QPalette::Base);
    auto* columns = new QHBoxLayout(page);
    columns->setContentsMargins(QMargins() + views::metrics::padding + 4);
    columns->setSpacing(2 * views::metrics::padding);
    QWidget* column = nullptr;
    std::size_t filled = mostInAColumn;
    for (const ControlGroup& group : controlGroups()) {
        if (std::ranges::count(topics, group.topic) == 0)
            continue;
        if ((filled += group.choices.size()) > mostInAColumn) {
            filled = group.choices.size();
            column = new QWidget;
            (new QVBoxLayout(column))->setContentsMargins({});
            column->layout()->setSpacing(views::metrics::padding);
            columns->addWidget(column, 0, Qt::AlignTop);
        }
        groups_.push_back(makeGroup(group, column));
    }
    columns->addStretch();
    scroller_->setWidget(page);
    scroller_->setWidgetResizable(true);
    scroller_->setFrameShape(NoFrame);
    scroller_->setFocusPolicy(Qt::NoFocus);
    auto* all = new QVBoxLayout(this);
    all->setContentsMargins(QMargins() + 1);
    all->addWidget(scroller_);
    connect(options_, &OptionActions::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

ChoiceSheet::Group ChoiceSheet::makeGroup(const ControlGroup& group, QWidget* column) {
    Group made{new QWidget, column, {}};
    auto* rows = new QVBoxLayout(made.whole);
    rows->setContentsMargins({});
    rows->setSpacing(5);
    auto* title = new QLabel(toQt(group.title));
    title->setFont(strongFont());
    rows->addWidget(title);
    for (const ControlChoice& choice : group.choices) {
        QAction* action = &options_->actionFor(choice);
        QAbstractButton* button =
            choice.off.empty() ? static_cast<QAbstractButton*>(new QRadioButton) : new QCheckBox;
        button->setText(action->text());
        button->setObjectName(action->objectName() + "Button");
        button->setAccessibleDescription(action->toolTip());
        auto* effect = new QLabel(action->toolTip());
        effect->setForegroundRole(QPalette::PlaceholderText);
        effect->setIndent(21);
        QFont small;
        small.setPointSizeF(font().pointSizeF() * 0.9);
        effect->setFont(small);
        auto* whole = new QWidget;
        auto* lines = new QVBoxLayout(whole);
        lines->setContentsMargins({});
        lines->setSpacing(0);
        lines->addWidget(button);
        lines->addWidget(effect);
        rows->addWidget(whole);
        button->setAutoExclusive(false);
        connect(button, &QAbstractButton::clicked, action, &QAction::trigger);
        made.rows.push_back({action, button, whole});
        if (choice.option == "strategy" && choice.value == traitsOf(StrategyId::Weighted).name) {
            auto* field = new WeightField(*options_);
            lines->addWidget(field);
            connect(action, &QAction::triggered, field, &WeightField::apply);
            connect(field, &WeightField::appeared, this,
                    [this, field] { scroller_->ensureWidgetVisible(field, 0, 0); });
        }
    }
    column->layout()->addWidget(made.whole);
    return made;
}

void ChoiceSheet::refresh() {
    std::map<QWidget*, bool> columns;
    for (const Group& group : groups_) {
        bool hasAny = false;
        for (const Row& row : group.rows) {
            row.button->setChecked(row.action->isChecked());
            row.whole->setVisible(row.action->isVisible());
            hasAny = hasAny || row.action->isVisible();
        }
        group.whole->setVisible(hasAny);
        columns[group.column] |= hasAny;
    }
    for (const auto& [column, hasAny] : columns)
        column->setVisible(hasAny);
    for (QLayout* layout : scroller_->widget()->findChildren<QLayout*>())
        layout->invalidate();
    const QRect room = parentWidget()->window()->geometry() - (QMargins() + views::metrics::gap);
    QSize wanted = (scroller_->widget()->sizeHint() + QSize(4, 4)).boundedTo(room.size());
    // While it is open it grows only to the right and downwards, so that what was clicked stays under the
    // pointer.
    if (isVisible())
        wanted = {std::max(wanted.width(), width()),
                  std::max(height(), std::min(wanted.height(), room.bottom() - y()))};
    setGeometry({{std::min(x(), room.right() - wanted.width()), y()}, wanted});
}

void ChoiceSheet::openBeside(const QWidget& anchor) {
    const QRect room = parentWidget()->window()->geometry() - (QMargins() + views::metrics::gap);
    const QRect place = anchor.isVisible() ? QRect(anchor.mapToGlobal(QPoint()), anchor.size())
                                           : QRect(room.topLeft(), QSize(1, 1));
    move(place.left(), 0);
    refresh();
    const int below = place.bottom() + 4;
    move(x(), below + height() <= room.bottom() ? below : std::max(room.top(), place.top() - height() - 4));
    show();
    for (const Row& row : groups_.front().rows)
        if (row.button->isChecked())
            row.button->setFocus();
}

void ChoiceSheet::paintEvent(QPaintEvent* /*event*/) {
    const views::Theme& theme = views::Theme::current();
    QPainter(this).fillRect(rect(), views::mixed(theme.edge, theme.faintInk, 0.5));
}

QToolButton* controlButton(OptionActions& options, ChoiceSheet& sheet, int mostLetters) {
    QToolButton* button = buttonWith({}, Tone::Flat);
    button->setFont(strongFont());
    addChevron(*button);
    const auto refresh = [button, &options, mostLetters] {
        QStringList parts = options.sentence().split(", ");
        const qsizetype all = parts.size();
        while (parts.size() > 1 && parts.join(", ").size() > mostLetters - (parts.size() < all ? 3 : 0))
            parts.removeLast();
        button->setText(parts.join(", ") +
                        (parts.size() < all ? QString(" +%1").arg(all - parts.size()) : ""));
        button->setAccessibleName(QObject::tr("Control: %1").arg(options.sentence()));
        button->setToolTip(QObject::tr("How Step and Run choose: %1").arg(options.sentence()));
    };
    refresh();
    QObject::connect(&options, &OptionActions::changed, button, refresh);
    QObject::connect(button, &QToolButton::clicked, &sheet, [button, &sheet] { sheet.openBeside(*button); });
    return button;
}

} // namespace konnex::workbench
