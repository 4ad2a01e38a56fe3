#include "core/platform/files.h"

#include <absl/cleanup/cleanup.h>
#include <fmt/format.h>

#include <cerrno>
#include <memory>
#include <random>

namespace konnex {

namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenedFile = std::unique_ptr<std::FILE, FileCloser>;

OpenedFile openedAs(const char* mode, const fs::path& path) {
    return OpenedFile(std::fopen(path.string().c_str(), mode));
}

std::error_code lastFailure() {
    return {errno, std::generic_category()};
}

bool writeAll(std::FILE* file, std::string_view content) {
    return std::fwrite(content.data(), 1, content.size(), file) == content.size() && std::fflush(file) == 0;
}

/// The file that a chain of links leads to, which need not exist yet.
fs::path endOfLinks(fs::path path) {
    constexpr int longestChain = 64;
    std::error_code ignored;
    for (int i = 0; i < longestChain && fs::is_symlink(path, ignored); ++i)
        path = path.parent_path() / fs::read_symlink(path, ignored);
    return path;
}

} // namespace

std::error_code replaceFile(const std::filesystem::path& path, std::string_view content) {
    std::error_code failure;
    const fs::file_status old = fs::status(path, failure);
    if (!fs::status_known(old))
        return failure;
    if (fs::exists(old)) {
        // This changes nothing, and shows whether the file may be written.
        const OpenedFile file = openedAs("ab", path);
        if (!file)
            return lastFailure();
        if (!fs::is_regular_file(old)) // A device or a pipe is written to, and not replaced.
            return writeAll(file.get(), content) ? std::error_code() : lastFailure();
    }
    const fs::path target = endOfLinks(path);
    const fs::path draft = target.parent_path() / fmt::format(".konnex-{:08x}.part", std::random_device()());
    OpenedFile file = openedAs("wbx", draft);
    if (!file)
        return lastFailure();
    std::error_code ignored;
    const absl::Cleanup tidy = [&] {
        file.reset();
        fs::remove(draft, ignored);
    };
    if (fs::exists(old)) {
        copyOwner(target, file.get());
        fs::permissions(draft, old.permissions(), ignored); // Some disks have none.
    }
    if (!writeAll(file.get(), content) || !commitToDisk(file.get()) || std::fclose(file.release()) != 0)
        return lastFailure();
    fs::rename(draft, target, failure);
    return failure;
}

} // namespace konnex
