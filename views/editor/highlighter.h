#pragma once

#include <QSyntaxHighlighter>

namespace konnex::views {

/// Colours comments, directives, arrows and variables. It only guesses; the readers decide.
class Highlighter : public QSyntaxHighlighter {
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

    void setProlog(bool isProlog);

protected:
    void highlightBlock(const QString& text) override;

private:
    bool isProlog_ = false;
};

} // namespace konnex::views
