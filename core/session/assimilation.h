#pragma once

#include "core/session/integrity.h"

namespace konnex {

/// How a new sentence stands to what is believed already (Kowalski, chapter 13).
struct Assimilation {
    enum class Case : std::uint8_t { Implied, Implies, Independent, Inconsistent, Unknown };

    [[nodiscard]] std::string_view name() const;

    Case outcome = Case::Unknown;
    std::string sentence;
    /// The assumptions that imply it, that it makes redundant, or that conflict with it. One that is not
    /// needed is left out.
    std::vector<Citation> assumptions;
    /// The file with the sentence taken in. Set unless the case is Inconsistent or Unknown.
    std::optional<std::string> revised;
};

/// Every clause, `@assume` and `@property` of a file in arrow notation is an assumption, except those on the
/// lines in `givenUp`. `sentence` is a clause or an `@assume`. Throws BadInput.
Assimilation assimilate(const Source& source, const std::string& sentence,
                        std::span<const std::uint32_t> givenUp = {}, std::span<const Setting> settings = {},
                        const std::atomic<bool>* stop = nullptr);

} // namespace konnex
