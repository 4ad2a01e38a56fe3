#pragma once

#include <filesystem>

namespace konnex {

/// Replaces a file's content, all or nothing, even if the program is killed.
[[nodiscard]] std::error_code replaceFile(const std::filesystem::path& path, std::string_view content);

} // namespace konnex
