#pragma once

#include "core/session/lecture.h"

#include <QDialog>

class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QSpinBox;

namespace konnex::workbench {

/// The stops of a lesson, and the words of the chosen one. It stays open beside the main window.
class LessonEditor : public QDialog {
    Q_OBJECT
public:
    LessonEditor(Lecture& lesson, QWidget* parent);

    /// Shows the lesson anew, ready for the title of a stop to be typed.
    void edit(std::size_t stop);

signals:
    void changed();
    void playWanted(std::size_t stop);

private:
    QLayout* makeList();
    QWidget* makeForm();
    void list(int chosen);
    void showStop(int row);
    void takeFields();
    void shift(int direction);
    void remove();

    Lecture* lesson_;
    QLineEdit *lessonTitle_, *title_;
    QListWidget* stops_;
    QWidget* form_ = nullptr;
    QPlainTextEdit *text_, *question_, *answer_;
    QSpinBox *from_, *to_, *stride_;
    /// The fields are being filled, and not typed in.
    bool isShowing_ = false;
};

} // namespace konnex::workbench
