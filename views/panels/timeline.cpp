#include "views/panels/timeline.h"

#include "views/canvas/theme.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QSlider>
#include <QStyle>
#include <QToolButton>

namespace konnex::views {

Timeline::Timeline(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), branches_(new QComboBox),
      commands_(new QToolButton) {
    slider_->setObjectName("timeline");
    slider_->setAccessibleName(tr("Timeline"));
    slider_->setToolTip(tr("Go to any step. A triangle marks where another branch starts."));
    slider_->setTickPosition(QSlider::TicksBelow);
    slider_->setPageStep(1);
    branches_->setObjectName("branches");
    branches_->setAccessibleName(tr("Branch"));
    branches_->setToolTip(
        tr("Going back and choosing differently makes a branch. Each is kept until you delete it."));
    branches_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    branches_->setMaximumWidth(300); // A name may be long.
    branches_->hide();
    commands_->setText("…");
    commands_->setAccessibleName(tr("Name or delete this branch"));
    commands_->setToolTip(commands_->accessibleName());
    commands_->setMenu(new QMenu(commands_));
    commands_->setPopupMode(QToolButton::InstantPopup);
    commands_->hide();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 4, 6, 0);
    row->addWidget(new QLabel(tr("Timeline")));
    row->addWidget(slider_, 1);
    row->addWidget(branches_);
    row->addWidget(commands_);
    connect(slider_, &QSlider::valueChanged, this,
            [this](int position) { emit positionChosen(static_cast<std::size_t>(position)); });
    connect(branches_, &QComboBox::activated, this,
            [this](int branch) { emit branchChosen(static_cast<std::size_t>(branch)); });
}

void Timeline::offer(const QList<QAction*>& commands) {
    commands_->menu()->addActions(commands);
}

void Timeline::display(const Snapshot& snapshot, bool steady) {
    if (!steady && !slider_->isSliderDown()) {
        constexpr std::size_t mostTicks = 60;
        const QSignalBlocker quiet(slider_);
        slider_->setRange(0, static_cast<int>(snapshot.lastPosition));
        slider_->setTickInterval(static_cast<int>(1 + snapshot.lastPosition / mostTicks));
        slider_->setValue(static_cast<int>(snapshot.position));
    }
    branches_->clear();
    for (const std::string& branch : snapshot.branches)
        branches_->addItem(tr("Branch %1").arg(toQt(branch)));
    branches_->setCurrentIndex(static_cast<int>(snapshot.branch));
    branches_->setVisible(!snapshot.branches.empty());
    commands_->setVisible(!snapshot.branches.empty());
    forks_ = snapshot.forks;
    update();
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(Theme::current().highlight);
    const int handle = style()->pixelMetric(QStyle::PM_SliderLength, nullptr, slider_);
    for (const std::size_t fork : forks_) {
        const double x = slider_->x() + handle / 2.0 +
                         QStyle::sliderPositionFromValue(0, slider_->maximum(), static_cast<int>(fork),
                                                         slider_->width() - handle);
        painter.drawPolygon(QPolygonF{{x - 5, 0}, {x + 5, 0}, {x, 8}});
    }
}

} // namespace konnex::views
