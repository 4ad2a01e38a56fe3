#pragma once

#include "app/cli/json.h"
#include "core/session/session.h"

namespace konnex::cli {

struct StepReplies {
    bool hasOnlyChanges = false, hasResolvents = false;
};

/// The reply of `step --json`. `since` is where the session stood, if the command has only gone forwards from
/// there.
Json stateOf(Session& session, StepReplies replies, std::optional<std::size_t> since);

} // namespace konnex::cli
