file(GLOB sources CONFIGURE_DEPENDS *.cpp)
# Without -DBROKEN, the file of slips is their twin, and must compile.
augur_add_tests(slips SOURCES ${sources} ${CMAKE_CURRENT_SOURCE_DIR}/compiler/slips.cpp)

if(NOT AUGUR_TOOLCHAIN_TESTS OR NOT Python3_FOUND)
    return()
endif()

foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME compiler_name)
    add_test(NAME "slips: one short error for each (${compiler_name})"
        COMMAND Python3::Interpreter tests/slips/compiler/check.py ${compiler} -Iinclude ${AUGUR_BOOST_FLAGS}
        WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
