# Gathers the programs in `built`, with all that they need from the conda-forge environment `prefix`, into the folders
# `bin`, `lib` and `data`. The libraries find each other by relative paths, so they keep their places within `lib`.
# Run it with cmake -P.
cmake_minimum_required(VERSION 3.25)
if(POLICY CMP0207)
    cmake_policy(SET CMP0207 NEW)
endif()
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH project)

set(programs konnex konnex-workbench konnex-draw konnex-layout)
list(TRANSFORM programs PREPEND ${built}/ OUTPUT_VARIABLE originals)
file(GLOB modules ${prefix}/lib/qt6/plugins/*/* ${prefix}/lib/graphviz/*)
list(FILTER modules INCLUDE REGEX
    "/lib(q(xcb|wayland|cocoa|offscreen|svg|svgicon|gif)|xdg-shell|bradient|composeplatforminputcontextplugin|gvplugin_dot_layout)\\.")
file(GET_RUNTIME_DEPENDENCIES EXECUTABLES ${originals} MODULES ${modules} DIRECTORIES ${prefix}/lib
    RESOLVED_DEPENDENCIES_VAR libraries UNRESOLVED_DEPENDENCIES_VAR ignored CONFLICTING_DEPENDENCIES_PREFIX ignored
    POST_INCLUDE_REGEXES "/build-libraries/" POST_EXCLUDE_REGEXES .)

foreach(file IN LISTS libraries modules)
    cmake_path(NORMAL_PATH file)
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${prefix}/lib OUTPUT_VARIABLE place)
    cmake_path(GET place PARENT_PATH folder)
    file(COPY ${file} DESTINATION ${lib}/${folder} FOLLOW_SYMLINK_CHAIN)
    list(APPEND held lib/${place})
endforeach()
file(COPY ${originals} DESTINATION ${bin})
file(RELATIVE_PATH to_lib ${bin} ${lib})
foreach(program IN LISTS programs)
    if(APPLE)
        execute_process(COMMAND install_name_tool -add_rpath @executable_path/${to_lib} ${bin}/${program} COMMAND_ERROR_IS_FATAL ANY)
    else()
        file(RPATH_SET FILE ${bin}/${program} NEW_RPATH "$ORIGIN/${to_lib}")
    endif()
endforeach()

# Graphviz reads a list of its plugins, which dot writes.
execute_process(COMMAND ${CMAKE_COMMAND} -E env GVBINDIR=${lib}/graphviz ${prefix}/bin/dot -c COMMAND_ERROR_IS_FATAL ANY)
foreach(font Inter-Regular.otf Inter-SemiBold.otf Inter-Bold.otf Inter-Italic.otf DejaVuSans.ttf)
    file(COPY ${prefix}/fonts/${font} DESTINATION ${data}/fonts)
    list(APPEND held fonts/${font})
endforeach()
file(RELATIVE_PATH to_data ${bin} ${data})
file(CREATE_LINK ${to_data}/fonts ${bin}/fonts SYMBOLIC)
file(CREATE_LINK ${to_lib}/graphviz ${bin}/graphviz SYMBOLIC)
file(COPY ${project}/samples ${project}/lessons ${project}/docs ${project}/README.md DESTINATION ${data})

# Each package that has given a file gives its licence too. Two libraries are only headers, FreeType keeps its
# licence with its headers, and GCC installs that of its own libraries.
list(APPEND held include/CLI/CLI.hpp include/nlohmann/json.hpp include/freetype2/ft2build.h)
file(GLOB of_gcc ${prefix}/share/licenses/gcc-libs ${prefix}/share/licenses/libstdc++)
file(COPY ${of_gcc} DESTINATION ${data}/licences)
file(COPY ${project}/LICENSE DESTINATION ${data}/licences/konnex)
file(GLOB records ${prefix}/conda-meta/*.json)
foreach(record IN LISTS records)
    file(READ ${record} json)
    foreach(file IN LISTS held)
        string(FIND "${json}" "\"${file}\"" found)
        if(found GREATER -1)
            cmake_path(GET record STEM LAST_ONLY package)
            string(JSON unpacked GET "${json}" extracted_package_dir)
            string(JSON terms GET "${json}" license)
            file(GLOB texts ${unpacked}/info/licenses/*)
            file(COPY ${texts} DESTINATION ${data}/licences/${package})
            file(APPEND ${data}/licences/packages.txt "${package}, from conda-forge: ${terms}\n")
            break()
        endif()
    endforeach()
endforeach()
