#pragma once

#include "core/profiling/ledger.h"
#include "core/profiling/listing.h"

#include <optional>

namespace konnex {

// Why a search was long: it did the same work again, it went round and round, or it found out too late that
// it was wrong.

/// A subgoal that was taken up many times, or an atom that was derived many times.
struct Repeat {
    std::string atom;
    std::uint64_t times = 0;
    /// The step at which it first came again.
    std::size_t position = 0;
    std::string sentence;
};

/// Clauses that lead to each other without getting nearer to an end.
struct Loop {
    std::vector<ListedClause> clauses;
    /// Three in succession, and the step of the first.
    std::vector<std::string> instances;
    std::size_t position = 0;
    /// How many turns it has made in a row, and in all.
    std::uint64_t turnsInARow = 0, turns = 0;
    std::string sentence;
};

/// A sentence on the rule in which most branches of a large tree fail, if they all fail deep down. That is
/// the mark of generate and test.
std::optional<std::string> lateFailureIn(const RecordedSearch& search, const Ledger& ledger,
                                         const std::vector<bool>& useful);
/// The commonest first.
std::vector<Repeat> repeatsIn(const RecordedSearch& search, const Ledger& ledger);
/// The one with the most turns first. The steps that are `harmless` do not count.
std::vector<Loop> loopsIn(const RecordedSearch& search, const Ledger& ledger,
                          const std::vector<bool>& harmless);

} // namespace konnex
