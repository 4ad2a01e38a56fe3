#pragma once

#include "app/workbench/look/pane.h"

class QLabel;
class QPushButton;

namespace konnex::workbench {

/// The words of the stop that a lesson is at, and the buttons that lead on.
class LectureBar : public Pane {
    Q_OBJECT
public:
    struct Page {
        QString heading;
        /// The second is the question, or its answer.
        std::array<QString, 2> words;
        bool canGoBack = false, canGoOn = false;
        /// The stop has further clicks, and so may be skipped to its end.
        bool isUnfinished = false;
    };

    LectureBar();

    void display(const Page& page);
    void stop();
    [[nodiscard]] bool isOn() const { return !isHidden(); }

signals:
    void forwardWanted();
    void backwardWanted();
    void answerWanted();
    void toggled(bool isOn);

private:
    QLabel *heading_, *text_, *question_;
    QPushButton *back_, *next_, *answer_;
};

} // namespace konnex::workbench
