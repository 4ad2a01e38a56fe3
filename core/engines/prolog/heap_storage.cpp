#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/heap.h"
#include "core/logic/integer.h"
#include "core/syntax/prolog/prolog_lexer.h"

#include <absl/container/inlined_vector.h>
#include <absl/strings/numbers.h>

namespace konnex::machine {
namespace {

// Sharing can make a term exponentially large. A walk that is longer than this remembers what it has made.
constexpr std::size_t longestPlainCopy = 1U << 20U;

} // namespace

Term Heap::storeAtomic(Cell term) {
    if (tagOf(term) == Tag::Atom)
        return terms_->make(symbolIn(term));
    if (isSmall(term) && std::abs(integerIn(term)) <= Term::largestSmallInteger)
        return Term::smallInteger(static_cast<std::int32_t>(integerIn(term)));
    if (!isFloat(term))
        return termOf(*terms_, std::get<mpz_class>(number(term)));
    return terms_->make(
        terms_->symbols().intern(textOfFloat(std::get<double>(number(term))), 0, SymbolKind::Float));
}

Term Heap::store(Cell term, std::vector<Cell>* variables) {
    struct Frame {
        Cell term;
        std::uint32_t next;
    };
    absl::flat_hash_map<Cell, Term> known;
    absl::InlinedVector<Frame, 8> frames;
    absl::InlinedVector<Term, 16> results;
    std::uint32_t variableCount = 0;
    const auto enter = [&](Cell part) {
        if (const auto found = known.empty() || !isPointer(part) ? known.end() : known.find(part);
            found != known.end()) {
            results.push_back(found->second);
        } else if (isCompound(part)) {
            frames.push_back({part, 0});
        } else if (isVariable(part)) {
            results.push_back(known[part] = Term::variable(variableCount++));
            if (variables != nullptr)
                variables->push_back(part);
        } else {
            results.push_back(storeAtomic(part));
        }
    };
    enter(term);
    for (std::size_t steps = 0; !frames.empty(); ++steps) {
        budget_->spend();
        if (frames.size() > top())
            raise(*terms_, "representation_error", {terms_->make("acyclic_term")});
        const Cell part = frames.back().term;
        const std::uint32_t count = arity(part);
        if (frames.back().next < count) {
            enter(argument(part, frames.back().next++));
            continue;
        }
        const Term made =
            terms_->make(symbol(part), std::span<const Term>(results.data(), results.size()).last(count));
        results.resize(results.size() - count);
        results.push_back(made);
        if (steps > longestPlainCopy)
            known.emplace(part, made);
        frames.pop_back();
    }
    return results.back();
}

Cell Heap::constantOf(Term term) const {
    if (term.isSmallInteger())
        return integerCell(term.value());
    if (term.isVariable() || terms_->arity(term) > 0 || terms_->hasKind(term, SymbolKind::Float))
        return noCell;
    if (!terms_->hasKind(term, SymbolKind::LargeInteger))
        return atomCell(terms_->symbol(term));
    std::int64_t value = 0;
    return absl::SimpleAtoi(terms_->name(term), &value) && fitsInCell(value) ? integerCell(value) : noCell;
}

Cell Heap::load(Term term, std::vector<Cell>* variables) {
    absl::flat_hash_map<Term, Cell> known;
    const bool remembering = terms_->size(term) > longestPlainCopy;
    const Cell root = makeVariable();
    for (absl::InlinedVector<std::pair<Term, Address>, 16> pending{{term, addressOf(root)}};
         !pending.empty();) {
        budget_->spend();
        const auto [part, place] = pending.back();
        pending.pop_back();
        const std::uint32_t count = terms_->arity(part);
        Cell made = constantOf(part);
        if (part.isVariable()) {
            made = known.try_emplace(part, cellOf(Tag::Variable, place)).first->second;
            if (variables != nullptr) {
                variables->resize(std::max<std::size_t>(variables->size(), part.number() + 1), nil_);
                (*variables)[part.number()] = made;
            }
        } else if (remembering && known.contains(part)) {
            made = known[part];
        } else if (count > 0) {
            const absl::InlinedVector<Cell, 8> blanks(count, nil_);
            made = make(terms_->symbol(part), std::span<const Cell>(blanks.data(), count));
            for (std::uint32_t i = count; i-- > 0;)
                pending.emplace_back(terms_->argument(part, i), firstArgument(made) + i);
            if (remembering)
                known.emplace(part, made);
        } else if (made == noCell) {
            made =
                makeNumber(terms_->hasKind(part, SymbolKind::Float) ? Number(floatIn(terms_->name(part)))
                                                                    : Number(mpz_class(terms_->name(part))));
        }
        cells_[place] = made;
    }
    return follow(root);
}

} // namespace konnex::machine
