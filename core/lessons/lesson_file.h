#pragma once

// The format `.kxl`, which docs/lessons.md describes.

#include "core/session/lecture.h"

#include <functional>

namespace konnex {

/// By its ending, or else by its content.
bool isLesson(const Source& source);

/// Gives the text of the file at a path. Throws BadInput.
using FileReader = std::function<Source(const std::string& path)>;
/// Throws BadInput. With no reader, the files that it names are read from the disk.
Lecture readLesson(const Source& source, const FileReader& reader = {});
/// For a file at `path`. Anywhere but where it was read, it holds the text of the files that it named.
std::string writeLesson(const Lecture& lesson, const std::string& path);

} // namespace konnex
