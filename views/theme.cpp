#include "views/theme.h"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPalette>

namespace konnex::views {
namespace {

QFont pictureFont(int pixels) {
    QFont font(QStringList{"Inter", "DejaVu Sans"});
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures would turn a user's <- into an arrow, and drop signs from the text of a PDF.
    font.setStyleStrategy(
        static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias | QFont::PreferNoShaping));
    return font;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.paper = 0xFFFFFF,
                             .ink = 0x1B1F24,
                             .faintInk = 0x656D78,
                             .cell = 0xFFFFFF,
                             .link = 0x4A5563,
                             .highlight = 0x8A2BB8,
                             .danger = 0xC2410C,
                             .goal = {0xFDE9C4, 0xB86E00},
                             .rule = {0xDFECF8, 0x0072B2},
                             .assertion = {0xD7F1E7, 0x007F5C},
                             .failure = {0x565E69, 0x3C424A}};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.paper = 0x1A1D21,
                             .ink = 0xECEFF2,
                             .faintInk = 0xA0A8B3,
                             .cell = 0x1A1D21,
                             .link = 0xAAB3BF,
                             .highlight = 0xDDA0FF,
                             .danger = 0xFF8F5E,
                             .goal = {0x4D3608, 0xE69F00},
                             .rule = {0x173650, 0x56B4E9},
                             .assertion = {0x113F33, 0x2FC79B},
                             .failure = {0x050607, 0x565E69}};
    return theme;
}

const Theme& Theme::current() {
    return QGuiApplication::palette().base().color().lightnessF() < 0.5F ? dark() : light();
}

const QFont& clauseFont() {
    static const QFont font = pictureFont(15);
    return font;
}

const QFont& labelFont() {
    static const QFont font = pictureFont(12);
    return font;
}

double widthOf(const QString& text, const QFont& font) {
    return QFontMetricsF(font).horizontalAdvance(text);
}

QColor mixed(const QColor& a, const QColor& b, double share) {
    const auto between = [&](int from, int to) { return qRound(from + (to - from) * share); };
    return {between(a.red(), b.red()), between(a.green(), b.green()), between(a.blue(), b.blue())};
}

} // namespace konnex::views
