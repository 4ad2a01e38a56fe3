#include "core/prover/writing/proof_writer.h"
#include "core/session/saved_session.h"
#include "core/superposition/preparing/unused_definitions.h"
#include "tests/engines/lone_search.h"
#include "tests/support/patterns.h"
#include "tests/support/random_sets.h"

#include <fmt/format.h>

namespace konnex::test {
namespace {

const std::string nestedGoal = "cnf(a, axiom, f(g(X)) = h(X)).\ncnf(b, axiom, p(h(Y),f(g(Y)))).\n"
                               "cnf(c, negated_conjecture, ~p(f(g(a)),h(a))).\n";

TEST(Abbreviation, GivesAProofThatCanBePlayedAndReadAsTptp) {
    LoneSearch search(taskOf(nestedGoal, "", "goal.p"), tuned("abbreviates-goal=yes"));
    ASSERT_EQ(search.verdict().status, Status::Unsatisfiable);
    const Problem& problem = search.engine->evidence().problem();
    const std::string proof = writeProof({problem.terms, search.task.notation}, problem, search.refutation());
    EXPECT_THAT(proof, containsPattern("definition, 'term [0-9]' = h\\(a\\), introduced"));
    EXPECT_EQ(verdictOf(proof, "", "proof.p").status, Status::Unsatisfiable);
    EXPECT_NE(played(search), nullptr);
}

TEST(Abbreviation, TakesNoNameOfTheUsers) {
    LoneSearch search(taskOf(nestedGoal + "cnf(d, axiom, q('term 1')).", "", "goal.p"),
                      tuned("abbreviates-goal=yes"));
    const Problem& problem = search.engine->evidence().problem();
    EXPECT_THAT(writeProof({problem.terms, search.task.notation}, problem, search.refutation()),
                HasSubstr("'new term 1' = h(a)"));
}

TEST(Abbreviation, IsWrittenOutInAnAnswer) {
    const LoneSearch search(taskOf("Same(x,x)\n<- Same(u,F(G(A)))"), tuned("abbreviates-goal=yes"));
    EXPECT_TRUE(search.hasUsed(Rule::Abbreviation));
    EXPECT_THAT(answersOf(search.verdict()), ElementsAre("u = F(G(A))"));
}

TEST(Abbreviation, IsAcceptedOnlyForANewNameWithOneMeaningAndAllTheVariables) {
    TermBank terms;
    const auto name = [&](const char* text, std::initializer_list<Term> arguments) {
        return terms.make(
            terms.symbols().intern(text, static_cast<std::uint32_t>(arguments.size()), SymbolKind::Case),
            arguments);
    };
    AbbreviationChecker checker(terms);
    const auto admits = [&](Term term, Term abbreviation) {
        return checker.admits(terms.make("=", {abbreviation, term}));
    };
    const Term x = Term::variable(0);
    const Term y = Term::variable(1);
    EXPECT_TRUE(admits(terms.make("f", {x}), name("k", {x})));
    EXPECT_TRUE(admits(terms.make("f", {y}), name("k", {y})));
    EXPECT_FALSE(admits(terms.make("g", {x}), name("k", {x})));
    EXPECT_FALSE(admits(terms.make("f", {x}), terms.make("g", {x})));
    EXPECT_FALSE(admits(terms.make("h", {x, y}), name("l", {x})));
    EXPECT_FALSE(admits(terms.make("h", {x, y}), name("m", {x, x})));
    EXPECT_FALSE(admits(terms.make("f", {name("n", {})}), name("n", {})));
    EXPECT_TRUE(admits(terms.make("g", {name("k", {x})}), name("o", {x})));
    const Term a = terms.make("a");
    EXPECT_EQ(checker.writtenOut(terms.make("p", {name("o", {a})})),
              terms.make("p", {terms.make("g", {terms.make("f", {a})})}));
}

TEST(LargeClauses, GetAnOrderedSearchWithWholeAnswers) {
    const std::string items = repeated("A,", 3000);
    const Verdict verdict = verdictOf("P([" + items + "x],x)\n<- P(u,B)\n", "--strategy ordered");
    EXPECT_THAT(answersOf(verdict),
                ElementsAre(answersOf(verdictOf("P([" + items + "B])\n<- P(u)\n")).at(0)));
    EXPECT_EQ(verdictOf("P([" + items + "x],x)\n<- P(u,B), Q\nQ <- P([],u)\n", "--strategy ordered").status,
              Status::Satisfiable);
}

TEST(LargeClauses, MayHaveThousandsOfAtoms) {
    std::string text = "A = B\n";
    std::string goal = "<- P0(B)";
    for (int i = 0; i < 4200; ++i) {
        text += fmt::format("P{}(A)\n", i);
        goal += fmt::format(", P{}(B)", i);
    }
    EXPECT_EQ(verdictOf(text + goal, "--strategy ordered").status, Status::Unsatisfiable);
}

TEST(LargeClauses, HaveTheirProofPlayedAndSaved) {
    const std::string list = "[" + repeated("A,", 2100) + "A]";
    Session session(taskOf("M(E,x) = x\nM(I(x),x) = E\nM(M(x,y),z) = M(x,M(y,z))\n<- M(" + list + ",I(" +
                           list + ")) = E\n"));
    run(session, "solve");
    EXPECT_EQ(session.verdict().status, Status::Unsatisfiable);
    const std::string saved = writeSession(session);
    EXPECT_THAT(saved, HasSubstr("abbreviate"));
    EXPECT_EQ(openSession(Source("saved.kxs", saved)).session->verdict().status, Status::Unsatisfiable);
}

TEST(LargeClauses, HaveAProofByInheritancePlayedToo) {
    Session session(taskOf("A = B\nP([" + repeated("A,", 2500) + "A])\n<- P(x)\n"));
    run(session, "solve");
    EXPECT_EQ(session.verdict().status, Status::Unsatisfiable);
    EXPECT_EQ(openSession(Source("saved.kxs", writeSession(session))).session->verdict().status,
              Status::Unsatisfiable);
}

TEST(Unfolding, ReplacesADefinedSymbolEvenByAHeavierTerm) {
    const Task task = taskOf(
        "cnf(a, axiom, twice(X) = plus(X,X)).\ncnf(b, axiom, p(plus(a,a))).\ncnf(c, axiom, ~p(twice(a))).",
        "", "twice.p");
    LoneSearch search(task, tuned("unfolding=functions"));
    EXPECT_EQ(numberOf(derivationOf(search.refutation()).at(3)->from.parents[0]->id), 3U);
    EXPECT_NE(played(search), nullptr);
}

TEST(Unfolding, LeavesWhatIsNoDefinition) {
    for (const char* text : {"cnf(a, axiom, f(X) = g(Y)). cnf(b, axiom, g(a) != g(b)).",
                             "cnf(a, axiom, f(X,X) = a). cnf(b, axiom, f(b,b) != a).",
                             "cnf(a, axiom, f(X) = g(f(X))). cnf(b, axiom, g(Y) != Y).",
                             "cnf(a, axiom, f(X) = a). cnf(b, axiom, f(X) = b). cnf(c, axiom, a != b)."})
        EXPECT_EQ(LoneSearch(taskOf(text, "", "test.p"), tuned("unfolding=all")).verdict().status,
                  Status::Unsatisfiable)
            << text;
}

std::size_t clausesLeftOf(const std::string& text) {
    const Problem problem = taskOf(text, "", "test.p").problem;
    std::vector<ClausePtr> clauses;
    for (const InputClause& input : problem.clauses)
        clauses.push_back(input.clause);
    dropUnusedDefinitions(problem, clauses);
    return clauses.size();
}

TEST(UnusedDefinitions, LoseTheHalvesThatNothingMeets) {
    const std::string definition = "fof(d, axiom, ![X]: (d(X) <=> (p(X) & q(X)))).\n";
    EXPECT_EQ(clausesLeftOf(definition), 0U);
    EXPECT_EQ(clausesLeftOf(definition + "fof(e, axiom, ![X]: (e(X) <=> ~d(X)))."), 0U);
    EXPECT_EQ(clausesLeftOf(definition + "fof(g, conjecture, d(a))."), 2U);
    EXPECT_EQ(clausesLeftOf(definition + "fof(a, axiom, d(a))."), 3U);
    EXPECT_EQ(clausesLeftOf(definition + "fof(a, axiom, d(a) & ~d(b))."), 5U);
    EXPECT_EQ(clausesLeftOf("fof(d, axiom, ![X,Y]: (d(X) <=> ~p(X,Y)))."), 2U);
    EXPECT_EQ(clausesLeftOf("fof(d, axiom, ![X]: (d(X) <=> ~d(f(X))))."), 2U);
}

/// Over p0 and so on, below `predicates`.
std::string randomFormulaOver(std::mt19937& random, std::size_t predicates, int depth,
                              const std::string& terms) {
    const auto part = [&](const std::string& more) {
        return randomFormulaOver(random, predicates, depth - 1, terms + more);
    };
    const std::size_t kind = below(random, depth == 0 ? 2 : 7);
    if (kind < 2) {
        const std::size_t predicate = below(random, predicates);
        return fmt::format("{}p{}({})", kind == 0 ? "~" : "", predicate, terms[below(random, terms.size())]);
    }
    if (kind < 4)
        return fmt::format("({}[Y]: {})", "!?"[kind - 2], part("YY"));
    const std::string first = part("");
    return fmt::format("({} {} {})", first, Strings{"&", "|", "<=>"}[kind - 4], part(""));
}

TEST(UnusedDefinitions, ChangeNoVerdictOnRandomFormulas) {
    std::mt19937 random(33);
    std::map<Status, int> agreed;
    for (int round = 0; round < 300; ++round) {
        std::string text;
        for (int i = 2; i < 5; ++i) {
            const std::string guard =
                below(random, 4) == 0 ? randomFormulaOver(random, 5, 0, "X") + " => " : "";
            text += fmt::format(
                "fof(d{0}, axiom, ![X]: ({1}(p{0}(X) <=> {2}))).\n", i, guard,
                randomFormulaOver(random, below(random, 4) == 0 ? 5 : static_cast<std::size_t>(i), 2, "XXa"));
        }
        for (int i = 0; i < 3; ++i)
            text += fmt::format("fof(a{}, axiom, {}).\n", i, randomFormulaOver(random, 5, 1, "ab"));
        SCOPED_TRACE(text);
        const Task task = taskOf(text, "", "test.p");
        const Status expected = LoneSearch(task, tuned("")).verdict().status;
        for (const PlannedSearch& planned :
             {tuned("drops-unused-definitions=yes"), PlannedSearch{StrategyId::FiniteModels}}) {
            const LoneSearch search(task, planned, true, 50'000);
            const Status status = search.verdict().status;
            EXPECT_NE(search.engine->evidence().ending().exhausted, Incompleteness::FailedCheck);
            EXPECT_FALSE((isRefuted(status) && isConsistent(expected)) ||
                         (isConsistent(status) && isRefuted(expected)));
            agreed[status] += status == expected ? 1 : 0;
        }
    }
    EXPECT_GT(agreed[Status::Unsatisfiable], 40);
    EXPECT_GT(agreed[Status::Satisfiable], 200);
}

} // namespace
} // namespace konnex::test
