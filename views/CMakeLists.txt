pkg_check_modules(graphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)

add_executable(konnex-layout layout/layout_job.cpp)
konnex_sources(konnex-layout layout/helper)
target_include_directories(konnex-layout PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-layout PRIVATE PkgConfig::graphviz)

add_library(konnex-views STATIC)
konnex_sources(konnex-views . layout figures)
set_target_properties(konnex-views PROPERTIES AUTOMOC ON)
target_link_libraries(konnex-views PUBLIC konnex::core Qt6::Widgets Qt6::Svg)
add_dependencies(konnex-views konnex-layout)
