#include "core/prover/advice.h"
#include "core/session/profile.h"
#include "core/session/prove.h"
#include "core/session/snapshot.h"
#include "tests/support/helpers.h"
#include "tests/support/patterns.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace konnex::test {
namespace {

const std::string fibonacci = "Fib(0,1)\nFib(1,1)\nFib(x2,w) <- Plus(x1,1,x2), Plus(x,1,x1), Fib(x1,u), "
                              "Fib(x,v), Plus(u,v,w)\n<- Fib(10,w)\n@control --select leftmost";
const std::string leftRecursion =
    "Edge(A,B)\nEdge(B,C)\nPath(x,y) <- Path(x,z), Edge(z,y)\nPath(x,y) <- Edge(x,y)\n<- Path(A,u)\n";
const std::string depthFirst = "--strategy top-down --search depth-first --select leftmost --max-steps 200";

WorkProfile profiled(const std::string& text, const std::string& options,
                     const std::string& name = "test.kx") {
    Session session(taskOf(text, options, name));
    runForAProfile(session);
    return profileOf(session);
}

std::vector<std::uint32_t> linesOf(const Loop& loop) {
    std::vector<std::uint32_t> lines(loop.clauses.size());
    std::ranges::transform(loop.clauses, lines.begin(), &ListedClause::line);
    return lines;
}

template <class Row>
std::pair<std::uint64_t, std::uint64_t> sumOf(const std::vector<Row>& rows) {
    std::pair<std::uint64_t, std::uint64_t> sum;
    for (const Row& row : rows)
        sum = {sum.first + row.work.steps, sum.second + row.work.useful};
    return sum;
}

void expectToAddUp(Session& session) {
    const WorkProfile profile = profileOf(session);
    const std::pair total(profile.total.steps, profile.total.useful);
    EXPECT_EQ(profile.total.steps, session.verdict(0).steps);
    EXPECT_EQ(sumOf(profile.clauses), total);
    EXPECT_EQ(sumOf(profile.predicates), total);
    EXPECT_EQ(sumOf(profile.depths), total);
    EXPECT_EQ(profile.total.useful > 0,
              session.answers().size() > 0 ||
                  (session.run() != nullptr && isRefuted(session.verdict(0).status)));
    // In the icicle, each step lies within its parent, and no two have one place.
    std::set<std::uint32_t> places;
    for (const Overview::Step& step : profile.overview.isTree ? std::span(profile.overview.steps).subspan(1)
                                                              : std::span<const Overview::Step>()) {
        const Overview::Step& parent = profile.overview.steps[step.parent];
        ASSERT_TRUE(places.insert(step.start).second && step.start > parent.start &&
                    step.start + step.size <= parent.start + parent.size);
    }
}

TEST(Profiles, AddUpForEverySampleUnderEveryEngine) {
    int profiles = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(KONNEX_SOURCE_DIR "/samples")) {
        for (const std::string options : {"top-down", "top-down --lemmas on", "bottom-up", "simplest",
                                          "ordered", "operators", "prolog"}) {
            SCOPED_TRACE(entry.path().string() + " " + options);
            try {
                if (entry.path().extension() != ".kx" && entry.path().extension() != ".pl")
                    continue;
                Session session(load(Source::fromFile(entry.path()),
                                     settingsOf("--max-steps 60 --time-limit 2 --strategy " + options)));
                session.execute(command::Auto{60});
                if (session.position() > 0)
                    expectToAddUp(session);
                ++profiles;
            } catch (const BadInput&) { // This strategy cannot run this sample.
            }
        }
    }
    EXPECT_GT(profiles, 600);
}

TEST(Profiles, ChargeAPrimitiveToTheClauseThatHasIt) {
    const WorkProfile profile = profiled(fibonacci, "--strategy top-down");
    ASSERT_EQ(profile.clauses.size(), 3);
    EXPECT_EQ(profile.clauses[0].clause.line, 3);
    EXPECT_EQ(profile.clauses[1].work.steps, 55); // Fib(1,1)
    EXPECT_EQ(profile.clauses[2].work.steps, 34);
    EXPECT_THAT(profile.loops, IsEmpty());
}

