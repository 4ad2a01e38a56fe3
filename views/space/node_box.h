#pragma once

#include "core/spaces/space.h"

#include <QRectF>
#include <QStringList>

namespace konnex::views {

/// How the text of a search space is set.
struct NodeStyle {
    /// A line breaks between atoms to stay within this.
    double longestLine = 230;
    /// A longer atom is cut in the middle.
    double widestAtom = 100'000;
    /// Of nodes that no arc reaches.
    double longestRow = 1200;

    bool operator==(const NodeStyle&) const = default;
};

/// Small text in a few lines, which break between the bindings of a substitution.
struct SpaceLabel {
    static constexpr double lineHeight = 16;

    SpaceLabel() = default;
    SpaceLabel(const QString& text, NodeStyle style);
    [[nodiscard]] bool isEmpty() const { return lines.isEmpty(); }

    QString whole;
    QStringList lines;
    QRectF rect;
};

/// A node of a search space, with its text broken into lines. Places are relative to the middle of its top.
struct NodeBox {
    struct Run {
        enum class Role : std::uint8_t { Text, Selected, Connective };

        QRectF rect;
        QString text;
        Role role = Role::Text;
    };
    /// The label of an arc or bundle. It stands above the node, and the arcs end on it.
    struct Inlet {
        SpaceLabel label;
        bool onProof = false;
    };

    NodeBox(const SpaceNode& node, NodeStyle style);
    [[nodiscard]] QRectF rect() const { return body.translated(anchor); }
    /// With its note and inlets.
    [[nodiscard]] QRectF extent() const;
    [[nodiscard]] bool isFold() const { return node->folded > 0; }

    const SpaceNode* node;
    QPointF anchor;
    QRectF body;
    std::vector<Run> runs;
    Run number;
    /// The text of a fold, or of a procedure in an and-or tree.
    SpaceLabel title;
    SpaceLabel note;
    std::vector<Inlet> inlets;

private:
    void setClause(NodeStyle style);
};

} // namespace konnex::views
