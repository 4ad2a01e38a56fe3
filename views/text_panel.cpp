#include "views/text_panel.h"

#include "views/theme.h"

namespace konnex::views {

TextPanel::TextPanel(const QString& name, QWidget* parent) : QTextEdit(parent) {
    setAccessibleName(name);
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setFrameShape(NoFrame);
    document()->setDocumentMargin(8);
}

void TextPanel::showLesson(const std::string& title, const std::vector<std::string>& notes) {
    const Theme& theme = Theme::current();
    paragraphs_ = {{toQt(title), theme.ink, true}};
    // Notes on successive lines form a paragraph, and an empty one starts the next.
    bool starting = true;
    for (const std::string& note : notes) {
        if (starting && !note.empty())
            paragraphs_.push_back({toQt(note), theme.ink, false, 6});
        else if (!note.empty())
            paragraphs_.back().text += " " + toQt(note);
        starting = note.empty();
    }
    render({});
}

void TextPanel::showStory(const Snapshot& snapshot) {
    const Theme& theme = Theme::current();
    const Verdict& verdict = snapshot.verdict;
    paragraphs_.clear();
    if (verdict.status != Status::Open)
        paragraphs_.push_back({toQt(verdict.sentence), theme.ink, true});
    for (const WrittenAnswer& answer : verdict.answers)
        paragraphs_.push_back({toQt(textOf(answer)), theme.assertion.line, true});
    if (!verdict.answers.empty() && snapshot.answerCount > verdict.answers.size())
        paragraphs_.push_back(
            {tr("and %1 more").arg(snapshot.answerCount - verdict.answers.size()), theme.faintInk});
    for (const std::string& witness : verdict.witnesses)
        paragraphs_.push_back({toQt(witness), theme.ink});
    for (const StoryLine& line : snapshot.story) {
        Paragraph& paragraph = paragraphs_.emplace_back(Paragraph{toQt(line.text), theme.ink});
        if (line.kind == StoryLine::Kind::Heading || line.kind == StoryLine::Kind::Caption) {
            paragraph.bold = true;
            paragraph.spaceAbove = 8;
            if (line.kind == StoryLine::Kind::Heading && !snapshot.chooser.empty())
                paragraph.text =
                    tr("Step %1, %2: %3")
                        .arg(QString::number(verdict.steps), toQt(snapshot.chooser), paragraph.text);
        } else if (line.kind == StoryLine::Kind::Deletion) {
            paragraph.colour = theme.faintInk;
        }
    }
    render({});
}

void TextPanel::showRemark(const QString& text, bool warning) {
    render(Paragraph{text, warning ? Theme::current().danger : Theme::current().highlight, true});
}

void TextPanel::render(const std::optional<Paragraph>& remark) {
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    const auto append = [&](const Paragraph& paragraph) {
        QTextBlockFormat block;
        block.setTopMargin(paragraph.spaceAbove);
        if (!cursor.atStart())
            cursor.insertBlock(block);
        QTextCharFormat format;
        format.setForeground(paragraph.colour);
        format.setFontWeight(paragraph.bold ? QFont::DemiBold : QFont::Normal);
        cursor.insertText(paragraph.text, format);
    };
    if (remark)
        append(*remark);
    std::ranges::for_each(paragraphs_, append);
    cursor.endEditBlock();
    moveCursor(QTextCursor::Start);
}

} // namespace konnex::views
