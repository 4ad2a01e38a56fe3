#pragma once

#include <QIcon>

namespace konnex::workbench {

enum class Glyph : std::uint8_t { Start, Back, Step, Run, Pause, Forth, End };

/// Drawn at any size, in the colour that buttons have at the time.
QIcon iconOf(Glyph glyph);

} // namespace konnex::workbench
