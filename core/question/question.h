#pragma once

#include "core/question/meaning.h"

namespace konnex {

/// What a file asks. It is fixed when the file has been read, and every verdict is checked against it.
struct Question {
    Meaning meaning = {};
    /// The main file, and then its includes.
    std::vector<std::string> files = {};
    /// The sentences that were written as clauses, and those that were written as formulas.
    std::vector<Sentence> clauses = {};
    std::vector<std::shared_ptr<const ClausalForm>> formulas = {};
    /// Whether the goal is a sentence to prove, which makes a refutation a "theorem".
    bool hasConjecture = false;
    /// Why no verdict can be given, if the clauses are not known to be what the file says.
    std::string disclaimer = {};
};

} // namespace konnex
