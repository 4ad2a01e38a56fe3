#include "app/workbench/panes/exercise_bar.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace konnex::workbench {

ExerciseBar::ExerciseBar()
    : task_(plainLabel("task")), standing_(new SteadyLabel("standing", 110, 3)),
      question_(new SteadyLabel("question", 130, 3)), fault_(new SteadyLabel("fault", 130, 3)),
      prompt_(new QWidget), prediction_(new QLineEdit) {
    prediction_->setObjectName("prediction");
    prediction_->setAccessibleName(tr("Your prediction"));
    auto* check = new QPushButton(tr("Check"));
    task_->setFont(strongFont());
    for (QLabel* label : std::initializer_list<QLabel*>{task_, standing_, question_, fault_})
        label->setAlignment(Qt::AlignTop);

    // The question and the fault have their room from the start, so that asking moves nothing.
    auto* asking = new QGridLayout(prompt_);
    asking->setContentsMargins({});
    asking->setVerticalSpacing(2);
    asking->addWidget(question_, 0, 0, 1, 2);
    asking->addWidget(prediction_, 1, 0);
    asking->addWidget(check, 1, 1);
    asking->addWidget(fault_, 2, 0, 1, 2);
    auto* telling = new QVBoxLayout;
    telling->addWidget(task_);
    telling->addWidget(standing_);
    telling->addStretch();
    header().setContentsMargins(views::metrics::padding, 2, views::metrics::padding, 0);
    header().setSpacing(2 * views::metrics::padding);
    header().addLayout(telling, 2);
    header().addWidget(prompt_, 3);
    telling->setSpacing(2);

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
    if (prompt_->isAncestorOf(window()->focusWidget()) && !asksForLines_)
        emit dismissed();
    if (!report)
        return;
    prompt_->setVisible(asksForLines_ || report->prediction != Exercise::Prediction::None);
    task_->setText(views::toQt(report->task));
    standing_->say(views::toQt(report->standing));
    prediction_->setPlaceholderText(views::toQt(report->example));
    prompt_->setEnabled(asksForLines_);
    if (asksForLines_)
        question_->say(views::toQt(report->question));
    else if (!checking_ || steps_ != report->steps)
        awaitAMove();
    if (asksForLines_ && !asked)
        showFault({});
    if (std::exchange(wantsTheFocus_, false) && asksForLines_)
        prediction_->setFocus();
    if (std::exchange(steps_, report->steps) != report->steps)
        checking_ = false;
}

void ExerciseBar::startAfresh() {
    showFault({});
    checking_ = false;
    wantsTheFocus_ = true;
}

void ExerciseBar::awaitAMove() {
    prompt_->setEnabled(false);
    question_->say(tr("Choose a link, and you will be asked here what it gives."), SteadyLabel::Ink::Faint);
    showFault({});
}

void ExerciseBar::showFault(const std::string& fault) {
    fault_->say(fault.empty() ? QString() : tr("No: %1.").arg(views::toQt(fault)), SteadyLabel::Ink::Warning);
    if (fault.empty())
        prediction_->clear();
}

void ExerciseBar::askAbout(Move move, const std::string& message) {
    const QString text = views::toQt(message) + ".";
    const bool wasWrong = std::exchange(checking_, false) && move == move_;
    // A fault may start with the student's own words, whose case matters.
    fault_->say(wasWrong ? tr("No: %1").arg(text) : QString(), SteadyLabel::Ink::Warning);
    if (!wasWrong) {
        question_->say(text.left(1).toUpper() + text.mid(1));
        prediction_->clear();
    }
    move_ = move;
    prompt_->show();
    prompt_->setEnabled(true);
    prediction_->setFocus();
}

void ExerciseBar::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) {
        Pane::keyPressEvent(event);
        return;
    }
    emit dismissed();
    if (!asksForLines_)
        awaitAMove();
}

} // namespace konnex::workbench
