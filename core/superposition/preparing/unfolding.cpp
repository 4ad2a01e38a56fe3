#include "core/superposition/preparing/unfolding.h"

#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"

#include <set>

namespace konnex {
namespace {

class Unfolder {
public:
    Unfolder(Preparation& preparation, bool ofConstants)
        : preparation_(&preparation), terms_(&preparation.terms()), clauses_(&preparation.clauses()),
          ofConstants_(ofConstants) {}

    void unfoldAll() {
        // What a symbol occurs in has to be known, and a clause that is too large is not looked into.
        if (!std::ranges::all_of(*clauses_, [&](const ClausePtr& clause) {
                return fitsOrderedRules(*terms_, clause->literals);
            }))
            return;
        for (std::size_t i = 0; i < clauses_->size(); ++i)
            noteSymbolsOf(i);
        for (std::size_t i = 0; i < clauses_->size(); ++i)
            for (const bool reversed : {false, true})
                if ((*clauses_)[i] && defines(*(*clauses_)[i], reversed))
                    unfold(i, reversed);
        std::erase(*clauses_, nullptr);
    }

private:
    void noteSymbolsOf(std::size_t index) {
        for (const Literal& literal : (*clauses_)[index]->literals)
            forEachPlace(*terms_, literal.atom, 0, [&](Term part, std::uint32_t place) {
                if (place > 0)
                    holders_[terms_->head(part)].push_back(index);
            });
    }

    /// The last, which has no other inside it. Null if there is none.
    [[nodiscard]] Term useIn(Term term, std::uint32_t head, std::uint32_t firstPlace) const {
        Term use;
        forEachPlace(*terms_, term, 0, [&](Term part, std::uint32_t place) {
            if (place >= firstPlace && terms_->head(part) == head)
                use = part;
        });
        return use;
    }

    [[nodiscard]] bool defines(const Clause& clause, bool reversed) const {
        if (clause.size() != 1 || !clause.isAssertion() || !clause.answers.empty() ||
            !terms_->isEquation(clause.literals[0].atom))
            return false;
        const Term equation = clause.literals[0].atom;
        const Term defined = terms_->side(equation, reversed);
        const std::uint32_t arity = terms_->arity(defined);
        return terms_->hasKind(defined, SymbolKind::Plain) && (arity > 0 || ofConstants_) &&
               std::ranges::all_of(terms_->arguments(defined), &Term::isVariable) &&
               variablesOf(*terms_, defined).size() == arity &&
               variablesOf(*terms_, equation).size() == arity &&
               useIn(terms_->side(equation, !reversed), terms_->head(defined), 0).isNull();
    }

    /// Null if it grows too much.
    ClausePtr unfolded(ClausePtr clause, const ClausePtr& definition, bool reversed) {
        constexpr std::uint64_t mostGrowth = 200;
        const std::uint32_t head = terms_->head(terms_->side(definition->literals[0].atom, reversed));
        const std::uint64_t largest =
            std::min<std::uint64_t>(sizeOf(*terms_, clause->literals) + mostGrowth, largestClause);
        for (AtomPosition atom = 0; atom < clause->size();) {
            const Term use = useIn(clause->literals[atom].atom, head, 1);
            if (use.isNull()) {
                ++atom;
                continue;
            }
            clause = preparation_->rewritten(clause, atom, use, definition, reversed);
            if (sizeOf(*terms_, clause->literals) > largest)
                return nullptr;
            atom = 0; // Atoms may have merged.
        }
        return clause;
    }

    void unfold(std::size_t index, bool reversed) {
        const ClausePtr definition = (*clauses_)[index];
        const std::vector<std::size_t>& holders =
            holders_[terms_->head(terms_->side(definition->literals[0].atom, reversed))];
        std::vector<std::pair<std::size_t, ClausePtr>> results;
        for (const std::size_t holder : std::set(holders.begin(), holders.end()))
            if (holder != index && (*clauses_)[holder] &&
                !results.emplace_back(holder, unfolded((*clauses_)[holder], definition, reversed)).second)
                return;
        (*clauses_)[index] = nullptr;
        for (auto& [holder, result] : results) {
            (*clauses_)[holder] = std::move(result);
            noteSymbolsOf(holder);
        }
    }

    Preparation* preparation_;
    TermBank* terms_;
    std::vector<ClausePtr>* clauses_;
    bool ofConstants_;
    /// For the head of a term, the clauses that have had it.
    absl::flat_hash_map<std::uint32_t, std::vector<std::size_t>> holders_;
};

} // namespace

void unfoldDefinitions(Preparation& preparation, bool ofConstants) {
    Unfolder(preparation, ofConstants).unfoldAll();
}

} // namespace konnex
