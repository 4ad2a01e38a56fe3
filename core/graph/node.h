#pragma once

#include "core/graph/link.h"
#include "core/graph/partner_set.h"
#include "core/logic/input_clause.h"

namespace konnex {

/// What the graph knows of an atom, apart from its links.
struct AtomTraits {
    Arrow arrow;
    /// It is an end of a link that was deleted as a tautology.
    bool lostLink = false;
    /// It is wanted even while it has no link: the conclusion of a lemma, or one that a surrogate subgoal may
    /// call.
    bool kept = false;
    /// Under the ordered policy: it may have links. A clause with no such atom waits to be simplified.
    bool eligible = false;
    /// The depth of the clause that first brought it in.
    std::uint32_t age = 0;
    /// How many solutions of a primitive have been used.
    std::uint32_t rowsTaken = 0;

    bool operator==(const AtomTraits&) const = default;
};

struct AtomState {
    [[no_unique_address]] PartnerSet partners; // So that `links` can lie in its padding.
    /// Not counting pseudo-links.
    std::uint32_t links = 0;
    AtomTraits traits;
};

/// A clause in the graph.
struct Node {
    [[nodiscard]] bool isLemma() const { return !atoms.empty() && atoms.front().traits.kept; }

    /// In an ordered graph: it has still to be simplified.
    [[nodiscard]] bool waitsForLinks() const {
        return !atoms.empty() &&
               std::ranges::none_of(atoms, [](const AtomState& atom) { return atom.traits.eligible; });
    }

    ClausePtr clause;
    absl::InlinedVector<AtomState, 2> atoms;
    std::vector<FactorLink> factorsTaken;
};

/// A node apart from its links, which is all that a history has to keep of it.
struct BareNode {
    BareNode() = default;
    explicit BareNode(const Node& node) : clause(node.clause), factorsTaken(node.factorsTaken) {
        for (const AtomState& atom : node.atoms)
            traits.push_back(atom.traits);
    }

    [[nodiscard]] Node unlinked() const {
        Node node;
        node.clause = clause;
        node.factorsTaken = factorsTaken;
        for (const AtomTraits& own : traits)
            node.atoms.emplace_back().traits = own;
        return node;
    }

    bool operator==(const BareNode&) const = default;

    ClausePtr clause;
    absl::InlinedVector<AtomTraits, 2> traits;
    std::vector<FactorLink> factorsTaken;
};

} // namespace konnex
