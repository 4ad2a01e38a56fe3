#include "core/prover/writing/proof_writer.h"
#include "core/session/saved_session.h"
#include "tests/engines/lone_search.h"
#include "tests/engines/random_equations.h"
#include "tests/support/helpers.h"
#include "tests/support/patterns.h"
#include "tests/support/random_sets.h"

#include <fmt/format.h>

namespace konnex::test {
namespace {

const PlannedSearch bySolver{StrategyId::Sat};

const std::string inCases =
    "cnf(a, axiom, p(X) | q(Y)).\ncnf(b, axiom, ~p(a) | ~p(f(X)) | r(X)).\ncnf(c, axiom, ~q(f(X)) | r(X)).\n"
    "cnf(d, axiom, ~r(a) | s | t).\ncnf(e, axiom, ~s | ~r(b)).\ncnf(f, axiom, ~t | ~r(c)).\n";

TEST(Splitting, GivesAProofByCasesThatCanBePlayedAndReadAsTptp) {
    LoneSearch search(taskOf(inCases, "", "cases.p"), tuned("splitting=all"));
    ASSERT_EQ(search.verdict().status, Status::Unsatisfiable);
    const Problem& problem = search.engine->evidence().problem();
    const std::string proof = writeProof({problem.terms, search.task.notation}, problem, search.refutation());
    EXPECT_THAT(proof, containsPattern("definition, 'case [0-9]' <=> \\(!\\[X\\]: \\(p\\(X\\)\\)\\)"));
    EXPECT_THAT(proof, HasSubstr("inference(split_component"));
    EXPECT_EQ(verdictOf(proof, "", "proof.p").status, Status::Unsatisfiable);
    EXPECT_NE(played(search), nullptr);
}

TEST(Splitting, IsNotAcceptedWithOneNameForTwoCasesOrWithPartsThatShareAVariable) {
    Problem problem = taskOf("P(x), Q(y) <-\nR(x), S(x) <-").problem;
    Resolver resolver(problem.terms);
    const auto step = [&](Rule rule, std::size_t clause, AtomPosition atom) {
        Clause result =
            resolver.derive({rule, false, {}, {atom, atom}, {}, {problem.clauses[clause].clause}}).value();
        result.id = ClauseId{9};
        return result;
    };
    Checker checker(problem);
    const auto passes = [&](const Clause& clause) {
        return !checker.faultIn(std::make_shared<const Clause>(clause));
    };
    const Clause first = step(Rule::Split, 0, 0);
    EXPECT_TRUE(passes(first));
    EXPECT_TRUE(passes(step(Rule::Case, 0, 0)));

    Clause other = step(Rule::Case, 0, 1);
    other.literals.back().atom = other.from.fact = first.from.fact;
    EXPECT_FALSE(passes(other));

    Clause half = step(Rule::Case, 1, 0);
    EXPECT_TRUE(passes(half));
    half.literals.erase(half.literals.begin());
    EXPECT_FALSE(passes(half));
}

TEST(Splitting, ShowsConsistencyOnlyWhenAPlainSearchConfirmsTheCases) {
    const std::string text =
        "cnf(a, axiom, p(a) | q(X)).\ncnf(b, axiom, ~p(X) | p(f(X))).\ncnf(c, axiom, ~p(f(f(X))) | "
        "~p(X)).\ncnf(d, axiom, ~q(X) | r(X) | s).\ncnf(e, axiom, ~s | ~r(b)).\n";
    EXPECT_EQ(LoneSearch(taskOf(text, "", "cases.p"), tuned("splitting=all")).verdict().status,
              Status::Satisfiable);
    // With no goal, the set of support makes no link. The plain search then finds the cases at fault.
    const LoneSearch idle(
        taskOf("cnf(a, axiom, p(X,a) | q(Y,a)). cnf(b, axiom, ~p(b,X)). cnf(c, axiom, ~q(b,X)).", "",
               "cases.p"),
        tuned("splitting=all needs-support=yes"));
    EXPECT_EQ(idle.verdict().status, Status::GaveUp);
}

TEST(Tunings, NeverDisagreeWithTheDefaultOnRandomSets) {
    std::mt19937 random(18);
    int bySplitting = 0;
    int byAbbreviating = 0;
    for (int round = 0; round < 600; ++round) {
        const std::string text = round % 2 == 0
                                     ? randomSetWithEquality(random)
                                     : arrowTextOf(minimised(randomSet(random, round % 4 == 1, false)));
        SCOPED_TRACE(text);
        const Task task = taskOf(text, "--max-steps 2000", round % 2 == 0 ? "random.p" : "random.kx");
        const Status expected = prove(task).verdict.status;
        for (const char* choices :
             {"splitting=all", "splitting=conclusions weights=none", "weights=none",
              "selects-conclusions=yes", "needs-support=yes", "largest-result=8",
              "splitting=all abbreviates-goal=yes looks-ahead=yes resolves-extensionality=yes",
              "unfolding=all abbreviates-goal=yes", "skips-joinable=yes"}) {
            LoneSearch search(task, tuned(choices));
            const Status status = search.verdict().status;
            EXPECT_NE(search.engine->evidence().ending().exhausted, Incompleteness::FailedCheck) << choices;
            EXPECT_FALSE((isRefuted(status) && isConsistent(expected)) ||
                         (isConsistent(status) && isRefuted(expected)))
                << choices;
            if (isRefuted(status) && (search.hasUsed(Rule::Split) || search.hasUsed(Rule::Abbreviation))) {
                EXPECT_NE(played(search), nullptr) << choices;
                ++(search.hasUsed(Rule::Split) ? bySplitting : byAbbreviating);
            }
        }
    }
    EXPECT_GT(bySplitting, 10);
    EXPECT_GT(byAbbreviating, 10);
}

TEST(Tunings, UnfoldADefinitionOnlyUnderThePathOrdering) {
    const Task task = taskOf(
        "cnf(a, axiom, double(X) = plus(X,X)).\ncnf(b, axiom, p(plus(a,a))).\ncnf(c, axiom, ~p(double(a))).",
        "", "order.p");
    for (const auto& [choices, rewritten] :
         {std::pair{"weights=none precedence=few-arguments", 3U}, {"precedence=few-arguments", 2U}}) {
        const LoneSearch search(task, tuned(choices));
        const std::vector<ClausePtr> steps = derivationOf(search.refutation());
        EXPECT_EQ(numberOf(steps.at(3)->from.parents[0]->id), rewritten) << choices;
    }
}

TEST(Tunings, OfTheScheduleReadBackAsTheyAreWritten) {
    const std::string goal = "cnf(b, negated_conjecture, ~p).";
    for (const std::string& text :
         Strings{goal, "cnf(a, axiom, p | q)." + goal, "cnf(a, axiom, a = b | p)." + goal,
                 repeated("cnf(a, axiom, a = b | p).", 200) + goal,
                 "cnf(a, axiom, a = b). cnf(b, negated_conjecture, a != c)."}) {
        const ProblemFeatures features(taskOf(text, "", "kind.p").problem);
        const std::vector<ScheduledTuning> schedule = scheduleFor(features);
        ASSERT_GT(schedule.size(), 2U);
        EXPECT_THAT(shareOfModels(features), testing::AllOf(testing::Gt(0), testing::Lt(1)));
        EXPECT_EQ(textOf(schedule.front().tuning), textOf(defaultTuning(features)));
        for (const ScheduledTuning& own : schedule) {
            EXPECT_THAT(own.stages, Not(IsEmpty()));
            EXPECT_EQ(textOf(tuningIn(textOf(own.tuning))), textOf(own.tuning));
        }
    }
    EXPECT_THROW(tuningIn("weights=heavy queue"), std::invalid_argument);
}

TEST(Solver, DecidesRandomSetsAsBruteForceDoes) {
    std::mt19937 random(81);
    for (int round = 0; round < 600; ++round) {
        const RandomSet set = randomSet(random, round % 3 != 0, false);
        SCOPED_TRACE(arrowTextOf(set));
        const bool keepsProofs = round % 2 == 0;
        LoneSearch search(taskOf(arrowTextOf(set)), bySolver, keepsProofs);
        ASSERT_EQ(search.verdict().status, isSatisfiable(set) ? Status::Satisfiable : Status::Unsatisfiable);
        EXPECT_EQ(search.verdict().model.has_value(), isSatisfiable(set));
        EXPECT_TRUE(!keepsProofs || isSatisfiable(set) || played(search) != nullptr);
    }
}

TEST(Solver, GivesAnswersAndTakesEqualsForOneIndividual) {
    EXPECT_THAT(answersOf(LoneSearch(taskOf(happy), bySolver).verdict()), ElementsAre("u = Bob or u = John"));
    EXPECT_EQ(LoneSearch(taskOf("A = B\nP(A)\n<- P(C)"), bySolver).verdict().model.value().size, 2U);
}

std::string pigeonsIn(int holes) {
    std::string text =
        fmt::format("p cnf {} {}\n", holes * (holes + 1), (holes + 1) * (2 + holes * holes) / 2);
    for (int pigeon = 0; pigeon <= holes; ++pigeon) {
        for (int hole = 1; hole <= holes; ++hole)
            text += fmt::format("{} ", pigeon * holes + hole);
        text += "0\n";
        for (int hole = 1; hole <= holes; ++hole)
            for (int other = 0; other < pigeon; ++other)
                text += fmt::format("-{} -{} 0\n", pigeon * holes + hole, other * holes + hole);
    }
    return text;
}

TEST(Solver, HasItsRefutationPlayedIfThatIsShortEnough) {
    Session small(taskOf(pigeonsIn(4), "", "small.cnf"));
    run(small, "solve");
    EXPECT_EQ(openSession(Source("saved.kxs", writeSession(small))).session->verdict().status,
              Status::Unsatisfiable);
    Session large(taskOf(pigeonsIn(8), "", "large.cnf"));
    run(large, "solve");
    EXPECT_THAT(large.verdict().sentence, HasSubstr("too many steps to be played"));
    EXPECT_EQ(verdictOf(pigeonsIn(8), "", "large.cnf").status, Status::Unsatisfiable);
}

TEST(Solver, HasEachLinkOfItsChainsChecked) {
    std::vector<ClausePtr> premises;
    for (const InputClause& input : taskOf("P, Q <-\nP <- Q\n<- P\nR <-").problem.clauses)
        premises.push_back(input.clause);
    EXPECT_TRUE(areRefutedBy(premises, {{0, 1}, {4, 2}}));
    for (const Chains& forged :
         {Chains{}, Chains{{}}, Chains{{0, 2}}, Chains{{0, 3, 1, 2}}, Chains{{5, 2}}, Chains{{}, {4}}})
        EXPECT_FALSE(areRefutedBy(premises, forged));
}

} // namespace
} // namespace konnex::test
