#include "core/explain/meeting/meeting.h"
#include "core/prover/least_model.h"
#include "core/session/lecture.h"
#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

Meeting meetingOfSource(const Source& source, const std::string& left = "", const std::string& right = "") {
    const Task task = load(source, settingsOf("--purity off --strategy top-down " + left));
    const std::string usual = runsInRounds(task, task.problem) ? "rounds " : "bottom-up ";
    return meetingOf(task, load(source, settingsOf("--purity off --strategy " + usual + right)).options);
}

Meeting meetingOfText(const std::string& text, const std::string& left = "", const std::string& right = "") {
    return meetingOfSource(Source("a.kx", text), left, right);
}

Meeting meetingOfSample(const std::string& name) {
    return meetingOfSource(Source::fromFile(KONNEX_SOURCE_DIR "/samples/" + name));
}

Strings atomsOf(const Meeting& meeting, bool (*wanted)(const MeetingAtom&)) {
    Strings texts;
    for (const MeetingAtom& atom : meeting.atoms)
        if (wanted(atom) && atom.kind != MeetingAtom::Kind::Given)
            texts.push_back(atom.text);
    return texts;
}

const MeetingAtom& atomIn(const Meeting& meeting, std::string_view text) {
    return meeting.atoms.at(static_cast<std::size_t>(
        std::ranges::find(meeting.atoms, text, &MeetingAtom::text) - meeting.atoms.begin()));
}

bool isOnlyLeft(const MeetingAtom& atom) {
    return atom.reached.of[1] == SideTimes::never;
}
bool isOnlyRight(const MeetingAtom& atom) {
    return atom.reached.of[0] == SideTimes::never;
}

TEST(Meetings, ShowWhatEachDirectionWastesOnAPath) {
    const Meeting meeting = meetingOfSample("search/path-finding.kx");
    EXPECT_THAT(atomsOf(meeting, isOnlyLeft), ElementsAre("Go(Y)"));
    EXPECT_THAT(atomsOf(meeting, isOnlyRight), ElementsAre("Go(C)", "Go(F)"));
    EXPECT_THAT(atomsOf(meeting, [](const MeetingAtom& atom) { return atom.isMeetingPlace; }),
                ElementsAre("Go(D)"));
    EXPECT_THAT(
        atomsOf(meeting, [](const MeetingAtom& atom) { return atom.usefulSince != SideTimes::never; }),
        UnorderedElementsAre("← Go(Z)", "Go(Z)", "Go(X)", "Go(D)", "Go(B)"));
    EXPECT_THAT(meeting.sides[0].waste, HasSubstr("Go(Y) without solving them"));
    EXPECT_THAT(meeting.sides[1].waste, HasSubstr("Go(C)"));
    EXPECT_EQ(meeting.caveat, "");
}

TEST(Meetings, CountBothSidesInOneUnitOnTheWholeProgram) {
    const Meeting meeting = meetingOfText(
        "Power\nSwitch\nLive <- Power\nLit <- Live, Switch\nWarm <- Live\nHot <- Warm, Switch\n<- Lit");
    EXPECT_EQ(meeting.sides[0].uses.back(), 4U);
    EXPECT_EQ(meeting.sides[0].useful, 4U);
    EXPECT_EQ(meeting.sides[0].waste, "");
    EXPECT_EQ(meeting.sides[1].uses.back(), 5U);
    EXPECT_EQ(meeting.sides[1].useful, 4U);
    EXPECT_EQ(meeting.sides[1].waste, "It derives Warm, which its proof does not need.");
    EXPECT_EQ(atomIn(meeting, "Lit").row, 2);
    EXPECT_EQ(std::ranges::count(meeting.arcs, ClauseId{4}, &MeetingArc::clause), 2);
}

TEST(Meetings, MarkOnlyTheInstancesThatTopDownComesTo) {
    const Meeting family = meetingOfSample("horn/family.kx");
    EXPECT_THAT(atomsOf(family, isOnlyRight),
                testing::AllOf(Not(IsEmpty()), testing::Each(HasSubstr("Semele"))));
    const Meeting parsing = meetingOfSample("horn/parsing.kx");
    EXPECT_THAT(atomsOf(parsing, isOnlyRight), UnorderedElementsAre("Np(3,4)", "Vp(5,6)", "Sent(3,6)"));
    EXPECT_THAT(atomsOf(parsing, isOnlyLeft), testing::Contains("Noun(1,z)"));
    EXPECT_EQ(atomIn(meetingOfSample("programs/fibonacci.kx"), "Fib(2,2)").calls[0].size(), 5);
}

