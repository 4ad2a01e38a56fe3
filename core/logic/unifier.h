#pragma once

#include "core/logic/term.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Two clauses are renamed apart by reading them in different copies of the variables.
enum class Copy : std::uint32_t { First, Second };

struct Placed {
    Term term;
    Copy copy = Copy::First;

    [[nodiscard]] std::uint32_t slot() const { return 2 * term.number() + static_cast<std::uint32_t>(copy); }
    [[nodiscard]] std::uint64_t key() const { return 2ULL * term.bits() + static_cast<std::uint32_t>(copy); }
    bool operator==(const Placed&) const = default;
};

/// Finds most general unifiers, always with the occurs check, and applies them.
class Unifier {
public:
    explicit Unifier(TermBank& terms) : terms_(&terms) {}

    /// Forgets the last unifier. Of two variables, one in the second copy is bound, or else the later one.
    bool unify(Placed a, Placed b);
    /// The same for two atoms of different clauses, or of two copies of a clause.
    bool unifyApart(Term a, Term b) { return unify({a, Copy::First}, {b, Copy::Second}); }
    /// Whether the unifier makes two terms identical.
    bool identical(Placed a, Placed b) { return compare(a, b, false); }

    /// Applies the unifier. The variables that are left are numbered from 0 as they are met.
    Term instance(Placed root);
    /// Whether the last instance differs from its term only in the numbers of its variables. It may say no
    /// to one that does.
    [[nodiscard]] bool hasOnlyRenamed() const { return onlyRenamed_; }
    /// For each variable of the instances, the variable that it was.
    [[nodiscard]] const std::vector<Placed>& survivors() const { return survivors_; }

private:
    struct Slot {
        Placed value;
        Term instance;
    };
    struct Frame {
        Placed application;
        std::uint32_t next;
    };

    void clear();
    Slot& slotOf(Placed variable);
    [[nodiscard]] Placed follow(Placed placed) const;
    bool compare(Placed a, Placed b, bool mayBind);
    bool bind(Placed variable, Placed value);
    void enter(Placed placed, bool remembering);
    Term survivor(Placed variable);
    // Most terms are small, and recursion is quicker for those. These give up when `fuel` runs out.
    bool unifySmall(Placed a, Placed b, int& fuel);
    Term instanceOfSmall(Placed placed, int& fuel);

    TermBank* terms_;
    std::vector<Slot> slots_;
    std::vector<Placed> bound_, survivors_, pending_;
    std::vector<std::pair<Placed, Placed>> pairs_;
    std::vector<Frame> frames_;
    std::vector<Term> results_;
    absl::flat_hash_map<std::uint64_t, Term> instances_;
    bool onlyRenamed_ = false;
};

} // namespace konnex
