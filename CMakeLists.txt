cmake_minimum_required(VERSION 3.25)

file(STRINGS include/augur/version.hpp augur_version REGEX "^#define AUGUR_VERSION_(MAJOR|MINOR|PATCH) ")
list(TRANSFORM augur_version REPLACE "^.* " "")
list(JOIN augur_version "." augur_version)
project(augur VERSION ${augur_version} DESCRIPTION "Parsers from constexpr grammars, checked by the compiler" LANGUAGES CXX)

option(AUGUR_INSTALL "Generate install rules" ${PROJECT_IS_TOP_LEVEL})

include(cmake/hana.cmake)
if(NOT TARGET augur::hana)
    message(FATAL_ERROR "${augur_hana_advice}")
endif()

# The plain name is the command's.
add_library(augur-headers INTERFACE)
add_library(augur::augur ALIAS augur-headers)
set_target_properties(augur-headers PROPERTIES EXPORT_NAME augur)
# SYSTEM keeps a consumer's warning flags off these headers, as it is when they are installed.
if(NOT PROJECT_IS_TOP_LEVEL)
    set_target_properties(augur-headers PROPERTIES SYSTEM ON)
endif()
target_include_directories(augur-headers INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(augur-headers INTERFACE cxx_std_20)
target_link_libraries(augur-headers INTERFACE augur::hana)

if(AUGUR_INSTALL)
    include(cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
    add_custom_target(augur-single-header VERBATIM
        COMMAND ${CMAKE_COMMAND} -DOUTPUT=${PROJECT_BINARY_DIR}/augur.hpp
            -P ${PROJECT_SOURCE_DIR}/cmake/single_header.cmake)
    include(cmake/development.cmake)
    if(AUGUR_BUILD_TESTS)
        enable_testing()
    endif()
    if(AUGUR_BUILD_SAMPLES)
        add_subdirectory(samples)
    endif()
    if(AUGUR_BUILD_TESTS)
        add_subdirectory(tests)
    endif()
endif()
