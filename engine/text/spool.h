#pragma once

#include "engine/text/function-ref.h"

#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace assay {

/// Keeps several growing texts for later. Past a few megabytes in all they go to one temporary file.
/// It throws `std::runtime_error` if that fails.
class Spool {
public:
    explicit Spool(std::size_t textCount) : texts_(textCount) {}
    Spool(const Spool&) = delete;
    auto operator=(const Spool&) -> Spool& = delete;
    ~Spool();

    void append(std::size_t number, std::string_view text);

    /// Gives one text in pieces, for as long as `receive` returns true. False if that stopped it.
    auto replay(std::size_t number, FunctionRef<bool(std::string)> receive) -> bool;

private:
    struct Extent {
        std::streamoff offset = 0;
        std::size_t size = 0;
    };

    struct Text {
        std::vector<Extent> stored;
        /// What follows those.
        std::string held;
    };

    void openFile();
    void store();
    void check() const;

    std::vector<Text> texts_;
    std::size_t heldBytes_ = 0;
    std::filesystem::path folder_;
    std::fstream file_;
};

} // namespace assay
