#pragma once

class QWidget;

namespace konnex::workbench {

/// Opens the pages of `docs/`, which are built into the program, in a window of their own.
void showManual(QWidget* parent);

} // namespace konnex::workbench
