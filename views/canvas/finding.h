#pragma once

#include "views/canvas/theme.h"

#include <optional>

namespace konnex::views {

/// The first index after `current` that `matches`, going round the end. With no `current`, from the start.
template <class Matches>
std::optional<std::size_t> nextMatch(std::size_t count, std::optional<std::size_t> current, bool backwards,
                                     Matches matches) {
    const std::size_t start = current.value_or(backwards ? 0 : count - 1);
    for (std::size_t step = 1; step <= count; ++step)
        if (const std::size_t index = (start + (backwards ? count - step : step)) % count; matches(index))
            return index;
    return std::nullopt;
}

/// A number finds the clause of that number, and any other text the clauses that hold it.
inline bool isFound(const QString& wanted, ClauseId id, const std::string& text) {
    bool isNumber = false;
    const uint number = wanted.toUInt(&isNumber);
    return isNumber ? number == numberOf(id) : toQt(text).contains(wanted, Qt::CaseInsensitive);
}

} // namespace konnex::views
