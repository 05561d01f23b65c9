# Defines augur::hana if Boost's headers are found. Both the source tree and the installed package use this.
# A search for the header works with every CMake version and with a Boost that was only unpacked.
if(TARGET augur::hana)
    return()
endif()

if(TARGET Boost::hana)
    add_library(augur::hana INTERFACE IMPORTED)
    target_link_libraries(augur::hana INTERFACE Boost::hana)
elseif(TARGET Boost::headers)
    add_library(augur::hana INTERFACE IMPORTED)
    target_link_libraries(augur::hana INTERFACE Boost::headers)
else()
    find_path(AUGUR_BOOST_INCLUDE_DIR boost/hana/tuple.hpp
        HINTS ${Boost_INCLUDE_DIR} ${Boost_ROOT} ${BOOST_ROOT} ENV Boost_ROOT ENV BOOST_ROOT
        PATH_SUFFIXES include
        DOC "The directory that holds boost/hana")
    if(AUGUR_BOOST_INCLUDE_DIR)
        add_library(augur::hana INTERFACE IMPORTED)
        target_include_directories(augur::hana INTERFACE "${AUGUR_BOOST_INCLUDE_DIR}")
    else()
        set(augur_hana_advice
            "Augur needs Boost's headers (Debian: libboost-dev). Install them, or set AUGUR_BOOST_INCLUDE_DIR.")
    endif()
endif()
