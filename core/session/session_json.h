#pragma once

#include "core/session/saved_session.h"

#include <nlohmann/json.hpp>

namespace konnex {

// Shared by the reader and the writer of saved sessions.

using Json = nlohmann::ordered_json;

constexpr std::string_view sessionFormatName = "konnex-session";

/// Steps name clauses by number, so a file also holds the clauses that those numbers meant.
std::vector<std::string> inputClausesOf(const Session& session);

} // namespace konnex
