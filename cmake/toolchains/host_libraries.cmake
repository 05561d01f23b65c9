# Lets a cross compiler see the host's header-only libraries, and nothing else of the host's.
set(host_libraries ${CMAKE_BINARY_DIR}/host)
get_property(in_try_compile GLOBAL PROPERTY IN_TRY_COMPILE)
if(NOT in_try_compile)
    file(MAKE_DIRECTORY ${host_libraries}/usr/include)
    foreach(library boost catch2 CLI)
        file(CREATE_LINK /usr/include/${library} ${host_libraries}/usr/include/${library} SYMBOLIC)
    endforeach()
    # These find their headers by a relative path, so they are copied.
    file(COPY /usr/lib/cmake/Catch2 DESTINATION ${host_libraries}/usr/lib/cmake)
    file(COPY /usr/share/cmake/CLI11 DESTINATION ${host_libraries}/usr/share/cmake)
    # Catch2's package checks that this exists. Nothing links it.
    file(TOUCH ${host_libraries}/usr/lib/libCatch2WithMain.a)
endif()

set(CMAKE_FIND_ROOT_PATH ${host_libraries})
set(CMAKE_PREFIX_PATH /usr)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
# An emulator then needs none of the target's libraries.
set(CMAKE_EXE_LINKER_FLAGS_INIT -static)
