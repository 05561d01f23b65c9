# Runs tests/lexer/scan_runs.cpp on each implementation of the vector scans, as a plain build reaches only one.
file(GLOB scan_runs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/lexer/scan_runs.cpp)
if(NOT scan_runs OR NOT TARGET augur-catch)
    return()
endif()

augur_add_tests(scan-words SOURCES ${scan_runs} DEFINITIONS AUGUR_NO_SIMD OPTIONS -O1)

include(CheckCXXSourceRuns)
check_cxx_source_runs("int main() { return __builtin_cpu_supports(\"avx2\") ? 0 : 1; }" AUGUR_CPU_HAS_AVX2)
if(AUGUR_CPU_HAS_AVX2)
    augur_add_tests(scan-avx2 SOURCES ${scan_runs} OPTIONS -mavx2 -O1)
endif()

if(NOT AUGUR_TOOLCHAIN_TESTS)
    return()
endif()

if(NOT AUGUR_SANITIZE)
    include(CMakePushCheckState)
    cmake_push_check_state(RESET)
    set(CMAKE_REQUIRED_LINK_OPTIONS ${AUGUR_SANITIZERS})
    check_cxx_source_runs("int main() {}" AUGUR_HAS_SANITIZERS)
    cmake_pop_check_state()
    if(AUGUR_HAS_SANITIZERS)
        augur_add_tests(scan-sanitized SOURCES ${scan_runs} OPTIONS ${AUGUR_SANITIZERS} LIBRARIES ${AUGUR_SANITIZERS})
    else()
        augur_missing("the sanitizers' run-time libraries" "the sanitized scan tests")
    endif()
endif()

find_program(AUGUR_AARCH64_COMPILER aarch64-linux-gnu-g++)
find_program(AUGUR_AARCH64_EMULATOR qemu-aarch64)
# Catch2 version 3 is a compiled library, which would have to be built for the other processor too.
if(NOT AUGUR_AARCH64_COMPILER OR NOT AUGUR_AARCH64_EMULATOR OR Catch2_VERSION VERSION_GREATER_EQUAL 3)
    augur_missing("an AArch64 toolchain (Debian: g++-aarch64-linux-gnu qemu-user) or Catch2 2" "the NEON scan tests")
    return()
endif()

get_target_property(catch_includes Catch2::Catch2 INTERFACE_INCLUDE_DIRECTORIES)
set(host_includes ${catch_includes} ${AUGUR_BOOST_INCLUDE_DIR})
list(TRANSFORM host_includes PREPEND -idirafter)
set(neon_sources ${scan_runs} ${PROJECT_SOURCE_DIR}/tests/helpers/catch_main.cpp)
set(neon_levels -O1 -O0)
set(neon_objects)
foreach(source level IN ZIP_LISTS neon_sources neon_levels)
    cmake_path(GET source STEM name)
    set(object ${CMAKE_CURRENT_BINARY_DIR}/neon_${name}.o)
    add_custom_command(OUTPUT ${object} DEPENDS ${source} DEPFILE ${object}.d
        COMMAND ${AUGUR_AARCH64_COMPILER} -std=c++20 ${level} ${AUGUR_WARNINGS} $<$<BOOL:${AUGUR_WERROR}>:-Werror>
            -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR}/tests ${host_includes}
            -MD -MF ${object}.d -c ${source} -o ${object}
        COMMAND_EXPAND_LISTS VERBATIM)
    list(APPEND neon_objects ${object})
endforeach()
set(neon_program ${CMAKE_CURRENT_BINARY_DIR}/scan-neon)
add_custom_command(OUTPUT ${neon_program} DEPENDS ${neon_objects}
    COMMAND ${AUGUR_AARCH64_COMPILER} -static ${neon_objects} -o ${neon_program} VERBATIM)
add_custom_target(test-scan-neon ALL DEPENDS ${neon_program})
add_test(NAME "scan-neon: every case" COMMAND ${AUGUR_AARCH64_EMULATOR} ${neon_program})
set_tests_properties("scan-neon: every case" PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 600)
