#include "core/platform/files.h"

#include <absl/cleanup/cleanup.h>
#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

namespace konnex {
namespace {

bool writeAll(int file, std::string_view content) {
    while (!content.empty()) {
        const ssize_t written = write(file, content.data(), content.size());
        if (written < 0 && errno != EINTR)
            return false;
        content.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
    }
    return true;
}

} // namespace

std::error_code replaceFile(const std::filesystem::path& path, std::string_view content) {
    const auto failure = [] { return std::error_code(errno, std::generic_category()); };
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists && access(path.c_str(), W_OK) != 0)
        return failure();
    // A link keeps pointing at its file, and a device or pipe is written to, not replaced.
    const bool inPlace = exists && !S_ISREG(old.st_mode);
    std::error_code ignored;
    const std::filesystem::path target = exists && !inPlace ? canonical(path, ignored) : path;
    const std::filesystem::path draft =
        inPlace ? target : target.parent_path() / fmt::format(".konnex-{}.part", gettid());
    const int file =
        open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC | (inPlace ? 0 : O_NOFOLLOW), 0666);
    if (file < 0)
        return failure();
    const absl::Cleanup tidy = [&] {
        close(file);
        if (!inPlace)
            unlink(draft.c_str());
    };
    if (exists && !inPlace)
        fchmod(file, old.st_mode & 0777U);
    if (!writeAll(file, content) ||
        (!inPlace && (fsync(file) != 0 || rename(draft.c_str(), target.c_str()) != 0)))
        return failure();
    return {};
}

} // namespace konnex
