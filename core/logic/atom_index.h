#pragma once

#include "core/logic/clause.h"

#include <absl/container/node_hash_map.h>

namespace konnex {

struct IndexedAtom {
    Occurrence at;
    Term atom;
};

enum class Retrieval : std::uint8_t { Unifiable, Generalisations, Instances };

/// Finds a superset of the atoms that stand in some relation to a query, by its most selective argument.
/// An argument is indexed when a query first needs it. Erased atoms linger until they are half of their kind,
/// so the caller has to skip those.
class AtomIndex {
public:
    /// Valid until the index is next used.
    struct Candidates {
        absl::InlinedVector<std::span<const IndexedAtom>, 4> groups;
        std::size_t count = 0;

        void add(std::span<const IndexedAtom> group);
    };

    explicit AtomIndex(const TermBank& terms) : terms_(&terms) {}

    void insert(Side side, IndexedAtom entry);
    void erase(Side side, IndexedAtom entry);
    Candidates find(Side side, Term query, Retrieval retrieval);
    void clear();

private:
    using Bucket = absl::InlinedVector<IndexedAtom, 1>;
    /// The atoms of a shelf by one argument. It has seen the first `filled` of them.
    struct Column {
        absl::flat_hash_map<Term, Bucket> byGroundTerm;
        absl::flat_hash_map<Symbol, Bucket> groundByFunction, openByFunction;
        Bucket variables;
        std::size_t filled = 0;
    };
    /// The variable-free atoms of one predicate and side, or the others.
    struct Shelf {
        std::vector<IndexedAtom> atoms;
        std::vector<Occurrence> erased;
        absl::node_hash_map<std::uint32_t, Column> columns;
    };
    static constexpr std::uint32_t wholeAtom = ~0U;

    Candidates findOn(Shelf& shelf, Term query, Retrieval retrieval, bool ground);
    Candidates findBy(Shelf& shelf, std::uint32_t position, Term argument, Retrieval retrieval);
    [[nodiscard]] std::uint64_t keyOf(Side side, Term atom) const;

    const TermBank* terms_;
    absl::node_hash_map<std::uint64_t, std::array<Shelf, 2>> shelves_;
};

} // namespace konnex
