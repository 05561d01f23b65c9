# The tests of a build for another platform: one program, with the part of the unit tests that a platform can break.
set(sources lexer/scan_runs.cpp lexer/scan_scanners.cpp number/conversions.cpp descent/lexing.cpp machine/engines.cpp)
if(WIN32)
    list(APPEND sources descent/limits.cpp descent/values.cpp error/format.cpp machine/machine.cpp text/encoding.cpp
        text/escapes.cpp tree/trees.cpp platform/files.cpp)
endif()

add_executable(test-port ${sources})
augur_configure_test(test-port)
target_link_libraries(test-port PRIVATE augur-catch augur-test-helpers)
target_precompile_headers(test-port REUSE_FROM augur-catch-header)
add_test(NAME "port: unit tests" COMMAND test-port)
set_tests_properties("port: unit tests" PROPERTIES TIMEOUT 600)

if(NOT WIN32)
    return()
endif()

# Only compiling these is the test.
add_library(test-windows-h-first OBJECT platform/units/windows_h.cpp)
add_library(test-windows-h-last OBJECT platform/units/windows_h.cpp)
augur_configure_test(test-windows-h-first)
augur_configure_test(test-windows-h-last)
target_compile_definitions(test-windows-h-first PRIVATE WINDOWS_H_FIRST)

if(AUGUR_BUILD_SAMPLES AND CMAKE_CROSSCOMPILING AND Python3_FOUND)
    add_test(NAME "port: the samples and the command"
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/platform/windows.py ${AUGUR_SAMPLES_DIR}
            ${CMAKE_CROSSCOMPILING_EMULATOR})
    set_tests_properties("port: the samples and the command" PROPERTIES TIMEOUT 600)
endif()
