#pragma once

#include "engine/model/pool.h"
#include "engine/text/encoding.h"
#include "engine/text/line-index.h"

#include <tl/expected.hpp>

#include <functional>
#include <stop_token>
#include <string>

namespace assay {

struct ReadOptions {
    /// To share with other pools; a new one if null.
    std::shared_ptr<StringPool> strings;
    std::stop_token stop;
    /// Called now and then, on the reading thread, with the share that is done.
    std::function<void(double)> onProgress;
};

struct ReadError {
    /// With a place, a whole sentence. Without, it continues one about the file: "does not exist".
    std::string message;
    std::optional<LineColumn> place;

    /// "roads.json:3:7: expected `:` …" or "roads.json does not exist"
    [[nodiscard]] auto describe(std::string_view fileName) const -> std::string;
};

/// An integer past the range of an int, which the pool holds as the nearest float.
struct ExactInteger {
    /// Among the pool's members.
    std::size_t position = 0;
    std::string digits;
};

struct JsonData {
    std::shared_ptr<const Pool> pool;
    Encoding encoding = Encoding::Utf8;
    /// By position. Only those in an array, or alone in an object: a file of records with such ids pays nothing.
    std::vector<ExactInteger> exactIntegers;
};

/// Reads JSON, JSON Lines or concatenated JSON into a pool, with one root for each top-level value.
/// The nth `{` of the text is the pool's nth object, and the nth `[` its nth array.
[[nodiscard]] auto readJson(std::string bytes, const ReadOptions& options = {}) -> tl::expected<JsonData, ReadError>;

} // namespace assay
