# The augur command. Its work is in a library, so that augur-textbook need not compile it again.
add_library(augur-workbench STATIC workbench.cpp)
augur_configure_target(augur-workbench)
# More would double its compile time, and grammars are small.
target_compile_options(augur-workbench PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)

find_package(CLI11 QUIET)
if(NOT CLI11_FOUND)
    augur_missing("CLI11 (Debian: libcli11-dev)" "the augur command")
    return()
endif()

augur_add_sample(augur main.cpp)
target_link_libraries(augur PRIVATE augur-workbench CLI11::CLI11)
# Optimising the argument parser would triple its compile time and gain nothing.
target_compile_options(augur PRIVATE -O0)
if(AUGUR_INSTALL)
    install(TARGETS augur RUNTIME COMPONENT command OPTIONAL)
endif()
