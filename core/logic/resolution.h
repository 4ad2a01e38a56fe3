#pragma once

#include "core/logic/cases.h"
#include "core/logic/clause.h"
#include "core/logic/subsumption_test.h"
#include "core/logic/unifier.h"

#include <optional>

namespace konnex {

/// An atom of a new clause and one it descends from. A merged atom has several.
struct Descent {
    AtomPosition atom;
    Occurrence source;
    /// It is known to be a variant of its source.
    bool isRenamed = false;
};

struct Inference {
    Clause clause;
    absl::InlinedVector<Descent, 6> descents;
};

/// The rules of inference. Each expects atoms that are known to match.
class Resolver {
public:
    enum class Answers : std::uint8_t {
        All, ///< Up to a number of alternatives that nobody would read. More become lostAnswer().
        Few, ///< The same, with a small number.
        None,
    };

    explicit Resolver(TermBank& terms, Answers answers = Answers::All)
        : terms_(&terms), unifier_(terms), subsumes_(terms), answers_(answers) {}

    /// From now on variables get names, which avoid those of the goal's variables.
    void nameVariables(std::vector<Symbol> goalVariables) { reserved_ = std::move(goalVariables); }

    Inference resolve(const ClausePtr& caller, AtomPosition condition, const ClausePtr& procedure,
                      AtomPosition conclusion);
    Inference factor(const ClausePtr& parent, AtomPosition first, AtomPosition second);
    Inference evaluate(const ClausePtr& parent, AtomPosition condition, Term fact);
    Inference specialise(const ClausePtr& procedure, AtomPosition conclusion, const Clause& caller,
                         AtomPosition condition);

    Inference withoutSubgoal(const ClausePtr& goal, AtomPosition subgoal);
    /// `subgoal` is in the goal's own variables.
    Inference withSubgoal(const ClausePtr& goal, Term subgoal);
    /// Applies any rule of the ordered calculus, if it does apply. The parents must fit the ordered
    /// rules, but for one that a term is taken out of to be abbreviated.
    std::optional<Clause> derive(const Derivation& from);

    CaseNames& cases() { return cases_; }

private:
    std::optional<Clause> takeCase(Derivation from);
    std::optional<Clause> abbreviate(Derivation from);
    bool superpose(const Derivation& from, Inference& result);
    bool resolveEquality(const Derivation& from, Inference& result);
    bool factorEquality(const Derivation& from, Inference& result);
    bool merge(const Derivation& from, Inference& result);
    bool shorten(const Derivation& from, Inference& result);
    Term replaced(Term term, Term subterm, Placed replacement);
    void append(Inference& result, Literal literal, Occurrence source);
    void copyAtomsBut(Inference& result, const Clause& parent, AtomPosition omitted);
    void copyAtoms(Inference& result, const Clause& parent, Copy copy, AtomPosition begin, AtomPosition end);
    /// Gives the atoms their places on paper: those of `inner` stand where the atom `at` of `outer` did.
    static void placeInside(Inference& result, const Clause& outer, AtomPosition at, const Clause& inner);
    void copyAnswers(Clause& result, const Clause& parent, Copy copy);
    void finish(Clause& result, Derivation from, const Clause& first, const Clause* second);

    TermBank* terms_;
    Unifier unifier_;
    SubsumptionTest subsumes_;
    Answers answers_;
    CaseNames cases_;
    std::vector<Term> arguments_;
    std::optional<std::vector<Symbol>> reserved_;
    absl::flat_hash_map<std::pair<Term, Side>, AtomPosition> positions_;
};

/// Works out again where the atoms of a derived clause came from.
absl::InlinedVector<Descent, 6> descentsOf(Resolver& resolver, const Clause& clause);

} // namespace konnex
