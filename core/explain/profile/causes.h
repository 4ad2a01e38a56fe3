#pragma once

#include "core/explain/profile/ledger.h"
#include "core/explain/profile/listing.h"
#include "core/snapshot/work_profile.h"

#include <optional>

namespace konnex {

// Why a search was long: it did the same work again, it went round and round, or it found out too late that
// it was wrong.

/// A sentence on the rule in which most branches of a large tree fail, if they all fail deep down. That is
/// the mark of generate and test.
std::optional<std::string> lateFailureIn(const RecordedSearch& search, const Ledger& ledger,
                                         const std::vector<bool>& useful);
/// The commonest first.
std::vector<Repeat> repeatsIn(const RecordedSearch& search, const Ledger& ledger);
/// If the graph comes back to what it was, but for its numbers, early in a branch.
std::optional<Loop> cycleOfGraphsIn(const RecordedSearch& search, const Ledger& ledger);
/// The one with the most turns first. The steps that are `harmless` do not count.
std::vector<Loop> loopsIn(const RecordedSearch& search, const Ledger& ledger,
                          const std::vector<bool>& harmless);

} // namespace konnex
