#pragma once

#include "core/superposition/discrimination_tree.h"
#include "core/superposition/ordering.h"

namespace konnex {

/// Rewrites terms with lone equations, each in any direction in which it makes a term smaller.
class Rewriter {
public:
    struct Redex {
        Term subterm, result;
        ClauseId clause{};
        bool reversed = false;
    };

    Rewriter(TermBank& terms, Ordering& ordering, Budget& budget)
        : terms_(&terms), ordering_(&ordering), rules_(terms, budget) {}

    void add(ClauseId clause, Term equation);
    void remove(ClauseId clause, Term equation);
    /// Whether the side of an equation that `reversed` names can ever be replaced by the other.
    bool canReplace(Term equation, bool reversed);

    [[nodiscard]] bool hasHadAnUnorientedRule() const { return hasHadAnUnorientedRule_; }

    /// `lone` says that the atom is a whole clause that concludes it.
    Term normalAtom(Term atom, bool lone);
    /// One step on the way there, the innermost first.
    std::optional<Redex> redexIn(Term atom, bool lone);

    /// Needed when terms have been collected.
    void forget() { memos_.clear(); }
    void appendTerms(std::vector<Term>& roots) const {
        roots.insert(roots.end(), held_.begin(), held_.end());
    }

private:
    struct RewriteRule {
        ClauseId clause;
        Term right;
        std::uint32_t leftSize, leftVariables;
        bool reversed, oriented;
    };
    /// What a term became under the rules up to a date.
    struct Memo {
        Term normal;
        std::uint32_t date = 0;
    };

    Term normal(Term term, std::uint32_t depth);
    Term withNormalArguments(Term term, std::uint32_t depth);

    /// If `term` is a side of a lone equation, `opposite` is the other.
    std::optional<Redex> redexAt(Term term, std::uint32_t since, Term opposite = {});
    [[nodiscard]] bool isRenaming(const RewriteRule& rule, Term term) const;

    TermBank* terms_;
    Ordering* ordering_;
    DiscriminationTree<RewriteRule> rules_;
    std::vector<Memo> memos_;
    std::vector<Term> stack_, held_;
    bool hasHadAnUnorientedRule_ = false;
};

} // namespace konnex
