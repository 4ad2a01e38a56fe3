#include "views/editor/brackets.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace konnex::views {

std::vector<int> bracketsAt(const QTextDocument& document, int cursor) {
    constexpr int linesEachWay = 100;
    constexpr int longestLine = 20'000;
    static const QRegularExpression token(
        R"(%.*|^\s*@(?:note|title).*|\w[\w']*|'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|([][(){}]))",
        QRegularExpression::UseUnicodePropertiesOption);
    const QString opening = "([{";
    const QString closing = ")]}";
    const auto isBracket = [&](int position) {
        return (opening + closing).contains(document.characterAt(position));
    };
    if (!isBracket(cursor) && !isBracket(cursor - 1))
        return {};
    const int wanted = isBracket(cursor - 1) ? cursor - 1 : cursor;
    const int line = document.findBlock(wanted).blockNumber();
    std::vector<int> open;
    for (QTextBlock block = document.findBlockByNumber(std::max(0, line - linesEachWay));
         block.isValid() && block.blockNumber() < line + linesEachWay; block = block.next()) {
        for (const QRegularExpressionMatch& match :
             token.globalMatch(block.length() > longestLine ? QString() : block.text())) {
            const int position = block.position() + static_cast<int>(match.capturedStart());
            if (!match.hasCaptured(1))
                continue;
            if (opening.contains(match.captured(1))) {
                open.push_back(position);
                continue;
            }
            const bool paired = !open.empty() && opening.indexOf(document.characterAt(open.back())) ==
                                                     closing.indexOf(match.captured(1));
            if (position == wanted || (paired && open.back() == wanted))
                return paired ? std::vector{open.back(), position} : std::vector{position};
            if (paired)
                open.pop_back();
        }
    }
    return std::ranges::find(open, wanted) != open.end() ? std::vector{wanted} : std::vector<int>{};
}

} // namespace konnex::views
