#include "core/platform/files.h"

namespace konnex {

bool commitToDisk(std::FILE* /*file*/) {
    return true;
}

void copyOwner(const std::filesystem::path& /*from*/, std::FILE* /*to*/) {}

} // namespace konnex
