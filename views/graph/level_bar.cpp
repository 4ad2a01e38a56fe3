#include "views/graph/level_bar.h"

#include <QButtonGroup>
#include <QHBoxLayout>
#include <QToolButton>

namespace konnex::views {

LevelBar::LevelBar(QWidget* parent) : QWidget(parent), buttons_(new QButtonGroup(this)) {
    setObjectName("levels");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(4, 2, 0, 0);
    row->setSpacing(0);
    const auto add = [&](Level level, const QString& title, const QString& tip) {
        auto* button = new QToolButton;
        button->setText(title);
        button->setToolTip(tip);
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        buttons_->addButton(button, static_cast<int>(level));
        row->addWidget(button);
    };
    add(Level::Map, tr("Map"), tr("One box for each predicate"));
    add(Level::Graph, tr("Clauses"), tr("As many clauses as fit"));
    add(Level::Neighbourhood, tr("Neighbourhood"), tr("The selected or newest clause, and its partners"));
    connect(buttons_, &QButtonGroup::idClicked, this,
            [this](int id) { emit chosen(static_cast<Level>(id)); });
    setCursor(Qt::ArrowCursor);
    adjustSize();
}

void LevelBar::mark(Level level) {
    buttons_->button(static_cast<int>(level))->setChecked(true);
}

} // namespace konnex::views
