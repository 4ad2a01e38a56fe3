#pragma once

#include <QPlainTextEdit>

namespace konnex::views {

/// For text that wraps. A scroll bar that comes and goes changes the wrapping, and at some sizes Qt shows and
/// hides it for ever.
inline void steadyScrollBars(QPlainTextEdit& text) {
    text.setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    text.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

} // namespace konnex::views
