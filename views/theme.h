#pragma once

#include "core/logic/clause.h"

#include <QColor>
#include <QFont>
#include <QString>

namespace konnex::views {

/// The colours of the pictures. Orange, blue and green are from Okabe and Ito's palette for colour
/// blindness, and nothing is told by colour alone.
struct Theme {
    struct Tint {
        QColor fill, line;
    };

    QColor paper, ink, faintInk, cell, link, highlight, danger;
    Tint goal, rule, assertion, failure;

    [[nodiscard]] const Tint& tintOf(ClauseKind kind) const {
        return kind == ClauseKind::Rule ? rule : kind == ClauseKind::Assertion ? assertion : goal;
    }

    static const Theme& light();
    static const Theme& dark();
    /// The one that goes with the application's palette.
    static const Theme& current();
};

/// Pictures are laid out once and then scaled, so these have fixed sizes and no hinting.
const QFont& clauseFont();
const QFont& labelFont();
double widthOf(const QString& text, const QFont& font);

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// `a` at share 0, and `b` at share 1.
QColor mixed(const QColor& a, const QColor& b, double share);

} // namespace konnex::views
