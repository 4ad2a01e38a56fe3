#pragma once

namespace konnex::workbench {

/// Gives the application its names, style and font. To be called before the first window is made.
void dressApplication();

} // namespace konnex::workbench
