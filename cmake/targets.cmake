# Gives `target` the project's standard and warnings, and every .cpp file below FOLDERS (default: the current one)
# but those whose path matches the regex EXCEPT.
function(assay_configure_target target)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "EXCEPT" "FOLDERS")
    if(NOT arg_FOLDERS)
        set(arg_FOLDERS .)
    endif()
    list(TRANSFORM arg_FOLDERS APPEND /*.cpp OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${patterns})
    if(arg_EXCEPT)
        list(FILTER sources EXCLUDE REGEX ${arg_EXCEPT})
    endif()
    target_sources(${target} PRIVATE ${sources})
    # In a unity build each folder is one translation unit. That parses the standard headers a few dozen times
    # instead of hundreds, which makes the build and clang-tidy several times as fast.
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        string(MAKE_C_IDENTIFIER "${target}/${folder}" group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    if(NOT DEFINED CMAKE_UNITY_BUILD)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON) # Also for a host that fetches the library.
    endif()
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF COMPILE_WARNING_AS_ERROR ${ASSAY_WARNINGS_AS_ERRORS})
    # ARM would otherwise fuse a product into a sum, and on Linux take `char` as unsigned. Results must not differ.
    target_compile_options(${target} PRIVATE -ffp-contract=off -fsigned-char)
    # Designated initialisers leave out members on purpose.
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wno-missing-field-initializers)
    if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
        # GCC raises these wrongly inside std::string, std::optional and std::stop_token (bugs 105329 and 80635).
        target_compile_options(${target} PRIVATE -Wno-restrict -Wno-maybe-uninitialized)
    endif()
endfunction()
