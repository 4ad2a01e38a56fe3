#include "views/profile/advice_list.h"

#include "core/control/control_choices.h"
#include "views/canvas/drawing.h"
#include "views/canvas/theme.h"
#include "views/panels/text_panel.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace konnex::views {
namespace {

constexpr int mostButtons = 3;

} // namespace

AdviceList::AdviceList(QWidget* parent) : QWidget(parent), summary_(new TextPanel(tr("Advice"))) {
    summary_->document()->setDocumentMargin(0);
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(metrics::padding, 4, metrics::padding, 4);
    column->setSpacing(3);
    column->addWidget(summary_, 1);
    // Its room does not depend on what it says, so that nothing moves when the advice comes or goes.
    setFixedHeight(3 * fontMetrics().lineSpacing() +
                   mostButtons * (QPushButton("X").sizeHint().height() + 3) + 10);
}

void AdviceList::display(const AdviceReport& report) {
    for (QPushButton* old : findChildren<QPushButton*>()) {
        old->setParent(nullptr);
        old->deleteLater(); // Its own click may have led here.
    }
    summary_->showLines({{StoryLine::Kind::Plain, report.summary}});
    for (const Advice& advice :
         std::span(report.advice).first(std::min<std::size_t>(report.advice.size(), mostButtons))) {
        auto* button = new QPushButton(
            tr("%1 with %2").arg(countOf(advice.steps, "step"), toQt(settingsInWords(advice.settings))));
        button->setObjectName("advice");
        button->setToolTip(tr("Runs again with %1. Your own steps are kept, as another branch.")
                               .arg(toQt(advice.options())));
        connect(button, &QPushButton::clicked, this,
                [this, settings = advice.settings] { emit taken(settings); });
        layout()->addWidget(button);
    }
}

} // namespace konnex::views
