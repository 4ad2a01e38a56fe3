#include "core/homework/marking.h"
#include "core/homework/written_proof.h"
#include "core/session/queries.h"
#include "core/session/sheet.h"
#include "tests/support/helpers.h"
#include "tests/support/solver.h"

#include <nlohmann/json.hpp>

namespace konnex::test {
namespace {

const std::string aSheet = "@title Week 1\n"
                           "@part 1\n@exercise unify points 2\nLikes(x,f(y)), Likes(ann,f(x))\n"
                           "@part 2\n@exercise unit points 6\nA ∨ B\n¬A\n¬B\n"
                           "@part 3a\n@exercise translate points 3\n@sentence All owls are birds.\n"
                           "% Not the converse.\n∀x (Owl(x) → Bird(x))\n";

nlohmann::json markOf(const std::string& sheet, const std::string& commands, const std::string& copy = "") {
    Scratch scratch;
    shell("konnex step " + scratch.write("copy.txt", copy.empty() ? sheet : copy),
          commands + "\nsave " + scratch.path("a.kxs"));
    return nlohmann::json::parse(
        shell("konnex mark --json " + scratch.write("sheet.txt", sheet) + " " + scratch.path()).out);
}

TEST(Sheets, OneSessionHoldsTheWorkOnEveryPart) {
    const nlohmann::json mark = markOf(
        aSheet, "student Zoë Ng\nenter {x/ann, y/ann}\npart 2\nresolve 1.1 2.1\npart 3a\npart 2\npart 9");
    EXPECT_EQ(mark["student"], "Zoë Ng");
    EXPECT_EQ(mark["points"], 5);
    EXPECT_EQ(mark["solved"], false);
    ASSERT_EQ(mark["parts"].size(), 3);
    EXPECT_EQ(mark["parts"][0]["message"], "Solved in 1 line.");
    EXPECT_EQ(mark["parts"][1]["message"],
              "Not finished. A refutation was 2 steps away, and after your steps it is 1 away.");
    EXPECT_EQ(mark["parts"][2]["message"], "Not answered.");
}

TEST(Sheets, AReopenedSessionKnowsWhatIsDoneAndWritesItAll) {
    OpenedSession opened = startSession({"a.txt", aSheet}, {});
    opened.session->enter("x = ann, y = ann");
    opened = turnToPart(*opened.session, {}, "2");
    run(*opened.session, "resolve 1.1 2.1");
    opened.session->sheetWork().student = "Ann";
    opened = startSession({"a.kxs", writeSession(*opened.session)}, settingsOf("--part 3a"));
    EXPECT_THAT(standingOfSheet(*opened.session).progress,
                ElementsAre(PartProgress::Done, PartProgress::Started, PartProgress::Untouched));
    const std::string paper = plainTextOf(writtenWorkOf(*opened.session).paper);
    for (const char* words : {"Week 1", "Name: Ann", "x = ann, y = ann", "resolve 1 and 2",
                              "Not solved yet, after 1 step.", "All owls are birds."})
        EXPECT_THAT(paper, HasSubstr(words));
    EXPECT_THAT(paper, Not(HasSubstr("Owl(x) → Bird(x)")));
}

TEST(Sheets, TheStudentsCopyHasNoFormulaAndIsJudgedWhenMarked) {
    const std::string copy = copyToHandOut({"a.txt", aSheet});
    EXPECT_THAT(copy, testing::EndsWith("@sentence All owls are birds.\n@symbols Bird(·) Owl(·)\n\n"));
    const std::string wrong = "part 3a\nenter forall x (Bird(x) -> Owl(x))\n";
    EXPECT_THAT(
        markOf(aSheet, wrong, copy)["parts"][2]["message"].get<std::string>(),
        HasSubstr("your formula is true and the sentence is false in this world. There is one individual"));
    EXPECT_EQ(markOf(aSheet, wrong + "enter ~exists y (Owl(y) & ~Bird(y))", copy)["points"], 3);
    Session student(taskOf(copy, "--part 3a", "a.txt"));
    EXPECT_THAT(student.enter("forall x (Owl(x) -> Fowl(x))").value().why,
                HasSubstr("Fowl(·) is none of the symbols"));
}

TEST(Sheets, CreditFollowsTheStatedRule) {
    std::string chain = "@exercise points 9\nP0\n¬P8\n";
    std::string steps = "resolve 1 3\n";
    for (int i = 0; i < 8; ++i) {
        chain += "¬P" + std::to_string(i) + " ∨ P" + std::to_string(i + 1) + "\n";
        steps += i < 7 ? "resolve " + std::to_string(4 + i) + " " + std::to_string(11 + i) + "\n" : "";
    }
    EXPECT_EQ(markOf(chain, steps)["points"], 8);
    EXPECT_EQ(markOf(chain, steps + "auto")["points"], 8);
    EXPECT_EQ(markOf(chain, "auto")["points"], 0);
    const std::string detour = "@exercise within 1 points 4\n@control --links all\nP\n¬P\nQ\n¬Q ∨ R\n";
    EXPECT_EQ(markOf(detour, "resolve 3 4")["points"], 0);
    EXPECT_EQ(markOf(detour, "resolve 3 4\nresolve 1 2")["points"], 2);
    EXPECT_EQ(markOf("@exercise rounds points 3\nP <-\nQ <- P\nR <- P\nS <- Q\n", "enter Q, R")["points"], 2);
}

TEST(Sheets, TheTableHasARowForEachStudentAndFlagsTwins) {
    Scratch scratch;
    const std::string sheet = scratch.write("sheet.txt", aSheet);
    std::filesystem::create_directory(scratch.path("late"));
    shell("konnex step " + sheet, "enter x=ann, y=ann\nstudent =Zoë\nsave " + scratch.path("a.kxs") +
                                      "\nstudent Bo\nsave " + scratch.path("late/b.kxs") +
                                      "\npart 2\nresolve 1 2\nsave " + scratch.path("c.kxs"));
    scratch.write("d.kxs", "{");
    const Finished marked = shell("cd " + scratch.path() + "; konnex mark --csv sheet.txt .");
    EXPECT_THAT(marked.out,
                testing::StartsWith(
                    "\xEF\xBB\xBFstudent,file,part 1 (2),part 2 (6),part 3a (3),total (11),hints,wrong "
                    "answers,same as,feedback\n'=Zoë,./a.kxs,2,0,0,2,0,0,./late/b.kxs,"));
    EXPECT_THAT(marked.out, HasSubstr("\nBo,./c.kxs,2,3,0,5,0,0,,"));
    EXPECT_THAT(marked.out, HasSubstr("\n,./d.kxs,,,,,,,,Error: this session is damaged"));
    EXPECT_EQ(marked.status, 2);
}

TEST(Sheets, AChangedPartEarnsNothingAndTheOthersStand) {
    std::string easier = aSheet;
    easier.replace(easier.find("A ∨ B"), std::string_view("A ∨ B").size(), "A");
    const nlohmann::json mark = markOf(aSheet, "enter x=ann, y=ann\npart 2\nresolve 1 2", easier);
    EXPECT_EQ(mark["points"], 2);
    EXPECT_EQ(mark["parts"][1]["problem_changed"], true);
}

TEST(Sheets, FaultsAreNamedWithTheirLines) {
    EXPECT_THAT(errorsOf("@part 1\nP <-\n@part 1\nQ <-"),
                HasSubstr(":3:1: error: there is a part 1 already"));
    EXPECT_THAT(errorsOf("@part\nP <-"), HasSubstr("no name"));
    EXPECT_THAT(errorsOf("@exercise translate\nP → Q"), HasSubstr("no sentence"));
    EXPECT_THAT(errorsOf("@exercise points many\nP <-"), HasSubstr("no rule 'points many'"));
    EXPECT_THAT(describe(taskOf("@exercise within 2\nP <-\n<- P\n@exercise top-down").warnings.at(0)),
                HasSubstr(":4:1: warning: these rules are added to those of the exercise on line 1"));
    EXPECT_THAT(describe(taskOf(aSheet).warnings.at(0)), HasSubstr("only the first is read"));
    Scratch scratch;
    EXPECT_THAT(shell("konnex step " + scratch.write("a.kx", "@part 1\nP <-\n<- P\n@part 2\nQ( <-\n")).err,
                HasSubstr("a.kx:5:"));
}

TEST(Sheets, SessionsOfEveryEarlierFormatAreMarked) {
    for (const char* file : {"version-1/happy.kxs", "version-2/happy.kxs", "version-3/happy.kxs",
                             "version-4/by-hand.kxs", "version-4/countermodel.kxs", "version-4/rounds.kxs"}) {
        const std::string path = KONNEX_SOURCE_DIR "/tests/history/" + std::string(file);
        const auto mark = nlohmann::json::parse(shell("konnex mark --json " + path + " " + path).out);
        for (const char* key :
             {"file", "solved", "steps", "hints", "wrong_predictions", "problem_changed", "message"})
            EXPECT_TRUE(mark.contains(key)) << file << " " << mark;
    }
}

TEST(Sheets, ThoseAmongTheSamplesCanBeSolvedForAllTheirPoints) {
    std::set<Exercise::Kind> kinds;
    for (const auto& file : std::filesystem::directory_iterator(KONNEX_SOURCE_DIR "/samples/sheets")) {
        OpenedSession opened = startSession(Source::fromFile(file.path()), {});
        for (const std::string& part : std::vector(opened.session->task().sheet.parts)) {
            SCOPED_TRACE(file.path().string() + " " + part);
            opened = turnToPart(*opened.session, {}, part);
            EXPECT_THAT(opened.session->task().warnings, IsEmpty());
            workOn(*opened.session, 30, linesFor(opened.session->task()));
            EXPECT_EQ(progressOf(*opened.session), PartProgress::Done);
            kinds.insert(opened.session->task().exercise.kind);
        }
        Scratch scratch;
        const Mark mark =
            markSubmission(opened.session->task(), scratch.write("a.kxs", writeSession(*opened.session)));
        EXPECT_TRUE(mark.isSolved) << file.path() << mark.error.value_or("");
        EXPECT_EQ(mark.points, mark.outOf);
    }
    EXPECT_EQ(kinds.size(), 10);
}

} // namespace

} // namespace konnex::test
