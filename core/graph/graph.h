#pragma once

#include "core/graph/journal.h"

#include <set>

namespace konnex {

/// The connection graph: clauses and links, with no rules of its own.
class Graph {
public:
    explicit Graph(const TermBank& terms) : index_(terms) {}

    [[nodiscard]] const Node* find(ClauseId id) const {
        const auto found = nodes_.find(id);
        return found == nodes_.end() ? nullptr : &found->second;
    }
    [[nodiscard]] const Node& node(ClauseId id) const { return nodes_.find(id)->second; }
    [[nodiscard]] const Clause& clause(ClauseId id) const { return *node(id).clause; }
    [[nodiscard]] AtomState state(Occurrence at) const { return node(at.clause).atoms[at.atom]; }
    [[nodiscard]] const Literal& literal(Occurrence at) const { return clause(at.clause).literals[at.atom]; }
    [[nodiscard]] Term atomOf(IndexedAtom partner) const {
        return partner.atom.isNull() ? literal(partner.at).atom : partner.atom;
    }
    [[nodiscard]] bool contains(Link link) const;

    /// In the order of their numbers.
    [[nodiscard]] std::vector<ClauseId> clauses() const;
    /// Links and pseudo-links, in the order of their ends.
    [[nodiscard]] std::vector<Link> links() const;
    [[nodiscard]] std::size_t clauseCount() const { return nodes_.size(); }
    [[nodiscard]] std::size_t atomCount() const { return atomCount_; }
    /// Not counting pseudo-links.
    [[nodiscard]] std::size_t linkCount() const { return linkCount_; }
    [[nodiscard]] ClauseId nextId() const { return ClauseId{nextNumber_}; }
    /// Whether any atom has ever been marked with `lostLink`.
    [[nodiscard]] bool hasLostLinks() const { return lostLinks_; }

    /// Whether links follow the ordered policy instead of being inherited.
    [[nodiscard]] bool isOrdered() const { return ordered_; }
    [[nodiscard]] bool contains(const OrderedLink& link) const;
    /// The ordered links at a clause that are not resolutions.
    [[nodiscard]] std::vector<OrderedLink> ruleLinksAt(ClauseId id) const;

    /// In no particular order.
    template <class Visit>
    void forEachNode(Visit visit) const {
        for (const auto& [id, node] : nodes_)
            visit(node);
    }
    /// Calls `visit(link)` for the links and pseudo-links of a clause whose other end is no younger.
    template <class Visit>
    void forEachLinkToElders(const Node& node, Visit visit) const {
        for (AtomPosition i = 0; i < node.clause->size(); ++i) {
            const Occurrence at{node.clause->id, i};
            for (const IndexedAtom& partner : node.atoms[i].partners) {
                if (at < partner.at)
                    break;
                visit(Link::between(at, node.clause->literals[i].side, partner.at));
            }
        }
    }

    /// The clause must have the number nextId(). `traits` has an entry for each atom.
    void add(ClausePtr clause, std::span<const AtomTraits> traits);
    void remove(ClauseId id, Deletion why);
    void link(Link link);
    /// Links each of `count` atoms of the newest clause, from `first` on, to each of `partners`, which are
    /// older and in order. The atoms must share a junction, and come after all of their clause that have
    /// links.
    void linkAll(Occurrence first, std::uint32_t count, std::span<const IndexedAtom> partners);
    void unlink(Link link, UnlinkCause cause);
    /// Removes every link.
    void becomeOrdered();
    void link(const OrderedLink& link);
    void unlink(const OrderedLink& link, UnlinkCause cause);
    void unlinkAll(ClauseId id, UnlinkCause cause);
    /// Takes an ordered link, which the graph need not have had, and adds its result with no links.
    void addResult(const OrderedLink& link, const ClausePtr& result);
    void addUnlinked(const ClausePtr& clause) { add(clause, std::vector<AtomTraits>(clause->size())); }
    void takeFactor(FactorLink link);
    void setTraits(Occurrence at, AtomTraits traits);

    /// Changes are appended to `*journal` from now on. With none, nothing is recorded.
    void recordIn(Changes* journal) { journal_ = journal; }
    void undo(const Change& change);
    void redo(const Change& change);
    void undo(const Changes& changes) {
        std::for_each(changes.rbegin(), changes.rend(), [this](const Change& change) { undo(change); });
    }
    /// Takes over the clauses and links of a graph with the same terms. Nothing is recorded.
    void restore(const Graph& other);
    /// A graph in a fifth of the memory.
    struct Packed {
        Journal contents;
        ClauseId nextId;
        std::size_t clauses;
    };
    [[nodiscard]] Packed packed() const;
    /// The same, from a packed graph.
    void restore(const Packed& packed);
    void clear();

    /// The clauses that are new or have lost a link, for the deletion rules to look at. They empty it.
    std::vector<ClauseId>& weakened() { return weakened_; }
    /// Every atom of the graph, and some of deleted clauses.
    AtomIndex& index();
    /// Needed before terms are collected, because the index still mentions those of deleted clauses.
    void forgetIndex();

private:
    void makeRoomFor(std::size_t links) const;
    void attach(Link link);
    void detach(Link link);
    void setRuleLink(const OrderedLink& link, bool present);
    void insert(Node node);
    void erase(ClauseId id);

    absl::node_hash_map<ClauseId, Node> nodes_;
    std::uint32_t nextNumber_ = 1;
    std::size_t atomCount_ = 0, linkCount_ = 0;
    std::vector<ClauseId> weakened_;
    AtomIndex index_;
    /// The index has the clauses below this number, or is to be rebuilt if it is 0.
    std::uint32_t indexedUpTo_ = 0;
    Changes* journal_ = nullptr;
    bool lostLinks_ = false;
    bool ordered_ = false;
    /// Each under the clauses at both its ends.
    std::set<std::pair<ClauseId, OrderedLink>> ruleLinks_;
};

} // namespace konnex
