#include "app/workbench/tour.h"

#include "app/workbench/dialogs.h"
#include "views/theme.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSettings>

namespace konnex::workbench {
namespace {

struct Stop {
    const char* part;
    const char* text;
};

constexpr auto stops = std::to_array<Stop>({
    {"graph", "Each row is a clause, and each line a link between two atoms that match. Point at a link to "
              "see what it would give, and double-click it to resolve it."},
    {"story", "Each step is told here. Click a link to see its unification pair by pair, or a faded clause "
              "to learn why it went."},
    {"toolBar", "Or choose a strategy, and press Step or Run. Compare sets two strategies side by side."},
    {"spaces", "The search space grows here: for top-down, the tree of goal statements."},
    {"history", "Drag the timeline to go back. If you then choose differently, both branches are kept."},
    {"problem",
     "Type your own clauses here, or open Samples for lessons and exercises. F1 opens the manual."},
});

/// A coloured frame that lies over its parent, and lets the mouse through.
class Outline : public QWidget {
public:
    explicit Outline(QWidget* part) : QWidget(part) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(part->size());
        part->installEventFilter(this);
    }

private:
    bool eventFilter(QObject* /*part*/, QEvent* event) override {
        if (event->type() == QEvent::Resize)
            resize(parentWidget()->size());
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(QPen(views::Theme::current().highlight, 6));
        painter.drawRect(rect());
    }
};

} // namespace

Tour::Tour(QWidget* window) : window_(window), text_(plainLabel("tourText")), next_(new QPushButton) {
    setFrameShape(StyledPanel);
    next_->setObjectName("tourNext");
    auto* skip = new QPushButton(tr("Skip"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 8, 4);
    row->addWidget(text_, 1);
    row->addWidget(next_);
    row->addWidget(skip);
    connect(next_, &QPushButton::clicked, this, [this] { showStop(stop_ + 1); });
    connect(skip, &QPushButton::clicked, this, [this] { showStop(stops.size()); });
    hide();
}

void Tour::start() {
    QSettings().setValue("toured", true);
    showStop(0);
    next_->setFocus();
}

void Tour::startIfNew() {
    if (!QSettings().value("toured").toBool())
        start();
}

void Tour::showStop(std::size_t stop) {
    stop_ = stop;
    delete frame_;
    if (stop == stops.size()) {
        window_->findChild<QWidget*>("graph")->setFocus();
        hide();
        return;
    }
    show();
    text_->setText(tr("%1 of %2. %3").arg(stop + 1).arg(stops.size()).arg(tr(stops.at(stop).text)));
    next_->setText(stop + 1 < stops.size() ? tr("Next") : tr("Done"));
    auto* part = window_->findChild<QWidget*>(stops.at(stop).part);
    frame_ = new Outline(part);
    frame_->show();
}

} // namespace konnex::workbench
