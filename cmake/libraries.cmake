# Each library is asked for what assay uses of it, never for a version, and all that are missing are named at once.
include(CheckCXXSourceCompiles)
find_package(PkgConfig)
find_package(Threads REQUIRED)

set(assay_missing "")

# Notes a library unless the variable `found` is true. The last three are its packages.
macro(assay_need found what debian fedora homebrew)
    if(NOT ${found})
        string(APPEND assay_missing "  ${what}: ${debian} (Debian, Ubuntu), ${fedora} (Fedora), ${homebrew} (Homebrew)\n")
    endif()
endmacro()

# Defines PkgConfig::<name>. With ASSAY_SIMDJSON_SOURCE that is an archive, while the compiler's flags stay the same,
# so that ccache serves such a build from an ordinary one.
function(assay_find_c_library name module)
    if(ASSAY_SIMDJSON_SOURCE)
        set(CMAKE_FIND_LIBRARY_SUFFIXES ${CMAKE_STATIC_LIBRARY_SUFFIX})
        list(APPEND PKG_CONFIG_EXECUTABLE --static)
    endif()
    if(PKG_CONFIG_FOUND)
        pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${module})
    endif()
endfunction()

# Sets `result` to whether `source` compiles and links with the targets or flags that follow.
function(assay_check_code result source)
    set(CMAKE_CXX_STANDARD 20)
    set(CMAKE_REQUIRED_LIBRARIES ${ARGN})
    check_cxx_source_compiles("${source}" ${result})
endfunction()

assay_check_code(ASSAY_HAS_STOP_TOKEN "#include <stop_token>
    int main() { return std::stop_source().stop_requested(); }" Threads::Threads)

assay_need(PKG_CONFIG_FOUND pkg-config pkgconf pkgconf pkgconf)
find_path(ASSAY_BOOST_INCLUDE_DIR boost/unordered/unordered_flat_map.hpp)
assay_need(ASSAY_BOOST_INCLUDE_DIR "Boost's headers, with unordered_flat_map (since 1.81)" libboost-dev boost-devel boost)
find_path(ASSAY_FAST_FLOAT_INCLUDE_DIR fast_float/fast_float.h)
assay_need(ASSAY_FAST_FLOAT_INCLUDE_DIR fast_float libfast-float-dev fast_float-devel fast_float)
find_path(XXHASH_INCLUDE_DIR xxhash.h)
assay_need(XXHASH_INCLUDE_DIR xxHash libxxhash-dev xxhash-devel xxhash)
find_package(fmt QUIET)
assay_need(fmt_FOUND fmt libfmt-dev fmt-devel fmt)
find_package(simdjson QUIET GLOBAL)
assay_need(simdjson_FOUND simdjson libsimdjson-dev simdjson-devel simdjson)
find_package(tl-expected QUIET)
assay_need(tl-expected_FOUND tl::expected libexpected-dev expected-devel tl-expected)
assay_find_c_library(assay-pcre2 libpcre2-8)
assay_need(assay-pcre2_FOUND PCRE2 libpcre2-dev pcre2-devel pcre2)
assay_find_c_library(assay-yaml yaml-0.1)
assay_need(assay-yaml_FOUND libyaml libyaml-dev libyaml-devel libyaml)
assay_find_c_library(assay-zlib zlib)
assay_need(assay-zlib_FOUND zlib zlib1g-dev zlib-devel zlib)

if(ASSAY_BUILD_TOOL)
    find_package(CLI11 QUIET)
    assay_need(CLI11_FOUND CLI11 libcli11-dev cli11-devel cli11)
    find_package(nlohmann_json QUIET)
    assay_need(nlohmann_json_FOUND nlohmann-json nlohmann-json3-dev json-devel nlohmann-json)
    assay_find_c_library(tree-sitter tree-sitter)
    assay_need(tree-sitter_FOUND tree-sitter libtree-sitter-dev libtree-sitter-devel tree-sitter)
endif()
if(ASSAY_BUILD_TOOL AND ASSAY_BUILD_TESTS)
    find_package(Catch2 QUIET)
    assay_need(Catch2_FOUND "Catch2, for the tests" catch2 catch-devel catch2)
    assay_find_c_library(cmark libcmark)
    assay_need(cmark_FOUND "cmark, for the tests" libcmark-dev cmark-devel cmark)
endif()
if(assay_missing)
    message(FATAL_ERROR "assay needs these libraries, which were not found:\n${assay_missing}")
endif()

set(assay_uses_asmjit OFF)
if(ASSAY_USE_ASMJIT)
    find_package(asmjit QUIET)
    if(asmjit_FOUND)
        assay_check_code(ASSAY_ASMJIT_FITS "#include <asmjit/x86.h>
            static_assert(asmjit::Arch::kHost == asmjit::Arch::kX64);
            int main() {
                asmjit::x86::Compiler compiler;
                compiler.addFunc(asmjit::FuncSignatureT<double>());
                return compiler.newXmmSd().isXmm();
            }" asmjit::asmjit)
        if(ASSAY_ASMJIT_FITS)
            set(assay_uses_asmjit ON)
        endif()
    endif()
endif()
if(NOT assay_uses_asmjit)
    message(STATUS "assay: without asmjit, Molang is always interpreted")
endif()

set(assay_uses_libedit OFF)
if(ASSAY_BUILD_TOOL AND ASSAY_USE_LIBEDIT)
    assay_find_c_library(libedit libedit)
    if(libedit_FOUND)
        set(assay_uses_libedit ON)
    endif()
endif()
if(ASSAY_BUILD_TOOL AND NOT assay_uses_libedit)
    message(STATUS "assay: without libedit, the REPL has no Tab and keeps no history")
endif()

# Debian ships no archive of simdjson.
if(ASSAY_SIMDJSON_SOURCE)
    add_library(assay-simdjson STATIC ${ASSAY_SIMDJSON_SOURCE}/src/simdjson.cpp)
    target_include_directories(assay-simdjson PRIVATE ${ASSAY_SIMDJSON_SOURCE}/include ${ASSAY_SIMDJSON_SOURCE}/src)
    target_compile_definitions(assay-simdjson PUBLIC $<TARGET_PROPERTY:simdjson::simdjson,INTERFACE_COMPILE_DEFINITIONS>)
    set_target_properties(assay-simdjson PROPERTIES UNITY_BUILD OFF)
else()
    add_library(assay-simdjson ALIAS simdjson::simdjson)
endif()
