#pragma once

#include "core/syntax/document.h"

#include <optional>

namespace konnex {

/// All that Konnex needs to know to read one notation.
struct Reader {
    Format format;
    /// As given to `--format`.
    std::string_view name;
    std::vector<std::string_view> endings;
    bool (*recognises)(std::string_view text);
    void (*read)(Document&, Budget&);
    Statement (*readGoal)(Document&);
};

std::span<const Reader> readers();

/// Chooses the reader by `format`, or else by the file's ending, or else by its content.
/// Throws BadInput with all the errors that were found.
Document readDocument(Source source, std::optional<Format> format, Budget& budget);

/// Puts `text` in the place of the document's own goal. Throws BadInput.
void replaceGoal(Document& document, const std::string& text);

} // namespace konnex
