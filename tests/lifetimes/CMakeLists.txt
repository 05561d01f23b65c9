file(GLOB sources CONFIGURE_DEPENDS *.cpp)
augur_add_tests(lifetimes SOURCES ${sources})

# ThreadSanitizer may be missing, or may fail to start under the system's address space layout.
if(NOT CMAKE_CROSSCOMPILING AND NOT AUGUR_SANITIZE)
    include(CheckCXXSourceRuns)
    set(CMAKE_REQUIRED_FLAGS -fsanitize=thread)
    set(CMAKE_REQUIRED_LINK_OPTIONS -fsanitize=thread)
    check_cxx_source_runs("int main() {}" AUGUR_THREAD_SANITIZER_RUNS)
    if(AUGUR_THREAD_SANITIZER_RUNS)
        add_executable(lifetimes-threads programs/threads.cpp)
        augur_configure_test(lifetimes-threads NO_SANITIZERS)
        target_compile_options(lifetimes-threads PRIVATE -fsanitize=thread -pthread)
        target_link_options(lifetimes-threads PRIVATE -fsanitize=thread -pthread)
        add_test(NAME "lifetimes: several threads share one grammar" COMMAND lifetimes-threads)
        set_tests_properties("lifetimes: several threads share one grammar" PROPERTIES TIMEOUT 60)
    else()
        message(STATUS "ThreadSanitizer does not run here: leaving out the test of threads")
    endif()
endif()

if(NOT AUGUR_TOOLCHAIN_TESTS)
    return()
endif()

# Clang's -verify fails unless the warnings are exactly those that the file's comments expect.
foreach(compiler IN LISTS AUGUR_TEST_COMPILERS)
    cmake_path(GET compiler FILENAME compiler_name)
    if(NOT compiler_name MATCHES "clang")
        continue()
    endif()
    set(verify ${compiler} -std=c++20 -fsyntax-only -Xclang -verify -I${PROJECT_SOURCE_DIR}/include ${AUGUR_BOOST_FLAGS}
        ${CMAKE_CURRENT_SOURCE_DIR}/programs/view_warnings.cpp)
    add_test(NAME "lifetimes: sound views draw no warning (${compiler_name})" COMMAND ${verify})
    add_test(NAME "lifetimes: dangling views draw a warning (${compiler_name})"
        COMMAND ${verify} -DBROKEN)
endforeach()
