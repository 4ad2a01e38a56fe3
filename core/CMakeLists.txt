include(${PROJECT_SOURCE_DIR}/cmake/Dependencies.cmake)

add_library(konnex-core STATIC)
set_target_properties(konnex-core PROPERTIES EXPORT_NAME core)
konnex_sources(konnex-core logic syntax graph ordered models control machine operators global analysis proof session)
add_library(konnex::core ALIAS konnex-core)
target_compile_features(konnex-core PUBLIC cxx_std_20)
target_include_directories(konnex-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

# The part of Prolog that is written in Prolog is built in as text.
foreach(part control lists text console tracer)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS machine/${part}.pl)
    file(READ machine/${part}.pl text)
    file(CONFIGURE OUTPUT generated/${part}.pl.inc CONTENT "R\"prolog(@text@)prolog\"" @ONLY)
endforeach()
target_include_directories(konnex-core PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(konnex-core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::inlined_vector absl::strings fmt::fmt
    PRIVATE absl::cleanup nlohmann_json::nlohmann_json PkgConfig::utf8proc PkgConfig::gmp konnex::cadical Threads::Threads)
