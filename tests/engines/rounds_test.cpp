#include "core/prover/convert.h"
#include "core/prover/least_model.h"
#include "core/session/saved_session.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex::test {
namespace {

const std::string twoRoads = "E(A,B)\nE(B,C)\nE(K,L)\nT(x,y) <- E(x,y)\nT(x,z) <- T(x,y), E(y,z)\n";
const std::string inRounds = "--strategy rounds --answers all";

WrittenRounds roundsOfText(const std::string& text, const std::string& options = "",
                           std::optional<std::uint64_t> depth = {}) {
    Budget budget;
    return roundsOf(taskOf(text, "--strategy rounds " + options), budget, depth);
}

TEST(Rounds, HoldTheAtomsThatFirstFollow) {
    const WrittenRounds written = roundsOfText(twoRoads);
    EXPECT_THAT(written.rounds,
                ElementsAre(ElementsAre("E(A,B)", "E(B,C)", "E(K,L)"),
                            ElementsAre("T(A,B)", "T(B,C)", "T(K,L)"), ElementsAre("T(A,C)")));
    EXPECT_EQ(written.obstacle, "");
    EXPECT_EQ(written.semiNaiveFirings, 4U);
    EXPECT_EQ(written.naiveFirings, 3U + 4U + 4U);
}

TEST(Rounds, NegateOnlyWhatIsComplete) {
    const WrittenRounds written = roundsOfText("Cut(x) <- E(x,_), not T(x,C)\n" + twoRoads);
    EXPECT_THAT(written.rounds.back(), ElementsAre("Cut(K)"));
    for (const char* strategy : {"rounds", "top-down", "prolog"})
        EXPECT_THAT(answersOf(verdictOf("e(a,b).\ne(b,c).\n?- e(_,U), \\+ e(U,_).",
                                        std::string("--strategy ") + strategy, "a.pl")),
                    ElementsAre("U = c"))
            << strategy;
    EXPECT_THAT(answersOf(verdictOf(twoRoads + "<- E(_,u), not E(u,_)", inRounds)),
                UnorderedElementsAre("u = C", "u = L"));
    EXPECT_THAT(answersOf(verdictOf(twoRoads + "<- E(_,u), not E(u,_)", "--strategy top-down --answers all")),
                UnorderedElementsAre("u = C", "u = L"));
}

TEST(Rounds, HaveFunctionSymbolsAndPrimitives) {
    const std::string numbers = "N(0)\nN(S(x)) <- N(x)\n";
    EXPECT_EQ(verdictOf(numbers + "<- N(S(S(S(0))))", "--strategy rounds").status, Status::Unsatisfiable);
    EXPECT_THAT(roundsOfText(numbers, "", 2).rounds.back(), ElementsAre("N(S(S(0)))"));
    EXPECT_THAT(roundsOfText(numbers).obstacle, HasSubstr("only 20 rounds"));
    EXPECT_THAT(
        answersOf(verdictOf("F(0,1)\nF(y,w) <- y is x+1, Times(y,v,w), F(x,v), x < 5\n<- F(5,u)", inRounds)),
        ElementsAre("u = 120"));
    EXPECT_THAT(answersOf(verdictOf("P(G(A,A))\nP(G(A,B))\nQ(y) <- P(x), x = G(y,y)\n<- Q(u)", inRounds)),
                ElementsAre("u = A"));
    EXPECT_EQ(verdictOf("P(0)\n<- P(x), Times(x,y,x), y > 3", inRounds).status, Status::GaveUp);
}

TEST(Rounds, NameTheLineOfWhatTheyCannotRun) {
    const std::string control = "\n@control --strategy rounds";
    EXPECT_THAT(errorsOf("D(A)\nP(x) <- D(x), not Q(x)\nQ(x) <- P(x)" + control),
                testing::AllOf(HasSubstr("test.kx:2:"),
                               HasSubstr("P depends on the negation of Q, and Q depends on P")));
    EXPECT_THAT(errorsOf("D(A)\n\nP(x,y) <- D(x)" + control),
                testing::AllOf(HasSubstr("test.kx:3:"), HasSubstr("no condition gives y a value")));
    EXPECT_THAT(errorsOf("D(A)\nP <- not D(x)" + control), HasSubstr("no condition gives x a value"));
    EXPECT_THAT(errorsOf("A = B\n<- P(A)" + control), HasSubstr("asserts an equation"));
}

TEST(MagicSets, DeriveOnlyWhatIsAskedFor) {
    const WrittenRounds written = roundsOfText(twoRoads + "<- T(A,u)", "--magic on");
    EXPECT_THAT(written.rounds, ElementsAre(testing::Contains("magic_T_bf(A)"), ElementsAre("T(A,B)"),
                                            ElementsAre("T(A,C)")));
    const Outcome appended = prove(
        taskOf("App(nil,x,x)\nApp(x.y,z,x.w) <- App(y,z,w)\n<- App(A.nil,B.nil,u)", inRounds + " --magic on"),
        Proofs::Write);
    EXPECT_THAT(answersOf(appended.verdict), ElementsAre("u = A.B.nil"));
    EXPECT_THAT(appended.proofs.at(0), Not(HasSubstr("magic")));
}

TEST(MagicSets, AreWrittenAsAProgramWithTheSameAnswers) {
    std::vector<Diagnostic> warnings;
    const std::string text =
        convertWithMagicSets(Source("a.kx", twoRoads + "<- T(A,u)"), {}, Format::Arrow, warnings);
    EXPECT_THAT(text, HasSubstr("T(x,z) <- magic_T_bf(x), T(x,y), E(y,z)"));
    EXPECT_THAT(answersOf(verdictOf(text, inRounds)), ElementsAre("u = B", "u = C"));
}

TEST(Rounds, AreSteppedCountedAndSaved) {
    Session session(taskOf(twoRoads, "--strategy rounds"));
    run(session, "auto 1");
    EXPECT_THAT(snapshotOf(session).caption,
                HasSubstr("In round 1, clause 4 gives T(A,B). That is because E(A,B)."));
    run(session, "round");
    EXPECT_EQ(session.position(), 3U);
    const OpenedSession opened = openSession(Source("a.kxs", writeSession(session)));
    run(*opened.session, "round");
    const LeastModel model = *snapshotOf(*opened.session).leastModel;
    EXPECT_TRUE(model.isComplete);
    EXPECT_EQ(std::pair(model.firings, model.naiveFirings), std::pair(std::uint64_t{4}, std::uint64_t{11}));
    EXPECT_EQ(model.tables.at(1).rows.front().naiveFirings, 3U);
    EXPECT_EQ(model.tables.at(1).rows.back().reason,
              "In round 2, clause 5 gives T(A,C). That is because T(A,B) and E(B,C).");
}

TEST(Rounds, AreHandedInWithWhatTheAnswersRestOn) {
    const std::string page = shell("konnex proof - --strategy rounds", twoRoads + "<- T(A,C)").out;
    EXPECT_THAT(page, testing::ContainsRegex("1 +T\\(K,L\\)"));
    EXPECT_THAT(page, testing::AllOf(HasSubstr("gives T(A,C)"), Not(HasSubstr("gives T(K,L)"))));
}

TEST(Rounds, EndADatabaseUnderAuto) {
    std::string text = "T(x,z) <- T(x,y), T(y,z)\nT(x,y) <- E(x,y)\n<- T(0,u)\n";
    for (int node = 0; node < 60; ++node)
        text += fmt::format("E({},{})\n", node, (node + 1) % 60);
    const Outcome outcome = prove(taskOf(text, "--answers all"));
    EXPECT_EQ(outcome.strategy, "rounds");
    EXPECT_EQ(outcome.verdict.answers.size(), 60U);
    EXPECT_TRUE(outcome.verdict.exhausted);
}

/// In Prolog, over the numbers 1 to 4. The predicates of a stratum are two, and may call each other.
std::string randomStratifiedProgram(std::mt19937& random, int number) {
    const auto atom = [&](std::size_t predicate, std::string_view arguments) {
        const char first = arguments[below(random, arguments.size())];
        return fmt::format("p{}_{}({},{})", number, predicate, first,
                           arguments[below(random, arguments.size())]);
    };
    std::string text;
    for (std::size_t predicate = 0; predicate < 6; ++predicate) {
        for (std::size_t facts = predicate < 2 ? 6 : 2; facts > 0; --facts)
            text += atom(predicate, "1234") + ".\n";
        const std::size_t lower = predicate / 2 * 2;
        for (std::size_t rules = 1 + below(random, 2); rules > 0; --rules) {
            std::string body = atom(below(random, lower + 2), "XYZ");
            body += ", " + atom(below(random, lower + 2), "XYZ2");
            std::string bound = "1";
            std::ranges::copy_if(body, std::back_inserter(bound),
                                 [](char own) { return own >= 'X' && own <= 'Z'; });
            if (lower > 0 && below(random, 2) == 0)
                body += ", \\+ " + atom(below(random, lower), bound);
            if (below(random, 4) == 0)
                body += fmt::format(", {} < 4", bound.back());
            text += atom(predicate, bound) + " :- " + body + ".\n";
        }
    }
    return text;
}

TEST(Rounds, AgreeWithTopDownAndWithSwiplOnRandomStratifiedPrograms) {
    std::mt19937 random(29);
    std::string forSwipl = ":- style_check(-singleton).\n";
    std::vector<std::string> programs;
    const Strings goals{"p{0}_5(2,U)", "p{0}_5(V,U), p{0}_0(V,W)", "p{0}_4(V,U), p{0}_3(U,1), V = 3",
                        "p{0}_2(V,U)"};
    for (int number = 0; number < 120; ++number) {
        const std::string rules = randomStratifiedProgram(random, number);
        const std::string goal =
            fmt::format(fmt::runtime(goals.at(static_cast<std::size_t>(number) % goals.size())), number);
        for (int predicate = 0; predicate < 6; ++predicate)
            forSwipl += fmt::format(":- table p{}_{}/2.\n", number, predicate);
        forSwipl += fmt::format(
            "{}:- findall(U, ({}), All), sort(All, Us), forall(member(U, Us), write(U)), nl.\n", rules, goal);
        programs.push_back(fmt::format("{}answer(U) :- {}.\n?- answer(U).\n", rules, goal));
    }
    Scratch scratch;
    const Strings expected =
        absl::StrSplit(shell("swipl -q -f none -t halt " + scratch.write("all.pl", forSwipl)).out, '\n');
    ASSERT_GT(expected.size(), programs.size());
    EXPECT_GT(std::ranges::count_if(expected, [](const std::string& own) { return own.size() > 1; }), 10);
    for (std::size_t i = 0; i < programs.size() && !HasFailure(); ++i) {
        for (const char* control : {"rounds", "rounds --magic on", "top-down --lemmas on"}) {
            const Verdict verdict =
                verdictOf(programs[i], fmt::format("--answers all --strategy {}", control), "a.pl");
            std::string values;
            for (const std::string& answer : answersOf(verdict))
                values += answer.back();
            std::ranges::sort(values);
            EXPECT_EQ(values, expected[i]) << control << "\n" << programs[i];
            EXPECT_TRUE(verdict.exhausted) << control << "\n" << programs[i] << verdict.sentence;
        }
    }
}

} // namespace
} // namespace konnex::test
