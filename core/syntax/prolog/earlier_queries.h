#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// What a prompt has done to a program, in the form that a setting and a saved session keep it.
struct Conversation {
    std::vector<Program::EarlierQuery> queries;
    /// The lines of the directives that had to be stopped, and are not run again.
    std::vector<std::uint32_t> stopped;
};

/// As Prolog facts: `asked(Query, Answers, Input).` and `stopped(Line).`
std::string textOf(const Conversation& conversation);
/// Throws SyntaxError.
Conversation conversationIn(std::string_view text);

void resume(const Conversation& conversation, Program& program);

} // namespace konnex
