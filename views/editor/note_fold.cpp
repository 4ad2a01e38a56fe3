#include "views/editor/note_fold.h"

#include "views/canvas/drawing.h"

#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QTextBlock>

namespace konnex::views {

NoteFold::NoteFold(QPlainTextEdit& editor) : QToolButton(&editor), editor_(&editor) {
    setObjectName("noteFold");
    setAutoRaise(true);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize({10, 10});
    hide();
    connect(this, &QToolButton::clicked, this, [this] { hideNotes(!folded_); });
    // Nothing is typed or found where it cannot be seen.
    const auto unfoldAtCursor = [this] {
        if (!editor_->textCursor().block().isVisible())
            unfold();
    };
    connect(&editor, &QPlainTextEdit::cursorPositionChanged, this, unfoldAtCursor);
    connect(editor.document(), &QTextDocument::contentsChange, this,
            [this](int position, int removed, int added) {
                if (removed != added && !editor_->document()->findBlock(position).isVisible())
                    QMetaObject::invokeMethod(this, &NoteFold::unfold, Qt::QueuedConnection);
            });
}

void NoteFold::fold() {
    hideNotes(true);
}

void NoteFold::unfold() {
    if (folded_)
        hideNotes(false);
}

void NoteFold::hideNotes(bool hidden) {
    static const QRegularExpression note(R"(^\s*(%\s*|c\s+)?@note\b)");
    QTextDocument& document = *editor_->document();
    std::vector<QTextBlock> notes;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        block.setVisible(true);
        if (block.text().contains(QLatin1String("@note")) && note.match(block.text()).hasMatch())
            notes.push_back(block);
    }
    const bool wasFolded =
        std::exchange(folded_, hidden && !notes.empty() && std::ssize(notes) < document.blockCount());
    for (QTextBlock& block : notes)
        block.setVisible(!folded_);
    if (QTextBlock block = editor_->textCursor().block(); !block.isVisible()) {
        while (!block.isVisible())
            block = block.next().isValid() ? block.next() : document.begin();
        editor_->setTextCursor(QTextCursor(block));
    }
    if (folded_ || wasFolded)
        document.markContentsDirty(0, document.characterCount());
    setArrowType(folded_ ? Qt::RightArrow : Qt::DownArrow);
    setText(folded_ ? tr("Show %1 of notes").arg(countOf(notes.size(), "line")) : tr("Fold the notes"));
    setVisible(!notes.empty());
    emit changed();
}

} // namespace konnex::views
