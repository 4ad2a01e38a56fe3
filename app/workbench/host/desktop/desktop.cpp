#include "app/workbench/host/host.h"

#include <QApplication>
#include <QDir>
#include <QWidget>

#include <memory>

namespace konnex::workbench::host {

int run(char** argv, const std::function<QWidget*()>& makeWindow) {
    int noArguments = 1;
    const QApplication application(noArguments, argv);
    const std::unique_ptr<QWidget> window(makeWindow());
    return QApplication::exec();
}

bool isAPage() {
    return false;
}

void showFullScreen(QWidget& window, bool isOn) {
    window.setWindowState(window.windowState().setFlag(Qt::WindowFullScreen, isOn));
}

QKeySequence usable(const QKeySequence& key) {
    return key;
}

bool isUsersOwn(const QString& path) {
    return !path.isEmpty() && !path.startsWith(":/");
}

QString shown(const QString& path) {
    return QDir::toNativeSeparators(path);
}

void noteOpenFile(QWidget& window, const QString& path) {
    window.setWindowFilePath(isUsersOwn(path) ? path : QString());
}

QString licence() {
    return QObject::tr("Free software, under the MIT licence. It uses Qt, under the GNU LGPL.");
}

} // namespace konnex::workbench::host
