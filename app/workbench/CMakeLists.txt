# A library, so that the tests can drive the real window.
add_library(konnex-window STATIC)
set(host host/desktop)
if(EMSCRIPTEN)
    set(host host/browser)
endif()
konnex_sources(konnex-window . comparing control dialogs files frame help host ${host} lessons look menus panes running threads)
konnex_precompile(konnex-window <QApplication> <QBoxLayout> <QKeyEvent> <QMainWindow> <QMenu> <QPainter> <QPushButton>
    <QLabel> <QPlainTextEdit> <QSplitter> <QToolButton> ${PROJECT_SOURCE_DIR}/core/session/snapshot.h)
# The window only passes messages on, so optimising it further would lengthen the first build for nothing.
target_compile_options(konnex-window PRIVATE $<$<CONFIG:Release>:$<IF:$<PLATFORM_ID:Emscripten>,-Oz,-O1>>)
set_target_properties(konnex-window PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-window PUBLIC konnex-views konnex-arguments)

file(GLOB_RECURSE built_in CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/samples/* ${PROJECT_SOURCE_DIR}/lessons/*
     ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/resources/icons/*.svg)
# A page fetches the manual's pictures later, as a file of their own.
if(NOT EMSCRIPTEN)
    file(GLOB pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/images/*)
endif()
qt_add_resources(konnex-window samples PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in} ${pictures}
    ${PROJECT_SOURCE_DIR}/README.md)

add_executable(konnex-workbench WIN32 main.cpp)
target_link_libraries(konnex-workbench PRIVATE konnex-window)
konnex_program(konnex-workbench)
if(EMSCRIPTEN)
    # Qt looks up the first four methods, and the page the others.
    konnex_module(konnex-workbench -lembind -sPTHREAD_POOL_SIZE=6 -sINITIAL_MEMORY=64MB -sMAXIMUM_MEMORY=2GB
        -sEXPORTED_RUNTIME_METHODS=UTF16ToString,stringToUTF16,JSEvents,specialHTMLTargets,FS,callMain)
endif()
add_dependencies(konnex-workbench konnex-layout)
