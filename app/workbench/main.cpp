#include "app/arguments.h"
#include "app/workbench/host/host.h"
#include "app/workbench/look/appearance.h"
#include "app/workbench/main_window.h"
#include "core/platform/process.h"
#include "core/syntax/unicode.h"

#include <QFile>

#include <iostream>

int main(int argc, char** argv) {
    using namespace konnex;
    std::string file;
    std::vector<Setting> settings;
    Arguments arguments("konnex-workbench",
                        "Konnex: a window on Kowalski's connection graph proof procedure.");
    arguments.addFile(file, false);
    arguments.addSettings(settings);
    if (const std::optional<int> status = arguments.parse(argc, argv))
        return *status;
    if (!hasADisplay()) {
        std::cerr << "konnex-workbench: there is no display to open the window on. Without one, use:\n    "
                     "konnex prove "
                  << (file.empty() ? "FILE" : visibleInALine(file)) << "\n";
        return static_cast<int>(ExitStatus::BadInput);
    }

    return workbench::host::run(argv, [&] {
        workbench::dressApplication();
        auto* window = new workbench::MainWindow;
        window->show();
        window->begin(QFile::decodeName(file.c_str()), settings);
        return window;
    });
}
