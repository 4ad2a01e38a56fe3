#include "core/proof/ancestry.h"
#include "core/proof/checker.h"
#include "core/proof/plain_logic.h"
#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

/// The book's five-step proof, which a test damages at one clause.
class DamagedProof : public testing::Test {
protected:
    DamagedProof() {
        run(session, "resolve 1.1 2.2; resolve 6.1 5.1; resolve 7.1 3.2; resolve 8.2 4.1; resolve 9.1 5.1");
        problem = session.problem();
    }

    std::string faultWith(std::uint32_t number, const std::function<void(Clause&)>& damage) {
        std::map<ClauseId, ClausePtr> copies;
        for (const ClausePtr& step : derivationOf(session.clause(ClauseId{10}))) {
            Clause copy = *step;
            for (ClausePtr& parent : copy.from.parents)
                parent = parent ? copies.at(parent->id) : nullptr;
            if (numberOf(copy.id) == number)
                damage(copy);
            copies[step->id] = std::make_shared<const Clause>(std::move(copy));
        }
        return Checker(problem).faultInRefutation(copies.rbegin()->second).value_or("none");
    }

    Session session{taskOf(happy)};
    Problem problem;
};

TEST_F(DamagedProof, PassesWhileItIsWhole) {
    EXPECT_EQ(faultWith(0, {}), "none");
}

TEST_F(DamagedProof, ADroppedAtomIsFound) {
    EXPECT_THAT(faultWith(6, [](Clause& clause) { clause.literals.pop_back(); }), HasSubstr("clause 6"));
}

TEST_F(DamagedProof, AFlippedSideIsFound) {
    EXPECT_THAT(faultWith(7, [](Clause& clause) { clause.literals[0].side = Side::Condition; }),
                HasSubstr("clause 7"));
}

TEST_F(DamagedProof, AnAtomMadeTooGeneralIsFound) {
    const Term general = problem.terms.make("Happy", {Term::variable(0)});
    EXPECT_THAT(faultWith(9, [&](Clause& clause) { clause.literals[0].atom = general; }),
                HasSubstr("clause 9"));
}

TEST_F(DamagedProof, ALostAlternativeOfTheAnswerIsFound) {
    EXPECT_THAT(faultWith(10, [](Clause& clause) { clause.answers.pop_back(); }), HasSubstr("clause 10"));
}

TEST_F(DamagedProof, WrongAtomsAndParentsAreFound) {
    EXPECT_THAT(faultWith(8, [](Clause& clause) { clause.from.atoms[0] = 2; }), HasSubstr("clause 8"));
    EXPECT_THAT(faultWith(8, [](Clause& clause) { clause.from.atoms[1] = 99; }), HasSubstr("clause 8"));
    EXPECT_THAT(
        faultWith(8, [](Clause& clause) { std::swap(clause.from.parents[0], clause.from.parents[1]); }),
        HasSubstr("clause 8"));
    EXPECT_THAT(faultWith(8, [](Clause& clause) { clause.from.parents[1] = nullptr; }),
                HasSubstr("clause 8"));
}

TEST_F(DamagedProof, AFalseClaimOfOriginIsFound) {
    for (const Rule rule : {Rule::Input, Rule::Settled, Rule::Instance, Rule::Factoring, Rule::Evaluation})
        EXPECT_THAT(faultWith(9, [&](Clause& clause) { clause.from.rule = rule; }), HasSubstr("clause 9"));
    const Term other = problem.terms.make("Employs", {Term::variable(0), Term::variable(1)});
    EXPECT_THAT(faultWith(4, [&](Clause& clause) { clause.literals[0].atom = other; }),
                HasSubstr("clause 4"));
}

TEST_F(DamagedProof, MustEndInTheEmptyClause) {
    EXPECT_THAT(Checker(problem).faultInRefutation(session.clause(ClauseId{9})).value_or(""),
                HasSubstr("not the empty clause"));
}

TEST(Checker, RejectsAStepThatSkipsTheOccursCheck) {
    Task task = taskOf("R(x,g(x))\n<- R(_y,_y)");
    auto empty = std::make_shared<Clause>();
    empty->id = ClauseId{3};
    empty->from = {Rule::Resolution, false, {},
                   {0, 0},           {},    {task.problem.clauses[1].clause, task.problem.clauses[0].clause}};
    EXPECT_TRUE(Checker(task.problem).faultInRefutation(empty));
}

TEST(Checker, MatchesManySimilarAnswersWithoutTryingEveryOrder) {
    TermBank terms;
    plain::Atoms general;
    plain::Atoms special;
    std::vector<Term> variables;
    std::vector<Term> values;
    for (std::uint32_t i = 0; i < 30; ++i) {
        general.push_back({plain::Part::Answer, terms.tuple({{variables.emplace_back(Term::variable(i))}})});
        special.push_back({plain::Part::Answer, terms.tuple({{Term::smallInteger(static_cast<int>(i))}})});
        values.push_back(Term::smallInteger(static_cast<int>(29 - i)));
    }
    general.push_back(
        {plain::Part::Answer, terms.tuple({{terms.make(terms.symbols().intern("f", 30), variables)}})});
    EXPECT_FALSE(plain::subsumes(terms, general, special));
    special.push_back(
        {plain::Part::Answer, terms.tuple({{terms.make(terms.symbols().intern("f", 30), values)}})});
    EXPECT_TRUE(plain::subsumes(terms, general, special));
}

} // namespace
} // namespace konnex::test
