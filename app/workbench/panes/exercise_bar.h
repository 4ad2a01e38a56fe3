#pragma once

#include "app/workbench/look/pane.h"
#include "app/workbench/look/steady_label.h"
#include "core/session/command.h"
#include "core/snapshot/standing.h"

class QLineEdit;

namespace konnex::workbench {

/// The task of an exercise, how the student stands with it, and the place to type a prediction.
class ExerciseBar : public Pane {
    Q_OBJECT

public:
    ExerciseBar();

    void display(const std::optional<ExerciseReport>& report);
    /// For another part of a sheet: what was typed goes, and if a line is asked for, it can be typed at once.
    void startAfresh();
    /// `message` is the question, or for the same move again, what was wrong with the last prediction.
    void askAbout(Move move, const std::string& message);

    /// What was wrong with a line that was entered. Empty if it was taken.
    void showFault(const std::string& fault);

signals:
    void entered(const std::string& line);
    void predicted(const konnex::command::Predict& prediction);
    /// The user has dropped the question.
    void dismissed();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void awaitAMove();

    QLabel* task_;
    SteadyLabel *standing_, *question_, *fault_;
    QWidget* prompt_;
    QLineEdit* prediction_;
    std::optional<Move> move_;
    /// A prediction has been sent, and no step has come of it yet.
    bool checking_ = false;
    /// The exercise is done in writing, so its question stays.
    bool asksForLines_ = false;
    bool wantsTheFocus_ = false;
    std::uint64_t steps_ = 0;
};

} // namespace konnex::workbench
