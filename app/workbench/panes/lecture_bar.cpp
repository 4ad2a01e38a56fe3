#include "app/workbench/panes/lecture_bar.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace konnex::workbench {

LectureBar::LectureBar()
    : heading_(plainLabel("lectureHeading")), text_(plainLabel("lectureText")),
      question_(plainLabel("lectureQuestion")), back_(new QPushButton(tr("Back"))), next_(new QPushButton),
      answer_(new QPushButton(tr("Show the answer"))) {
    setObjectName("lectureBar");
    heading_->setFont(strongFont());
    question_->setFont(strongFont());
    next_->setObjectName("lectureNext");
    answer_->setObjectName("lectureAnswer");
    auto* end = new QPushButton(tr("End"));
    auto* grid = new QGridLayout;
    body().addLayout(grid);
    grid->setContentsMargins(views::metrics::padding, 0, views::metrics::gap, 2);
    grid->setHorizontalSpacing(views::metrics::gap);
    grid->setVerticalSpacing(2);
    grid->addWidget(heading_, 0, 0);
    int column = 0;
    for (QPushButton* button : {back_, next_, answer_, end}) {
        button->setFocusPolicy(Qt::TabFocus);
        grid->addWidget(button, 0, ++column);
    }
    grid->addWidget(text_, 1, 0, 1, column + 1);
    grid->addWidget(question_, 2, 0, 1, column + 1);
    grid->setColumnStretch(0, 1);
    connect(back_, &QPushButton::clicked, this, &LectureBar::backwardWanted);
    connect(next_, &QPushButton::clicked, this, &LectureBar::forwardWanted);
    connect(answer_, &QPushButton::clicked, this, &LectureBar::answerWanted);
    connect(end, &QPushButton::clicked, this, &LectureBar::stop);
    hide();
}

void LectureBar::display(const Page& page) {
    heading_->setText(page.heading);
    text_->setText(page.words.front());
    question_->setText(page.words.back());
    back_->setEnabled(page.canGoBack);
    next_->setText(page.isUnfinished ? tr("Next move") : tr("Next stop"));
    next_->setEnabled(page.canGoOn);
    answer_->setEnabled(page.isUnfinished);
    if (isOn())
        return;
    show();
    emit toggled(true);
}

void LectureBar::stop() {
    if (!isOn())
        return;
    hide();
    emit toggled(false);
}

} // namespace konnex::workbench
