augur_add_sample(augur-textbook main.cpp)
target_link_libraries(augur-textbook PRIVATE augur-workbench)
target_compile_options(augur-textbook PRIVATE -O0) # it only joins strings
