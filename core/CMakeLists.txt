include(${PROJECT_SOURCE_DIR}/cmake/Dependencies.cmake)

# Each part of the platform comes from the first of the system's folders that has it.
set(systems posix portable)
if(WIN32)
    set(systems windows)
elseif(EMSCRIPTEN)
    list(PREPEND systems web)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT KONNEX_PORTABLE)
    list(PREPEND systems linux)
endif()
foreach(system IN LISTS systems)
    file(GLOB found CONFIGURE_DEPENDS platform/${system}/*.cpp)
    foreach(file IN LISTS found)
        cmake_path(GET file STEM part)
        if(NOT part IN_LIST parts)
            list(APPEND parts ${part})
            list(APPEND platform ${file})
        endif()
    endforeach()
endforeach()
set_source_files_properties(${platform} PROPERTIES UNITY_GROUP system)
# It holds JavaScript, which only the window is to link.
set_source_files_properties(platform/web/page_helper.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_library(konnex-core STATIC ${platform})
set_target_properties(konnex-core PROPERTIES EXPORT_NAME core)
konnex_sources(konnex-core
    platform logic syntax syntax/arrow syntax/dimacs syntax/prolog syntax/prover9 syntax/textbook
    syntax/tptp control snapshot question graph proof sat models superposition superposition/guiding superposition/preparing search
    engines/graph engines/graph/global engines/graph/strategies engines/models engines/operators engines/prolog
    engines/prolog/library engines/rounds engines/sat engines/saturation prover prover/writing history history/saving
    explain/meeting explain/narration explain/profile explain/records explain/spaces explain/whole teaching teaching/solutions teaching/worksheets session beliefs homework lessons)
if(KONNEX_CORE_BY_FILE)
    set_target_properties(konnex-core PROPERTIES UNITY_BUILD OFF)
endif()
konnex_precompile(konnex-core)
# GCC 12 merges the destructors of unlike inlined vectors, and then warns of their bounds.
target_compile_options(konnex-core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds>)
# GCC 14 takes the unused half of a union in Abseil's containers for a value that may be read.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 14)
    target_compile_options(konnex-core PRIVATE -Wno-maybe-uninitialized)
endif()
target_compile_definitions(konnex-core PRIVATE KONNEX_VERSION="${PROJECT_VERSION}")
add_library(konnex::core ALIAS konnex-core)
target_compile_features(konnex-core PUBLIC cxx_std_20)
target_include_directories(konnex-core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)

# The part of Prolog that is written in Prolog is built in as text.
file(GLOB library CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/resources ${PROJECT_SOURCE_DIR}/resources/prolog/*)
konnex_embed(konnex-core ${library})
konnex_embed(konnex-core ../lessons/top-down-and-bottom-up.kxl guide.txt schedule.txt)
target_link_libraries(konnex-core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::node_hash_map absl::inlined_vector absl::strings fmt::fmt
    PRIVATE absl::cleanup nlohmann_json::nlohmann_json PkgConfig::utf8proc PkgConfig::gmp konnex::cadical Threads::Threads)
