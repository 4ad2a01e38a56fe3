#pragma once

#include "core/logic/input_clause.h"
#include "core/syntax/term_writer.h"

namespace konnex {

/// `3.2`
std::string nameOf(Occurrence at);

std::string writeAtom(const TermWriter& writer, const Literal& literal, std::span<const Symbol> names);
/// `+A`, or `-A`
std::string writeWithSign(const TermWriter& writer, const Literal& literal, std::span<const Symbol> names);
/// `!`, `?2`, or nothing
std::string writeArrow(Arrow arrow);
/// For people: with signs if the notation says so, and the empty clause as `□`.
std::string writeClause(const TermWriter& writer, const Clause& clause, std::string_view arrow = "<-");
/// `A, B <- C, D`, with terms in the writer's notation.
std::string writeWithArrow(const TermWriter& writer, const Clause& clause, std::string_view arrow = "<-");
/// `a | b | ~c | ~d`
std::string writeDisjunction(const TermWriter& writer, const Clause& clause);

} // namespace konnex
