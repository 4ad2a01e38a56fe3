#include "views/profile/advice_list.h"

#include "views/canvas/drawing.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace konnex::views {

AdviceList::AdviceList(QWidget* parent) : QWidget(parent), summary_(new QLabel) {
    summary_->setObjectName("adviceSummary");
    summary_->setTextFormat(Qt::PlainText);
    summary_->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 4, 8, 4);
    column->setSpacing(3);
    column->addWidget(summary_);
}

void AdviceList::display(const Counsel& counsel) {
    constexpr std::size_t mostButtons = 3;
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->setParent(nullptr);
        old->deleteLater(); // Its own click may have led here.
    }
    summary_->setText(toQt(counsel.summary));
    for (const Advice& advice :
         std::span(counsel.advice).first(std::min(counsel.advice.size(), mostButtons))) {
        auto* button =
            new QPushButton(tr("Run with %1: %2").arg(toQt(advice.options()), countOf(advice.steps, "step")));
        button->setObjectName("advice");
        button->setToolTip(tr("Your own steps are kept, as another branch."));
        connect(button, &QPushButton::clicked, this,
                [this, settings = advice.settings] { emit taken(settings); });
        layout()->addWidget(button);
    }
}

} // namespace konnex::views
