# What differs between compilers, flags and systems. cmake/port_tests.cmake has the builds for other platforms.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
augur_add_tests(platform SOURCES ${sources})

add_executable(test-fast-math units/fast_math.cpp)
augur_configure_test(test-fast-math NO_SANITIZERS)
target_compile_options(test-fast-math PRIVATE -O2 -ffast-math)
add_test(NAME "platform: -ffast-math" COMMAND test-fast-math)

if(Python3_FOUND)
    add_test(NAME "platform: extensions and macros' names stay out of the library"
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/spellings.py)
endif()

if(NOT AUGUR_TOOLCHAIN_TESTS OR AUGUR_SANITIZE OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    return()
endif()
find_program(AUGUR_X86_EMULATOR qemu-x86_64)
if(NOT AUGUR_X86_EMULATOR)
    augur_missing("qemu-x86_64 (Debian: qemu-user)" "the test of units built for different processors")
    return()
endif()

# The linker takes each shared function from the first unit that has it.
add_executable(test-mixed-units units/for_haswell.cpp units/optimised.cpp units/mixed.cpp)
augur_configure_test(test-mixed-units)
set_source_files_properties(units/for_haswell.cpp PROPERTIES COMPILE_OPTIONS "-O2;-march=haswell")
set_source_files_properties(units/optimised.cpp PROPERTIES COMPILE_OPTIONS -O2)
add_test(NAME "platform: mixed units, on a processor without AVX"
    COMMAND ${AUGUR_X86_EMULATOR} -cpu Nehalem $<TARGET_FILE:test-mixed-units>)
add_test(NAME "platform: mixed units, on a processor with AVX2"
    COMMAND ${AUGUR_X86_EMULATOR} -cpu max $<TARGET_FILE:test-mixed-units> haswell)
