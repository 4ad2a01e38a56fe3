#include "core/lessons/lesson_file.h"
#include "core/lessons/playing.h"
#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

std::string faultOfLesson(const std::string& text) {
    try {
        tell(readLesson({"a.kxl", text}));
        return "";
    } catch (const BadInput& bad) {
        return bad.what();
    }
}

TEST(Lessons, ThoseThatComeWithKonnexPlayAndAreWrittenBackTheSame) {
    std::size_t lessons = 0;
    for (const auto& file : std::filesystem::directory_iterator(KONNEX_SOURCE_DIR "/lessons")) {
        const Lecture lesson = readLesson(Source::fromFile(file.path()));
        const ToldLesson told = tell(lesson);
        for (std::size_t i = 0; i < told.stops.size(); ++i) {
            const ToldStop& stop = told.stops[i];
            EXPECT_THAT((Strings{stop.text, stop.question, stop.answer}), testing::Each(Not(IsEmpty())));
            if (!stop.snapshots.empty()) {
                EXPECT_EQ(stop.snapshots.back()->position, lesson.stops[i].positionOfAnswer) << stop.title;
            }
        }
        const std::string copy = writeLesson(lesson, "copy.kxl");
        const Lecture again = readLesson({"copy.kxl", copy});
        EXPECT_EQ(writeLesson(again, "copy.kxl"), copy);
        EXPECT_EQ(again.stops.back().problem, lesson.stops.back().problem);
        ++lessons;
    }
    EXPECT_EQ(lessons, 3);
}

TEST(Lessons, AClickIsAStepOrADeletion) {
    const std::string problem = "stop: a\nproblem:\n  P <-\n\n  Q <- P\n  <- Q\n";
    const auto clicks = [&](const std::string& keys) {
        return tell(readLesson({"a.kxl", problem + keys})).stops[0].clicks();
    };
    EXPECT_EQ(clicks(""), 1);
    EXPECT_EQ(clicks("moves: resolve 1 2\nto: 2"), 3);
    EXPECT_EQ(clicks("to: 2\nstride: 5"), 2);
    EXPECT_EQ(clicks("moves: resolve 1 2\ndeletions: one by one"), 4);
}

TEST(Lessons, FaultsAreNamedWithTheirLines) {
    const std::string start = "lesson: L\nstop: a\nproblem:\n    P <-\n    <- P\n";
    EXPECT_EQ(faultOfLesson(start), "");
    for (const auto& [rest, fault] : std::vector<std::pair<std::string, std::string>>{
             {"asks: Why?", "6:1: error: a stop has no key 'asks'"},
             {"and so on", "6:1: error: this line has no key"},
             {"ask: a\nask: b", "7:1: error: 'ask' is given twice"},
             {"control: --strategy best", "6:10: error:"},
             {"show: tree", "there is no picture 'tree'"},
             {"moves: jump", "'jump' is no move"},
             {"moves: resolve 1.1 7.1",
              "2:1: error: stop 1 cannot be played: its move 'resolve 1.1 7.1' is refused"},
             {"from: 5", "the search ends after 1 step"},
             {"from: 1\nto: 0", "ends before it starts"},
             {"left: --strategy top-down\nto: 1\nsteps: 1 7",
              "its right side takes 1 step, and steps: says 7"},
             {"stop: b\nfile: missing.kx", "7:7: error: cannot open the file"},
             {"stop: b\nproblem:\n  P( <-", "stop 2 cannot be played: in line 1 of its problem"}})
        EXPECT_THAT(faultOfLesson(start + rest), HasSubstr(fault));
}

TEST(Lessons, AStopKeepsWhatWasDoneAsCommandsOrElseAsASession) {
    Session session(load({"test.kx", happy}, settingsOf("--strategy top-down")));
    run(session, "resolve 1.1 2.2; auto 1; set strategy bottom-up; auto 2; goto 1");
    const LectureStop stop = stopAt(session, {}, "graph");
    EXPECT_THAT(writeLesson({"L", {stop}}, "a.kxl"),
                HasSubstr("control: --strategy top-down\nmoves: resolve 1.1 2.2; auto 1; set strategy "
                          "bottom-up\nfrom: 1\nto: 4\n"));
    run(session, "arrow 3.2 ?1");
    const Lecture lesson = readLesson({"a.kxl", writeLesson({"L", {stopAt(session, {}, "graph")}}, "a.kxl")});
    EXPECT_EQ(lesson.stops[0].problemName, "test.kxs");
    EXPECT_EQ(tell(lesson).stops[0].snapshots.back()->position, 2);
}

} // namespace

} // namespace konnex::test
