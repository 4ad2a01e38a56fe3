#pragma once

#include "core/logic/term.h"

namespace konnex {

/// An individual of a finite model. They count from 0.
using Element = std::uint32_t;

/// An interpretation over finitely many individuals, in which `=` is identity.
struct Model {
    struct Table {
        /// Any term or atom that starts with the table's symbol.
        Term example;
        bool isPredicate = false;
        /// By the arguments, read as the digits of a number to the base `size`. Any other cell is 0, or
        /// false.
        absl::flat_hash_map<std::uint64_t, Element> cells;

        [[nodiscard]] Element at(std::uint64_t cell) const {
            const auto found = cells.find(cell);
            return found == cells.end() ? 0 : found->second;
        }
    };

    Element size = 1;
    std::vector<Table> tables;
};

} // namespace konnex
