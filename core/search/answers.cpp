#include "core/search/answers.h"

#include "core/logic/answer.h"
#include "core/logic/term_walk.h"
#include "core/proof/abbreviation_checker.h"
#include "core/proof/ancestry.h"
#include "core/proof/plain_logic.h"

#include <algorithm>

namespace konnex {
namespace {

plain::Atoms asAtoms(const std::vector<Term>& alternatives) {
    plain::Atoms atoms;
    for (const Term alternative : alternatives)
        atoms.push_back({plain::Part::Answer, alternative});
    return atoms;
}

/// Drops each alternative that says nothing new, as the first does in "u = x or u = A" for all x.
void condense(const TermBank& terms, std::vector<Term>& alternatives) {
    constexpr std::size_t mostCondensed = 8; // The test is exponential in their number.
    for (std::size_t i = alternatives.size();
         i-- > 0 && alternatives.size() > 1 && alternatives.size() <= mostCondensed;) {
        std::vector<Term> fewer = alternatives;
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(i));
        if (plain::subsumes(terms, asAtoms(alternatives), asAtoms(fewer)))
            alternatives = std::move(fewer);
    }
}

} // namespace

std::optional<Answer> Answers::ifNew(TermBank& terms, const ClausePtr& refutation,
                                     AbbreviationChecker* abbreviations) const {
    std::vector<Term> alternatives;
    if (!isLost(terms, refutation->answers))
        for (const Term folded : refutation->answers)
            alternatives.push_back(abbreviations != nullptr ? abbreviations->writtenOut(unfold(terms, folded))
                                                            : unfold(terms, folded));
    if (!refutation->isEmpty()) {
        std::vector<Term> parts{terms.tuple(alternatives)};
        for (const Literal& condition : refutation->literals)
            parts.push_back(condition.atom);
        const Term key =
            normalised(terms, terms.tuple(std::array{Term::smallInteger(0), terms.tuple(parts)}));
        return keys_.contains(key) ? std::nullopt
                                   : std::optional(Answer{refutation, std::move(alternatives), key});
    }
    if (isLost(terms, refutation->answers)) {
        const Answer lost{.refutation = refutation,
                          .alternatives = {},
                          .key = terms.tuple(refutation->answers),
                          .isLost = true};
        return keys_.contains(lost.key) ? std::nullopt : std::optional(lost);
    }
    condense(terms, alternatives);
    std::ranges::sort(alternatives);
    const Term key = normalised(terms, terms.tuple(alternatives));
    alternatives.assign(terms.arguments(key).begin(), terms.arguments(key).end());
    const auto implies = [&](const Answer& known) {
        return !known.isLost && plain::subsumes(terms, asAtoms(known.alternatives), asAtoms(alternatives));
    };
    if (keys_.contains(key) || (alternatives.size() > 1 && std::ranges::any_of(answers_, implies)))
        return std::nullopt;
    return Answer{refutation, std::move(alternatives), key};
}

absl::flat_hash_set<ClauseId> Answers::usedClauses() const {
    std::vector<const Clause*> refutations;
    refutations.reserve(answers_.size());
    for (const Answer& answer : answers_)
        refutations.push_back(answer.refutation.get());
    return ancestryOf(std::move(refutations));
}

void Answers::appendTerms(std::vector<Term>& roots) const {
    roots.insert(roots.end(), keys_.begin(), keys_.end());
    for (const Answer& answer : conditional_) {
        answer.refutation->appendTerms(roots);
        roots.insert(roots.end(), answer.alternatives.begin(), answer.alternatives.end());
    }
}

void Answers::add(Answer answer) {
    keys_.insert(answer.key);
    order_.push_back(!answer.refutation->isEmpty());
    unconditional_ += !order_.back() && answer.bindsNothing() ? 1 : 0;
    (order_.back() ? conditional_ : answers_).push_back(std::move(answer));
}

void Answers::removeLast() {
    keys_.erase(newest().key);
    unconditional_ -= !order_.back() && newest().bindsNothing() ? 1 : 0;
    (order_.back() ? conditional_ : answers_).pop_back();
    order_.pop_back();
}

} // namespace konnex
