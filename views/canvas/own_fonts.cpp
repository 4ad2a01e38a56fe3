#include "views/canvas/own_fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>

namespace konnex::views {

void loadOwnFonts() {
    for (const QFileInfo& file :
         QDir(QCoreApplication::applicationDirPath() + "/fonts").entryInfoList(QDir::Files))
        QFontDatabase::addApplicationFont(file.filePath());
}

} // namespace konnex::views
