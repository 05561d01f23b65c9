# The tests of augur-sql. They link the sample's parser, so that it is compiled once.
if(NOT TARGET augur-sql-parser)
    return()
endif()

set(sources trees.cpp)
find_package(SQLite3 QUIET)
if(SQLite3_FOUND)
    list(APPEND sources agreement.cpp)
else()
    augur_missing("SQLite (Debian: libsqlite3-dev)" "the comparison of augur-sql with SQLite")
endif()

augur_add_tests(sql SOURCES ${sources})
# Linked here and not through LIBRARIES, which would forgo the precompiled header.
if(TARGET test-sql)
    target_link_libraries(test-sql PRIVATE augur-sql-parser $<TARGET_NAME_IF_EXISTS:SQLite::SQLite3>)
endif()
