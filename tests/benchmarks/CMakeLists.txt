# augur-benchmark takes the build type's flags, the same for every parser. cmake/benchmark builds and runs it.
if(NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    message(STATUS "Leaving out the benchmark, which counts heap bytes in a way that needs Linux")
    return()
endif()
find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
    augur_missing("Google Benchmark (Debian: libbenchmark-dev)" "the benchmark")
    return()
endif()

add_executable(augur-benchmark
    main.cpp heap.cpp
    json_augur.cpp json_document.cpp decode_augur.cpp modes.cpp lua_augur.cpp toml_augur.cpp http_augur.cpp
    arithmetic_augur.cpp arithmetic_by_hand.cpp levels_2.cpp levels_15.cpp xml_augur.cpp csv_augur.cpp sql_augur.cpp
    items_augur.cpp)
if(AUGUR_BENCHMARK_SQL)
    set_property(SOURCE sql_augur.cpp PROPERTY COMPILE_DEFINITIONS AUGUR_BENCHMARK_SQL)
endif()
# The sanitizers would bring their own operator new.
augur_configure_target(augur-benchmark NO_SANITIZERS)
target_include_directories(augur-benchmark PRIVATE . ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(augur-benchmark PRIVATE benchmark::benchmark)

string(TOUPPER "${CMAKE_BUILD_TYPE}" build_type)
string(STRIP "${CMAKE_CXX_FLAGS_${build_type}} ${CMAKE_CXX_FLAGS}" flags)
# The heading of this build's column, such as "g++ 12 -march=native". compile_cost.py spells it the same way.
string(REPLACE GNU g++ compiler ${CMAKE_CXX_COMPILER_ID})
string(REGEX MATCH "^[0-9]+" major ${CMAKE_CXX_COMPILER_VERSION})
string(STRIP "${compiler} ${major} ${CMAKE_CXX_FLAGS}" column)
set_property(SOURCE main.cpp PROPERTY COMPILE_DEFINITIONS AUGUR_CORPUS_DIR="${AUGUR_CORPUS_DIR}"
    AUGUR_BUILD="${column}" AUGUR_COMPILER_VERSION="${CMAKE_CXX_COMPILER_VERSION}" AUGUR_FLAGS="${flags}")

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
    target_sources(augur-benchmark PRIVATE json_by_hand.cpp)
endif()

include(../specifications/abnf_recognisers.cmake)
if(abnf_recognisers)
    target_sources(augur-benchmark PRIVATE abnf_augur.cpp)
    target_link_libraries(augur-benchmark PRIVATE ${abnf_recognisers_library})
endif()

# add_peer(<name> <Debian package> HEADER <file> [SUFFIX <directory>] [LIBRARY <name>...] SOURCES <file>...)
function(add_peer name package)
    cmake_parse_arguments(PARSE_ARGV 2 arg "" "HEADER;SUFFIX" "LIBRARY;SOURCES")
    string(MAKE_C_IDENTIFIER "AUGUR_PEER_${name}" peer)
    find_path(${peer}_INCLUDE ${arg_HEADER} HINTS ${AUGUR_BOOST_INCLUDE_DIR} PATH_SUFFIXES ${arg_SUFFIX})
    if(arg_LIBRARY)
        find_library(${peer}_LIBRARY NAMES ${arg_LIBRARY})
    endif()
    if(NOT ${peer}_INCLUDE OR (arg_LIBRARY AND NOT ${peer}_LIBRARY))
        augur_missing("${name} (Debian: ${package})" "its rows of the benchmark")
        return()
    endif()
    target_sources(augur-benchmark PRIVATE ${arg_SOURCES})
    target_include_directories(augur-benchmark SYSTEM PRIVATE ${${peer}_INCLUDE})
    target_link_libraries(augur-benchmark PRIVATE ${${peer}_LIBRARY})
endfunction()

add_peer(PEGTL tao-pegtl-dev HEADER tao/pegtl.hpp SOURCES json_pegtl.cpp http_pegtl.cpp uri_pegtl.cpp)
add_peer("Spirit X3" libboost-dev HEADER boost/spirit/home/x3.hpp SOURCES json_x3.cpp)
add_peer(simdjson libsimdjson-dev HEADER simdjson.h LIBRARY simdjson SOURCES json_simdjson.cpp)
add_peer(RapidJSON rapidjson-dev HEADER rapidjson/reader.h SOURCES decode_rapidjson.cpp)
# Clang 19 and later refuse an unused assignment operator in RapidJSON 1.1.0, so the build has a copy without it.
if(AUGUR_PEER_RapidJSON_INCLUDE)
    file(READ ${AUGUR_PEER_RapidJSON_INCLUDE}/rapidjson/document.h header)
    string(REPLACE "{ s = rhs.s; length = rhs.length; }" "= delete;" header "${header}")
    string(REPLACE "#include \"" "#include \"rapidjson/" header "${header}")
    file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/mended/rapidjson/document.h CONTENT "${header}")
    target_include_directories(augur-benchmark SYSTEM BEFORE PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/mended)
endif()
add_peer(toml++ libtomlplusplus-dev HEADER toml++/toml.h SOURCES toml_plusplus.cpp)
# The static libraries are faster than the shared ones.
add_peer(pugixml libpugixml-dev HEADER pugixml.hpp LIBRARY libpugixml.a pugixml SOURCES xml_pugixml.cpp)
add_peer(expat libexpat1-dev HEADER expat.h LIBRARY libexpat.a expat SOURCES xml_expat.cpp)
add_peer(Lua liblua5.4-dev HEADER lua.hpp SUFFIX lua5.4 LIBRARY liblua5.4.a lua5.4 SOURCES lua_reference.cpp)
target_link_libraries(augur-benchmark PRIVATE ${CMAKE_DL_LIBS})

find_package(FLEX QUIET)
find_package(BISON 3.6 QUIET)
if(FLEX_FOUND AND BISON_FOUND)
    foreach(language json arithmetic)
        set(made ${CMAKE_CURRENT_BINARY_DIR}/${language})
        flex_target(${language}_scanner ${language}.l ${made}_scanner.inc)
        bison_target(${language}_parser ${language}.y ${made}_parser.cpp)
        set_source_files_properties(${made}_parser.cpp PROPERTIES OBJECT_DEPENDS ${made}_scanner.inc COMPILE_OPTIONS -w)
        target_sources(augur-benchmark PRIVATE ${made}_parser.cpp)
    endforeach()
else()
    augur_missing("flex and bison (Debian: flex, bison)" "their rows of the benchmark")
endif()

# Nothing in these is timed. They come last, as the linker takes each inline function from the first unit that has it.
target_sources(augur-benchmark PRIVATE inputs.cpp tables.cpp)
set_property(SOURCE inputs.cpp tables.cpp PROPERTY COMPILE_OPTIONS -O0)

add_test(NAME "benchmarks: all parsers agree" COMMAND augur-benchmark --check)
