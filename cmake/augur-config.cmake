# What find_package(augur) reads. Defines augur::augur.
include("${CMAKE_CURRENT_LIST_DIR}/hana.cmake")
if(TARGET augur::hana)
    include("${CMAKE_CURRENT_LIST_DIR}/augur-targets.cmake")
else()
    set(augur_FOUND FALSE)
    set(augur_NOT_FOUND_MESSAGE "${augur_hana_advice}")
endif()
