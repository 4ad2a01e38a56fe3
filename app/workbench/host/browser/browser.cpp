#include "app/workbench/host/browser/page.h"
#include "app/workbench/host/host.h"

#include <QApplication>
#include <QFileOpenEvent>
#include <QResource>
#include <QWidget>
#include <emscripten/bind.h>

namespace konnex::workbench::host {

namespace {

void openDropped(const std::string& path) {
    QApplication::postEvent(QApplication::instance(), new QFileOpenEvent(QString::fromStdString(path)));
}

void addResources(const std::string& path) {
    QResource::registerResource(QString::fromStdString(path));
}

EMSCRIPTEN_BINDINGS(window) {
    emscripten::function("openDropped", openDropped);
    emscripten::function("addResources", addResources);
}

} // namespace

// The browser has the loop of events, so all this outlives main().
int run(char** argv, const std::function<QWidget*()>& makeWindow) {
    static int noArguments = 1;
    new QApplication(noArguments, argv);
    // Qt's own choice for a page is a fifth larger than a desktop's.
    constexpr int points = 10;
    QApplication::setFont(QFont(QApplication::font().family(), points));
    QWidget* window = makeWindow();
    const auto showTitle = [window] {
        page().call<void>(
            "setTitle", window->windowTitle().replace("[*] –", " –").replace("[*][*]", "[*]").toStdString());
    };
    QObject::connect(window, &QWidget::windowTitleChanged, showTitle);
    showTitle();
    window->activateWindow();
    return 0;
}

bool isAPage() {
    return true;
}

void showFullScreen(QWidget& /*window*/, bool isOn) {
    page().call<void>("showFullScreen", isOn);
}

QKeySequence usable(const QKeySequence& key) {
    const QString name = key.toString();
    const bool isTheBrowsers =
        QStringList{"Ctrl+N", "Ctrl+Shift+N", "Ctrl+T", "Ctrl+Shift+T", "Ctrl+Shift+P"}.contains(name);
    // Alt and a letter opens a menu, so these take Ctrl as well.
    return isTheBrowsers ? QKeySequence("Alt+" + name) : key;
}

bool isUsersOwn(const QString& path) {
    return path.toStdString().starts_with(page()["folder"].as<std::string>());
}

QString shown(const QString& path) {
    return path.section('/', -1);
}

void noteOpenFile(QWidget& /*window*/, const QString& path) {
    page().call<void>("noteOpenFile", path.toStdString());
}

QString licence() {
    return QObject::tr(
        "Free software, with no warranty. This build holds Qt for WebAssembly, and so is under the GNU "
        "GPL, version 3. Konnex's own source is under the MIT licence. Both are beside this page, in "
        "licences.txt and source.tar.gz.");
}

} // namespace konnex::workbench::host
