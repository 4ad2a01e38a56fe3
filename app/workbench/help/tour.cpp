#include "app/workbench/help/tour.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QEvent>
#include <QGridLayout>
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
    {"graph", "Each box is a clause, and each line a link between two atoms that match. Point at a link to "
              "see what it would give, and double-click it to resolve it."},
    {"story", "Each step is told here. Click a link to see its unification pair by pair, or a faded clause "
              "to learn why it went."},
    {"toolBar", "Or choose a strategy, and press Step or Run. Compare sets two strategies side by side, and "
                "Lecture leads through that."},
    {"graph", "With the first step, the search space opens to the right of the graph. For top-down it is the "
              "tree of goal statements."},
    {"history", "Drag the timeline to go back. If you then choose differently, both branches are kept."},
    {"problem",
     "Type your own clauses here, or open Samples for lessons and exercises. F1 opens the manual."},
});

/// A coloured frame that lies over its parent, and lets the mouse through.
class Outline : public QWidget {
public:
    Outline(QWidget* part, int width) : QWidget(part), width_(width) {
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
        painter.setPen(QPen(views::Theme::current().highlight, width_));
        painter.drawRect(rect());
    }

    int width_;
};

} // namespace

Tour::Tour(QWidget* window)
    : QFrame(window), window_(window), text_(plainLabel("tourText")), next_(new QPushButton) {
    setAutoFillBackground(true);
    next_->setObjectName("tourNext");
    auto* skip = new QPushButton(tr("Skip"));
    auto* grid = new QGridLayout(this);
    grid->addWidget(text_, 0, 0, 1, 3);
    grid->addWidget(next_, 1, 1);
    grid->addWidget(skip, 1, 2);
    grid->setColumnStretch(0, 1);
    new Outline(this, 3);
    window->installEventFilter(this);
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

void Tour::stop() {
    if (!isHidden())
        showStop(stops.size());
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
    frame_ = new Outline(part, 6);
    frame_->show();
    place();
}

// Over the foot of the texts, so that it takes no room from the pictures, unless it speaks of what is there.
void Tour::place() {
    constexpr int width = 280;
    constexpr int aboveTheTabs = 62;
    const int height = layout()->totalHeightForWidth(width);
    const bool standsAside = stop_ < stops.size() && std::string_view(stops.at(stop_).part) == "story";
    setGeometry(standsAside ? window_->findChild<QWidget*>("story")->width() + 16 : 4,
                window_->height() - height - aboveTheTabs, width, height);
    raise();
}

bool Tour::eventFilter(QObject* /*window*/, QEvent* event) {
    if (!isHidden() && (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest))
        QMetaObject::invokeMethod(this, &Tour::place, Qt::QueuedConnection);
    return false;
}

} // namespace konnex::workbench
