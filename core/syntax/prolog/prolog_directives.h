#pragma once

#include "core/syntax/prolog/prolog_sentence.h"

namespace konnex {

/// Honours the declarations of a file at once, and keeps its other directives for the run. Its functions
/// throw SyntaxError.
class PrologDirectives {
public:
    explicit PrologDirectives(PrologSentence& sentence)
        : sentence_(&sentence), terms_(sentence.terms), program_(&sentence.document->program) {}

    void take(Term body);
    /// Returns whether a query has nothing but declarations, which old programs write after `?-`.
    bool takeIfDeclarations(Term body);
    /// Adds the goals of `initialization`, which come after the last clause.
    void finish();

    /// `term` without `user:` or the name of the file's own module.
    [[nodiscard]] Term unqualified(Term term) const;

private:
    [[nodiscard]] bool isDeclaration(Term goal) const;
    void declare(Term goal);
    void declarePredicate(const std::string& kind, Symbol predicate);
    void declareMode(Term pattern);
    void declareOperators(Term goal);
    void declareModule(Term goal);
    void load(Term file);
    void initialise(Term directive);
    /// Notes whether the goal keeps the program from being pure.
    Program::Directive directiveFor(Term goal);
    [[nodiscard]] Symbol predicateNamedBy(Term indicator, Term goal) const;
    [[nodiscard]] bool isAtom(Term term) const {
        return terms_->hasKind(term, SymbolKind::Plain) && terms_->arity(term) == 0;
    }

    PrologSentence* sentence_;
    TermBank* terms_;
    Program* program_;
    Term module_;
    std::vector<Program::Directive> initialisations_;
    /// Of `initialization(main, main)`.
    std::optional<std::pair<Program::Query, Statement>> main_;
};

} // namespace konnex
