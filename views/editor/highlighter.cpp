#include "views/editor/highlighter.h"

#include "views/canvas/theme.h"

#include <QRegularExpression>

namespace konnex::views {

void Highlighter::highlightBlock(const QString& text) {
    constexpr qsizetype longestColoured = 2000;
    static const QRegularExpression token(
        R"((?<prose>^\s*@(?:title|note)\b.*)|(?<comment>%.*|^\s*(?:#|//).*)|(?<directive>^\s*@\w+)|(?<arrow><->?|←|:-|<?=+>|->)"
        R"(|[¬∧∨→↔⇒⇔⊃≡∀∃⊢⊨∴⊤⊥□~&]|\|[-=]?|\\[a-zA-Z]+|(?<=[\w)] )v(?= [\w(~¬-]))"
        R"(|\b(?:not|and|or|implies|iff|forall|all|exists|Therefore|Prove|Goal)\b))"
        R"(|(?<variable>(?:[u-z][\d'′₀-₉]*|_\w*)(?![\w']))|\w[\w']*|'[^']*')",
        QRegularExpression::UseUnicodePropertiesOption);
    if (text.size() > longestColoured)
        return;
    const Theme& theme = Theme::current();
    QTextCharFormat variable;
    variable.setFontItalic(true);
    variable.setForeground(theme.rule.line);
    for (const QRegularExpressionMatch& match : token.globalMatch(text)) {
        const auto start = static_cast<int>(match.capturedStart());
        const auto length = static_cast<int>(match.capturedLength());
        if (match.hasCaptured(u"prose") || match.hasCaptured(u"comment"))
            setFormat(start, length, theme.faintInk);
        else if (match.hasCaptured(u"directive"))
            setFormat(start, length, theme.assertion.line);
        else if (match.hasCaptured(u"arrow"))
            setFormat(start, length, theme.goal.line);
        else if (match.hasCaptured(u"variable"))
            setFormat(start, length, variable);
    }
}

} // namespace konnex::views
