#pragma once

#include "core/logic/link.h"
#include "core/logic/unifier.h"
#include "core/superposition/extensionality.h"

namespace konnex {

/// Finds the links of a new active clause: the steps that the ordered calculus asks for.
class LinkFinder {
public:
    LinkFinder(TermBank& terms, Ordering& ordering, ActiveSet& active, Budget& budget,
               const SaturationOptions& tuning);

    /// Valid until the next call.
    std::span<const OrderedLink> linksOf(const ActiveClause& given);

private:
    void findResolutions(const ActiveClause& given, Occurrence at);
    void findFactors(const ActiveClause& given, Occurrence at);
    void findEqualityFactors(const ActiveClause& given, Occurrence at);
    void findSuperpositionsFrom(const ActiveClause& given, Occurrence at);
    void findSuperpositionsInto(const ActiveClause& given, Occurrence at);
    void addSuperposition(Site target, Site source);
    /// Under the last unifier: whether an eligible atom is still maximal, and the side at `place` may lead.
    bool staysEligible(Site site, Copy copy);

    TermBank* terms_;
    Ordering* ordering_;
    ActiveSet* active_;
    Budget* budget_;
    std::optional<Extensionality> extensionality_;
    Unifier unifier_;
    std::vector<OrderedLink> links_;
};

} // namespace konnex
