# A user's project. The packaging tests copy it out of the checkout and give it Augur in one of three ways.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)
enable_testing()

if(AUGUR_SOURCE)
    add_subdirectory(${AUGUR_SOURCE} augur)
elseif(AUGUR_URL)
    include(FetchContent)
    FetchContent_Declare(augur GIT_REPOSITORY ${AUGUR_URL} GIT_TAG main)
    FetchContent_MakeAvailable(augur)
else()
    find_package(augur ${AUGUR_WANTED} REQUIRED)
endif()

add_executable(consumer main.cpp evaluate.cpp)
target_link_libraries(consumer PRIVATE augur::augur)
target_compile_options(consumer PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror)
