# The parser is a library, so that the tests need not compile it again.
add_library(augur-sql-parser STATIC parser.cpp json.cpp)
augur_configure_target(augur-sql-parser)
# More would cost much compile time.
target_compile_options(augur-sql-parser PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)

augur_add_sample(augur-sql main.cpp)
target_link_libraries(augur-sql PRIVATE augur-sql-parser)

# No test of another platform runs it, and it is slow to compile.
if(AUGUR_PORT_TESTS)
    set_target_properties(augur-sql augur-sql-parser PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
