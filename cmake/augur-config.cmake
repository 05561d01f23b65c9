# What find_package(augur) reads. Defines augur::augur.
# The package has no components, so any that is required is missing.
foreach(augur_component IN LISTS augur_FIND_COMPONENTS)
    set(augur_${augur_component}_FOUND FALSE)
    if(augur_FIND_REQUIRED_${augur_component})
        set(augur_FOUND FALSE)
        set(augur_NOT_FOUND_MESSAGE "Augur has no component '${augur_component}'. Ask for none, and link augur::augur.")
        return()
    endif()
endforeach()

include("${CMAKE_CURRENT_LIST_DIR}/hana.cmake")
if(TARGET augur::hana)
    include("${CMAKE_CURRENT_LIST_DIR}/augur-targets.cmake")
else()
    set(augur_FOUND FALSE)
    set(augur_NOT_FOUND_MESSAGE "${augur_hana_advice}")
endif()
