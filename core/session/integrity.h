#pragma once

#include "core/session/load.h"

namespace konnex {

/// A clause or a formula of a file, for people to read.
struct Citation {
    std::uint32_t line = 0;
    std::string text;

    bool operator==(const Citation&) const = default;
};

struct IntegrityReport {
    struct Violation {
        Citation constraint;
        /// `x = Bob`, if the constraint has variables.
        std::string instance;
        std::vector<Citation> assertions;
    };

    [[nodiscard]] std::vector<std::string> sentences() const;

    std::size_t constraints = 0;
    std::vector<Violation> violations;
    /// The constraints whose search came to no end, with the reason.
    std::vector<std::pair<Citation, std::string>> undecided;
};

/// Checks a Horn database against its `@property` lines. A constraint is broken where its conditions can be
/// proved, and none of its conclusions can.
IntegrityReport checkIntegrity(const Task& task, const std::atomic<bool>* stop = nullptr);

} // namespace konnex
