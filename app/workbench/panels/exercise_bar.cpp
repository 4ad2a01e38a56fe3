#include "app/workbench/panels/exercise_bar.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace konnex::workbench {

ExerciseBar::ExerciseBar(QWidget* parent)
    : QFrame(parent), task_(plainLabel("task")), question_(plainLabel("question")),
      fault_(plainLabel("fault")), prompt_(new QWidget), prediction_(new QLineEdit) {
    setFrameShape(StyledPanel);
    prediction_->setObjectName("prediction");
    prediction_->setAccessibleName(tr("Your prediction"));
    auto* hint = new QPushButton(tr("Hint (F4)"));
    hint->setObjectName("hintButton");
    hint->setFocusPolicy(Qt::TabFocus);
    auto* check = new QPushButton(tr("Check"));
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    fault_->setFont(bold);

    auto* asking = new QGridLayout(prompt_);
    asking->setContentsMargins({});
    asking->addWidget(question_, 0, 0, 1, 2);
    asking->addWidget(prediction_, 1, 0);
    asking->addWidget(check, 1, 1);
    asking->addWidget(fault_, 2, 0, 1, 2);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 4, 8, 4);
    grid->addWidget(task_, 0, 0);
    grid->addWidget(hint, 0, 1);
    grid->addWidget(prompt_, 1, 0, 1, 2);
    grid->setColumnStretch(0, 1);

    connect(hint, &QPushButton::clicked, this, &ExerciseBar::hintWanted);
    const auto submit = [this] {
        if (asksForLines_) {
            emit entered(prediction_->text().toStdString());
            return;
        }
        checking_ = true;
        emit predicted({move_.value().first, move_.value().second, prediction_->text().toStdString()});
    };
    connect(check, &QPushButton::clicked, this, submit);
    connect(prediction_, &QLineEdit::returnPressed, this, submit);
    display({});
}

void ExerciseBar::display(const std::optional<ExerciseReport>& report) {
    setVisible(report.has_value());
    const bool asked = std::exchange(asksForLines_, report && !report->question.empty());
    if (prompt_->isAncestorOf(focusWidget()) && prompt_->isVisible() && !asksForLines_)
        emit dismissed();
    prompt_->setVisible(asksForLines_);
    if (!report)
        return;
    task_->setText(views::toQt(report->task + "\n" + report->standing));
    prediction_->setPlaceholderText(views::toQt(report->example));
    if (asksForLines_)
        question_->setText(views::toQt(report->question));
    if (asksForLines_ && !asked)
        showFault({});
    if (std::exchange(steps_, report->steps) != report->steps)
        checking_ = false;
}

void ExerciseBar::showFault(const std::string& fault) {
    fault_->setText(tr("No: %1.").arg(views::toQt(fault)));
    fault_->setVisible(!fault.empty());
    if (fault.empty())
        prediction_->clear();
}

void ExerciseBar::askAbout(Move move, const std::string& message) {
    const QString text = views::toQt(message) + ".";
    const bool wasWrong = std::exchange(checking_, false) && move == move_;
    // A fault may start with the student's own words, whose case matters.
    wasWrong ? fault_->setText(tr("No: %1").arg(text))
             : question_->setText(text.left(1).toUpper() + text.mid(1));
    fault_->setVisible(wasWrong);
    if (!wasWrong)
        prediction_->clear();
    move_ = move;
    prompt_->show();
    prediction_->setFocus();
}

void ExerciseBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        QFrame::keyPressEvent(event);
        return;
    }
    prompt_->setVisible(asksForLines_);
    emit dismissed();
}

} // namespace konnex::workbench
