file(GLOB sources CONFIGURE_DEPENDS *.cpp)
augur_add_tests(stream SOURCES ${sources})

# Sanitizers would add their own memory to the figure.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_executable(stream-json-lines memory/json_lines.cpp)
    augur_configure_target(stream-json-lines NO_SANITIZERS)
    add_test(NAME "stream: 32 MB of JSON lines stream in under 16 MB" COMMAND stream-json-lines 32)
endif()
