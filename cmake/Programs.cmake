# What a program needs from the machine that it is built for.

if(EMSCRIPTEN OR APPLE)
    # Until version 20, libc++ counts jthread as experimental.
    add_compile_options(-fexperimental-library)
endif()
if(EMSCRIPTEN)
    add_link_options(-sALLOW_MEMORY_GROWTH -sSTACK_SIZE=4MB -sWASM_BIGINT -Wno-pthreads-mem-growth)
    set(KONNEX_WEB_LINKING -Os CACHE STRING "How the modules are optimised as a whole. -O1 takes minutes less")
    add_link_options(${KONNEX_WEB_LINKING})
elseif(WIN32)
    enable_language(RC)
    set(KONNEX_ICON "" CACHE FILEPATH "The icon of the programs, as an .ico file")
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _WIN32_WINNT=0x0A00)
    # A folder's unit has more sections than a plain object file can hold.
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-Wa,-mbig-obj>)
    add_link_options(LINKER:--stack,8388608)
endif()

# The sources and options that differ by machine, for any program.
function(konnex_program target)
    if(WIN32)
        set(folder ${PROJECT_SOURCE_DIR}/resources/windows)
        configure_file(${folder}/program.rc ${target}.rc)
        target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.rc)
    endif()
endfunction()

# A module that a script of the page makes and starts.
function(konnex_module target)
    target_link_options(${target} PRIVATE -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker ${ARGN})
endfunction()