TEST(Profiles, CountTheSubgoalsThatAreSolvedAgain) {
    for (const char* options : {"--strategy top-down", "--strategy prolog"}) {
        const std::vector<Repeat> repeats = profiled(fibonacci, options).repeats;
        const auto two = std::ranges::find_if(
            repeats, [](const Repeat& repeat) { return repeat.atom.starts_with("Fib(2,"); });
        ASSERT_NE(two, repeats.end()) << options;
        EXPECT_EQ(two->times, 34);
    }
    EXPECT_THAT(profiled(fibonacci, "--strategy top-down --lemmas on").repeats, IsEmpty());
    EXPECT_THAT(profiled("P(A)\nQ(x) <- P(x)\nR(x) <- P(x)\nS(x) <- Q(x)\nS(x) <- R(x)\n<- S(u)",
                         "--strategy bottom-up --answers all --subsumption off")
                    .repeats.at(0)
                    .sentence,
                "S(A) was derived 2 times.");
}

TEST(Profiles, ShowALoopByThreeInstances) {
    const Loop left = profiled(leftRecursion, depthFirst).loops.at(0);
    EXPECT_THAT(linesOf(left), ElementsAre(3));
    EXPECT_THAT(left.instances,
                ElementsAre("← Path(A,u)", "← Path(A,z), Edge(z,u)", "← Path(A,z1), Edge(z1,z), Edge(z,u)"));
    const Loop forward = profiled("N(0)\nT\nN(s(x)) <- N(x), T\nM(f(x)) <- N(x)\n<- N(x), M(x)",
                                  "--strategy bottom-up --max-steps 99")
                             .loops.at(0);
    EXPECT_THAT(linesOf(forward), ElementsAre(3));
    EXPECT_THAT(forward.instances, ElementsAre("N(s(0))", "N(s(s(0)))", "N(s(s(s(0))))"));
    const Loop mutual = profiled("P(x) <- Q(f(x))\nQ(x) <- P(g(x))\n<- P(A)", depthFirst).loops.at(0);
    EXPECT_THAT(linesOf(mutual), ElementsAre(1, 2));
    EXPECT_THAT(mutual.sentence, HasSubstr("call each other"));
    EXPECT_THAT(
        linesOf(profiled(leftRecursion, "--strategy operators --answers all --max-steps 50").loops.at(0)),
        ElementsAre(3));
}

TEST(Profiles, FindTheLoopsOfPrologPrograms) {
    const Loop past = profiled("f(0, 1).\nf(N, F) :-\n  M is N - 1, f(M, G), F is N * G.\n?- f(3, X), X > 6.",
                               "--max-steps 300", "a.pl")
                          .loops.at(0);
    EXPECT_THAT(linesOf(past), ElementsAre(2));
    EXPECT_THAT(past.instances[2], testing::StartsWith("f(-2,"));
    const Loop round = profiled("e(a,b). e(b,c). e(c,a).\np(X,X).\np(X,Y) :- e(X,Z), p(Z,Y).\n?- p(a,d).",
                                "--max-steps 300", "a.pl")
                           .loops.at(0);
    EXPECT_THAT(round.sentence, HasSubstr("back after 3 turns: p(a,d); then p(b,d); then p(c,d)."));
}

TEST(Profiles, CallNoRecursionALoopThatGetsSomewhere) {
    std::string path;
    for (int town = 0; town < 50; ++town)
        path += fmt::format("Edge(T{},T{})\n", town, town + 1);
    EXPECT_THAT(profiled(path + "Path(x,x)\nPath(x,y) <- Edge(x,z), Path(z,y)\n<- Path(T0,T50)",
                         depthFirst + " --max-steps 60")
                    .loops,
                IsEmpty());
    EXPECT_THAT(profiled("c(9,9) :- !.\nc(N,M) :- K is N + 1, c(K,M).\n?- c(0,9).", "", "a.pl").loops,
                IsEmpty());
    EXPECT_THAT(
        profiled("F(0,1)\nF(x,y) <- x > 0, Plus(z,1,x), F(z,w), Times(x,w,y)\n<- F(90,u)", depthFirst).loops,
        IsEmpty());
}

