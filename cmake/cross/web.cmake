# The toolchain for the browser. Every part of one program must agree on threads and on exceptions.
include(/usr/share/emscripten/cmake/Modules/Platform/Emscripten.cmake)
set(CMAKE_C_FLAGS_INIT "-pthread -fwasm-exceptions")
set(CMAKE_CXX_FLAGS_INIT "-pthread -fwasm-exceptions")
list(APPEND CMAKE_FIND_ROOT_PATH /opt/web)
list(APPEND CMAKE_PREFIX_PATH /opt/web)
