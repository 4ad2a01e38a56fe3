cmake_minimum_required(VERSION 3.25)
project(konnex VERSION 0.6.0 LANGUAGES C CXX
        DESCRIPTION "A workbench for Kowalski's connection graph proof procedure")

option(KONNEX_WORKBENCH "Build the window, which needs Qt 6 and Graphviz" ${PROJECT_IS_TOP_LEVEL})
option(KONNEX_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(KONNEX_WERROR "Treat warnings as errors" OFF)
option(KONNEX_UNITY "Compile each folder as one unit" ON)
option(KONNEX_CORE_BY_FILE "Compile the core file by file all the same" OFF)
option(KONNEX_PORTABLE "Use nothing that only Linux has, even on Linux" OFF)
option(KONNEX_FUZZERS "Build the libFuzzer targets, which need clang" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# moc reads only a target's own headers, so the views need not wait until the core has been built.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;$<$<BOOL:${KONNEX_WERROR}>:-Werror>>")
include(cmake/Programs.cmake)

find_package(PkgConfig REQUIRED)

# The sources of a target are all the files in its folders, so a new file needs no entry here.
# Each folder is compiled as one unit, which is several times faster. So a name in an anonymous namespace
# has to be unique in its folder.
set(CMAKE_UNITY_BUILD ${KONNEX_UNITY})
function(konnex_sources target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    foreach(folder IN LISTS ARGN)
        file(GLOB found CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        get_target_property(type ${target} TYPE)
        if(NOT type STREQUAL EXECUTABLE)
            list(FILTER found EXCLUDE REGEX "/main\\.cpp$")
        endif()
        string(MAKE_C_IDENTIFIER "${folder}" group)
        set_source_files_properties(${found} PROPERTIES UNITY_GROUP ${group})
        target_sources(${target} PRIVATE ${found})
    endforeach()
endfunction()

# Reads other projects' headers once for a target. The lint does without, and so notices a missing include.
function(konnex_precompile target)
    target_precompile_headers(${target} PRIVATE <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h>
        <absl/container/inlined_vector.h> <absl/container/node_hash_map.h> <absl/strings/str_join.h>
        <fmt/format.h> <fmt/ranges.h> <chrono> <deque> <filesystem> <functional> <map> <numeric> <set> <span> <variant>
        ${ARGN})
endfunction()

# Makes files of `resources` includable as string literals, each as NAME.inc.
function(konnex_embed target)
    foreach(file IN LISTS ARGN)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/${file})
        file(READ ${PROJECT_SOURCE_DIR}/resources/${file} text)
        cmake_path(GET file FILENAME name)
        file(CONFIGURE OUTPUT generated/${name}.inc CONTENT "R\"text(@text@)text\"" @ONLY)
    endforeach()
    target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
endfunction()

add_subdirectory(core)
add_subdirectory(app/cli)
if(KONNEX_WORKBENCH)
    find_package(Qt6 REQUIRED COMPONENTS Widgets)
    if(Qt6_VERSION VERSION_LESS 6.4)
        message(FATAL_ERROR "Qt ${Qt6_VERSION} is too old. Konnex needs Qt 6.4 or later, and docs/installing.md says how to get it.")
    endif()
    add_subdirectory(views)
    add_subdirectory(app/draw)
    add_subdirectory(app/workbench)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CROSSCOMPILING)
    include(cmake/Install.cmake)
endif()
if(KONNEX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
