# libFuzzer targets. The Clang sanitizer build runs each briefly from a fixed seed. For a longer search:
#
#   cmake --preset sanitize -B build/fuzz -DAUGUR_TEST_OPTIMIZATION=-O1
#   cmake --build build/fuzz --target fuzz-engines
#   mkdir -p build/fuzz/found
#   build/fuzz/tests/fuzz/fuzz-engines build/fuzz/found tests/fuzz/seeds/engines -dict=tests/fuzz/engines.dict \
#       -max_total_time=600 -max_len=65536 -timeout=10 -rss_limit_mb=1500 -entropic=0 -artifact_prefix=build/fuzz/
#
# The other targets are pattern, samples, ebnf and abnf. Given the file of a failing input, a target runs only that.
# Without -entropic=0, libFuzzer spends most of the time on its own statistics.
if(NOT AUGUR_SANITIZE OR NOT CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    return()
endif()

function(augur_configure_fuzzing target)
    augur_configure_test(${target})
    # Tracing comparisons costs much time, and the dictionaries do its job.
    target_compile_options(${target} PRIVATE -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth)
endfunction()

add_library(augur-fuzzing OBJECT entry.cpp modes.cpp)
augur_configure_fuzzing(augur-fuzzing)

function(augur_add_fuzzer name runs)
    add_executable(fuzz-${name} ${name}.cpp)
    augur_configure_fuzzing(fuzz-${name})
    target_link_libraries(fuzz-${name} PRIVATE augur-fuzzing)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
    # Seeds that are given as a list leave the source tree alone, where a directory would collect new inputs.
    file(GLOB seeds CONFIGURE_DEPENDS seeds/${name}/*)
    list(JOIN seeds , seeds)
    add_test(NAME "fuzz: ${name}"
        COMMAND fuzz-${name} -seed=1 -runs=${runs} -seed_inputs=${seeds} -dict=${CMAKE_CURRENT_SOURCE_DIR}/${name}.dict
            -max_len=400 -timeout=60 -rss_limit_mb=1500 -entropic=0 -verbosity=0)
endfunction()

augur_add_fuzzer(pattern 10000)
augur_add_fuzzer(engines 300)
augur_add_fuzzer(samples 6000)
augur_add_fuzzer(ebnf 6000)
augur_add_fuzzer(abnf 3000)
