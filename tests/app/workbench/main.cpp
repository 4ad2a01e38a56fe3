#include "app/workbench/appearance.h"
#include "tests/support/helpers.h"

#include <QApplication>

int main(int argc, char** argv) {
    testing::InitGoogleTest(&argc, argv);
    const konnex::test::Scratch home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().c_str());
    const QApplication application(argc, argv);
    konnex::workbench::dressApplication();
    return RUN_ALL_TESTS();
}
