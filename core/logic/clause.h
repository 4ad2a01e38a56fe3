#pragma once

#include "core/logic/term.h"

#include <absl/container/inlined_vector.h>

#include <array>
#include <memory>

namespace konnex {

/// The public number of a clause. Input clauses count from 1.
enum class ClauseId : std::uint32_t {};
constexpr std::uint32_t numberOf(ClauseId id) {
    return static_cast<std::uint32_t>(id);
}

/// An atom's position in its clause, from 0, conclusions first.
using AtomPosition = std::uint32_t;

/// An atom of a clause: what the user calls `3.2`.
struct Occurrence {
    ClauseId clause{};
    AtomPosition atom = 0;

    bool operator==(const Occurrence&) const = default;
    bool operator<(const Occurrence& other) const { return key() < other.key(); }
    [[nodiscard]] std::uint64_t key() const { return std::uint64_t{numberOf(clause)} << 32U | atom; }
    template <class Hash>
    friend Hash AbslHashValue(Hash hash, Occurrence at) {
        return Hash::combine(std::move(hash), at.key());
    }
};

enum class Side : std::uint8_t { Conclusion, Condition };
constexpr Side opposite(Side side) {
    return side == Side::Conclusion ? Side::Condition : Side::Conclusion;
}

struct Literal {
    Term atom;
    Side side = Side::Condition;
    /// A condition that is evaluated instead of being linked.
    bool primitive = false;
    /// Where it stands on paper: a clause is displayed with its lower places first. It has no logical
    /// meaning.
    std::uint16_t place = 0;

    void putAt(std::size_t wanted) { place = static_cast<std::uint16_t>(wanted < 0xFFFF ? wanted : 0xFFFF); }
    bool operator==(const Literal& other) const {
        return atom == other.atom && side == other.side && primitive == other.primitive;
    }
};

enum class Rule : std::uint8_t {
    Input,
    Resolution, ///< The first parent gives the condition and the second the conclusion.
    Factoring,
    Evaluation, ///< Resolution with `fact`, a row of a primitive's table.
    Instance,   ///< The parent, specialised to a subgoal.
    Settled,    ///< Checked already; the parents are let go to save memory.
    // The ordered calculus. In the first two, `fact` is the subterm of the first parent that is replaced.
    Superposition,
    Rewriting, ///< Superposition with a lone equation, whose result replaces the first parent.
    EqualityResolution,
    EqualityFactoring,
    SubsumptionResolution, ///< The second parent shows that an atom of the first is not needed.
    Condensation,          ///< A factor that replaces its parent.
    Redundancy, ///< The parent without a condition that the others imply, if the properties are true.
    Surrogate,  ///< The parent with `fact` as one more condition, in front.
    // In these two `fact` is the case of a component of the parent. See cases.h.
    Split, ///< The parent, with the case in the place of the component.
    Case,  ///< The component holds if its case does.
    /// `fact` is an equation between a new name and a term of the parent, and is all of the result.
    Abbreviation,
};

enum class ClauseKind : std::uint8_t { Goal, Rule, Assertion, Empty };

struct Clause;
using ClausePtr = std::shared_ptr<const Clause>;

struct Derivation {
    Rule rule = Rule::Input;
    /// Whether the answers were folded after the rule was applied. See answer.h.
    bool folded = false;
    /// Whether each of the two atoms is an equation that is read from right to left.
    std::array<bool, 2> reversed{};
    std::array<AtomPosition, 2> atoms{};
    Term fact;
    std::array<ClausePtr, 2> parents;
};

/// Immutable once it is in a graph. Its variables are numbered from 0 in the order of occurrence.
struct Clause {
    Clause() = default;
    Clause(const Clause&) = default;
    Clause(Clause&&) = default;
    Clause& operator=(const Clause&) = default;
    Clause& operator=(Clause&&) = default;
    ~Clause();

    [[nodiscard]] AtomPosition size() const { return static_cast<AtomPosition>(literals.size()); }
    [[nodiscard]] bool isEmpty() const { return literals.empty(); }
    [[nodiscard]] bool isDenial() const { return conclusions == 0; }
    [[nodiscard]] bool isAssertion() const { return conclusions == size(); }
    [[nodiscard]] bool isHorn() const { return conclusions <= 1; }
    [[nodiscard]] bool isTautology() const;
    [[nodiscard]] ClauseKind kind() const {
        if (isDenial())
            return isEmpty() ? ClauseKind::Empty : ClauseKind::Goal;
        return isAssertion() ? ClauseKind::Assertion : ClauseKind::Rule;
    }
    /// The positions of its atoms in the order of their places. Among equals the conditions come first.
    [[nodiscard]] std::vector<AtomPosition> writtenOrder() const;
    void appendTerms(std::vector<Term>& roots) const;

    ClauseId id{};
    AtomPosition conclusions = 0;
    /// The length of the longest path to an input clause.
    std::uint32_t depth = 0;
    bool fromGoal = false;
    absl::InlinedVector<Literal, 3> literals;
    /// Alternatives, each a tuple of values for the goal's variables.
    absl::InlinedVector<Term, 2> answers;
    /// The names of the variables. Empty when nobody will read the clause.
    std::vector<Symbol> names;
    mutable Derivation from;
};

} // namespace konnex
