#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <absl/strings/str_split.h>
#include <nlohmann/json.hpp>

namespace konnex::test {
namespace {

std::vector<nlohmann::json> repliesOf(const std::string& command, const std::string& input) {
    std::vector<nlohmann::json> replies;
    for (const absl::string_view line : absl::StrSplit(shell(command, input).out, '\n', absl::SkipEmpty()))
        replies.push_back(nlohmann::json::parse(line.begin(), line.end()));
    return replies;
}

/// What a script would keep of the graph.
using Mirror = std::map<std::string, std::set<nlohmann::json>>;

void update(Mirror& mirror, const nlohmann::json& reply) {
    if (!reply.contains("added"))
        mirror.clear();
    for (const std::string key : {"clauses", "links", "pseudo_links", "factor_links"}) {
        std::set<nlohmann::json>& own = mirror[key];
        for (const nlohmann::json& item : reply.value("added", reply).at(key))
            own.insert(item);
        if (!reply.contains("removed"))
            continue;
        const nlohmann::json& removed = reply.at("removed");
        const auto hasGone = [&](const nlohmann::json& id) {
            return std::count(removed.at("clauses").begin(), removed.at("clauses").end(), id) > 0;
        };
        std::erase_if(own, [&](const nlohmann::json& item) {
            return key == "clauses" ? hasGone(item.at("id"))
                                    : std::count(removed.at(key).begin(), removed.at(key).end(), item) > 0 ||
                                          hasGone(std::stoi(item[0].get<std::string>())) ||
                                          hasGone(std::stoi(item[1].get<std::string>()));
        });
    }
}

TEST(Research, TheChangesOfEachStepAddUpToTheWholeGraph) {
    Scratch scratch;
    std::mt19937 random(8);
    const std::string script =
        "auto 1\nauto 3\nundo\nauto 1\nresolve 9.9 9.9\nauto 2\ngoto 1\nredo\nauto 4\n";
    std::size_t changes = 0;
    for (int trial = 0; trial < 12; ++trial) {
        const std::string command = "konnex step --json " +
                                    scratch.write("a.kx", arrowTextOf(randomSet(random, true, false))) +
                                    (trial % 3 == 0 ? " --restriction unit" : "");
        const std::vector<nlohmann::json> whole = repliesOf(command, script);
        const std::vector<nlohmann::json> brief = repliesOf(command + " --changes", script);
        ASSERT_EQ(brief.size(), 10);
        Mirror kept;
        for (std::size_t i = 0; i < whole.size(); ++i) {
            Mirror right;
            update(right, whole[i]);
            update(kept, brief[i]);
            EXPECT_EQ(kept, right) << trial << " " << i;
            changes += brief[i].contains("added") && !brief[i].at("moves").empty() ? 1 : 0;
        }
    }
    EXPECT_GT(changes, 12);
}

TEST(Research, AReplyHasParentsResolventsAndTheMoveThatWasTaken) {
    Scratch scratch;
    const std::vector<nlohmann::json> replies = repliesOf(
        "konnex step --json --resolvents --strategy top-down " + scratch.write("a.kx", happy), "auto 1\n");
    EXPECT_EQ(replies.at(0).at("resolvents").at(0), "Happy(Bob), Working(Bob) <-");
    EXPECT_EQ(replies.at(0).at("resolvents").size(), replies.at(0).at("links").size());
    EXPECT_EQ(replies.at(1).at("moves").dump(),
              R"json([{"by":"top-down","id":6,"move":"resolve 2.1 5.1","text":"<- Playing(u)"}])json");
    EXPECT_EQ(replies.at(1).at("parents").back().at("of").dump(), "[5,2]");
}

TEST(Research, CompareTakesManyFilesAndControlsAndGoesOnAfterABadOne) {
    Scratch scratch;
    const std::string files = scratch.write("a.kx", happy) + " " + scratch.write("bad.kx", "P(") + " " +
                              scratch.write("=b.kx", "P\n<- Q");
    const Finished done =
        shell("konnex compare --csv --jobs 2 " + files +
              " --control '--strategy levels' --control '--weight min(atoms, 2) - age' --plot " +
              scratch.path("a.svg"));
    EXPECT_EQ(done.status, 2);
    const Strings lines = absl::StrSplit(done.out, '\n', absl::SkipEmpty());
    ASSERT_EQ(lines.size(), 7);
    EXPECT_THAT(lines[1], HasSubstr("a.kx,levels,Unsatisfiable,1,5,5,"));
    EXPECT_THAT(lines[4], testing::EndsWith("bad.kx,\"weight min(atoms, 2) - age\",Error,,,,,,"));
    EXPECT_THAT(lines[6], HasSubstr("Satisfiable"));
    EXPECT_THAT(done.err, testing::AllOf(HasSubstr("bad.kx:1:"), HasSubstr("/6] ")));
    EXPECT_THAT(textOfFile(scratch.path("a.svg")), HasSubstr(">levels: 2</text>"));
    EXPECT_THAT(shell("konnex compare - --control 'strategy levels'", happy).err,
                HasSubstr("does not start with an option"));
}

} // namespace
} // namespace konnex::test
