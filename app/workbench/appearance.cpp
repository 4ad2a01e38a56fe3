#include "app/workbench/appearance.h"

#include <QApplication>
#include <QFont>
#include <QStyle>

namespace konnex::workbench {

void dressApplication() {
    QApplication::setOrganizationName("konnex");
    QApplication::setApplicationName("konnex-workbench");
    QApplication::setApplicationVersion(KONNEX_VERSION);
    QApplication::setStyle("Fusion");
    QFont font(QStringList{"Inter", QApplication::font().family()});
    font.setPointSizeF(std::max(10.0, QApplication::font().pointSizeF()));
    QApplication::setFont(font);
}

} // namespace konnex::workbench
