# Generated parsers for seeded random grammars. Other seeds and a higher count make a longer search.
set(AUGUR_RANDOM_SEED 1 CACHE STRING "The first seed of the random grammars that are compiled")
set(AUGUR_RANDOM_COUNT 6 CACHE STRING "How many random grammars are compiled")

set(sources)
foreach(name parsers lexical_parsers character_parsers mode_parsers)
    string(REPLACE _ - writer write-${name})
    add_executable(${writer} write_${name}.cpp)
    augur_configure_test(${writer})
    add_custom_command(OUTPUT random_${name}.cpp
        COMMAND ${writer} random_${name}.cpp ${AUGUR_RANDOM_SEED} ${AUGUR_RANDOM_COUNT}
        DEPENDS ${writer})
    list(APPEND sources ${CMAKE_CURRENT_BINARY_DIR}/random_${name}.cpp)
endforeach()
augur_add_tests(generated SOURCES ${sources})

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
