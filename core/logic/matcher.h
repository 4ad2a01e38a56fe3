#pragma once

#include "core/logic/term.h"

namespace konnex {

/// One-way matching with backtracking: binds the variables of patterns only.
/// It serves optional deletions, so it may give up on costly terms and say "no".
class Matcher {
public:
    explicit Matcher(const TermBank& terms) : terms_(&terms) {}

    /// Forgets all bindings, and allows `effort` more comparisons.
    void restart(int effort) {
        backtrackTo(0);
        effort_ = effort;
    }
    /// Extends the bindings so that `pattern` becomes `target`, or leaves them as they were.
    bool match(Term pattern, Term target);

    [[nodiscard]] std::size_t mark() const { return trail_.size(); }
    void backtrackTo(std::size_t mark);
    /// Null if the variable is not bound.
    [[nodiscard]] Term valueOf(Term variable) const {
        return variable.number() < values_.size() ? values_[variable.number()] : Term{};
    }
    [[nodiscard]] int effortLeft() const { return effort_; }

private:
    bool matchTop(Term pattern, Term target);

    const TermBank* terms_;
    std::vector<Term> values_;
    std::vector<std::uint32_t> trail_;
    std::vector<std::pair<Term, Term>> pairs_;
    int effort_ = 0;
};

} // namespace konnex
