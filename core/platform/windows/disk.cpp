#include "core/platform/files.h"

#include <io.h>

namespace konnex {

bool commitToDisk(std::FILE* file) {
    return _commit(_fileno(file)) == 0;
}

// A new file takes the rights of its folder.
void copyOwner(const std::filesystem::path& /*from*/, std::FILE* /*to*/) {}

} // namespace konnex
