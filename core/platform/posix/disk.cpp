#include "core/platform/files.h"

#include <sys/stat.h>
#include <unistd.h>

#include <tuple>

namespace konnex {

bool commitToDisk(std::FILE* file) {
    return fsync(fileno(file)) == 0;
}

void copyOwner(const std::filesystem::path& from, std::FILE* to) {
    struct stat old {};
    if (stat(from.c_str(), &old) == 0 && fchown(fileno(to), old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(fileno(to), static_cast<uid_t>(-1), old.st_gid);
}

} // namespace konnex
