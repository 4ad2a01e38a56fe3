find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
include(GoogleTest)

konnex_sources(sources support)
add_library(konnex-test-support STATIC ${sources})
target_link_libraries(konnex-test-support PUBLIC konnex::core GTest::gmock)
target_compile_definitions(konnex-test-support PUBLIC
    KONNEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}" KONNEX_BIN_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
# Optimising the tests themselves would cost more than it saves.
target_compile_options(konnex-test-support PUBLIC -O0)

konnex_sources(sources logic syntax graph control analysis proof session samples app/cli)
add_executable(konnex-tests ${sources})
target_link_libraries(konnex-tests PRIVATE konnex-test-support GTest::gtest_main nlohmann_json::nlohmann_json)
target_precompile_headers(konnex-tests PRIVATE <gmock/gmock.h> <absl/container/flat_hash_map.h>
    <absl/container/node_hash_map.h> <fmt/format.h> <filesystem> <random>)
add_dependencies(konnex-tests konnex)
gtest_discover_tests(konnex-tests DISCOVERY_MODE PRE_TEST)

if(KONNEX_WORKBENCH)
    find_package(Qt6 REQUIRED COMPONENTS Test)
    konnex_sources(sources views app/workbench)
    add_executable(konnex-window-tests ${sources})
    target_link_libraries(konnex-window-tests PRIVATE konnex-test-support konnex-window Qt6::Test)
    target_precompile_headers(konnex-window-tests PRIVATE <gmock/gmock.h> <absl/container/flat_hash_map.h>
        <absl/container/node_hash_map.h> <filesystem> <QMainWindow> <QTest>)
    gtest_discover_tests(konnex-window-tests DISCOVERY_MODE PRE_TEST)
endif()

konnex_sources(sources benchmarks)
add_executable(konnex-benchmarks ${sources})
target_link_libraries(konnex-benchmarks PRIVATE konnex-test-support)
add_dependencies(konnex-benchmarks konnex)
