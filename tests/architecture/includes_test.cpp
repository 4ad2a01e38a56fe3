#include "tests/support/helpers.h"

#include <regex>

namespace konnex::test {
namespace {

// Each may include from itself and from those before it. A folder that is not listed belongs to the one above
// it.
// clang-format off
const Strings layers{
    "core/platform", "core/logic", "core/syntax", "core/control", "core/snapshot", "core/question", "core/graph", "core/proof",
    "core/sat", "core/models", "core/superposition", "core/search", "core/engines", "core/prover", "core/history",
    "core/teaching", "core/explain/narration", "core/explain/profile", "core/explain/records", "core/explain/spaces",
    "core/explain/meeting", "core/explain/whole", "core/history/saving", "core/session", "core/beliefs", "core/homework", "core/lessons", "views", "app"};
const Strings plainData{"core/platform/", "core/logic/", "core/syntax/", "core/control/", "core/snapshot/"};
const Strings behindTheDoor{
    "core/graph/", "core/proof/", "core/sat/", "core/models/", "core/superposition/", "core/search/", "core/engines/",
    "core/history/", "core/teaching/", "core/explain/"};
// clang-format on

std::ptrdiff_t layerOf(std::filesystem::path path) {
    while (!path.empty() && std::ranges::count(layers, path.string()) == 0)
        path = path.parent_path();
    return std::ranges::find(layers, path.string()) - layers.begin();
}

bool startsWithAny(const std::string& text, const Strings& starts) {
    return std::ranges::any_of(starts, [&](const std::string& start) { return text.starts_with(start); });
}

void expectAllowed(const std::string& file, const std::string& header, bool isOwn) {
    SCOPED_TRACE(file + " includes " + header);
    if (isOwn && !header.ends_with(".inc")) {
        EXPECT_LE(layerOf(header), layerOf(file));
        EXPECT_FALSE(file.starts_with("app/") && startsWithAny(header, behindTheDoor));
        // The checker may know what was asked, but nothing of how that became clauses, or of any search.
        EXPECT_TRUE(!file.starts_with("core/proof/") ||
                    startsWithAny(header, {"core/proof/", "core/logic/", "core/platform/",
                                           "core/question/question.h", "core/question/problem.h"}));
    }
    EXPECT_FALSE(header.starts_with('Q') && startsWithAny(file, {"core/", "app/cli/"}));
    EXPECT_FALSE((header.ends_with("gvc.h") || header.ends_with("cgraph.h")) &&
                 !file.starts_with("views/layout/helper/"));
    EXPECT_FALSE(startsWithAny(header, {"sys/", "unistd.h", "fcntl.h", "malloc.h", "pthread.h", "csignal"}) &&
                 !file.starts_with("core/platform/"));
}

std::vector<std::filesystem::path> sourceFiles() {
    std::vector<std::filesystem::path> files;
    for (const char* top : {"/core", "/views", "/app"})
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(KONNEX_SOURCE_DIR + std::string(top)))
            if (entry.path().extension() == ".h" || entry.path().extension() == ".cpp")
                files.push_back(entry.path());
    return files;
}

/// For each source file, the project's own headers that it includes.
using Includes = std::map<std::string, std::set<std::string>>;

Includes ownIncludes() {
    const std::regex include(R"re(#include "([^"]+\.h)")re");
    Includes all;
    for (const std::filesystem::path& path : sourceFiles()) {
        const std::string text = textOfFile(path);
        std::set<std::string>& own = all[path.lexically_relative(KONNEX_SOURCE_DIR)];
        for (std::sregex_iterator line(text.begin(), text.end(), include); line != std::sregex_iterator();
             ++line)
            own.insert((*line)[1]);
    }
    return all;
}

std::set<std::string> reachedFrom(const std::string& start, const Includes& includes) {
    std::set<std::string> reached;
    for (Strings pending{start}; !pending.empty();) {
        const auto own = includes.find(pending.back());
        pending.pop_back();
        if (own != includes.end())
            std::ranges::copy_if(own->second, std::back_inserter(pending),
                                 [&](const std::string& next) { return reached.insert(next).second; });
    }
    return reached;
}

TEST(Architecture, IncludesPointOnlyOneWay) {
    const std::regex include(R"(#include (["<])([^">]+))");
    ASSERT_GT(sourceFiles().size(), 100U);
    for (const std::filesystem::path& path : sourceFiles()) {
        const std::string file = path.lexically_relative(KONNEX_SOURCE_DIR);
        const std::string text = textOfFile(path);
        EXPECT_LT(layerOf(file), std::ssize(layers)) << file << " is in no layer";
        EXPECT_FALSE(file.starts_with("app/") && text.find("RecordedSearch") != std::string::npos) << file;
        for (std::sregex_iterator line(text.begin(), text.end(), include); line != std::sregex_iterator();
             ++line)
            expectAllowed(file, (*line)[2], (*line)[1] == "\"");
    }
}

TEST(Architecture, AViewReachesOnlyPlainDataAndAnEngineNoOther) {
    const Includes includes = ownIncludes();
    const auto engineOf = [](const std::string& file) {
        return file.starts_with("core/engines/")
                   ? file.substr(0, file.find('/', std::string_view("core/engines/").size()))
                   : "";
    };
    for (const auto& own : includes) {
        const std::string& file = own.first;
        for (const std::string& header : reachedFrom(file, includes)) {
            EXPECT_TRUE(!file.starts_with("views/") || header.starts_with("views/") ||
                        startsWithAny(header, plainData))
                << file << " reaches " << header;
            EXPECT_TRUE(engineOf(file).empty() || engineOf(header).empty() ||
                        engineOf(file) == engineOf(header))
                << file << " reaches " << header;
        }
    }
}

TEST(Architecture, NoFolderOfTheViewsOrTheProgramsLeadsBackToItself) {
    const auto folderOf = [](const std::string& file) { return file.substr(0, file.rfind('/')); };
    Includes folders;
    for (const auto& [file, headers] : ownIncludes())
        for (const std::string& header : headers)
            if (!file.starts_with("core/") && folderOf(file) != folderOf(header))
                folders[folderOf(file)].insert(folderOf(header));
    for (const auto& own : folders)
        EXPECT_FALSE(reachedFrom(own.first, folders).contains(own.first)) << own.first;
}

// The window's thread must never wait, or it could not run in a browser.
TEST(Architecture, TheWindowHasNoLoopOfItsOwnAndOneKindOfWorker) {
    const std::regex forbidden(
        R"([.>]exec\(|processEvents|QEventLoop|Dialog::get|std::j?thread|std::async|)"
        R"(QtConcurrent|QThread \w|QMessageBox::(question|warning|information|critical|about)\()");
    for (const std::filesystem::path& path : sourceFiles()) {
        const std::string file = path.lexically_relative(KONNEX_SOURCE_DIR);
        if (startsWithAny(file, {"app/workbench/", "views/"}) && !file.starts_with("views/background/")) {
            EXPECT_FALSE(std::regex_search(textOfFile(path), forbidden)) << file;
        }
    }
}

} // namespace

} // namespace konnex::test
