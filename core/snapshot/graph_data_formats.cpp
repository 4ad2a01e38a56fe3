#include "core/snapshot/graph_data.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace konnex {
namespace {

std::string quotedForJson(const std::string& text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string textOfCell(const GraphData::Cell& cell, std::string (*ofText)(const std::string&)) {
    if (const bool* truth = std::get_if<bool>(&cell))
        return *truth ? "true" : "false";
    const auto* number = std::get_if<std::int64_t>(&cell);
    return number != nullptr ? std::to_string(*number) : ofText(std::get<std::string>(cell));
}

/// The first `ends` columns say which node or edge a row is.
void appendKeys(std::string& xml, const GraphData::Table& table, std::string_view element, std::size_t ends) {
    constexpr std::array types{"string", "boolean", "long", "string"};
    for (std::size_t column = ends; column < table.columns.size(); ++column) {
        const auto filled =
            std::ranges::find_if(table.rows, [&](const auto& row) { return row[column].index() != 0; });
        xml += fmt::format("  <key id=\"{0}_{1}\" for=\"{0}\" attr.name=\"{1}\" attr.type=\"{2}\"/>\n",
                           element, table.columns[column],
                           types.at(filled == table.rows.end() ? 0 : (*filled)[column].index()));
    }
}

void appendElements(std::string& xml, const GraphData::Table& table, std::string_view element,
                    std::size_t ends) {
    const auto escaped = [](const std::string& text) { return escapedForXml(text); };
    for (const std::vector<GraphData::Cell>& row : table.rows) {
        xml += fmt::format("    <{}", element);
        for (std::size_t column = 0; column < ends; ++column)
            xml += fmt::format(" {}=\"{}\"", table.columns[column], textOfCell(row[column], escaped));
        xml += ">";
        for (std::size_t column = ends; column < row.size(); ++column)
            if (row[column].index() != 0)
                xml += fmt::format("<data key=\"{}_{}\">{}</data>", element, table.columns[column],
                                   textOfCell(row[column], escaped));
        xml += fmt::format("</{}>\n", element);
    }
}

} // namespace

std::string escapedForXml(std::string_view text) {
    std::string xml;
    for (Character next = characterAt(text, 0); next.length > 0; next = characterAt(text, 0)) {
        // XML forbids these, even as references.
        const bool isForbidden =
            (next.code < ' ' && next.code != '\n') || next.code == 0xFFFE || next.code == 0xFFFF;
        if (next.code == '<' || next.code == '>' || next.code == '&' || next.code == '"')
            xml += next.code == '<'   ? "&lt;"
                   : next.code == '>' ? "&gt;"
                   : next.code == '&' ? "&amp;"
                                      : "&quot;";
        else
            appendCharacter(xml, isForbidden ? U'\uFFFD' : next.code);
        text.remove_prefix(next.length);
    }
    return xml;
}

std::string jsonOf(const GraphData::Table& table) {
    std::string json = "[";
    for (const std::vector<GraphData::Cell>& row : table.rows) {
        json += json.size() == 1 ? "{" : ",{";
        for (std::size_t column = 0; column < row.size(); ++column)
            if (row[column].index() != 0)
                json.append(column == 0 ? "\"" : ",\"")
                    .append(table.columns[column])
                    .append("\":")
                    .append(textOfCell(row[column], quotedForJson));
        json += "}";
    }
    return json += "]";
}

std::string jsonOf(const GraphData& data) {
    return fmt::format(
        R"({{"directed":true,"multigraph":true,"graph":{{"complete":{},"omission":{}}},"nodes":{},"edges":{}}})"
        "\n",
        data.omission.empty(), quotedForJson(data.omission), jsonOf(data.nodes), jsonOf(data.edges));
}

std::string graphmlOf(const GraphData& data) {
    std::string xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                      "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n"
                      "  <key id=\"omission\" for=\"graph\" attr.name=\"omission\" attr.type=\"string\"/>\n";
    appendKeys(xml, data.nodes, "node", 1);
    appendKeys(xml, data.edges, "edge", 2);
    xml += "  <graph edgedefault=\"directed\">\n";
    if (!data.omission.empty())
        xml += "    <data key=\"omission\">" + escapedForXml(data.omission) + "</data>\n";
    appendElements(xml, data.nodes, "node", 1);
    appendElements(xml, data.edges, "edge", 2);
    return xml += "  </graph>\n</graphml>\n";
}

} // namespace konnex
