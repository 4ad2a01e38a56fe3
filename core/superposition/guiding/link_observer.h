#pragma once

#include "core/logic/link.h"
#include "core/superposition/guiding/link_traits.h"

namespace konnex {

/// Watches a search, so that a guide can learn from it.
class LinkObserver {
public:
    virtual ~LinkObserver() = default;

    /// Links with the same result mostly have the same `hash`.
    virtual void noteQueued(const OrderedLink& link, const LinkDescription& description,
                            std::uint32_t hash) = 0;
    virtual void noteTaken(const OrderedLink& link, ClauseId result) = 0;
    /// The clauses that have turned out to be inconsistent.
    virtual void noteRefuted(std::span<const ClausePtr> clauses) = 0;
};

} // namespace konnex
