#pragma once

#include "core/session/narrator.h"
#include "core/session/space.h"

namespace konnex {

/// What the kinds of search space have in common.
class SpaceBuilder {
public:
    SpaceBuilder(Session& session, const SpaceExtent& extent);

    Session& session() { return *session_; }
    [[nodiscard]] const Narrator& narrator() const { return narrator_; }
    Space& space() { return space_; }
    /// The derived clauses to show, in order.
    [[nodiscard]] const std::vector<ClausePtr>& derived() const { return derived_; }
    [[nodiscard]] bool isOnProof(ClauseId id) const { return onProof_.contains(id); }
    /// The input clauses that satisfy `wanted`, or the first of them if they are many.
    std::vector<ClausePtr> inputs(bool (Clause::*wanted)() const) const;

    /// The node of a clause, which is added if need be.
    std::uint32_t nodeOf(const Clause& clause);
    SpaceArc& addArc(std::uint32_t from, std::uint32_t to);
    void underline(std::uint32_t node, AtomPosition atom);
    /// The output substitution of the step that gave a clause.
    [[nodiscard]] std::string outputOf(const Clause& clause) const;
    /// Marks as failed the nodes that have left the graph without leading anywhere.
    void markFailures();

private:
    Session* session_;
    Narrator narrator_;
    Space space_;
    std::vector<ClausePtr> derived_;
    absl::flat_hash_set<ClauseId> onProof_;
    absl::flat_hash_map<ClauseId, std::uint32_t> nodes_;
};

void buildTopDown(SpaceBuilder& builder);
void buildBottomUp(SpaceBuilder& builder);
void buildDerivation(SpaceBuilder& builder);

} // namespace konnex
