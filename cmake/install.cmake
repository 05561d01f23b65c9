# Install rules: the headers, a CMake package, a pkg-config file and a CPack archive. All of them can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/augur)
set(pkgconfig_dir ${CMAKE_INSTALL_DATADIR}/pkgconfig)

install(DIRECTORY include/augur DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} COMPONENT library)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/augur COMPONENT library)
install(TARGETS augur-headers EXPORT augur-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT augur-targets NAMESPACE augur:: DESTINATION ${package_dir} COMPONENT library)

write_basic_package_version_file(augur-config-version.cmake COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
install(FILES cmake/augur-config.cmake cmake/hana.cmake ${PROJECT_BINARY_DIR}/augur-config-version.cmake
    DESTINATION ${package_dir} COMPONENT library)

file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_DATADIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/augur.pc.in augur.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/augur.pc DESTINATION ${pkgconfig_dir} COMPONENT library)

if(PROJECT_IS_TOP_LEVEL)
    set(CPACK_GENERATOR TGZ)
    set(CPACK_PACKAGE_FILE_NAME augur-${PROJECT_VERSION})
    set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
    set(CPACK_SOURCE_GENERATOR TGZ)
    set(CPACK_SOURCE_IGNORE_FILES "/[.]git/" "/[.]cache/" "^${PROJECT_SOURCE_DIR}/build[^/]*/")
    set(CPACK_VERBATIM_VARIABLES ON)
    include(CPack)
endif()
