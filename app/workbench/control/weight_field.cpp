#include "app/workbench/control/weight_field.h"

#include "core/control/weight.h"
#include "views/canvas/theme.h"

#include <QLabel>
#include <QLineEdit>
#include <QTimer>
#include <QVBoxLayout>

namespace konnex::workbench {

WeightField::WeightField(OptionActions& options)
    : options_(&options), line_(new QLineEdit), advice_(new QLabel) {
    line_->setObjectName("weightField");
    line_->setAccessibleName(tr("The weight of a link"));
    line_->setPlaceholderText("symbols");
    advice_->setObjectName("weightAdvice");
    advice_->setTextFormat(Qt::PlainText);
    advice_->setWordWrap(true);
    advice_->setAlignment(Qt::AlignTop);
    advice_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    advice_->setFixedHeight(4 * fontMetrics().lineSpacing());
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins(21, 2, 0, 0);
    rows->setSpacing(2);
    rows->addWidget(line_);
    rows->addWidget(advice_);
    connect(line_, &QLineEdit::editingFinished, this, &WeightField::apply);
    connect(options_, &OptionActions::changed, this, &WeightField::follow);
    advise({});
    hide();
}

void WeightField::follow() {
    const Options& options = options_->options();
    const bool appears = isHidden() && options.usesItsWeight();
    setVisible(options.usesItsWeight());
    if (appears && isVisible()) {
        line_->setFocus();
        QTimer::singleShot(50, this, &WeightField::appeared); // By then the sheet has been laid out anew.
    }
    if (std::exchange(shown_, options.weight) != options.weight && !options.weight.empty())
        line_->setText(views::toQt(options.weight));
}

void WeightField::apply() {
    const std::string text = line_->text().trimmed().toStdString();
    const std::optional<std::string> fault = text.empty() ? std::nullopt : Weight::faultIn(text);
    advise(fault);
    if (!fault && text != options_->options().weight)
        emit options_->chosen("weight", text.empty() ? "none" : text);
}

void WeightField::advise(const std::optional<std::string>& fault) {
    QStringList names;
    for (const std::string_view name : namesOfLinkTraits)
        names << views::toQt(name);
    advice_->setText(fault ? tr("Not in use: %1.").arg(views::toQt(*fault))
                           : tr("Arithmetic over %1. Return puts it to use.").arg(names.join(", ")));
    advice_->setToolTip(fault ? "<p>" + advice_->text().toHtmlEscaped() + "</p>" : QString());
    QPalette ink;
    ink.setColor(QPalette::WindowText,
                 fault ? views::Theme::current().danger : views::Theme::current().faintInk);
    ink.setColor(QPalette::Text, ink.color(QPalette::WindowText));
    advice_->setPalette(ink);
}

} // namespace konnex::workbench
