find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

add_library(konnex-test-support STATIC)
konnex_sources(konnex-test-support support)
target_link_libraries(konnex-test-support PUBLIC konnex::core GTest::gmock)
target_compile_definitions(konnex-test-support PUBLIC
    KONNEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}" KONNEX_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
# Optimising the tests themselves would cost more than it saves.
target_compile_options(konnex-test-support PUBLIC -O0)

add_executable(konnex-tests)
konnex_sources(konnex-tests
    logic syntax question graph proof control calculi engines history teaching profiling spaces session homework samples)
if(NOT CMAKE_CROSSCOMPILING)
    konnex_sources(konnex-tests architecture app/cli)
endif()
target_link_libraries(konnex-tests PRIVATE konnex-test-support GTest::gtest_main nlohmann_json::nlohmann_json)
# The linker keeps the first copy of a template that it meets, so the core's optimised copies must come first.
target_link_options(konnex-tests PRIVATE "LINKER:--whole-archive,$<TARGET_FILE:konnex-core>,--no-whole-archive")
konnex_precompile(konnex-tests <gmock/gmock.h>)
konnex_program(konnex-tests)
add_dependencies(konnex-tests konnex)
gtest_discover_tests(konnex-tests DISCOVERY_MODE PRE_TEST)
# The rest need a POSIX shell, or Qt's test library.
if(CMAKE_CROSSCOMPILING)
    return()
endif()

if(KONNEX_WORKBENCH)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    add_executable(konnex-window-tests)
    konnex_sources(konnex-window-tests views app/workbench)
    target_link_libraries(konnex-window-tests PRIVATE konnex-test-support konnex-window Qt6::Test)
    konnex_precompile(konnex-window-tests <gmock/gmock.h> <QMainWindow> <QTest>)
    add_dependencies(konnex-window-tests konnex konnex-draw konnex-workbench)
    gtest_discover_tests(konnex-window-tests DISCOVERY_MODE PRE_TEST)
    if(CMAKE_CXX_FLAGS_DEBUG MATCHES "sanitize=thread")
        # QMetaObject::invokeMethodImpl; test_application.h says why.
        set(queue _ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
        target_compile_definitions(konnex-window-tests PRIVATE KONNEX_WRAPPED_QUEUE="${queue}")
        target_link_options(konnex-window-tests PRIVATE LINKER:--wrap=${queue})
    endif()

    add_executable(konnex-window-benchmark)
    konnex_sources(konnex-window-benchmark benchmarks/window)
    # Not with the tests' support: the linker would take its unoptimised copies of the standard library's templates.
    target_link_libraries(konnex-window-benchmark PRIVATE konnex-window Qt6::Test)
    add_dependencies(konnex-window-benchmark konnex-layout)
endif()

add_executable(konnex-benchmarks)
konnex_sources(konnex-benchmarks benchmarks)
target_link_libraries(konnex-benchmarks PRIVATE konnex-test-support)
add_dependencies(konnex-benchmarks konnex)

add_executable(konnex-tune)
konnex_sources(konnex-tune tuning)
target_link_libraries(konnex-tune PRIVATE konnex::core)
add_dependencies(konnex-tests konnex-tune)

# Built here so that the lint sees it. The two tests use it as another project would.
add_executable(konnex-example example/main.cpp)
target_link_libraries(konnex-example PRIVATE konnex::core)
foreach(way installed fetched)
    add_test(NAME Packaging.${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/check ${way}
             ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR} "${CMAKE_CXX_FLAGS_DEBUG}")
endforeach()

# Compiled here so that the lint sees it. The strict build tests it.
add_library(konnex-portable OBJECT)
konnex_sources(konnex-portable ${PROJECT_SOURCE_DIR}/core/platform/portable)
target_link_libraries(konnex-portable PRIVATE konnex::core)

add_subdirectory(fuzz)
