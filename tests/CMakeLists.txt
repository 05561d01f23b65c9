# Each directory is the Catch2 program test-<directory>, unless it has a CMakeLists.txt of its own.
# The directories mirror include/augur/detail/. helpers/ holds no tests, only what they share.
add_library(augur-test-paths INTERFACE)
target_include_directories(augur-test-paths INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(augur-test-paths INTERFACE
    AUGUR_CORPUS_DIR="${AUGUR_CORPUS_DIR}"
    AUGUR_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
    AUGUR_SAMPLES_DIR="${AUGUR_SAMPLES_DIR}")

find_package(Catch2 QUIET)
if(Catch2_FOUND)
    add_library(augur-catch STATIC helpers/catch_main.cpp)
    augur_configure_test(augur-catch)
    target_link_libraries(augur-catch PUBLIC Catch2::Catch2)
    target_compile_definitions(augur-catch PUBLIC AUGUR_CATCH_VERSION=${Catch2_VERSION_MAJOR})

    # Exists to own the precompiled header. It is a program so that it gets the same flags as the tests.
    file(CONFIGURE OUTPUT catch_header.cpp CONTENT "int main() {}\n")
    add_executable(augur-catch-header ${CMAKE_CURRENT_BINARY_DIR}/catch_header.cpp)
    augur_configure_test(augur-catch-header)
    target_link_libraries(augur-catch-header PRIVATE augur-catch)
    target_precompile_headers(augur-catch-header PRIVATE helpers/precompiled.hpp)

    # The helpers that are compiled once, for every test program.
    file(GLOB helpers CONFIGURE_DEPENDS helpers/*.cpp)
    list(FILTER helpers EXCLUDE REGEX "catch_main[.]cpp$")
    add_library(augur-test-helpers STATIC ${helpers})
    augur_configure_test(augur-test-helpers)
    target_link_libraries(augur-test-helpers PRIVATE augur-catch)
    target_precompile_headers(augur-test-helpers REUSE_FROM augur-catch-header)
else()
    augur_missing("Catch2 (Debian: catch2)" "the unit tests")
endif()

find_package(Python3 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND)
    augur_missing("Python 3 (Debian: python3)" "the tests of compile errors, packaging and the manual")
endif()

if(AUGUR_PORT_TESTS)
    include(${PROJECT_SOURCE_DIR}/cmake/port_tests.cmake)
    return()
endif()

augur_source_directories(directories)
list(REMOVE_ITEM directories helpers)
if(NOT AUGUR_LONG_TESTS)
    list(REMOVE_ITEM directories benchmarks compile_errors followers generated lifetimes lookahead lost notation
        predicates shortcut specifications stack)
endif()
foreach(directory IN LISTS directories)
    if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${directory}/CMakeLists.txt)
        add_subdirectory(${directory})
    else()
        file(GLOB sources CONFIGURE_DEPENDS ${directory}/*.cpp)
        if(sources)
            augur_add_tests(${directory} SOURCES ${sources})
        endif()
    endif()
endforeach()

include(${PROJECT_SOURCE_DIR}/cmake/vector_tests.cmake)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/examples/*.cpp)
foreach(example IN LISTS examples)
    cmake_path(GET example STEM name)
    add_executable(example-${name} ${example})
    augur_configure_test(example-${name})
    add_test(NAME "manual: ${name}" COMMAND example-${name} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()
foreach(name reference recipes tutorial)
    target_compile_options(example-${name} PRIVATE -fno-exceptions -fno-rtti)
endforeach()
if(Python3_FOUND)
    add_test(NAME "manual: every code block is compiled"
        COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/cmake/check_code_blocks.py ${PROJECT_SOURCE_DIR})
endif()
