find_package(absl REQUIRED)
find_package(fmt REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
pkg_check_modules(gmp REQUIRED IMPORTED_TARGET gmpxx)

konnex_sources(sources logic syntax graph control analysis proof session)
add_library(konnex-core ${sources})
add_library(konnex::core ALIAS konnex-core)
target_compile_features(konnex-core PUBLIC cxx_std_20)
target_include_directories(konnex-core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(konnex-core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::inlined_vector absl::strings fmt::fmt
    PRIVATE absl::cleanup PkgConfig::utf8proc PkgConfig::gmp)
target_precompile_headers(konnex-core PRIVATE
    <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h> <absl/container/node_hash_map.h>
    <absl/container/inlined_vector.h> <fmt/core.h> <algorithm> <chrono> <deque> <filesystem> <functional> <map>
    <set> <span> <variant>)
