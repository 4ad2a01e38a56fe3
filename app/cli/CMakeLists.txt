find_package(nlohmann_json REQUIRED)

# The options that both programs take.
add_library(konnex-arguments ../arguments.cpp ../arguments.h ../terminal.cpp ../terminal.h)
target_link_libraries(konnex-arguments PUBLIC konnex::core)
target_compile_definitions(konnex-arguments PUBLIC KONNEX_VERSION="${PROJECT_VERSION}")

add_executable(konnex)
konnex_sources(konnex .)
target_link_libraries(konnex PRIVATE konnex-arguments nlohmann_json::nlohmann_json)
konnex_program(konnex)
if(EMSCRIPTEN)
    # Node runs this one, so that the page's prover can be tested and timed from a shell.
    target_link_options(konnex PRIVATE -sNODERAWFS -sPROXY_TO_PTHREAD -sEXIT_RUNTIME -sMAXIMUM_MEMORY=2GB)
endif()