TEST(Profiles, NameTheTestOfAGenerateAndTest) {
    const std::string digits = "d(1). d(2). d(3).\nall([]).\nall([X|Xs]) :- d(X), "
                               "all(Xs).\nsame([_]).\nsame([X,Y|Z]) :- X >= 3, Y >= X, same([Y|Z]).\n";
    EXPECT_THAT(profiled(digits + "go(L) :- L = [_,_,_,_,_], all(L), same(L).\n?- go(L).", "", "a.pl")
                    .lateFailure.value_or(""),
                containsPattern("under the clause at line [56], and none of those before depth 1[0-9]"));
    EXPECT_THAT(
        profiled(textOfFile(KONNEX_SOURCE_DIR "/samples/programs/slow-sort.kx"), "").lateFailure.value_or(""),
        HasSubstr("under clause 8"));
    EXPECT_FALSE(profiled("P(x) <- P(f(x))\nP(x) <- P(g(x))\n<- P(A)", "--strategy top-down --max-steps 3000")
                     .lateFailure);
}

TEST(Profiles, FollowTheBranchAndNotTheStepThatStands) {
    Session session(taskOf(fibonacci, "--strategy top-down"));
    run(session, "auto 40");
    EXPECT_EQ(profileOf(session).total.steps, 40);
    run(session, "auto 10; goto 5");
    EXPECT_EQ(profileOf(session).total.steps, 50);
    run(session, "goto 0; set strategy bottom-up; auto");
    EXPECT_FALSE(profileOf(session).overview.isTree);
    expectToAddUp(session);
}

TEST(Profiles, TheStripOfALongRunMarksEveryStepOfTheProof) {
    Session session(load(Source::fromFile(KONNEX_SOURCE_DIR "/samples/programs/slow-sort.kx"),
                         settingsOf("--strategy top-down --answers 1")));
    run(session, "auto");
    Extent extent;
    extent.measures = true;
    const Snapshot shot = snapshotOf(session, extent);
    ASSERT_GT(shot.position, 800);
    EXPECT_EQ(shot.usefulSteps, 27);
    EXPECT_TRUE(shot.measures.back().useful);
    const absl::flat_hash_set<ClauseId> used = session.answers().usedClauses();
    for (const ClauseId id : used)
        EXPECT_TRUE(session.problem().input(id) != nullptr ||
                    std::ranges::lower_bound(shot.measures, session.history().birthOf(id), {}, &Measure::step)
                        ->useful);
    const std::vector<std::size_t> told = tellingStepsOf(session, 48);
    EXPECT_EQ(told.size(), 48);
    EXPECT_THAT(told, testing::IsSupersetOf({std::size_t{0}, std::size_t{1}, session.position()}));
    const auto isInTheProof = [&](std::size_t position) {
        return position > 0 &&
               used.contains(session.history()[position].result ? session.history()[position].result->id
                                                                : ClauseId{});
    };
    EXPECT_EQ(std::ranges::count_if(told, isInTheProof), 27);
}

TEST(Advice, IsWhatProveThenDoes) {
    for (const auto& [text, options] : {std::pair(fibonacci, std::string("--strategy top-down")),
                                        {fibonacci, ""},
                                        {leftRecursion, depthFirst + " --answers all"}}) {
        const AdviceReport report =
            adviceFor(taskOf(text, options),
                      {.seconds = 120, .ownSteps = options.empty() ? std::optional(600) : std::nullopt});
        EXPECT_TRUE(std::ranges::any_of(
            report.advice, [](const Advice& advice) { return advice.options().ends_with("--lemmas on"); }));
        EXPECT_TRUE(std::ranges::is_sorted(report.advice, {}, &Advice::steps));
        for (const Advice& advice : report.advice) {
            const Verdict verdict = verdictOf(text, options + " " + advice.options());
            EXPECT_EQ(std::pair(verdict.status, verdict.steps), std::pair(advice.status, advice.steps))
                << advice.options();
        }
    }
}

