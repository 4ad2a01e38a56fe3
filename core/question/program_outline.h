#pragma once

#include "core/question/problem.h"
#include "core/syntax/document.h"

namespace konnex {

/// A program that is more than logic, as clauses that can be drawn. Nothing follows from them.
struct ProgramOutline {
    Problem problem;
    /// What they leave out, in plain sentences.
    std::string note;
};

/// Each branch of a body becomes a clause, and each built-in a primitive. `terms` are the program's.
ProgramOutline outlineOf(const Program& program, const TermBank& terms, const Notation& notation,
                         const Source& source, Budget& budget);

} // namespace konnex
