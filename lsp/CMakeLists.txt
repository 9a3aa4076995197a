add_library(assay-lsp STATIC)
assay_configure_target(assay-lsp)
target_include_directories(assay-lsp SYSTEM PRIVATE ${ASSAY_BOOST_INCLUDE_DIR})
target_link_libraries(assay-lsp
    PUBLIC assay::engine assay-grammars nlohmann_json::nlohmann_json
    PRIVATE $<$<PLATFORM_ID:Windows>:ws2_32>)
