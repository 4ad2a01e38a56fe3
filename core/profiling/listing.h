#pragma once

#include "core/logic/clause.h"

#include <string>
#include <vector>

namespace konnex {

class RecordedSearch;

/// A clause that the arcs of a tree, the narration and the profile can cite.
struct ListedClause {
    /// Its number in the graph. In a program with no graph it is its line, and 0 for the query.
    ClauseId id{};
    /// Its line in the file, or 0.
    std::uint32_t line = 0;
    /// What the arcs call it: `3`, a short label, or `line 5`.
    std::string label;
    std::string text;
    bool isFact = false;
};

/// The clauses of a problem. With `asProgram`, those of a Prolog file are named and written as in the file.
ListedClause listed(const RecordedSearch& search, ClauseId id, bool asProgram);
/// The first of them, in their order.
std::vector<ListedClause> listingOf(const RecordedSearch& search, std::size_t most);
/// `clause 3 (line 5)`, `the clause at line 5`, or `the query`
std::string phraseFor(const ListedClause& clause);

} // namespace konnex
