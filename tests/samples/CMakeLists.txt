# The scripts drive the built programs, so each sample's grammar is compiled only once.
if(NOT AUGUR_BUILD_SAMPLES)
    return()
endif()

if(Python3_FOUND)
    foreach(group Commands Calc Json JsonCorpus Csv Toml TomlCorpus Outline)
        add_test(NAME "samples: ${group}" COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/programs.py
            ${AUGUR_SAMPLES_DIR} "corpus=${AUGUR_CORPUS_DIR}" ${group})
        set_tests_properties("samples: ${group}" PROPERTIES SKIP_RETURN_CODE 77)
    endforeach()
    # Each mutation starts the program, which is slow under the sanitizers.
    add_test(NAME "samples: Lua" COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/lua.py ${AUGUR_SAMPLES_DIR}
        $<IF:$<BOOL:${AUGUR_SANITIZE}>,120,1200>)
    # It takes long, and CTest starts with the highest cost.
    set_tests_properties("samples: Lua" PROPERTIES SKIP_RETURN_CODE 77 COST 100)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(sources)
    augur_add_tests(samples SOURCES ${sources})
endif()
