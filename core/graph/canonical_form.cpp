// Individualisation and refinement (McKay 1981). Each atom has a colour, which takes in those of its clause,
// its variables and its partners until no more atoms can be told apart. If some still share a colour, each of
// them in turn gets one of its own, and the least outcome counts. Once all differ, the colours spell out the
// whole graph.

#include "core/graph/canonical_form.h"

#include <absl/container/flat_hash_set.h>

#include <numeric>

namespace konnex {
namespace {

/// The finaliser of SplitMix64, on two numbers whose order matters.
constexpr std::uint64_t blend(std::uint64_t a, std::uint64_t b) {
    std::uint64_t x = a * 0xD6E8FEB86659FD93 + b + 0x9E3779B97F4A7C15;
    x = (x ^ x >> 30U) * 0xBF58476D1CE4E5B9;
    x = (x ^ x >> 27U) * 0x94D049BB133111EB;
    return x ^ x >> 31U;
}

std::uint64_t sumOfColours(std::span<const std::uint64_t> colours) {
    return std::reduce(colours.begin(), colours.end());
}

std::vector<std::uint64_t> withAColourOfItsOwn(std::vector<std::uint64_t> colours, std::size_t atom) {
    colours[atom] = blend(colours[atom], 1);
    return colours;
}

} // namespace

void Canoniser::clear() {
    start_.clear();
    clauseOfAtom_.clear();
    links_.clear();
    variables_.clear();
    clauseCount_ = variableCount_ = 0;
}

void Canoniser::add(const Clause& clause, bool isMarked) {
    const std::uint32_t firstVariable = variableCount_;
    for (const Literal& literal : clause.literals) {
        std::uint64_t colour = blend(static_cast<std::uint64_t>(literal.side), isMarked ? 1 : 0);
        for (pending_ = {literal.atom}; !pending_.empty(); budget_->spend()) {
            const Term term = pending_.back();
            pending_.pop_back();
            if (term.isVariable()) {
                colour = blend(colour, 1);
                variables_.push_back(
                    {static_cast<std::uint32_t>(start_.size()), firstVariable + term.number()});
                variableCount_ = std::max(variableCount_, variables_.back().other + 1);
            } else if (terms_->isGround(term)) {
                colour = blend(colour, 2 * std::uint64_t{term.bits()});
            } else {
                colour = blend(colour, 3 + 2 * std::uint64_t{terms_->head(term)});
                std::ranges::copy(terms_->arguments(term), std::back_inserter(pending_));
            }
        }
        start_.push_back(colour);
        clauseOfAtom_.push_back(clauseCount_);
    }
    ++clauseCount_;
}

CanonicalForm Canoniser::formOf(const Clause& clause) {
    clear();
    add(clause, false);
    return CanonicalForm{leastLeaf(start_)};
}

CanonicalForm Canoniser::formOf(const Graph& graph, const std::function<bool(const Clause&)>& isMarked) {
    clear();
    nodes_.clear();
    firstAtoms_.clear();
    graph.forEachNode([&](const Node& node) { nodes_.emplace_back(node.clause->id, &node); });
    std::ranges::sort(nodes_);
    const auto indexOf = [&](Occurrence at) {
        const auto found =
            std::ranges::lower_bound(nodes_, at.clause, {}, [](const auto& own) { return own.first; });
        return firstAtoms_[static_cast<std::size_t>(found - nodes_.begin())] + at.atom;
    };
    for (const auto& [id, node] : nodes_) {
        const std::uint32_t first = firstAtoms_.emplace_back(static_cast<std::uint32_t>(start_.size()));
        add(*node->clause, isMarked && isMarked(*node->clause));
        for (AtomPosition i = 0; i < node->atoms.size(); ++i)
            start_[first + i] = blend(start_[first + i], node->atoms[i].traits.rowsTaken);
        graph.forEachLinkToElders(*node, [&](Link link) {
            links_.push_back({indexOf(link.condition), indexOf(link.conclusion)});
        });
        // These join atoms of one side, so they cannot be mistaken for links.
        for (const FactorLink taken : node->factorsTaken)
            links_.push_back({first + taken.first.atom, first + taken.second.atom});
    }
    return CanonicalForm{leastLeaf(start_)};
}

void Canoniser::recolour(Colours& colours) {
    budget_->spend(1 + (colours.size() + links_.size()) / 8);
    ofClauses_.assign(clauseCount_, 0);
    ofVariables_.assign(variableCount_, 0);
    next_.assign(colours.size(), 0);
    for (std::size_t atom = 0; atom < colours.size(); ++atom)
        ofClauses_[clauseOfAtom_[atom]] += colours[atom];
    for (const auto [atom, other] : links_) {
        next_[atom] += colours[other];
        next_[other] += colours[atom];
    }
    for (std::size_t i = 0, place = 0; i < variables_.size(); ++i) {
        place = i > 0 && variables_[i - 1].atom == variables_[i].atom ? place + 1 : 0;
        ofVariables_[variables_[i].other] += blend(colours[variables_[i].atom], place);
    }
    for (const auto [atom, variable] : variables_)
        next_[atom] = blend(next_[atom], ofVariables_[variable]);
    for (std::size_t atom = 0; atom < colours.size(); ++atom)
        colours[atom] = blend(blend(colours[atom], next_[atom]), ofClauses_[clauseOfAtom_[atom]]);
}

std::optional<std::uint64_t> Canoniser::refine(Colours& colours) {
    for (std::size_t known = 0;;) {
        recolour(colours);
        next_ = colours;
        std::ranges::sort(next_);
        const auto shared = std::ranges::adjacent_find(next_);
        if (shared == next_.end()) {
            recolour(colours); // Only now does each colour say which atom it is.
            return std::nullopt;
        }
        const std::uint64_t least = *shared;
        const auto distinct =
            static_cast<std::size_t>(std::unique(next_.begin(), next_.end()) - next_.begin());
        if (std::exchange(known, distinct) == distinct)
            return least;
    }
}

std::uint64_t Canoniser::firstLeaf(Colours colours) {
    while (const std::optional<std::uint64_t> shared = refine(colours)) {
        const auto atom = static_cast<std::size_t>(std::ranges::find(colours, *shared) - colours.begin());
        colours = withAColourOfItsOwn(std::move(colours), atom);
    }
    return sumOfColours(colours);
}

std::uint64_t Canoniser::leastLeaf(Colours colours) {
    const std::optional<std::uint64_t> shared = refine(colours);
    if (!shared)
        return sumOfColours(colours);
    // Two atoms that lead to one leaf are images of each other under a symmetry, so they lead to the same
    // leaves.
    absl::flat_hash_set<std::uint64_t> firstLeaves;
    std::uint64_t least = ~std::uint64_t{0};
    for (std::size_t atom = 0; atom < colours.size(); ++atom)
        if (colours[atom] == *shared &&
            firstLeaves.insert(firstLeaf(withAColourOfItsOwn(colours, atom))).second)
            least = std::min(least, leastLeaf(withAColourOfItsOwn(colours, atom)));
    return least;
}

} // namespace konnex
