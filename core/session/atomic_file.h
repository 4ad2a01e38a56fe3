#pragma once

#include <filesystem>
#include <string_view>

namespace konnex {

/// Replaces a file's content, all or nothing, even if the program is killed. Throws BadInput.
void writeAtomically(const std::filesystem::path& path, std::string_view content);

} // namespace konnex
