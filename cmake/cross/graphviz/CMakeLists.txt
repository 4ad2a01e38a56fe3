# Builds dot, the one engine of Graphviz that Konnex uses, as one static library, from the sources in `source`.
cmake_minimum_required(VERSION 3.25)
project(graphviz VERSION 2.42.4 LANGUAGES C)
find_package(expat CONFIG REQUIRED)
set(lib ${source}/lib)
set(made ${PROJECT_BINARY_DIR})

execute_process(COMMAND_ERROR_IS_FATAL ANY WORKING_DIRECTORY ${made} COMMAND bash -ec [=[
    export LC_ALL=C
    bison -d -o grammar.c "$0/cgraph/grammar.y" -Wnone
    flex -i -o scan.c "$0/cgraph/scan.l"
    sed -i 's/yy/aag/g; /extern.*isatty/d; s/unsigned long\( int\)\?/uint64_t/g' grammar.[ch] scan.c
    bison -d -o htmlparse.c "$0/common/htmlparse.y" -Wnone
    sed -i 's/yy/html/g; s/unsigned long\( int\)\?/uint64_t/g' htmlparse.[ch]
    sort "$0/common/color_names" | awk -f "$0/../awk/colortbl.awk" >colortbl.h
    cp "$0/common/ps_fontmap.txt" ps_font_equiv.h
    perl "$0/common/mksvgfonts.pl" "$0/common/fontmap.cfg" "$0/common/ps_font_equiv.txt" | sort >>ps_font_equiv.h
    ]=] ${lib})

file(CONFIGURE OUTPUT builddate.h CONTENT "#define BUILDDATE \"\"\n")

set(folders cdt cgraph common dotgen gvc label pack pathplan xdot)
list(TRANSFORM folders PREPEND ${lib}/)
list(TRANSFORM folders APPEND /*.c OUTPUT_VARIABLE patterns)
file(GLOB files ${patterns} ${source}/plugin/dot_layout/gvlayout_dot_layout.c)
# These are test programs, and parts that Graphviz's own build leaves out too.
list(FILTER files EXCLUDE REGEX
    "/(main[123]?|tester|cmpnd|nrtmain|ptest|test_.*|(dia|hpgl|mif|mp|pic|vtx)gen|strn?casecmp|gvbuffstderr)\\.c$")
add_library(gvc ${files} ${made}/grammar.c ${made}/scan.c ${made}/htmlparse.c engine.c stable_sort.c)
target_include_directories(gvc PRIVATE . ${made} ${folders} ${lib}/neatogen ${lib}/sparse ${lib}/fdpgen ${lib}/ortho)
target_include_directories(gvc PRIVATE $<$<BOOL:${WIN32}>:${PROJECT_SOURCE_DIR}/windows>)
target_compile_options(gvc PRIVATE -std=gnu99 -w -ffp-contract=off -Wno-implicit-function-declaration
    -Wno-incompatible-pointer-types -Wno-int-conversion -Wno-implicit-int
    "SHELL:-include ${PROJECT_SOURCE_DIR}/stable_sort.h")
target_link_libraries(gvc PRIVATE expat::expat)

install(TARGETS gvc)
foreach(header cdt/cdt cgraph/cgraph common/arith common/color common/geom common/textspan common/types
        common/usershape gvc/gvc gvc/gvcext gvc/gvplugin pathplan/pathgeom)
    install(FILES ${lib}/${header}.h DESTINATION include/graphviz)
endforeach()
foreach(name libgvc libcgraph)
    file(WRITE ${made}/${name}.pc "Name: ${name}\nDescription: Graphviz\nVersion: ${PROJECT_VERSION}\n"
         "Cflags: -I${CMAKE_INSTALL_PREFIX}/include/graphviz -DKONNEX_GRAPHVIZ_BUILT_IN\n"
         "Libs: -L${CMAKE_INSTALL_PREFIX}/lib -lgvc -lexpat\n")
    install(FILES ${made}/${name}.pc DESTINATION lib/pkgconfig)
endforeach()
