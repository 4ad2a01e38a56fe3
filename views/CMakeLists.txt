pkg_check_modules(graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
find_package(absl REQUIRED)

add_executable(konnex-layout layout/layout_job.cpp)
konnex_sources(konnex-layout layout/helper)
target_include_directories(konnex-layout PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-layout PRIVATE konnex::core PkgConfig::graphviz)
string(REGEX MATCH "^[0-9]+" major ${graphviz_libcgraph_VERSION})
target_compile_definitions(konnex-layout PRIVATE KONNEX_GRAPHVIZ_VERSION=${major})

konnex_program(konnex-layout)
if(EMSCRIPTEN)
    konnex_module(konnex-layout -no-pthread -sEXIT_RUNTIME -sEXPORTED_RUNTIME_METHODS=callMain)
endif()

add_library(konnex-geometry STATIC)
konnex_sources(konnex-geometry layout)
target_include_directories(konnex-geometry PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-geometry PUBLIC Qt6::Gui absl::inlined_vector)
# The annealer's loops are vectorised only at this level. Fused arithmetic would round differently, and so give
# another picture on another processor.
target_compile_options(konnex-geometry PRIVATE $<IF:$<CONFIG:Release>,-O3,-O1> -fno-math-errno -fno-trapping-math -ffp-contract=off)

add_library(konnex-views STATIC)
konnex_sources(konnex-views background canvas graph graph/composing graph/scene space whole meeting model profile editor panels figures)
konnex_precompile(konnex-views <QApplication> <QBoxLayout> <QKeyEvent> <QPainter> <QPainterPath> <QWidget>
    ${PROJECT_SOURCE_DIR}/core/snapshot/snapshot.h)
konnex_embed(konnex-views pages/replay.html)
# In a browser every byte has to be fetched first.
target_compile_options(konnex-views PRIVATE $<$<PLATFORM_ID:Emscripten>:-Os>)
set_target_properties(konnex-views PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-views PUBLIC konnex::core konnex-geometry Qt6::Widgets)
