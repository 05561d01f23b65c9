# Writes the whole library as one header: cmake -DOUTPUT=augur.hpp -P single_header.cmake
cmake_minimum_required(VERSION 3.25)
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH root)

# Appends a header, unless it is there already, with the library's headers in the places where it includes them.
# No such #include may stand under an #if. The text is always quoted, as CMake would split it at semicolons.
function(append_header name)
    get_property(is_written GLOBAL PROPERTY "written ${name}" SET)
    if(is_written)
        return()
    endif()
    set_property(GLOBAL PROPERTY "written ${name}" TRUE)

    file(READ "${root}/include/${name}" text)
    string(REPLACE "#pragma once\n" "" text "${text}")
    string(REGEX MATCHALL "#include <augur/[^>]+>" directives "${text}")
    foreach(directive IN LISTS directives)
        string(FIND "${text}" "${directive}" begin)
        string(LENGTH "${directive}" size)
        math(EXPR end "${begin} + ${size}")
        string(SUBSTRING "${text}" 0 ${begin} before)
        string(SUBSTRING "${text}" ${end} -1 text)
        string(REGEX REPLACE "^\n+$" "" before "${before}")
        file(APPEND "${OUTPUT}" "${before}")
        string(REGEX REPLACE ".*<(.*)>" "\\1" included "${directive}")
        append_header(${included})
    endforeach()
    file(APPEND "${OUTPUT}" "${text}")
endfunction()

file(READ "${root}/LICENSE" license)
file(WRITE "${OUTPUT}" "// Augur in one header, which the build writes. It needs C++20 and Boost.Hana.\n/*\n${license}*/\n"
    "#ifndef AUGUR_SINGLE_HEADER\n#define AUGUR_SINGLE_HEADER\n")
file(GLOB public_headers RELATIVE "${root}/include" "${root}/include/augur/*.hpp" "${root}/include/augur/dsl/*.hpp")
foreach(header IN ITEMS augur/augur.hpp ${public_headers})
    append_header(${header})
endforeach()
file(APPEND "${OUTPUT}" "\n#endif\n")
