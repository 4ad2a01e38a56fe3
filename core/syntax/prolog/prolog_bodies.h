#pragma once

#include "core/logic/program.h"

namespace konnex {

/// Whether it joins two goals: a conjunction, a disjunction or a conditional.
bool isConnective(const TermBank& terms, Term goal);
/// The goals that the connectives of a body join, from left to right.
std::vector<Term> goalsIn(const TermBank& terms, Term body);
/// As it is run and listed: a variable is wrapped in `call`, and a bar is `;`.
Term asBody(TermBank& terms, Term body);
/// Finds each goal of a clause or a query that has been read from `whole`.
Program::Layout layoutOf(std::string_view text, Program::Span whole, std::size_t goals);

} // namespace konnex
