#pragma once

#include "engine/model/outline.h"
#include "engine/text/span.h"

#include <map>

namespace assay {

/// Each part is from 0 to 1.
struct Rgba {
    double red = 0;
    double green = 0;
    double blue = 0;
    double alpha = 1;
};

/// A colour as a file spells it.
struct Swatch {
    Span span;
    Rgba colour;
    /// What `#rrggbb` needs around it in that place.
    std::string_view quote;
};

/// By the id of a drawing's switch: `true` or `false`, or any other text.
using SwitchValues = std::map<std::string, std::string, std::less<>>;

/// A sample, as a file styles it.
struct Drawing {
    struct Switch {
        std::string id;
        std::string label;
        /// "bool", "color" or "string"
        std::string type;
        /// A colour is `#rrggbb`.
        std::string value;
    };

    struct Label {
        std::string text;
        Rgba colour;
        double size = 0;
    };

    /// Lengths are in pixels.
    struct Mark {
        Outline outline;
        std::string name;
        /// What in the file draws it. Nothing for a shape that is only there to show what is not drawn.
        std::optional<Span> origin;
        Rgba colour;
        double width = 0;
        /// Zero for a solid line.
        double dash = 0;
        double gap = 0;
        std::optional<Label> label;
    };

    std::vector<Switch> switches;
    /// From the bottom up.
    std::vector<Mark> marks;
    /// It stopped at a limit, or some of the file is broken.
    bool isPartial = false;
};

/// `#rrggbb`
[[nodiscard]] auto hexOf(const Rgba& colour) -> std::string;

} // namespace assay
