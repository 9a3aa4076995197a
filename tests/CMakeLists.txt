include(Catch)

add_executable(assay-tests main.cpp)
assay_configure_target(assay-tests FOLDERS support soundness engine grammar lsp cli)
target_link_libraries(assay-tests PRIVATE assay-lsp Catch2::Catch2 PkgConfig::cmark)
# The code under test is optimised; optimising the tests too would only slow the build.
target_compile_options(assay-tests PRIVATE -O0)
target_compile_definitions(assay-tests PRIVATE $<$<CONFIG:Sanitized>:ASSAY_SANITIZED>
    ASSAY_HAS_JIT=$<BOOL:${assay_uses_asmjit}> ASSAY_HAS_LIBEDIT=$<BOOL:${assay_uses_libedit}>)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "ASSAY_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";ASSAY_BINARY=\"$<TARGET_FILE:assay>\"")
add_dependencies(assay-tests assay)
if(CMAKE_CXX_FLAGS MATCHES -fsanitize=thread)
    set(selection TEST_SPEC "[threads],[server]")
endif()
catch_discover_tests(assay-tests ${selection} PROPERTIES TIMEOUT 300 SKIP_REGULAR_EXPRESSION ASSAY_CORPORA.is.not.set)

foreach(editor neovim emacs)
    add_test(NAME ${editor} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/editors/run.sh ${editor} ${PROJECT_BINARY_DIR})
    set_tests_properties(${editor} PROPERTIES LABELS editors TIMEOUT 120)
endforeach()
add_test(NAME vscode COMMAND npm test WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/vscode-extension)
set_tests_properties(vscode PROPERTIES LABELS editors TIMEOUT 900 RUN_SERIAL ON)

foreach(way installed packages)
    add_test(NAME ${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/packaging/run.sh ${way} ${PROJECT_BINARY_DIR})
    set_tests_properties(${way} PROPERTIES LABELS packaging TIMEOUT 900)
endforeach()

# Built here too, for the compiler's warnings and the linters.
add_executable(assay-example)
assay_configure_target(assay-example FOLDERS ../examples/embedding)
target_link_libraries(assay-example PRIVATE assay::engine)

add_executable(assay-bench)
assay_configure_target(assay-bench FOLDERS bench)
target_link_libraries(assay-bench PRIVATE assay::engine assay-simdjson)

# Other builds compile the fuzzers too, for the warnings and the linters.
if(ASSAY_FUZZ)
    add_executable(assay-fuzz)
    target_link_options(assay-fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(assay-fuzz OBJECT)
endif()
assay_configure_target(assay-fuzz FOLDERS fuzz soundness)
target_link_libraries(assay-fuzz PRIVATE assay-lsp)
target_compile_definitions(assay-fuzz PRIVATE ASSAY_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
