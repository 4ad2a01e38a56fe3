#include "core/models/size_search.h"
#include "core/proof/ancestry.h"
#include "core/proof/model_checker.h"
#include "core/prover/judge.h"
#include "core/prover/plan.h"
#include "core/prover/shortening.h"
#include "core/prover/solve.h"
#include "core/session/saved_session.h"
#include "core/snapshot/model_writer.h"
#include "core/superposition/schedule.h"
#include "tests/engines/random_equations.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <fmt/format.h>

#include <regex>
#include <thread>

namespace konnex::test {
namespace {

using testing::AllOf;

const std::string groupAxioms = "M(E,x) = x\nM(I(x),x) = E\nM(M(x,y),z) = M(x,M(y,z))\n";
const std::string squaresCommute = groupAxioms + "M(x,x) = E\n<- M(A,B) = M(B,A)\n";
const std::string groupsCommute = groupAxioms + "<- M(A,B) = M(B,A)\n";
// It has only infinite models, and saturation does not end.
const std::string endlessOrder = "Less(x,s(x))\nLess(x,z) <- Less(x,y), Less(y,z)\n<- Less(x,x)\nF(x,y) = "
                                 "F(y,x)\nF(F(x,y),F(x,z)) = F(x,F(s(y),z))\n<- F(A,B) = A\n";

TEST(Ordered, ProvesEquationsWithNoAxiomsOfEquality) {
    const Outcome outcome = prove(taskOf(squaresCommute), Proofs::Write);
    EXPECT_EQ(outcome.verdict.status, Status::Unsatisfiable);
    EXPECT_THAT(outcome.proofs,
                ElementsAre(AllOf(HasSubstr("superpose"), Not(HasSubstr("axiom of equality")))));
}

TEST(Ordered, CompletesTheGroupAxioms) {
    const Verdict verdict = verdictOf(groupsCommute, "--strategy ordered");
    EXPECT_EQ(verdict.status, Status::Satisfiable);
    EXPECT_FALSE(verdict.model);
}

TEST(Ordered, GivesAnswersAndEvaluatesPrimitives) {
    EXPECT_THAT(answersOf(verdictOf(happy, "--strategy ordered")), ElementsAre("u = Bob or u = John"));
    const Verdict sums = verdictOf("<- Plus(x,y,2), x < y\n", "--strategy ordered --answers all");
    EXPECT_THAT(answersOf(sums), ElementsAre("x = 0, y = 2"));
    EXPECT_TRUE(sums.exhausted);
}

TEST(Ordered, DoesNotClaimAllAnswersWhenOthersAreEqualToThem) {
    const Verdict verdict = verdictOf("A = B\nP(A)\n<- P(x)\n", "--strategy ordered --answers all");
    EXPECT_EQ(verdict.status, Status::Unsatisfiable);
    EXPECT_FALSE(verdict.exhausted);
}

TEST(Ordered, IsNotConsistentAfterDroppingAHugeClause) {
    const std::string huge = "F(" + repeated("A,", 5000) + "A)"; // It has no part that is worth a name.
    EXPECT_EQ(verdictOf("P(" + huge + ")\n<- P(x)\n", "--strategy ordered").status, Status::GaveUp);
    EXPECT_EQ(verdictOf("P(" + huge + ")\n<- P(x)\n").status, Status::Unsatisfiable);
}

TEST(Ordered, ChecksAShorteningThatCanBeMadeInSeveralWays) {
    const std::string text = "cnf(g, negated_conjecture, g(b) = X | c = Y).\ncnf(a, axiom, a != b).\n";
    EXPECT_EQ(verdictOf(text, "--strategy ordered", "test.p").status, Status::Unsatisfiable);
}

TEST(Relevance, NeverLeadsToConsistent) {
    const Task task = taskOf("R <- S\nS\n<- R\nQ <- P\n<- Q\n");
    PlannedSearch planned = planFor(taskOf("P\n", "--strategy ordered").options, task, task.problem).front();
    planned.tuning.relevanceDepth = 1;
    Portfolio portfolio(task, {planned}, Budget(), {});
    EXPECT_FALSE(portfolio.play());
    EXPECT_EQ(portfolio.best()->evidence().ending().exhausted, Incompleteness::PartialSearch);
}

Evidence& searchForModel(Portfolio& portfolio) {
    EXPECT_FALSE(portfolio.play());
    return portfolio.best()->evidence();
}

TEST(FiniteModels, FindTheSmallestGroupThatDoesNotCommuteAndCheckIt) {
    const Task task = taskOf(groupsCommute);
    Portfolio portfolio(task, {{StrategyId::FiniteModels}}, Budget(), {});
    Evidence& evidence = searchForModel(portfolio);
    ASSERT_TRUE(evidence.ending().model);
    EXPECT_EQ(evidence.ending().model->size, 6U);
    Budget budget;
    for (std::size_t table = 0; table < evidence.ending().model->tables.size(); ++table) {
        Model broken = *evidence.ending().model;
        if (task.problem.terms.arity(broken.tables[table].example) == 0)
            continue;
        broken.tables[table].cells[1] = (broken.tables[table].at(1) + 1) % 6;
        EXPECT_FALSE(isModelOf(task.problem, broken, budget));
    }
}

TEST(FiniteModels, GiveUpWhenEveryNamedIndividualHasBeenTried) {
    const Task task = taskOf(happy);
    Portfolio portfolio(task, {{StrategyId::FiniteModels}}, Budget(), {});
    EXPECT_EQ(searchForModel(portfolio).ending().exhausted, Incompleteness::NoFiniteModel);
}

TEST(FiniteModels, OfAnySizeAreFoundWhereSmallerSizesAreHardToRuleOut) {
    // Each pigeon has a hole of its own, and the holes have no names that could be put in order.
    std::string text = "cnf(in, axiom, ~pigeon(X) | in(X,hole(X,X,X))).\n"
                       "cnf(one, axiom, ~in(X,H) | ~in(Y,H) | ~apart(X,Y)).\n";
    for (int i = 0; i < 14; ++i) {
        text += fmt::format("cnf(p, axiom, pigeon(p{})).\n", i);
        for (int j = 0; j < i; ++j)
            text += fmt::format("cnf(a, axiom, apart(p{},p{})).\n", i, j);
    }
    const Task task = taskOf(text, "", "pigeons.p");
    Portfolio portfolio(task, {{.strategy = StrategyId::FiniteModels, .seeksAnyModel = true}}, Budget(), {});
    const std::shared_ptr<const Model> model = searchForModel(portfolio).ending().model;
    ASSERT_TRUE(model);
    EXPECT_GE(model->size, 14U);
}

TEST(FiniteModels, KeepNamesApartAndFillTheOtherSortsUpWithCopies) {
    const Problem problem = taskOf("R(A,x,F(x))\nR(B,x,x)\nR(C,F(x),x)\n<- R(A,x,x)\n<- R(C,x,x)\n").problem;
    Budget budget;
    const FlatProblem flat(problem, budget);
    SizeSearch search(flat, Domain(flat, 2, true), budget);
    SizeSearch::Result result = SizeSearch::Result::Undecided;
    while (result == SizeSearch::Result::Undecided)
        result = search.advance();
    ASSERT_EQ(result, SizeSearch::Result::Satisfiable);
    EXPECT_EQ(search.model().size, 3U);
    EXPECT_TRUE(isModelOf(problem, search.model(), budget));
}

TEST(FiniteModels, AreWrittenAsTables) {
    const WrittenModel model{
        2, {{"Zero", 0, false, {}}, {"s", 1, false, {{0, 1}}}, {"R", 2, true, {{1, 0, 1}}}}};
    EXPECT_EQ(textOf(model), "\nname | value\nZero | e1\n\ns | e1  e2\n  | e2  e1\n\nR  | e1     e2\ne1 | "
                             "false  false\ne2 | true   false\n");
}

TEST(Schedule, RepeatsExactlyOnOneThreadWithAStepLimit) {
    const auto run = [] {
        const Outcome outcome = prove(taskOf(endlessOrder, "--max-steps 700"));
        return std::tuple(outcome.verdict.status, outcome.verdict.steps, outcome.verdict.peakClauses,
                          outcome.verdict.peakLinks);
    };
    EXPECT_EQ(std::get<1>(run()), 700U);
    EXPECT_EQ(run(), run());
}

TEST(Schedule, RunsTooWhenEveryAnswerIsWanted) {
    const Task task = taskOf(squaresCommute, "--answers all");
    const std::vector<PlannedSearch> plan = planFor(task.options, task, task.problem);
    const Task forOne = taskOf(squaresCommute);
    EXPECT_EQ(plan.size(), planFor(forOne.options, forOne, forOne.problem).size() + 1);
    EXPECT_TRUE(prove(task).verdict.exhausted);
}

TEST(Schedule, NeverTakesItsOneAnswerForAll) {
    const Task task = taskOf("P(A)\nP(B)\nQ(x) <- P(x)\n<- Q(u)", "--answers all");
    const PlannedSearch forOne{.tuning = defaultTuning(ProblemFeatures(task.problem)),
                               .seeksOneAnswer = true};
    const auto outcomeOf = [&](std::vector<PlannedSearch> plan) {
        Portfolio portfolio(task, std::move(plan), Budget(), {});
        portfolio.play();
        const Evidence& evidence = portfolio.best()->evidence();
        return std::pair(evidence.answers().size(), evidence.ending().exhausted.value());
    };
    EXPECT_EQ(outcomeOf({forOne}), std::pair(std::size_t{1}, Incompleteness::PartialSearch));
    EXPECT_EQ(outcomeOf({forOne, {.tuning = forOne.tuning}}),
              std::pair(std::size_t{2}, Incompleteness::None));
}

TEST(Answers, AreWrittenOnlyWhileThereIsTimeAndTheVerdictSaysSo) {
    const Task task = taskOf("N(0)\nN(s(x)) <- N(x)\n<- N(u)", "--answers 5");
    const Solution solution = solve(task, Budget());
    int asked = 0;
    const Verdict verdict =
        judge(solution.best->report(Limit::Time), task.notation, 5, [&] { return ++asked > 1; });
    EXPECT_THAT(answersOf(verdict), ElementsAre("u = 0", "u = s(0)"));
    EXPECT_THAT(verdict.sentence,
                HasSubstr("There was time to write only 2 of the 5 answers that were found."));
}

TEST(Answers, HaveAProofEachHoweverManyThereWasTimeToWrite) {
    const Outcome outcome =
        prove(taskOf("N(0)\nN(s(x)) <- N(x)\n<- N(u)", "--answers all --time-limit 0.2"), Proofs::Write);
    EXPECT_EQ(outcome.proofs.size(), outcome.verdict.answers.size());
}

TEST(Schedule, UsesTheThreadsThatASessionIsLentWithNoChangeToItsOptions) {
    Session session(taskOf(endlessOrder, "--time-limit 1"));
    session.lendThreads(3);
    std::set<std::thread::id> threads;
    session.listen([&](const ProgressReport&) { threads.insert(std::this_thread::get_id()); });
    for (int tries = 0; tries < 20 && threads.size() == threads.count(std::this_thread::get_id()); ++tries)
        session.execute(command::Auto{.steps = 1, .solving = true});
    EXPECT_GT(threads.size(), threads.count(std::this_thread::get_id()));
    EXPECT_EQ(session.options().jobs, 1U);
}

TEST(Shortening, FindsAPlainerProofAmongTheSentencesThatWereUsed) {
    const Task task =
        taskOf(groupAxioms + "P(C)\n<- P(D)\nM(x,x) = E\n<- M(M(A,B),M(C,D)) = M(M(D,C),M(B,A))\n");
    PlannedSearch roundabout{.tuning = defaultTuning(ProblemFeatures(task.problem))};
    roundabout.tuning.abbreviatesGoal = true;
    Portfolio portfolio(task, {roundabout}, Budget(), {true, true});
    portfolio.play();
    const ClausePtr first = portfolio.best()->evidence().answers().all().at(0).refutation;
    const std::shared_ptr<SecondSearch> second = shorterProofThan(first, task, Budget(), {true, true});
    ASSERT_TRUE(second);
    const ClausePtr shorter = second->engine->evidence().answers().all().at(0).refutation;
    EXPECT_LT(derivationOf(shorter).size(), derivationOf(first).size());
    Problem whole = second->engine->evidence().problem();
    whole.clauses = task.problem.clauses;
    EXPECT_EQ(Checker(whole).faultInRefutation(shorter), std::nullopt);
}

TEST(Schedule, SpreadsOverThreads) {
    EXPECT_EQ(verdictOf(squaresCommute, "--jobs 4").status, Status::Unsatisfiable);
    EXPECT_EQ(verdictOf(groupsCommute, "--jobs 4").status, Status::Satisfiable);
    const Verdict limited = verdictOf(endlessOrder, "--jobs 3 --max-steps 600");
    EXPECT_EQ(limited.status, Status::ResourceOut);
    EXPECT_LE(limited.steps, 600U);
}

TEST(Schedule, ReportsProgressAndStopsHonestly) {
    std::atomic<bool> stop = false;
    const Task task = taskOf(endlessOrder, "--jobs 2");
    Budget budget(task.options.limits, &stop);
    const Outcome outcome =
        prove(task, budget, Proofs::Omit, [&](const ProgressReport& pulse) { stop = pulse.steps > 0; });
    EXPECT_EQ(outcome.verdict.sentence, "Unknown: the search was stopped.");
}

auto pictureOf(Session& session) {
    return std::tuple(clausesOf(session), linksOf(session), linksOf(session, ShownLink::Kind::Rule),
                      session.verdict().status);
}

void expectToReopen(Session& session, const std::string& text) {
    const OpenedSession opened = openSession(Source("saved.kxs", text));
    const std::size_t standing = session.position();
    for (std::size_t position = standing + 1; position-- > 0;) {
        session.execute(command::GoTo{position});
        opened.session->execute(command::GoTo{position});
        EXPECT_EQ(pictureOf(*opened.session), pictureOf(session)) << position;
    }
    session.execute(command::GoTo{standing});
}

TEST(OrderedSession, TakesOverAHalfFinishedSearch) {
    Session session(taskOf(happy));
    run(session, "resolve 1.1 2.2; set strategy ordered; auto 1");
    EXPECT_TRUE(session.graph().isOrdered());
    EXPECT_EQ(session.verdict().steps, 1U);
    run(session, "set strategy top-down");
    EXPECT_THAT(refusalOf(session, "auto"), HasSubstr("needs inherited links"));
    run(session, "set strategy ordered; auto");
    EXPECT_THAT(answersOf(session.verdict()), ElementsAre("u = Bob or u = John"));
    expectToReopen(session, writeSession(session));
    run(session, "goto 1");
    EXPECT_FALSE(session.graph().isOrdered());
}

TEST(OrderedSession, SuperposesByHand) {
    Session session(taskOf("F(x,B) = x\nP(F(A,y))\n<- P(A)\n", "--strategy ordered"));
    EXPECT_THAT(linksOf(session, ShownLink::Kind::Rule), ElementsAre("1.1-2.1"));
    run(session, "take 1.1 2.1");
    EXPECT_EQ(snapshotOf(session).story.at(1).text,
              "F(A,y) in clause 2 matches F(x,B) when x = A, y = B, so F(x,B) = x lets x replace it.");
    run(session, "auto");
    EXPECT_EQ(session.verdict().status, Status::Unsatisfiable);
}

TEST(OrderedSession, RunPlaysTheProversProofAsABranch) {
    Session session(taskOf(groupAxioms + "<- I(M(A,B)) = M(I(B),I(A))"));
    run(session, "auto");
    EXPECT_EQ(session.verdict().status, Status::Unsatisfiable);
    EXPECT_EQ(session.history().branches().size(), 2U);
    EXPECT_EQ(session.graph().clauseCount(), 1U);
    expectToReopen(session, writeSession(session));
}

TEST(OrderedSession, SolveShowsAModel) {
    Session session(taskOf(groupsCommute + "M(x,y) = M(y,x), Odd(x)\nF(F(x,y),F(x,z)) = F(x,F(M(y,y),z))\n"));
    run(session, "solve");
    EXPECT_EQ(session.verdict().model.value_or(WrittenModel{}).size, 6U);
    EXPECT_TRUE(openSession(Source("saved.kxs", writeSession(session))).session->verdict().model);
}

TEST(OrderedSession, AFileThatLeavesOutALinkCannotMakeItConsistent) {
    Session session(taskOf("F(x,B) = x\nP(F(A,y))\n<- P(A)\n", "--strategy ordered"));
    const std::string text =
        std::regex_replace(writeSession(session), std::regex(R"(,"offer superpose[^"]*")"), "");
    const OpenedSession opened = openSession(Source("saved.kxs", text));
    EXPECT_EQ(opened.session->graph().linkCount(), 0U);
    EXPECT_EQ(opened.session->verdict().status, Status::GaveUp);
}

TEST(OrderedSession, RandomStepsCanBeUndoneDrawnAndSavedAndStayHonest) {
    std::mt19937 random(8);
    for (int i = 0; i < 120 && !HasFailure(); ++i) {
        const std::string text = randomSetWithEquality(random);
        SCOPED_TRACE(text);
        const Status truth = verdictOf(text, "--max-steps 2000 --time-limit 1", "test.p").status;
        Session session(taskOf(text, i % 3 == 0 ? "" : "--strategy ordered", "test.p"));
        for (int turn = 0; turn < 10; ++turn) {
            const Snapshot shot = snapshotOf(session);
            EXPECT_FALSE((isRefuted(shot.verdict.status) && isConsistent(truth)) ||
                         (isConsistent(shot.verdict.status) && isRefuted(truth)));
            const std::size_t kind = below(random, 6);
            if (kind == 0)
                session.execute(command::GoTo{below(random, session.history().size())});
            else if (kind == 1)
                session.execute(command::SetOption{"strategy", "ordered"});
            else if (kind < 4 && !shot.graph.links.empty())
                session.execute(commandFor(shot.graph.links[below(random, shot.graph.links.size())].move()));
            else
                session.execute(command::Auto{1 + below(random, 4)});
        }
        expectToReopen(session, writeSession(session));
    }
}

} // namespace

} // namespace konnex::test
