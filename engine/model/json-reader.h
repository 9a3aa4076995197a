#pragma once

#include "engine/model/pool.h"
#include "engine/text/encoding.h"

#include <tl/expected.hpp>

#include <functional>
#include <stop_token>
#include <string>

namespace assay {

class Projection;

enum class SampleFormat { Json, Yaml, Csv, Tsv };

struct ReadOptions {
    /// To share with other pools; a new one if null.
    std::shared_ptr<StringPool> strings;
    std::stop_token stop;
    /// Called now and then, on the reading thread, with the share that is done.
    std::function<void(double)> onProgress;
    /// For a sample. By default its name decides, else its content.
    std::optional<SampleFormat> format;
    /// JSON with no value has no roots and is no error, as under a name for JSON Lines.
    bool mayBeEmpty = false;
    /// The bytes are part of a file that is not Windows-1252.
    bool isKnownUtf8 = false;
    /// JSON is read as lines. One that is not whole values is left out, with a warning.
    bool skipsBadLines = false;
    /// The part of each root that is needed, as `Program::projection` gives it. A reader may still build more.
    std::shared_ptr<const Projection> projection;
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
    /// By position. Only `readJson` lists them; `Value::exactDigits` works on any sample.
    std::vector<ExactInteger> exactIntegers;
    SampleFormat format = SampleFormat::Json;
    ReadWarnings warnings;
    /// Set if a projection left something out of the pool: the strict JSON that it was read from.
    std::shared_ptr<const std::string> wholeText;
};

/// Reads JSON, JSON Lines or concatenated JSON into a pool, with one root for each top-level value.
/// The nth `{` of the text is the pool's nth object, and the nth `[` its nth array.
[[nodiscard]] auto readJson(std::string bytes, const ReadOptions& options = {}) -> tl::expected<JsonData, ReadError>;

} // namespace assay
