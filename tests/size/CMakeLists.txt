# What optimised programs link of the error path. Each compiler drops it in a way of its own.
if(NOT AUGUR_TOOLCHAIN_TESTS OR NOT Python3_FOUND OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux)
    return()
endif()

foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME name)
    add_test(NAME "size: only what is read is linked, and once (${name})"
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/check.py ${compiler} ${AUGUR_BOOST_FLAGS})
endforeach()
