#include "app/workbench/look/appearance.h"

#include "app/workbench/look/flat_style.h"
#include "views/canvas/own_fonts.h"
#include "views/canvas/theme.h"

#include <QApplication>
#include <QFont>
#include <QIcon>
#include <QPalette>
#include <QSettings>
#include <QToolTip>

namespace konnex::workbench {

void dressApplication() {
    QApplication::setOrganizationName("konnex");
    QApplication::setApplicationName("konnex-workbench");
    QApplication::setApplicationVersion(KONNEX_VERSION);
    QApplication::setDesktopFileName("konnex-workbench");
    QApplication::setWindowIcon(QIcon(":/resources/icons/konnex.svg"));
    chooseColours(chosenColours()); // First, while the palette is still the system's.
    QApplication::setStyle(new FlatStyle);
    views::loadOwnFonts();
    QFont font(QStringList{"Inter", QApplication::font().family()});
    font.setPointSizeF(std::max(10.0, QApplication::font().pointSizeF()));
    font.setStyleStrategy(
        QFont::PreferNoShaping); // A ligature would turn a -> that is to be typed into an arrow.
    QApplication::setFont(font);
}

Colours chosenColours() {
    return static_cast<Colours>(std::clamp(QSettings().value("colours").toInt(), 0, 2));
}

void chooseColours(Colours colours) {
    static const bool systemIsDark = &views::Theme::current() == &views::Theme::dark();
    QSettings().setValue("colours", static_cast<int>(colours));
    const bool isDark = colours == Colours::System ? systemIsDark : colours == Colours::Dark;
    const views::Theme& theme = isDark ? views::Theme::dark() : views::Theme::light();
    const auto shade = [&](double share) { return views::mixed(theme.paper, theme.ink, share); };
    QPalette palette(theme.paper, theme.ground);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, shade(0.4));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, shade(0.04));
    palette.setColor(QPalette::ToolTipBase, theme.ground);
    palette.setColor(QPalette::PlaceholderText, theme.faintInk);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::Link, theme.accent);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace konnex::workbench
