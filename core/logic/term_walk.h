#pragma once

// Walks over terms with a stack of their own, visiting a shared subterm once.

#include "core/logic/term.h"

#include <absl/container/flat_hash_set.h>

namespace konnex {

/// Visits subterms from left to right. `visit` returns whether to go into the arguments.
template <class Visit>
void forEachSubterm(const TermBank& terms, Term root, Visit visit) {
    absl::flat_hash_set<Term> seen;
    std::vector<Term> pending{root};
    while (!pending.empty()) {
        const Term term = pending.back();
        pending.pop_back();
        if (seen.insert(term).second && visit(term))
            pending.insert(pending.end(), terms.arguments(term).rbegin(), terms.arguments(term).rend());
    }
}

/// The variables in the order of their first occurrence.
inline std::vector<Term> variablesOf(const TermBank& terms, Term root) {
    std::vector<Term> variables;
    forEachSubterm(terms, root, [&](Term term) {
        if (term.isVariable())
            variables.push_back(term);
        return !terms.isGround(term);
    });
    return variables;
}

/// Puts `replace(variable)` for each variable, from left to right.
template <class Replace>
Term substitute(TermBank& terms, Term root, Replace replace) {
    struct Frame {
        Term term;
        std::uint32_t next;
    };
    constexpr std::uint32_t worthRemembering = 8;
    absl::flat_hash_map<Term, Term> done;
    std::vector<Frame> frames;
    std::vector<Term> results;
    const auto enter = [&](Term term) {
        if (term.isVariable())
            results.push_back(replace(term));
        else if (terms.isGround(term))
            results.push_back(term);
        else if (const auto known = done.find(term); known != done.end())
            results.push_back(known->second);
        else
            frames.push_back({term, 0});
    };
    enter(root);
    while (!frames.empty()) {
        const Term term = frames.back().term;
        const std::uint32_t arity = terms.arity(term);
        if (frames.back().next < arity) {
            enter(terms.argument(term, frames.back().next++));
            continue;
        }
        const Term made = terms.make(terms.symbol(term), std::span(results).last(arity));
        results.resize(results.size() - arity);
        results.push_back(made);
        if (terms.openSize(term) >= worthRemembering)
            done.emplace(term, made);
        frames.pop_back();
    }
    return results.back();
}

/// Numbers the variables from 0 in the order of their first occurrence, so that variants become identical.
inline Term normalised(TermBank& terms, Term root) {
    absl::flat_hash_map<Term, Term> renamed;
    return substitute(terms, root, [&](Term variable) {
        const Term next = Term::variable(static_cast<std::uint32_t>(renamed.size()));
        return renamed.try_emplace(variable, next).first->second;
    });
}

} // namespace konnex
