# Names the grammars in ABNF that this build compiles, and their library. A build with sanitizers spares the time.
set(abnf_recognisers "")
set(abnf_recognisers_library "")
if(NOT AUGUR_SANITIZE AND EXISTS "${AUGUR_CORPUS_DIR}/grammars/json.abnf"
        AND EXISTS "${AUGUR_CORPUS_DIR}/grammars/uri.abnf")
    set(abnf_recognisers json uri)
    set(abnf_recognisers_library augur-abnf-recognisers)
endif()
