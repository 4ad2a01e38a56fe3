#pragma once

#include <emscripten/val.h>

namespace konnex::workbench::host {

/// The scripts round the window. resources/web/app/page.js says what they offer.
inline emscripten::val page() {
    return emscripten::val::module_property("page");
}

} // namespace konnex::workbench::host
