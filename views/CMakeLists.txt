pkg_check_modules(graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

konnex_sources(helper layout/helper)
add_executable(konnex-layout ${helper} layout/layout_job.cpp)
target_include_directories(konnex-layout PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-layout PRIVATE PkgConfig::graphviz)

konnex_sources(sources . layout)
add_library(konnex-views STATIC ${sources})
set_target_properties(konnex-views PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-views PUBLIC konnex::core Qt6::Widgets Qt6::Svg)
target_precompile_headers(konnex-views PRIVATE
    <QWidget> <QPainter> <QMouseEvent> <QVariantAnimation> <absl/container/flat_hash_map.h>
    <absl/container/flat_hash_set.h> <absl/container/node_hash_map.h> <absl/container/inlined_vector.h>
    <deque> <filesystem> <set>)
add_dependencies(konnex-views konnex-layout)
