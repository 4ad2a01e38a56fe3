#include "core/superposition/guiding/link_scorer.h"

#include <cmath>

namespace konnex {
namespace {

constexpr std::uint32_t bitsOfARepeat = 19;
/// Traits that run into the thousands are counted in these.
constexpr std::uint32_t batch = 8;

using Logarithms = std::array<std::uint8_t, 1024>;

const Logarithms& logarithms() {
    static const Logarithms table = [] {
        Logarithms values{};
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = static_cast<std::uint8_t>(std::lround(24 * std::log2(static_cast<double>(i + 1))));
        return values;
    }();
    return table;
}

TraitCounts traitsOfProblem(const TermBank& terms, const SymbolCensus& census) {
    TraitCounts counts;
    const auto clauses = static_cast<std::uint32_t>(census.clauses.size());
    for (const ClausePtr& clause : census.clauses) {
        const auto size = static_cast<std::uint32_t>(
            std::min<std::uint64_t>(sizeOf(terms, clause->literals), largestClause));
        const auto isEquation = [&](const Literal& literal) { return terms.isEquation(literal.atom); };
        const auto isGround = [&](const Literal& literal) { return terms.isGround(literal.atom); };
        counts[LinkTrait::EquationShare] += std::ranges::any_of(clause->literals, isEquation) ? 64 : 0;
        counts[LinkTrait::NonHornShare] += clause->isHorn() ? 0 : 64;
        counts[LinkTrait::NonUnitShare] += clause->size() == 1 ? 0 : 64;
        counts[LinkTrait::GroundShare] += std::ranges::all_of(clause->literals, isGround) ? 64 : 0;
        counts[LinkTrait::MeanSize] += size;
        counts[LinkTrait::GoalSize] += clause->fromGoal ? size : 0;
    }
    for (const LinkTrait trait : {LinkTrait::EquationShare, LinkTrait::NonHornShare, LinkTrait::NonUnitShare,
                                  LinkTrait::GroundShare, LinkTrait::MeanSize})
        counts[trait] /= std::max(clauses, 1U);
    counts[LinkTrait::Clauses] = clauses / 2;
    for (const SymbolCensus::Use& use : census.uses)
        counts[LinkTrait::Symbols] += use.occurrences > 0 ? 1 : 0;
    return counts;
}

} // namespace

LinkScorer::LinkScorer(const Problem& problem, const SymbolCensus& census, const SaturationOptions& tuning,
                       const Guide& guide, LinkObserver* observer)
    : terms_(&problem.terms), guide_(&guide), observer_(observer), describer_(problem, census),
      shared_(traitsOfProblem(problem.terms, census)), repeats_(1U << bitsOfARepeat) {
    shared_.set(LinkTrait::Splits, tuning.splitting != SaturationOptions::Splitting::None);
}

LinkScorer::Lineage& LinkScorer::lineageOf(const Clause& clause) {
    if (numberOf(clause.id) >= lineages_.size())
        lineages_.resize(2 * std::size_t{numberOf(clause.id)} + 1);
    Lineage& lineage = lineages_[numberOf(clause.id)];
    if (lineage.leaves == 0)
        lineage = {1, clause.fromGoal ? 1.F : 0.F};
    return lineage;
}

void LinkScorer::noteDerived(const OrderedLink& link, const Clause& result) {
    constexpr float mostLeaves = 1e20F;
    const Lineage first = lineageOf(*result.from.parents[0]);
    const Lineage second = link.hasTwoParents() && !link.simplifies() && first.leaves < mostLeaves
                               ? lineageOf(*result.from.parents[1])
                               : Lineage{};
    lineageOf(result) = {first.leaves + second.leaves, first.goalLeaves + second.goalLeaves};
}

void LinkScorer::noteActive(const Clause& clause, std::size_t siblings) {
    describer_.noteActive(clause);
    Lineage& lineage = lineageOf(clause);
    lineage.size = static_cast<std::uint32_t>(sizeOf(*terms_, clause.literals));
    lineage.rank = activations_++;
    shared_[LinkTrait::Siblings] = static_cast<std::uint32_t>(siblings);
    shared_[LinkTrait::Time] = activations_ / batch;
}

void LinkScorer::describeParent(const Clause& parent, LinkTrait firstTrait, TraitCounts& counts) {
    Lineage& lineage = lineageOf(parent);
    std::ranges::copy(
        std::array{lineage.size, parent.size(), parent.depth, lineage.links++ / 2, parent.fromGoal ? 3U : 0U},
        &counts[firstTrait]);
}

void LinkScorer::describeStep(const OrderedLink& link, const Clause& first, const Clause& second,
                              TraitCounts& counts) {
    describeParent(first, LinkTrait::FirstSize, counts);
    if (link.hasTwoParents())
        describeParent(second, LinkTrait::SecondSize, counts);
    const Lineage one = lineageOf(first);
    const Lineage other = lineageOf(second);
    const float leaves = one.leaves + other.leaves;
    counts[LinkTrait::Leaves] = static_cast<std::uint32_t>(std::min(leaves, 1e4F));
    counts[LinkTrait::GoalShare] =
        static_cast<std::uint32_t>(64 * (one.goalLeaves + other.goalLeaves) / leaves);
    counts[LinkTrait::Elder] = std::min(one.rank, other.rank) / 4;
    counts[LinkTrait::Growth] =
        counts[LinkTrait::Size] - std::min(counts[LinkTrait::Size], std::max(one.size, other.size));
    counts.set(LinkTrait::HasOneParent, !link.hasTwoParents());
    if (link.rule != Rule::Superposition)
        return;
    const Term atom = first.literals[link.first.atom].atom;
    counts.set(LinkTrait::IsSuperposition, true);
    counts.set(LinkTrait::IsAtTop,
               link.place == 1 || link.place == 1 + terms_->size(terms_->argument(atom, 0)));
    counts[LinkTrait::ReplacedSize] =
        terms_->size(terms_->side(second.literals[link.second.atom].atom, link.reversed[1]));
}

float LinkScorer::score(const OrderedLink& link, const Clause& first, const Clause& second,
                        const LinkQueue::Prospect& result, std::size_t cases) {
    TraitCounts counts = shared_;
    const std::uint32_t hash = describer_.describe(result.literals, counts);
    std::uint8_t& repeats = repeats_[hash >> (32 - bitsOfARepeat)];
    counts[LinkTrait::Repeats] = repeats;
    repeats += repeats < 255 ? 1 : 0;
    counts.set(LinkTrait::FromGoal, result.fromGoal);
    counts[LinkTrait::Depth] = result.depth;
    counts[LinkTrait::Cases] = static_cast<std::uint32_t>(cases);
    counts[LinkTrait::Shrinkage] = static_cast<std::uint32_t>(
        result.rawSize - std::min<std::uint64_t>(result.rawSize, counts[LinkTrait::Size]));
    if (link.rule == Rule::Input)
        counts.set(LinkTrait::IsInput, true);
    else
        describeStep(link, first, second, counts);

    const Logarithms& table = logarithms();
    LinkDescription description;
    for (std::size_t i = 0; i < linkTraitCount; ++i)
        description[i] = table[std::min<std::size_t>(counts.values[i], table.size() - 1)];
    if (observer_ != nullptr)
        observer_->noteQueued(link, description, hash);
    return guide_->score(description);
}

} // namespace konnex
