#pragma once

namespace konnex::views {

/// Loads the folder `fonts` beside the program, which a package has where the system may lack Konnex's type.
void loadOwnFonts();

} // namespace konnex::views
