#include "core/superposition/guiding/result_describer.h"

#include "core/logic/subterms.h"

#include <bit>

namespace konnex {
namespace {

constexpr std::uint32_t bitsOfAPair = 15, scatter = 0x9E3779B1U;

std::uint32_t countOf(std::uint64_t set) {
    return static_cast<std::uint32_t>(std::popcount(set));
}

} // namespace

ResultDescriber::ResultDescriber(const Problem& problem, const SymbolCensus& census)
    : terms_(&problem.terms), shapes_(problem.terms, census), pairMarks_(1U << bitsOfAPair) {
    std::uint32_t commonest = 1;
    for (const SymbolCensus::Use& use : census.uses)
        commonest = std::max(commonest, use.occurrences);
    for (std::uint32_t i = 0; i < census.uses.size(); ++i) {
        const Symbol symbol{i};
        const SymbolCensus::Use& use = census.uses[i];
        const bool isConstant = terms_->symbols().arity(symbol) == 0;
        SymbolTraits& own = symbols_.emplace_back();
        if (use.distance == 0)
            own.counted = use.isPredicate ? LinkTrait::GoalPredicates
                          : isConstant    ? LinkTrait::GoalConstants
                                          : LinkTrait::GoalFunctions;
        else if (!use.isPredicate && isConstant)
            own.counted = LinkTrait::OtherConstants;
        else if (problem.meaning().isWitness(symbol))
            own.counted = LinkTrait::Witnesses;
        own.distance = static_cast<std::uint8_t>(census.distanceOf(symbol));
        own.rarity = static_cast<std::uint8_t>(std::bit_width(commonest / std::max(use.occurrences, 1U)) - 1);
    }
    for (const ClausePtr& clause : census.clauses)
        if (fitsOrderedRules(*terms_, clause->literals))
            mark(*clause, clause->fromGoal ? inGoal : inInput);
}

std::size_t ResultDescriber::indexOfPair(Term above, std::uint32_t position) const {
    const std::uint32_t mixed =
        (terms_->head(above) + position) * scatter + terms_->head(terms_->argument(above, position));
    return mixed * scatter >> (32 - bitsOfAPair);
}

void ResultDescriber::mark(const Clause& clause, std::uint8_t where) {
    for (const Literal& literal : clause.literals) {
        forEachPlace(*terms_, literal.atom, 0, [&](Term part, std::uint32_t /*place*/) {
            if (!part.isApplication())
                return;
            if (part.number() >= termMarks_.size())
                termMarks_.resize(2 * std::size_t{part.number()} + 1);
            termMarks_[part.number()] |= where;
            for (std::uint32_t i = 0; where != inActive && i < terms_->arity(part); ++i)
                pairMarks_[indexOfPair(part, i)] |= where;
        });
    }
}

inline void ResultDescriber::countSymbol(Symbol symbol) {
    const auto index = static_cast<std::size_t>(symbol);
    if (index >= symbols_.size())
        return;
    TraitCounts& counts = *counts_;
    const SymbolTraits own = symbols_[index];
    if (own.counted)
        ++counts[*own.counted];
    counts[LinkTrait::Distance] += own.distance;
    counts[LinkTrait::Rarity] += own.rarity;
    counts.raise(LinkTrait::Farthest, own.distance);
    counts.raise(LinkTrait::Rarest, own.rarity);
    seenSymbols_ |= std::uint64_t{1} << (index % 64);
}

inline void ResultDescriber::countCompound(Term term, const Summary& summary) {
    TraitCounts& counts = *counts_;
    const std::uint8_t marks = marksOf(term);
    counts[LinkTrait::GoalTerms] += (marks & inGoal) != 0 ? 1 : 0;
    counts[LinkTrait::InputTerms] += (marks & inInput) != 0 ? 1 : 0;
    counts[LinkTrait::ActiveTerms] += (marks & inActive) != 0 ? 1 : 0;
    counts[LinkTrait::NewGroundTerms] += marks == 0 && summary.variables == 0 ? 1 : 0;
    counts[LinkTrait::FittingTerms] += summary.fitted != 0 ? 1 : 0;
    counts.raise(LinkTrait::LargestFit, summary.fitted != 0 ? terms_->size(term) : 0);
    std::uint64_t& word = seenTerms_[summary.hash >> 29U];
    const std::uint32_t bit = (summary.hash >> 23U) % 64;
    counts[LinkTrait::RepeatedSubterms] += (word >> bit) & 1U;
    word |= std::uint64_t{1} << bit;
}

ResultDescriber::Summary ResultDescriber::walk(Term term) {
    TraitCounts& counts = *counts_;
    Summary summary{GoalShapes::all, 0, (terms_->head(term) + 1) * scatter, 0};
    if (term.isVariable()) {
        summary.variables = Variables{1} << (term.number() % 64);
        repeated_ |= seen_ & summary.variables;
        seen_ |= summary.variables;
        ++counts[LinkTrait::Variables];
    }
    if (!term.isApplication())
        return summary;
    countSymbol(terms_->symbol(term));
    summary.fitted = shapes_.startingWith(terms_->symbol(term));
    const std::span<const Term> arguments = terms_->arguments(term);
    for (std::uint32_t i = 0; i < arguments.size(); ++i) {
        const Summary inner = walk(arguments[i]);
        summary.variables |= inner.variables;
        summary.hash = (std::rotl(summary.hash, 7) + inner.hash) * scatter;
        summary.nesting = std::max(summary.nesting, inner.nesting + 1);
        if (!arguments[i].isApplication())
            continue;
        if (summary.fitted != 0)
            summary.fitted = shapes_.withArgumentIn(summary.fitted, i, inner.fitted);
        const std::uint8_t marks = pairMarks_[indexOfPair(term, i)];
        ++counts[(marks & inGoal) != 0 ? LinkTrait::GoalPairs
                 : marks != 0          ? LinkTrait::InputPairs
                                       : LinkTrait::NewPairs];
        counts[LinkTrait::SelfPairs] += terms_->symbol(arguments[i]) == terms_->symbol(term) ? 1 : 0;
    }
    counts[LinkTrait::GroundSymbols] += summary.variables == 0 ? 1 : 0;
    if (!arguments.empty())
        countCompound(term, summary);
    return summary;
}

ResultDescriber::Summary ResultDescriber::walkEquation(const Literal& literal) {
    TraitCounts& counts = *counts_;
    const Term left = terms_->side(literal.atom, false);
    const Term right = terms_->side(literal.atom, true);
    const Summary first = walk(left);
    const Summary second = walk(right);
    ++counts[literal.side == Side::Conclusion ? LinkTrait::ConcludedEquations : LinkTrait::AskedEquations];
    counts.raise(LinkTrait::HeaviestPart, std::max(terms_->size(left), terms_->size(right)));
    counts[LinkTrait::LighterSides] += std::min(terms_->size(left), terms_->size(right));
    counts[LinkTrait::VariableSides] += (left.isVariable() ? 1 : 0) + (right.isVariable() ? 1 : 0);
    counts[LinkTrait::UnboundVariables] += countOf(first.variables ^ second.variables);
    counts.raise(LinkTrait::LargestMatch, std::max(shapes_.largestInstanceOf(left, first.fitted),
                                                   shapes_.largestInstanceOf(right, second.fitted)));
    return {first.fitted != 0 ? second.fitted : 0, first.variables | second.variables,
            first.hash + second.hash, std::max(first.nesting, second.nesting)};
}

ResultDescriber::Summary ResultDescriber::walkPredication(const Literal& literal) {
    TraitCounts& counts = *counts_;
    const Summary summary = walk(literal.atom);
    counts.raise(LinkTrait::HeaviestPart, terms_->size(literal.atom));
    counts[LinkTrait::Guards] += literal.side == Side::Condition && terms_->size(literal.atom) == 2 ? 1 : 0;
    counts[LinkTrait::FlatAtoms] +=
        std::ranges::all_of(terms_->arguments(literal.atom), &Term::isVariable) ? 1 : 0;
    counts.raise(LinkTrait::LargestMatch, shapes_.largestInstanceOf(literal.atom, summary.fitted));
    return summary;
}

void ResultDescriber::joinComponents(Component added) {
    const Variables own = added.variables;
    for (std::size_t i = own == 0 ? 0 : components_.size(); i-- > 0;) {
        if ((components_[i].variables & own) != 0) {
            added = {added.variables | components_[i].variables, added.size + components_[i].size};
            components_[i] = components_.back();
            components_.pop_back();
        }
    }
    if (own != 0)
        components_.push_back(added);
    counts_->raise(LinkTrait::HeaviestComponent, added.size);
}

std::uint32_t ResultDescriber::describe(std::span<const Literal> literals, TraitCounts& counts) {
    counts_ = &counts;
    seen_ = repeated_ = seenSymbols_ = 0;
    seenTerms_ = {};
    components_.clear();
    std::uint32_t hash = 0;
    std::array<Variables, 2> bySide{};
    for (const Literal& literal : literals) {
        if (terms_->hasKind(literal.atom, SymbolKind::Internal))
            continue;
        const bool isConclusion = literal.side == Side::Conclusion;
        const std::uint32_t size = terms_->size(literal.atom);
        const Summary summary =
            terms_->isEquation(literal.atom) ? walkEquation(literal) : walkPredication(literal);
        counts[LinkTrait::LightestAtom] =
            counts[LinkTrait::Size] == 0 ? size : std::min(size, counts[LinkTrait::LightestAtom]);
        counts[LinkTrait::Size] += size;
        counts[LinkTrait::SizeOfConclusions] += isConclusion ? size : 0;
        ++counts[isConclusion ? LinkTrait::Conclusions : LinkTrait::Conditions];
        counts[LinkTrait::GroundAtoms] += summary.variables == 0 ? 1 : 0;
        counts[LinkTrait::FittingAtoms] += summary.fitted != 0 ? 1 : 0;
        counts[LinkTrait::ActiveAtoms] += (marksOf(literal.atom) & inActive) != 0 ? 1 : 0;
        counts.raise(LinkTrait::Nesting, summary.nesting);
        joinComponents({summary.variables, size});
        bySide[isConclusion ? 0 : 1] |= summary.variables;
        hash += std::rotl(summary.hash * scatter, isConclusion ? 11 : 19);
    }
    if (counts[LinkTrait::Conditions] > 0)
        counts[LinkTrait::UnboundVariables] = countOf(bySide[0] & ~bySide[1]);
    counts[LinkTrait::Components] =
        counts[LinkTrait::GroundAtoms] + static_cast<std::uint32_t>(components_.size());
    counts[LinkTrait::DistinctVariables] = countOf(seen_);
    counts[LinkTrait::RepeatedVariables] = countOf(repeated_);
    counts[LinkTrait::DistinctSymbols] = countOf(seenSymbols_);
    return hash * scatter;
}

} // namespace konnex
