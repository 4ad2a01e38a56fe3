cmake_minimum_required(VERSION 3.25)
project(example LANGUAGES CXX)

set(KONNEX_GIT_URL "" CACHE STRING "Build Konnex from this repository, instead of using an installed one")
if(KONNEX_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(konnex GIT_REPOSITORY ${KONNEX_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(konnex)
else()
    find_package(konnex REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE konnex::core)
