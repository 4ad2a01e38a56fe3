#pragma once

#include "core/prover/saved_json.h"
#include "core/session/saved_session.h"

namespace konnex {

// Shared by the reader and the writer of saved sessions.

/// In the order of PartProgress.
constexpr auto progressRecords = std::to_array<std::string_view>({"untouched", "started", "done"});

inline std::string lineOf(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}
/// A new session on a problem, or on the part of a sheet that the settings name. Throws as load() does.
OpenedSession startProblem(Source source, std::span<const Setting> settings, const std::atomic<bool>* stop);

/// Steps name clauses by number, so a file also holds the clauses that those numbers meant.
std::vector<std::string> inputClausesOf(const Session& session);

} // namespace konnex
