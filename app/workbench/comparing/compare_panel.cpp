#include "app/workbench/comparing/compare_panel.h"

#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace konnex::workbench {
namespace {

constexpr auto pictureNames = std::to_array<std::string_view>({"meeting", "spaces", "graphs", "work"});

} // namespace

ComparePanel::ComparePanel() : tabs_(new QTabBar), pages_(new QStackedWidget) {
    setObjectName("comparison");
    meeting_->setObjectName("meeting");
    listing_->setObjectName("comparedListing");
    tabs_->setObjectName("comparedPictures");
    tabs_->setAccessibleName(tr("Picture of the comparison"));
    tabs_->setExpanding(false);
    tabs_->setDocumentMode(true);
    for (const QString& title :
         {tr("Meeting"), tr("Search spaces"), tr("Connection graphs"), tr("Whole searches")})
        tabs_->addTab(title);
    auto* halves = new QWidget;
    auto* row = new QHBoxLayout(halves);
    row->setContentsMargins({});
    for (CompareSide* side : sides_) {
        side->setSizePolicy(QSizePolicy::Ignored,
                            QSizePolicy::Preferred); // So that they have the same width.
        row->addWidget(side, 1);
    }
    auto* narrated = new QWidget;
    auto* lines = new QVBoxLayout(narrated);
    lines->setContentsMargins({});
    lines->setSpacing(0);
    lines->addWidget(meeting_, 1);
    for (QLabel*& line : narration_) {
        line = new QLabel;
        line->setObjectName("narration");
        line->setTextFormat(Qt::PlainText);
        line->setIndent(8);
        line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        lines->addWidget(line);
    }
    pages_->addWidget(narrated);
    pages_->addWidget(halves);
    auto* beside = new QSplitter;
    beside->addWidget(listing_);
    beside->addWidget(pages_);
    beside->setSizes({200, 800});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tabs_);
    column->addWidget(beside, 1);
    connect(tabs_, &QTabBar::currentChanged, this, [this] {
        arrange();
        emit pictureChanged();
    });
    hide();
}

void ComparePanel::arrange() {
    pages_->setCurrentIndex(showsMeeting() ? 0 : 1);
    tabs_->setVisible(!isPresenting_ || !isLecturing_);
    listing_->setVisible(!isPresenting_ || !showsMeeting());
    for (QLabel* line : narration_)
        line->setVisible(!isLecturing_);
    for (CompareSide* side : sides_) {
        side->setPresenting(isPresenting_);
        side->setNarrating(!isLecturing_);
        side->showPicture(static_cast<CompareSide::Picture>(std::max(tabs_->currentIndex() - 1, 0)));
    }
}

// One line each, so that the picture keeps its size from step to step.
void ComparePanel::narrate(std::size_t side, const QString& line) {
    QLabel* label = narration_.at(side);
    label->setText(
        label->fontMetrics().elidedText(line, Qt::ElideRight, pages_->width() - 2 * label->indent()));
    label->setToolTip("<p>" + line.toHtmlEscaped() + "</p>");
}

void ComparePanel::setLecturing(bool lecturing) {
    isLecturing_ = lecturing;
    arrange();
}

void ComparePanel::showPicture(const std::string& name) {
    if (const auto* found = std::ranges::find(pictureNames, name); found != pictureNames.end())
        tabs_->setCurrentIndex(static_cast<int>(found - pictureNames.begin()));
}

std::string ComparePanel::picture() const {
    return std::string(pictureNames.at(static_cast<std::size_t>(tabs_->currentIndex())));
}

bool ComparePanel::showsMeeting() const {
    return tabs_->currentIndex() == 0;
}

void ComparePanel::setPresenting(bool presenting) {
    isPresenting_ = presenting;
    arrange();
}

} // namespace konnex::workbench
