if(Python3_FOUND)
    add_test(NAME "layout: includes run one way"
        COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check.py includes ${PROJECT_SOURCE_DIR})
    add_test(NAME "layout: public names are in public headers"
        COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check.py public_names ${PROJECT_SOURCE_DIR})
endif()

add_executable(const-lists const_lists.cpp)
augur_configure_test(const-lists)
target_compile_definitions(const-lists PRIVATE AUGUR_DETAIL_CHECK_CONST)
add_test(NAME "layout: const lists are only read" COMMAND const-lists)
