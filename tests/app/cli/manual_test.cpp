#include "tests/support/helpers.h"

#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex::test {

namespace {

namespace fs = std::filesystem;

struct ShownCommand {
    std::string line, output;
};

/// A command is an indented line after `$ `. The indented lines under it are what it prints.
std::vector<ShownCommand> commandsIn(const std::string& page) {
    std::vector<ShownCommand> commands;
    bool isInBlock = false;
    for (const std::string& line : Strings(absl::StrSplit(page, '\n'))) {
        const std::string text = line.substr(std::min<std::size_t>(4, line.size()));
        EXPECT_FALSE(line.starts_with("    konnex ")) << "a command needs its $: " << line;
        isInBlock = line.starts_with("    $ ") || (isInBlock && (line.empty() || line.starts_with("    ")));
        if (line.starts_with("    $ "))
            commands.push_back({text.substr(2), ""});
        else if (isInBlock)
            commands.back().output += text + "\n";
    }
    return commands;
}

/// Three dots stand for any text.
bool isShownAs(std::string printed, std::string shown) {
    for (std::string* text : {&printed, &shown})
        *text = "^" + text->substr(0, text->find_last_not_of('\n') + 1) + "$";
    std::size_t at = 0;
    for (const std::string& piece : Strings(absl::StrSplit(shown, "..."))) {
        at = printed.find(piece, at);
        if (at == std::string::npos)
            return false;
        at += piece.size();
    }
    return true;
}

std::vector<fs::path> pagesOfTheManual() {
    std::vector<fs::path> pages{KONNEX_SOURCE_DIR "/README.md"};
    for (const fs::path& path : fs::directory_iterator(KONNEX_SOURCE_DIR "/docs"))
        if (path.extension() == ".md")
            pages.push_back(path);
    return pages;
}

TEST(Manual, EveryCommandPrintsWhatIsShown) {
    if (!fs::exists(KONNEX_BIN_DIR "/konnex-draw"))
        GTEST_SKIP() << "the manual draws, which needs the workbench";
    std::size_t count = 0;
    for (const fs::path& page : pagesOfTheManual()) {
        const Scratch checkout;
        fs::create_directory_symlink(KONNEX_SOURCE_DIR "/samples", checkout.path("samples"));
        fs::create_directory_symlink(KONNEX_SOURCE_DIR "/lessons", checkout.path("lessons"));
        fs::create_directory(checkout.path("build"));
        fs::create_directory_symlink(KONNEX_BIN_DIR, checkout.path("build/bin"));
        for (const auto& [line, output] : commandsIn(textOfFile(page))) {
            const Finished run = shell(fmt::format("cd {} && ({}) 2>&1", checkout.path(), line));
            EXPECT_LE(run.status, 1) << page << line;
            EXPECT_TRUE(isShownAs(run.out, output)) << page << ": " << line << "\nprints\n" << run.out;
            ++count;
        }
    }
    EXPECT_GT(count, 20);
}

TEST(Manual, EveryLinkAndPictureIsThere) {
    std::string all;
    for (const fs::path& page : pagesOfTheManual()) {
        const Strings pieces = absl::StrSplit(textOfFile(page), "](");
        for (const std::string& piece : std::span(pieces).subspan(1)) {
            const std::string target = piece.substr(0, piece.find_first_of(")#"));
            EXPECT_TRUE(fs::exists(page.parent_path() / target)) << page << " leads to " << target;
            all += target + "\n";
        }
    }
    for (const fs::path& picture : fs::directory_iterator(KONNEX_SOURCE_DIR "/docs/images"))
        EXPECT_NE(all.find("images/" + picture.filename().string()), std::string::npos)
            << picture << " is not shown";
}

} // namespace

} // namespace konnex::test
