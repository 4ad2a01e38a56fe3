#include "views/editor/highlighter.h"

#include "views/canvas/theme.h"

#include <QRegularExpression>

namespace konnex::views {

void Highlighter::setProlog(bool isProlog) {
    if (std::exchange(isProlog_, isProlog) != isProlog)
        rehighlight();
}

void Highlighter::highlightBlock(const QString& text) {
    constexpr qsizetype longestColoured = 2000;
    static const QRegularExpression token(
        R"((?<prose>^\s*@(?:title|note)\b.*)|(?<open>/\*(?:(?!\*/).)*$)|(?<comment>/\*.*?\*/|%.*|^\s*(?:#|//).*)|(?<directive>^\s*@\w+)|(?<arrow><->?|←|:-|<?=+>|->)"
        R"(|[¬∧∨→↔⇒⇔⊃≡∀∃⊢⊨∴⊤⊥□~&]|\|[-=]?|\\[a-zA-Z]+|(?<=[\w)] )v(?= [\w(~¬-]))"
        R"(|\b(?:not|and|or|implies|iff|forall|all|exists|Therefore|Prove|Goal)\b))"
        R"(|(?<variable>(?:[u-z][\d'′₀-₉]*|_\w*)(?![\w']))|\w[\w']*|'[^']*')",
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression tokenOfProlog(
        R"re((?<open>/\*(?:(?!\*/).)*$)|(?<comment>/\*.*?\*/|%.*)|0'\\?.|(?<directive>'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"))re"
        R"(|(?<arrow>:-|\?-|-->|<--|\*?->|\\\+|[!;])|(?<variable>[\p{Lu}_]\w*)|\w+)",
        QRegularExpression::UseUnicodePropertiesOption);
    constexpr int inAComment = 1;
    const qsizetype end = previousBlockState() == inAComment ? text.indexOf("*/") : 0;
    const qsizetype from = previousBlockState() != inAComment ? 0 : end < 0 ? text.size() : end + 2;
    setCurrentBlockState(end < 0 ? inAComment : 0);
    setFormat(0, static_cast<int>(from), Theme::current().faintInk);
    if (text.size() > longestColoured)
        return;
    const Theme& theme = Theme::current();
    QTextCharFormat variable;
    variable.setFontItalic(true);
    variable.setForeground(theme.rule.line);
    for (const QRegularExpressionMatch& match : (isProlog_ ? tokenOfProlog : token).globalMatch(text, from)) {
        if (match.hasCaptured(u"open"))
            setCurrentBlockState(inAComment);
        const auto start = static_cast<int>(match.capturedStart());
        const auto length = static_cast<int>(match.capturedLength());
        if (match.hasCaptured(u"prose") || match.hasCaptured(u"comment") || match.hasCaptured(u"open"))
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
