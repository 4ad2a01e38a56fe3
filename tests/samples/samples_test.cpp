// Runs every sample, and compares its result with expected.txt.

#include "tests/support/helpers.h"

#include <absl/strings/str_split.h>

namespace konnex::test {
namespace {

const std::filesystem::path root = KONNEX_SOURCE_DIR;

Strings linesOf(const std::filesystem::path& path) {
    Strings lines = absl::StrSplit(textOfFile(path), '\n', absl::SkipEmpty());
    std::erase_if(lines, [](const std::string& line) { return line.starts_with('#'); });
    return lines;
}

TEST(Samples, GiveTheExpectedResults) {
    for (const std::string& line : linesOf(root / "tests/samples/expected.txt")) {
        SCOPED_TRACE(line);
        const std::pair<std::string, std::string> sides = absl::StrSplit(line, " => ");
        const std::pair<std::string, std::string> call = absl::StrSplit(sides.first, absl::MaxSplits(' ', 1));
        Strings answers = absl::StrSplit(sides.second, " | ");
        const std::pair<std::string, std::string> result = absl::StrSplit(answers.front(), " steps=");
        answers.erase(answers.begin());

        const Verdict verdict = verdictOf(textOfFile(root / "samples" / call.first), call.second, call.first);
        EXPECT_EQ(nameOf(verdict.status), result.first);
        EXPECT_TRUE(result.second.empty() || result.second == std::to_string(verdict.steps))
            << verdict.steps << " steps";
        if (!answers.empty()) {
            EXPECT_THAT(answersOf(verdict), testing::UnorderedElementsAreArray(answers));
        }
    }
}

TEST(Samples, AreAllListedTestedAndTaught) {
    const std::string expected = textOfFile(root / "tests/samples/expected.txt");
    Strings files;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(root / "samples")) {
        if (!entry.is_regular_file() || entry.path().filename() == "contents.txt")
            continue;
        const std::string& name =
            files.emplace_back(entry.path().lexically_relative(root / "samples").generic_string());
        SCOPED_TRACE(name);
        EXPECT_THAT(expected, HasSubstr("\n" + name + " "));
        Budget budget;
        for (const Task& task : loadEveryPart(Source::fromFile(entry.path()), {}, budget)) {
            EXPECT_THAT(task.title, Not(IsEmpty()));
            EXPECT_THAT(task.notes, Not(IsEmpty()));
        }
    }
    EXPECT_THAT(linesOf(root / "samples/contents.txt"), testing::UnorderedElementsAreArray(files));
}

} // namespace
} // namespace konnex::test
