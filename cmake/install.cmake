include(CMakePackageConfigHelpers)
include(cmake/public-headers.cmake)

# What the front doors reach is public, and nothing else.
file(GLOB front_doors CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/assay/*.h)
assay_header_closure(public_headers ${front_doors})
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${public_headers})
foreach(header IN LISTS public_headers)
    cmake_path(RELATIVE_PATH header BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE name)
    string(REGEX REPLACE "^include/assay/" "" name ${name})
    cmake_path(GET name PARENT_PATH folder)
    install(FILES ${header} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/assay/${folder} COMPONENT library)
endforeach()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/assay)
install(TARGETS assay-engine EXPORT assay-targets COMPONENT library
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR} ${CMAKE_INSTALL_INCLUDEDIR}/assay)
install(EXPORT assay-targets NAMESPACE assay:: DESTINATION ${package_folder} COMPONENT library)
# A program written against one release works with every later one.
write_basic_package_version_file(assay-config-version.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/assay-config.cmake.in assay-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/assay-config.cmake ${PROJECT_BINARY_DIR}/assay-config-version.cmake
    DESTINATION ${package_folder} COMPONENT library)

install(FILES LICENSE README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC PATTERN build EXCLUDE)

if(ASSAY_BUILD_TOOL)
    install(TARGETS assay)
    file(GLOB definitions RELATIVE ${PROJECT_SOURCE_DIR} grammar/*/grammar.js)
    foreach(definition IN LISTS definitions)
        cmake_path(GET definition PARENT_PATH folder)
        install(FILES ${definition} ${folder}/package.json ${folder}/tree-sitter.json
            DESTINATION ${CMAKE_INSTALL_DATADIR}/assay/${folder})
        install(DIRECTORY ${folder}/queries ${folder}/src DESTINATION ${CMAKE_INSTALL_DATADIR}/assay/${folder})
    endforeach()
endif()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The assay project")
set(CPACK_PACKAGE_VENDOR "The assay project")
set(CPACK_PACKAGE_DESCRIPTION "assay runs the query under the cursor on a sample file, so that errors,
completions and hovers come from that data. This package has the language
server and command line, the C++ library, and the tree-sitter grammars.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Only a program that links the library needs these.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, libasmjit-dev, libexpected-dev, libpcre2-dev, libsimdjson-dev, libyaml-dev, pkg-config, zlib1g-dev")
include(CPack)
