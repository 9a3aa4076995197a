if(WIN32)
    set(other_platforms "posix|linux|darwin")
elseif(APPLE)
    set(other_platforms "linux|windows")
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
    set(other_platforms "darwin|windows")
else()
    message(FATAL_ERROR "assay knows Linux, macOS and Windows; ${CMAKE_SYSTEM_NAME} needs a file in engine/platform")
endif()

add_library(assay-engine STATIC)
add_library(assay::engine ALIAS assay-engine)
if(assay_uses_asmjit)
    set(other_generator none)
    target_link_libraries(assay-engine PRIVATE asmjit::asmjit)
else()
    set(other_generator asmjit)
endif()
assay_configure_target(assay-engine EXCEPT "platform/(${other_platforms})|machine-code-${other_generator}")
# Position-independent, so that a host can be a shared library, but with calls inlined as in a program.
set_target_properties(assay-engine PROPERTIES EXPORT_NAME engine POSITION_INDEPENDENT_CODE ON)
target_compile_options(assay-engine PRIVATE $<$<PLATFORM_ID:Linux>:-fno-semantic-interposition>)
target_include_directories(assay-engine
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
# No public header includes these or fmt, and they leave nothing to link.
target_include_directories(assay-engine SYSTEM
    PRIVATE ${ASSAY_BOOST_INCLUDE_DIR} ${ASSAY_FAST_FLOAT_INCLUDE_DIR} ${XXHASH_INCLUDE_DIR})
target_link_libraries(assay-engine
    PUBLIC tl::expected Threads::Threads $<BUILD_INTERFACE:fmt::fmt-header-only>
    PRIVATE assay-simdjson PkgConfig::assay-pcre2 PkgConfig::assay-yaml PkgConfig::assay-zlib)
if(NOT ASSAY_HAS_STOP_TOKEN)
    # libc++ 18 and 19 keep it behind this flag.
    target_compile_options(assay-engine PUBLIC -fexperimental-library)
    target_link_options(assay-engine PUBLIC -fexperimental-library)
endif()
if(WIN32)
    target_compile_definitions(assay-engine PUBLIC "$<BUILD_INTERFACE:_WIN32_WINNT=0x0a00;WIN32_LEAN_AND_MEAN;NOMINMAX;NOGDI>")
endif()
set_source_files_properties(version.cpp PROPERTIES COMPILE_DEFINITIONS ASSAY_VERSION="${PROJECT_VERSION}")
