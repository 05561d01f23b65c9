# Tests that use Augur as another project would. Each works in a temporary directory outside the checkout.
set(AUGUR_TEST_BOOST_DIR "" CACHE PATH "The include directory of a second Boost version to test with")
set(AUGUR_TEST_LIBCXX_DIR "" CACHE PATH "An LLVM prefix with libc++'s headers and static libraries to test with")
option(AUGUR_TEST_DETAIL_HEADERS "Also compile each header of detail/ alone, which takes minutes" OFF)

if(NOT AUGUR_TOOLCHAIN_TESTS OR NOT Python3_FOUND)
    return()
endif()

# packaging_test(<name> <function of check.py> <compiler> [<flag>...])
function(packaging_test name check compiler)
    add_test(NAME "packaging: ${name}"
        COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check.py ${check} ${compiler} ${ARGN})
    set_tests_properties("packaging: ${name}" PROPERTIES TIMEOUT 900 ENVIRONMENT
        "AUGUR_VERSION=${PROJECT_VERSION};AUGUR_CMAKE=${CMAKE_COMMAND};CMAKE_GENERATOR=${CMAKE_GENERATOR};Boost_ROOT=${AUGUR_BOOST_INCLUDE_DIR}")
endfunction()

packaging_test("every public header compiles alone" public_headers_alone ${CMAKE_CXX_COMPILER} ${AUGUR_BOOST_FLAGS})
if(AUGUR_TEST_DETAIL_HEADERS)
    packaging_test("every other header compiles alone" detail_headers_alone ${CMAKE_CXX_COMPILER} ${AUGUR_BOOST_FLAGS})
    # CTest starts with the highest cost, so this long test runs beside the others.
    set_tests_properties("packaging: every other header compiles alone" PROPERTIES COST 300)
endif()
packaging_test("the single header" single_header ${CMAKE_CXX_COMPILER} ${AUGUR_BOOST_FLAGS})
packaging_test("find_package" find_package ${CMAKE_CXX_COMPILER})
packaging_test("add_subdirectory" add_subdirectory ${CMAKE_CXX_COMPILER})
packaging_test("CPack archive" cpack_archive ${CMAKE_CXX_COMPILER})

find_program(AUGUR_GIT git)
if(AUGUR_GIT)
    packaging_test("FetchContent" fetch_content ${CMAKE_CXX_COMPILER})
else()
    augur_missing("git" "the FetchContent test")
endif()

find_program(AUGUR_PKG_CONFIG pkg-config)
if(AUGUR_PKG_CONFIG)
    packaging_test("pkg-config" pkg_config ${CMAKE_CXX_COMPILER} ${AUGUR_BOOST_FLAGS})
else()
    augur_missing("pkg-config (Debian: pkgconf)" "the pkg-config test")
endif()

# The rest of the suite covers C++20 with the system's Boost and standard library. These vary each of them.
set(boost_flags ${AUGUR_BOOST_FLAGS})
set(boost_name "")
if(AUGUR_TEST_BOOST_DIR)
    file(STRINGS ${AUGUR_TEST_BOOST_DIR}/boost/version.hpp version REGEX "^#define BOOST_LIB_VERSION")
    string(REGEX REPLACE ".*\"([0-9]+)_([0-9]+).*" ", Boost \\1.\\2" boost_name "${version}")
    set(boost_flags -isystem${AUGUR_TEST_BOOST_DIR})
else()
    augur_missing("a second Boost (AUGUR_TEST_BOOST_DIR)" "the tests with it")
endif()
if(NOT AUGUR_TEST_LIBCXX_DIR)
    augur_missing("libc++ (AUGUR_TEST_LIBCXX_DIR)" "the tests with it")
endif()

foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME name)
    packaging_test("${name}, C++23, no exceptions${boost_name}" compile_directly ${compiler}
        -std=c++2b -O2 -fno-exceptions -fno-rtti ${boost_flags})
    if(AUGUR_TEST_LIBCXX_DIR AND name MATCHES "clang")
        packaging_test("${name}, libc++" compile_directly ${compiler} -std=c++20 ${AUGUR_BOOST_FLAGS}
            -nostdinc++ -isystem${AUGUR_TEST_LIBCXX_DIR}/include/c++/v1
            -nostdlib++ ${AUGUR_TEST_LIBCXX_DIR}/lib/libc++.a ${AUGUR_TEST_LIBCXX_DIR}/lib/libc++abi.a)
    endif()
endforeach()

find_program(AUGUR_CORTEX_M_COMPILER arm-none-eabi-g++)
if(AUGUR_CORTEX_M_COMPILER)
    packaging_test("Cortex-M without heap or exceptions" cortex_m ${AUGUR_CORTEX_M_COMPILER})
else()
    augur_missing("arm-none-eabi-g++ (Debian: gcc-arm-none-eabi libstdc++-arm-none-eabi-newlib)" "the Cortex-M test")
endif()
