#pragma once

#include "core/session/snapshot.h"

#include <QTextEdit>

namespace konnex::views {

/// Paragraphs to read. Users' text is inserted as text, and never parsed as markup.
class TextPanel : public QTextEdit {
    Q_OBJECT
public:
    explicit TextPanel(const QString& name, QWidget* parent = nullptr);

    void showLesson(const std::string& title, const std::vector<std::string>& notes);
    /// The verdict and the answers, and then the step that stands.
    void showStory(const Snapshot& snapshot);
    /// Puts a remark above what is shown, in the place of the last one.
    void showRemark(const QString& text, bool warning);

private:
    struct Paragraph {
        QString text;
        QColor colour;
        bool bold = false;
        int spaceAbove = 2;
    };
    void render(const std::optional<Paragraph>& remark);

    std::vector<Paragraph> paragraphs_;
};

} // namespace konnex::views
