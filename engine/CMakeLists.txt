find_package(asmjit REQUIRED)
find_package(Boost 1.81 REQUIRED)
find_package(fmt REQUIRED)
find_package(Threads REQUIRED)
find_package(tl-expected REQUIRED)
assay_find_c_library(assay-zlib zlib)
assay_find_c_library(assay-pcre2 libpcre2-8)
assay_find_c_library(assay-yaml yaml-0.1)
assay_find_simdjson()
# Used as a header alone.
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

add_library(assay-engine STATIC)
add_library(assay::engine ALIAS assay-engine)
assay_configure_target(assay-engine)
# Position-independent, so that a host can be a shared library, but with calls inlined as in a program.
set_target_properties(assay-engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_compile_options(assay-engine PRIVATE -fno-semantic-interposition)
target_include_directories(assay-engine
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    PRIVATE ${XXHASH_INCLUDE_DIR})
# No public header includes fmt or Boost, and they leave nothing to link.
target_link_libraries(assay-engine
    PUBLIC tl::expected Threads::Threads $<BUILD_INTERFACE:fmt::fmt-header-only>
    PRIVATE asmjit::asmjit assay-simdjson PkgConfig::assay-pcre2 PkgConfig::assay-yaml PkgConfig::assay-zlib
        $<BUILD_INTERFACE:Boost::headers>)
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS ASSAY_VERSION="${PROJECT_VERSION}")
