file(GLOB sources CONFIGURE_DEPENDS *.cpp)
augur_add_tests(warnings SOURCES ${sources})

if(NOT AUGUR_TOOLCHAIN_TESTS OR NOT Python3_FOUND)
    return()
endif()

foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME compiler_name)
    add_test(NAME "warnings: no input reaches (${compiler_name})"
        COMMAND Python3::Interpreter tests/warnings/compiler/check.py ${compiler} -Iinclude ${AUGUR_BOOST_FLAGS}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
