# A library, so that the tests can drive the real window.
add_library(konnex-window STATIC)
konnex_sources(konnex-window . comparing control dialogs files frame help lessons look menus panes running threads)
konnex_precompile(konnex-window <QApplication> <QBoxLayout> <QKeyEvent> <QMainWindow> <QMenu> <QPainter> <QPushButton>
    <QLabel> <QPlainTextEdit> <QSplitter> <QToolButton> ${PROJECT_SOURCE_DIR}/core/session/snapshot.h)
# The window only passes messages on, so optimising it further would lengthen the first build for nothing.
target_compile_options(konnex-window PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(konnex-window PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-window PUBLIC konnex-views konnex-arguments)

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/* ${PROJECT_SOURCE_DIR}/lessons/*
     ${PROJECT_SOURCE_DIR}/docs/*.md
     ${PROJECT_SOURCE_DIR}/docs/images/* ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(konnex-window samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

add_executable(konnex-workbench main.cpp)
target_link_libraries(konnex-workbench PRIVATE konnex-window)
add_dependencies(konnex-workbench konnex-layout)
