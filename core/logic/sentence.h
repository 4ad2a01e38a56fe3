#pragma once

#include "core/logic/clause.h"
#include "core/logic/formula.h"

#include <optional>
#include <string>

namespace konnex {

/// A clause or a formula as it was written. Proofs are checked from here.
struct Sentence {
    std::string label;
    /// Its role in a TPTP file.
    std::string_view role;
    /// An index into Question::files.
    std::uint32_t file = 0;
    /// It is not the user's, but one of the axioms that `@closed` stands for.
    bool isOfCompletion = false;
    /// Nor is it if it is one of those that the sorts of `tff` stand for.
    bool isOfSorts = false;
    /// The names of its variables, by number.
    std::vector<Symbol> variables;
    absl::InlinedVector<Literal, 2> literals = {};
    std::shared_ptr<const Formula> formula = {};
};

/// A formula, with the choices that were made in converting it to clauses. They let the checker convert it
/// again.
struct ClausalForm {
    struct Definition {
        Term atom;
        Formula meaning;
    };

    /// Only conjectures come several at a time. No two of them share a variable.
    std::vector<Sentence> sentences;
    /// The clauses are those of the denial of the conjunction of the sentences.
    bool isConjecture = false;
    /// The variables whose values the conjecture asks for.
    std::vector<Term> asked = {};
    /// The new atoms that name parts of the formula, the inner ones first, and the formula with them in
    /// place.
    std::vector<Definition> definitions = {};
    std::optional<Formula> abbreviated = {};
    /// Each existential variable with its Skolem term, in the order of the quantifiers.
    std::vector<std::pair<Term, Term>> witnesses = {};
    /// The symbols from this one on were unknown when the conversion began.
    Symbol firstFresh{};
};

/// What a Skolem symbol stands for.
struct Witness {
    /// `sk1(x) stands for the y`
    std::string role;
    std::shared_ptr<const ClausalForm> form;
};

} // namespace konnex