TEST(Meetings, KeepTheRoundsOfStrataAndDoNotCallANegationWaste) {
    const Meeting meeting =
        meetingOfText("N(C)\nE(A,B)\nR(A)\nR(y) <- R(x), E(x,y)\nFar(x) <- N(x), not R(x)\n<- Far(u)");
    EXPECT_EQ(atomIn(meeting, "Far(C)").row, 2);
    EXPECT_THAT(meeting.sides[1].waste, Not(HasSubstr("R(B)")));
    EXPECT_THAT(meeting.caveat, HasSubstr("negation"));
}

TEST(Meetings, ShowNothingBeforeItIsKnown) {
    const Meeting meeting = meetingOfText("P(A)\nQ(x) <- P(x)\nR(x) <- Q(x)\nS(x) <- R(x)\n<- S(u)");
    const MeetingAtom& asked = atomIn(meeting, "S(A)");
    EXPECT_EQ(asked.textAt(2), "S(u)");
    EXPECT_EQ(asked.textAt(3), "S(A)");
    EXPECT_EQ(atomIn(meeting, "R(A)").knownSince(), 1U);
}

TEST(Meetings, MagicSetsReachJustWhatLemmasDo) {
    const Meeting meeting =
        meetingOfText("E(A,B)\nE(B,C)\nE(K,L)\nT(x,y) <- E(x,y)\nT(x,z) <- E(x,y), T(y,z)\n<- T(A,u)",
                      "--lemmas on --select leftmost --answers all", "--magic on --answers all");
    const auto isOfOneSide = [](const MeetingAtom& atom) {
        return atom.predicate == "T" && isOnlyLeft(atom) != isOnlyRight(atom);
    };
    EXPECT_THAT(atomsOf(meeting, isOfOneSide), IsEmpty());
    EXPECT_THAT(atomsOf(meeting, [](const MeetingAtom& atom) { return atom.predicate == "T"; }),
                testing::SizeIs(5));
}

TEST(Meetings, SayWhatTheyCannotShow) {
    const Meeting cases = meetingOfText(happy);
    EXPECT_THAT(cases.caveat, HasSubstr("not Horn clauses: clause 1"));
    EXPECT_GT(cases.atoms.size(), 3);
    EXPECT_EQ(std::ranges::count(cases.atoms, true, &MeetingAtom::isMeetingPlace), 0);
    EXPECT_THAT(meetingOfText("P(A)\nQ(x) <- P(x)").caveat, HasSubstr("no goal"));
    EXPECT_THAT(meetingOf(taskOf("p :- !.\n?- p.", "", "a.pl"), {}).caveat, HasSubstr("because of line 1"));
}

TEST(Meeting, KeepsASubgoalThatFailsOutOfTheRowOfFacts) {
    const Meeting meeting = meetingOfText("P <- A\nP <- B\nB <- C\nC <- D\nA\n<- P, E\nE <- B\nE <- P");
    std::set<int> ofFacts;
    std::set<int> ofOthers;
    for (const MeetingAtom& atom : meeting.atoms)
        (atom.kind == MeetingAtom::Kind::Given ? ofFacts : ofOthers).insert(atom.row);
    ASSERT_GT(std::ranges::count(meeting.atoms, MeetingAtom::Kind::Subgoal, &MeetingAtom::kind), 1);
    EXPECT_THAT(ofFacts, ElementsAre(testing::Lt(*ofOthers.begin())));
}

TEST(Lectures, HaveTheStepsThatTheirAnswersGive) {
    const Lecture lecture = firstLecture();
    EXPECT_EQ(lecture.stops.size(), 11);
    for (const LectureStop& stop : lecture.stops) {
        for (std::size_t side = 0; side < 2; ++side) {
            Session session(
                load(Source::fromFile(KONNEX_SOURCE_DIR "/samples/" + stop.sample), stop.sides.at(side)));
            session.execute(command::Auto{stop.positionOfAnswer});
            EXPECT_EQ(session.verdict().steps, stop.steps.at(side)) << stop.title;
            // The last two stops say that only the right side finds a proof.
            if (&stop >= &lecture.stops[9]) {
                EXPECT_EQ(isRefuted(session.verdict().status), side == 1) << stop.title;
            }
        }
    }
}

} // namespace

} // namespace konnex::test
