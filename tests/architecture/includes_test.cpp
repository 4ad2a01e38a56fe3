#include "tests/support/helpers.h"

#include <regex>

namespace konnex::test {
namespace {

// Each may include from itself and from those before it.
const Strings layers{"core/logic",    "core/syntax",  "core/graph",     "core/ordered", "core/models",
                     "core/control",  "core/machine", "core/operators", "core/proof",   "core/global",
                     "core/analysis", "core/session", "views",          "app"};

std::ptrdiff_t layerOf(const std::string& path) {
    return std::ranges::find_if(layers,
                                [&](const std::string& layer) { return path.starts_with(layer + "/"); }) -
           layers.begin();
}

void expectAllowed(const std::string& file, const std::string& header, bool isOwn) {
    SCOPED_TRACE(file + " includes " + header);
    if (isOwn && !header.ends_with(".inc")) {
        EXPECT_LE(layerOf(header), layerOf(file));
        EXPECT_TRUE(!file.starts_with("core/proof/") || header.starts_with("core/proof/") ||
                    header.starts_with("core/logic/"));
    }
    EXPECT_FALSE(header.starts_with('Q') && (file.starts_with("core/") || file.starts_with("app/cli/")));
    EXPECT_FALSE((header.ends_with("gvc.h") || header.ends_with("cgraph.h")) &&
                 !file.starts_with("views/layout/helper/"));
}

TEST(Architecture, IncludesPointOnlyOneWay) {
    const std::regex include(R"(#include (["<])([^">]+))");
    int files = 0;
    for (const char* top : {"/core", "/views", "/app"}) {
        for (const auto& entry :
             std::filesystem::recursive_directory_iterator(KONNEX_SOURCE_DIR + std::string(top))) {
            if (entry.path().extension() != ".h" && entry.path().extension() != ".cpp")
                continue;
            const std::string file = entry.path().lexically_relative(KONNEX_SOURCE_DIR);
            const std::string text = textOfFile(entry.path());
            EXPECT_LT(layerOf(file), std::ssize(layers)) << file << " is in no layer";
            for (std::sregex_iterator line(text.begin(), text.end(), include); line != std::sregex_iterator();
                 ++line)
                expectAllowed(file, (*line)[2], (*line)[1] == "\"");
            ++files;
        }
    }
    EXPECT_GT(files, 100);
}

} // namespace

} // namespace konnex::test
