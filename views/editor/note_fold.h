#pragma once

#include <QToolButton>

class QPlainTextEdit;

namespace konnex::views {

/// Folds an editor's `@note` lines away, since the lesson shows them, and is the button that says so.
class NoteFold : public QToolButton {
    Q_OBJECT
public:
    explicit NoteFold(QPlainTextEdit& editor);

    /// Notes that are typed afterwards stay in view.
    void fold();
    void unfold();

signals:
    void changed();

private:
    void hideNotes(bool hidden);

    QPlainTextEdit* editor_;
    bool folded_ = false;
};

} // namespace konnex::views
