#pragma once

#include "engine/language/language.h"

namespace assay {

/// What a host says of a program in its file, whatever the data. A language takes what applies to it.
struct Embedding {
    struct Constant {
        std::string name;
        Value value;
    };

    /// What the program should give.
    struct Expectation {
        /// "a colour". Empty if anything will do.
        std::string noun;
        TypeSet types;
        /// If only some strings will do: the test, and those that have a name.
        bool (*acceptsText)(std::string_view text) = nullptr;
        std::vector<std::string_view> (*words)() = nullptr;
    };

    /// The language's own flags, such as a mode or a dialect.
    FlagValues flags;
    std::vector<Constant> constants;
    /// What the host lays over each root.
    std::vector<std::string_view> fields;
    Expectation expected;
    /// Of the file's format, for a language that changed with it. Empty if the file names none.
    std::string version;
};

/// What else a host knows of the place of a program, in terms of that program's language.
struct Surroundings {
    virtual ~Surroundings() = default;
};

} // namespace assay
