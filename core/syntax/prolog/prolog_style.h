#pragma once

#include "core/syntax/prolog/prolog_sentence.h"

namespace konnex {

/// The two warnings of style that SWI-Prolog gives while it loads, since each usually shows a misspelling.
class StyleCheck {
public:
    explicit StyleCheck(PrologSentence& sentence) : sentence_(&sentence) {}

    /// Takes note of `style_check`, and of the declarations that let clauses lie apart.
    void follow(Term directive);
    void reviewClause(Term head);

private:
    PrologSentence* sentence_;
    bool checksSingletons_ = true, checksContiguity_ = true;
    std::optional<Symbol> latest_;
    absl::flat_hash_set<Symbol> begun_, mayLieApart_;
};

} // namespace konnex
