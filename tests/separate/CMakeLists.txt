file(GLOB sources CONFIGURE_DEPENDS *.cpp)
augur_add_tests(separate SOURCES ${sources})

# The one example of the manual that has several files.
file(GLOB example CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/examples/separate/*.cpp)
add_executable(example-separate ${example})
augur_configure_test(example-separate)
add_test(NAME "manual: separate" COMMAND example-separate)
