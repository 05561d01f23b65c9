# Generated parsers for seeded random grammars. Other seeds and a higher count make a longer search.
set(AUGUR_RANDOM_SEED 1 CACHE STRING "The first seed of the random grammars that are compiled")
set(AUGUR_RANDOM_COUNT 6 CACHE STRING "How many random grammars are compiled")

add_executable(write-parsers write_parsers.cpp)
augur_configure_test(write-parsers)
add_custom_command(OUTPUT random_parsers.cpp
    COMMAND write-parsers random_parsers.cpp ${AUGUR_RANDOM_SEED} ${AUGUR_RANDOM_COUNT}
    DEPENDS write-parsers)
add_executable(write-lexical-parsers write_lexical_parsers.cpp)
augur_configure_test(write-lexical-parsers)
add_custom_command(OUTPUT lexical_parsers.cpp
    COMMAND write-lexical-parsers lexical_parsers.cpp ${AUGUR_RANDOM_SEED} ${AUGUR_RANDOM_COUNT}
    DEPENDS write-lexical-parsers)
augur_add_tests(generated
    SOURCES ${CMAKE_CURRENT_BINARY_DIR}/random_parsers.cpp ${CMAKE_CURRENT_BINARY_DIR}/lexical_parsers.cpp)

# A grammar large enough for its functions to find each other through a table.
if(Python3_FOUND)
    set(script ${PROJECT_SOURCE_DIR}/tests/benchmarks/large_grammar.py)
    add_custom_command(OUTPUT long_chain.cpp
        COMMAND Python3::Interpreter ${script} 160 --chain --values > long_chain.cpp
        DEPENDS ${script})
    add_executable(long-chain ${CMAKE_CURRENT_BINARY_DIR}/long_chain.cpp)
    augur_configure_test(long-chain)
    add_test(NAME "generated: a long chain of rules" COMMAND long-chain)
endif()
