#include "app/workbench/menus/appearance.h"

#include "views/canvas/theme.h"

#include <QApplication>
#include <QFont>
#include <QIcon>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QSettings>
#include <QStyle>
#include <QStyleOption>

namespace konnex::workbench {

namespace {

/// Fusion outlines a check box with a darker shade of the window, which cannot be seen on a dark one.
class VisibleCheckBoxes : public QProxyStyle {
public:
    VisibleCheckBoxes() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox)
            return;
        painter->save();
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

void dressApplication() {
    QApplication::setOrganizationName("konnex");
    QApplication::setApplicationName("konnex-workbench");
    QApplication::setApplicationVersion(KONNEX_VERSION);
    QApplication::setDesktopFileName("konnex-workbench");
    QApplication::setWindowIcon(QIcon(":/resources/icons/konnex.svg"));
    QApplication::setStyle(new VisibleCheckBoxes);
    QFont font(QStringList{"Inter", QApplication::font().family()});
    font.setPointSizeF(std::max(10.0, QApplication::font().pointSizeF()));
    QApplication::setFont(font);
    chooseColours(chosenColours());
}

Colours chosenColours() {
    return static_cast<Colours>(std::clamp(QSettings().value("colours").toInt(), 0, 2));
}

void chooseColours(Colours colours) {
    static const QPalette ofTheSystem = QApplication::palette();
    QSettings().setValue("colours", static_cast<int>(colours));
    if (colours == Colours::System) {
        QApplication::setPalette(ofTheSystem);
        return;
    }
    const views::Theme& theme = colours == Colours::Dark ? views::Theme::dark() : views::Theme::light();
    const auto shade = [&](double share) { return views::mixed(theme.paper, theme.ink, share); };
    QPalette palette(shade(0.09), shade(0.07));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.ink);
        palette.setColor(QPalette::Disabled, role, shade(0.4));
    }
    palette.setColor(QPalette::Base, theme.paper);
    palette.setColor(QPalette::AlternateBase, shade(0.04));
    palette.setColor(QPalette::ToolTipBase, shade(0.07));
    palette.setColor(QPalette::PlaceholderText, theme.faintInk);
    palette.setColor(QPalette::Highlight, theme.rule.line);
    palette.setColor(QPalette::HighlightedText, theme.paper);
    palette.setColor(QPalette::Link, theme.rule.line);
    QApplication::setPalette(palette);
}

} // namespace konnex::workbench
