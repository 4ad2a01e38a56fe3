#pragma once

#include "core/question/problem.h"
#include "core/syntax/term_writer.h"

namespace konnex {

struct ModeFault {
    ClauseId clause{};
    /// The variable to blame, if there is one.
    std::string variable;
    std::string text;
};

struct ModeReport {
    std::vector<ModeFault> faults;
    /// The clauses whose calls are sequential only in another order than the written one.
    std::vector<ClauseId> reordered;
};

/// Van Emden's test (1974, section 5.3) that the tree of goal statements is a single path, given the `@mode`
/// of each predicate that the goal can call. It is sufficient, not necessary:
/// 1. a call with variable-free inputs matches one procedure, or their guards exclude each other;
/// 2. the calls of a body can be ordered so that each gets its inputs from the name or from earlier calls;
/// 3. every output is variable-free when the call has succeeded.
ModeReport testDeterminism(TermBank& terms, const Problem& problem, const TermWriter& writer);

/// The report in sentences.
std::vector<std::string> sentencesOf(const ModeReport& report);

} // namespace konnex
