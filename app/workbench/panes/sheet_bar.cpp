#include "app/workbench/panes/sheet_bar.h"

#include "views/canvas/theme.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QTabBar>

namespace konnex::workbench {

SheetBar::SheetBar() : tabs_(new QTabBar), student_(new QLineEdit) {
    tabs_->setObjectName("parts");
    tabs_->setAccessibleName(tr("The parts of the sheet"));
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    student_->setObjectName("student");
    student_->setAccessibleName(tr("Your name"));
    student_->setPlaceholderText(student_->accessibleName());
    student_->setFixedWidth(22 * fontMetrics().averageCharWidth());
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(tabs_, 1);
    row->addWidget(student_);
    connect(tabs_, &QTabBar::currentChanged, this,
            [this](int index) { emit partChosen(shown_.place.parts.at(index)); });
    connect(student_, &QLineEdit::textEdited, this, [this] { emit named(student().toStdString()); });
    hide();
}

QString SheetBar::student() const {
    return student_->text().simplified();
}

void SheetBar::display(const SheetStanding& sheet) {
    constexpr std::size_t mostWithAWord = 7;
    const std::array marks{QString(), QString("  …"), QString("  ✓")};
    const std::array meanings{tr("Not begun"), tr("Begun"), tr("Done")};
    const QSignalBlocker quiet(tabs_);
    const std::vector<std::string>& parts = sheet.place.parts;
    setVisible(sheet.place.isSet());
    while (tabs_->count() != std::ssize(parts))
        tabs_->count() < std::ssize(parts) ? static_cast<void>(tabs_->addTab({})) : tabs_->removeTab(0);
    for (int i = 0; i < tabs_->count(); ++i) {
        const auto progress = static_cast<std::size_t>(sheet.progress[i]);
        const QString name = views::toQt(parts[i]).replace("&", "&&");
        tabs_->setTabText(
            i, (parts.size() <= mostWithAWord && name.size() < 4 ? tr("Part %1").arg(name) : name) +
                   marks.at(progress));
        tabs_->setTabToolTip(i, meanings.at(progress));
    }
    tabs_->setCurrentIndex(static_cast<int>(sheet.place.index));
    if (!student_->hasFocus())
        student_->setText(views::toQt(sheet.student));
    shown_ = sheet;
}

} // namespace konnex::workbench
