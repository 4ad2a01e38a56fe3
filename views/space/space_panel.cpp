#include "views/space/space_panel.h"

#include <QCheckBox>
#include <QMenu>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>
#include <QWidgetAction>

namespace konnex::views {

SpacePanel::SpacePanel(QWidget* parent)
    : QWidget(parent), view_(new SpaceView), tabs_(new QTabBar),
      merged_(new QCheckBox(tr("Merge equal nodes"))), folded_(new QCheckBox(tr("Fold guards"))),
      failures_(new QCheckBox(tr("Fold failures"))), back_(new QToolButton) {
    view_->setObjectName("space");
    tabs_->setObjectName("spaceKinds");
    tabs_->setAccessibleName(tr("Kind of search space"));
    tabs_->setExpanding(false);
    tabs_->setDocumentMode(true);
    for (const QString& title : {tr("Search"), tr("Proof"), tr("And-or"), tr("Derivation"), tr("Network")})
        tabs_->addTab(title);
    merged_->setObjectName("merged");
    merged_->setToolTip(tr("The graph representation: no clause or subgoal is drawn twice"));
    folded_->setObjectName("folded");
    folded_->setToolTip(
        tr("Leave out a branch whose first test fails, and write a test that holds on its arc"));
    failures_->setObjectName("foldFailures");
    failures_->setToolTip(tr("Draw a subtree that has failed as its root"));
    back_->setObjectName("back");
    back_->setText(tr("Back"));
    back_->setToolTip(tr("Leave the part or the negation that you have opened (Backspace)"));
    back_->hide();

    auto* choices = new QWidget;
    auto* list = new QVBoxLayout(choices);
    for (QCheckBox* choice : {merged_, folded_, failures_})
        list->addWidget(choice);
    auto* options = new QToolButton;
    options->setObjectName("spaceOptions");
    options->setText(tr("Fold…"));
    options->setToolTip(tr("Merge equal nodes, fold guards or fold failures"));
    options->setAutoRaise(true);
    auto* menu = new QMenu(options);
    auto* entry = new QWidgetAction(menu);
    entry->setDefaultWidget(choices);
    menu->addAction(entry);
    connect(options, &QToolButton::clicked, menu,
            [=] { menu->popup(options->mapToGlobal(options->rect().bottomLeft())); });
    // In the caption's strip, so that they take no room from the picture or the tabs.
    auto* corner = new QHBoxLayout(view_);
    corner->setContentsMargins(0, 1, 2, 0);
    corner->addStretch();
    corner->addWidget(back_, 0, Qt::AlignTop);
    corner->addWidget(options, 0, Qt::AlignTop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tabs_);
    column->addWidget(view_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &SpacePanel::announce);
    connect(merged_, &QCheckBox::toggled, this, &SpacePanel::announce);
    connect(folded_, &QCheckBox::toggled, this, &SpacePanel::announce);
    connect(failures_, &QCheckBox::toggled, this, &SpacePanel::announce);
    connect(back_, &QToolButton::clicked, this, &SpacePanel::goBack);
    connect(view_, &SpaceView::backWanted, this, &SpacePanel::goBack);
    connect(view_, &SpaceView::foldsChanged, this, [this, options] {
        back_->setVisible(!negations_.empty() || !focuses_.empty() || view_->hasOpenFold());
        view_->indentCaption(0, options->sizeHint().width() +
                                    (back_->isHidden() ? 0 : back_->sizeHint().width()));
    });
    connect(view_, &SpaceView::focusChosen, this, &SpacePanel::focusOn);
    connect(view_, &SpaceView::negationChosen, this, [this](Occurrence negation) {
        negations_.push_back(negation);
        announce();
    });
}

void SpacePanel::goToTop() {
    if (negations_.empty() && focuses_.empty())
        return;
    negations_.clear();
    focuses_.clear();
    announce();
}

void SpacePanel::focusOn(SpaceFocus focus) {
    if (!negations_.empty())
        return;
    focuses_.push_back(focus);
    announce();
}

void SpacePanel::goBack() {
    if (view_->closeFold())
        return;
    if (!negations_.empty())
        negations_.pop_back();
    else if (!focuses_.empty())
        focuses_.pop_back();
    announce();
}

SpaceExtent SpacePanel::extent() const {
    constexpr std::array kinds{SpaceKind::Fitting, SpaceKind::Proof, SpaceKind::AndOr, SpaceKind::Derivation,
                               SpaceKind::Network};
    SpaceExtent extent;
    extent.kind = kinds.at(static_cast<std::size_t>(tabs_->currentIndex()));
    extent.merged = merged_->isChecked();
    extent.foldGuards = folded_->isChecked();
    extent.foldFailures = failures_->isChecked();
    extent.focus = focuses_.empty() ? SpaceFocus{} : focuses_.back();
    extent.negations = negations_;
    return extent;
}

void SpacePanel::announce() {
    view_->clear();
    emit extentChanged();
}

} // namespace konnex::views