TEST(Advice, SaysSoWhenNothingHelps) {
    const AdviceReport report = adviceFor(taskOf("P\n<- P", "--strategy top-down"), {.seconds = 120});
    EXPECT_THAT(report.advice, IsEmpty());
    EXPECT_THAT(report.summary, HasSubstr("Nothing helped"));
    EXPECT_THAT(adviceFor(taskOf("p :- !.\n?- p.", "", "a.pl")).summary,
                HasSubstr("No other control can run this program, because of line 1"));
}

TEST(ProfileCommand, PrintsTextAndJson) {
    const Finished text = shell("konnex profile - " + depthFirst, leftRecursion);
    EXPECT_EQ(text.status, 1);
    EXPECT_THAT(text.out, HasSubstr("Clause 3 (line 3) calls itself 200 times in a row"));
    EXPECT_THAT(text.out, HasSubstr("steps with --lemmas on"));
    const auto json = nlohmann::json::parse(shell("konnex profile - --json", fibonacci).out);
    EXPECT_EQ(json["status"], "Unsatisfiable");
    EXPECT_EQ(json["steps"], verdictOf(fibonacci).steps);
    EXPECT_EQ(json["clauses"][0]["id"], 3);
    EXPECT_EQ(json["repeats"][0]["times"], 55);
    EXPECT_LT(json["advice"][0]["steps"], 100);
    EXPECT_EQ(shell("konnex profile -", "P(").status, 2);
}

TEST(Profile, NamesTheCycleOfAnUnfairChoice) {
    const std::string fourClauses = "P,Q<-\nP<-Q\nQ<-P\n<-P,Q";
    const WorkProfile unfair = profiled(fourClauses, "--weight -atoms --max-steps 30");
    ASSERT_THAT(unfair.loops, Not(IsEmpty()));
    EXPECT_THAT(unfair.loops.front().sentence,
                testing::AllOf(HasSubstr("round a cycle"), HasSubstr("unfair")));
    EXPECT_THAT(profiled(fourClauses, "--strategy simplest").loops, IsEmpty());
}

TEST(Profile, ChargesAFactOnlyForTheStepsThatUseIt) {
    Session session(load(Source::fromFile(KONNEX_SOURCE_DIR "/samples/resolution/steamroller.kx"),
                         settingsOf("--strategy simplest")));
    runForAProfile(session);
    std::size_t facts = 0;
    for (const auto& [clause, work] : profileOf(session).clauses) {
        if (!session.clause(clause.id)->isAssertion())
            continue;
        ++facts;
        const ClauseId fact = clause.id;
        EXPECT_LE(work.steps, std::ranges::count_if(session.history().steps(),
                                                    [&](const Step* step) {
                                                        return step->move &&
                                                               (step->move->first.clause == fact ||
                                                                step->move->second.clause == fact);
                                                    }))
            << clause.text;
    }
    EXPECT_GT(facts, 3);
}

TEST(Profile, GivesNoWideBarTheColourOfAClauseThatDidLittle) {
    const WorkProfile profile = profiled("Start <- P(A)\nP(x) <- P(f(x))\nP(x) <- P(g(x))\n<- Start",
                                         "--strategy top-down --max-steps 500");
    ASSERT_TRUE(profile.overview.isTree);
    const Overview::Step& first = profile.overview.steps[1];
    EXPECT_EQ(first.size, 500);
    EXPECT_EQ(profile.clauses[first.clause].work.steps, 1);
    EXPECT_GT(profile.clauses[first.colour].work.steps, 200);
}

TEST(Advice, SpeaksOfTheBranchThatItIsGivenFor) {
    const Task task = taskOf(fibonacci, "--strategy top-down");
    EXPECT_THAT(adviceFor(task, {.seconds = 1, .ownSteps = 20}).summary,
                testing::StartsWith("This branch has ended after 20 steps. "));
    EXPECT_THAT(adviceFor(task, {.seconds = 3, .stepsSoFar = 20}).summary,
                testing::StartsWith("This branch has not ended after 20 steps. "));
}

} // namespace

} // namespace konnex::test
