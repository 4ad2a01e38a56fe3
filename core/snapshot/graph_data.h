#pragma once

#include "core/snapshot/choice_map.h"
#include "core/snapshot/level_space.h"
#include "core/snapshot/shown_graph.h"
#include "core/snapshot/space.h"

#include <variant>

namespace konnex {

/// Any picture of nodes and edges, as two tables for other programs to read.
struct GraphData {
    /// Nothing stands for a cell that is empty.
    using Cell = std::variant<std::monostate, bool, std::int64_t, std::string>;
    struct Table {
        std::vector<std::string_view> columns;
        std::vector<std::vector<Cell>> rows = {};
    };

    /// The first column of the nodes is `id`, and the first two of the edges are `source` and `target`. Those
    /// hold numbers.
    Table nodes, edges;
    /// What is left out, if anything is.
    std::string omission = {};
};

GraphData dataOf(const GraphSnapshot& graph);
GraphData dataOf(const Space& space);
GraphData dataOf(const LevelSpace& space);
GraphData dataOf(const ChoiceMap& map);

/// An array with an object for each row.
std::string jsonOf(const GraphData::Table& table);
/// In the node-link format that NetworkX and D3 read.
std::string jsonOf(const GraphData& data);
std::string graphmlOf(const GraphData& data);
/// For the text or an attribute of an element.
std::string escapedForXml(std::string_view text);

} // namespace konnex
