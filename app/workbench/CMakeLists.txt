# A library, so that the tests can drive the real window.
add_library(konnex-window STATIC)
konnex_sources(konnex-window . comparing dialogs files help menus panels running)
konnex_precompile(konnex-window <QApplication> <QMainWindow> <QPainter>)
set_target_properties(konnex-window PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-window PUBLIC konnex-views konnex-arguments)

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/* ${PROJECT_SOURCE_DIR}/docs/*.md
     ${PROJECT_SOURCE_DIR}/docs/images/* ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
qt_add_resources(konnex-window samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

add_executable(konnex-workbench main.cpp)
target_link_libraries(konnex-workbench PRIVATE konnex-window)
