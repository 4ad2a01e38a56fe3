#pragma once

#include "core/question/problem.h"

namespace konnex {

/// The features of a problem by which its searches are chosen.
struct ProblemFeatures {
    explicit ProblemFeatures(const Problem& problem);

    /// A Horn program that computes is best left to the strategies that run programs.
    [[nodiscard]] bool allowsEveryMethod() const { return !(computes && isHorn && !concludesEquations); }

    /// Not counting the axioms of equality.
    std::size_t clauses = 0;
    bool isHorn = true, hasGoal = false, concludesEquations = false, hasPrimitives = false,
         hasLargeClauses = false;
    /// A denial can call a primitive that has a variable, or a negation.
    bool computes = false;
    /// Every clause is one equation, or the denial of one.
    bool isUnitEquality = true;

    /// Horn clauses with a question, in a notation for programs. Inheritance may well run them for long.
    bool isProgram = false;
};

} // namespace konnex
