#pragma once

// Any command can take its problem from a saved session.

#include "core/search/task.h"

namespace konnex {

constexpr int sessionFormatVersion = 5;

/// By its ending, or else by its content.
bool isSavedSession(const Source& source);
/// Only the problem, with the saved options and then `overrides` as its settings. Throws BadInput.
Origin problemIn(const Source& file, std::span<const Setting> overrides = {});

} // namespace konnex
