#pragma once

#include "core/engines/attempt.h"
#include "core/graph/link.h"
#include "core/question/problem.h"
#include "core/verdict/answers.h"

namespace konnex {

/// Proofs as moves that any copy of their problem can take, with the derived clauses numbered afresh.
struct ProofScript {
    struct Line {
        OrderedLink link;
        /// The clauses that no later line needs.
        std::vector<ClauseId> finished;
    };

    /// The proofs must have no lemma. They may be of a part of `whole`.
    ProofScript(const Problem& whole, Attempt& attempt);

    std::vector<ClauseId> unusedInputs;
    std::vector<Line> lines;
};

} // namespace konnex
