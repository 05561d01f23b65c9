augur_add_sample(augur-textbook main.cpp)
target_link_libraries(augur-textbook PRIVATE augur-workbench)
