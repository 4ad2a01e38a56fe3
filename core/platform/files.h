#pragma once

#include <cstdio>
#include <filesystem>

namespace konnex {

/// Replaces a file's content, all or nothing, even if the program is killed. The file keeps its permissions,
/// and a symbolic link keeps pointing at it.
[[nodiscard]] std::error_code replaceFile(const std::filesystem::path& path, std::string_view content);

// The two parts of that which depend on the system.
/// Waits until a flushed file is on the disk. Returns false, and sets errno, if it could not be put there.
bool commitToDisk(std::FILE* file);
/// Gives a file the owner and the group of another, as far as that is allowed.
void copyOwner(const std::filesystem::path& from, std::FILE* to);

} // namespace konnex
