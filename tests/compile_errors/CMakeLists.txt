# Each file must give its expected error with -DBROKEN on every compiler of AUGUR_TEST_COMPILERS.
# Its twin, the same file without -DBROKEN, must compile.
file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} *.cpp)
if(sources)
    # The twins are part of the build, so they are also compiled by the second CI compiler and linted.
    list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/ OUTPUT_VARIABLE twins)
    add_library(compile-error-twins OBJECT ${twins})
    augur_configure_test(compile-error-twins NO_SANITIZERS)
endif()

if(NOT AUGUR_TOOLCHAIN_TESTS OR NOT Python3_FOUND)
    return()
endif()

add_test(NAME "compile_errors: the harness notices each fault"
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/harness_test.py)

foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME compiler_name)
    add_test(NAME "compile_errors: the line of a rule (${compiler_name})"
        COMMAND ${compiler} -std=c++2b -fsyntax-only -Iinclude ${AUGUR_BOOST_FLAGS}
            tests/compile_errors/programs/definition_line.cpp
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    add_test(NAME "compile_errors: none under -fsanitize=undefined (${compiler_name})"
        COMMAND ${compiler} -std=c++20 -fsanitize=undefined -fsyntax-only -Iinclude ${AUGUR_BOOST_FLAGS}
            tests/compile_errors/programs/sanitized.cpp
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    foreach(source IN LISTS sources)
        cmake_path(GET source STEM name)
        # Relative paths keep the size of the output independent of where the checkout is.
        add_test(NAME "compile_errors: ${name} (${compiler_name})"
            COMMAND Python3::Interpreter cmake/check_compile_error.py ${source} ${compiler} -Iinclude ${AUGUR_BOOST_FLAGS}
            WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    endforeach()
endforeach()
