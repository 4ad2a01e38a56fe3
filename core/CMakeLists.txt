find_package(absl REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(gmp REQUIRED IMPORTED_TARGET gmpxx)
find_library(CADICAL cadical REQUIRED)
find_package(Threads REQUIRED)

add_library(konnex-core)
konnex_sources(konnex-core logic syntax graph ordered models control analysis proof session)
add_library(konnex::core ALIAS konnex-core)
target_compile_features(konnex-core PUBLIC cxx_std_20)
target_include_directories(konnex-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::inlined_vector absl::strings fmt::fmt
    PRIVATE absl::cleanup nlohmann_json::nlohmann_json PkgConfig::utf8proc PkgConfig::gmp ${CADICAL} Threads::Threads)
