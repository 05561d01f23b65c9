# Published grammars, unedited. They are outside data, so their tests are skipped without AUGUR_CORPUS_DIR.
file(GLOB sources CONFIGURE_DEPENDS ebnf*.cpp)
include(ebnf_compiled.cmake)
list(APPEND sources ${compiled_ebnf_sources})
if(sources)
    augur_add_tests(specifications SOURCES ${sources})
endif()

# The recognisers from json.abnf and uri.abnf, which the benchmark times as well. Hence the build type's own flags.
include(abnf_recognisers.cmake)
if(abnf_recognisers)
    add_library(augur-abnf-recognisers STATIC)
    augur_configure_target(augur-abnf-recognisers NO_SANITIZERS)
    target_include_directories(augur-abnf-recognisers PUBLIC ..)
    target_compile_definitions(augur-abnf-recognisers PUBLIC AUGUR_HAS_ABNF_RECOGNISERS)
    foreach(name IN LISTS abnf_recognisers)
        set(grammar ${AUGUR_CORPUS_DIR}/grammars/${name}.abnf)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${grammar})
        file(READ ${grammar} text)
        configure_file(abnf_recogniser.cpp.in ${name}_abnf.cpp @ONLY)
        target_sources(augur-abnf-recognisers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_abnf.cpp)
    endforeach()
endif()

if(NOT Python3_FOUND OR NOT TARGET augur-workbench)
    return()
endif()

add_executable(abnf-verdicts abnf_verdicts.cpp)
augur_configure_test(abnf-verdicts)
target_link_libraries(abnf-verdicts PRIVATE augur-workbench ${abnf_recognisers_library})

foreach(group Json Uri Toml RandomGrammars)
    add_test(NAME "specifications: ABNF ${group}" COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/abnf.py
        $<TARGET_FILE:abnf-verdicts> "corpus=${AUGUR_CORPUS_DIR}" ${group})
    set_tests_properties("specifications: ABNF ${group}" PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
