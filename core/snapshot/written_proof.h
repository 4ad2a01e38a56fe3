#pragma once

#include "core/snapshot/paper.h"
#include "core/snapshot/space.h"

namespace konnex {

struct WrittenProof {
    Paper paper;
    /// The same refutation as a resolution tree, whose clauses have the numbers of their lines. Empty if
    /// there is none.
    Space tree;
    /// It holds a refutation, a model, or a solved exercise. Otherwise the paper says why not.
    bool isComplete = false;
    /// Of a sheet: the tree of each part that has one, after so many blocks of the paper.
    std::vector<std::pair<std::size_t, Space>> treesOfParts = {};
};

} // namespace konnex
