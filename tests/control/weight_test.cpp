#include "core/control/weight.h"
#include "core/session/queries.h"
#include "core/session/saved_session.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

namespace konnex::test {
namespace {

std::map<std::string, double> weightsIn(Session& session) {
    std::map<std::string, double> weights;
    for (LinkPage page{snapshotOfGraph(session).links}; page.tried < page.links.size();) {
        page = filledIn(session, page);
        for (const ShownLink& link : page.links)
            if (link.weight)
                weights[std::to_string(link.from.key()) + " " + std::to_string(link.to.key())] = *link.weight;
    }
    return weights;
}

TEST(Weights, AreArithmetic) {
    LinkTraits traits;
    traits[LinkTrait::Atoms] = 3;
    traits[LinkTrait::Age] = 10;
    EXPECT_EQ(Weight("2 + atoms*4 − age/4 - -1").of(traits), 12.5);
    EXPECT_EQ(Weight("(1.5 + .5) * min(atoms, max(age, 1))").of(traits), 6);
    EXPECT_EQ(Weight("goal/goal").of(traits), HUGE_VAL);
    for (const char* even : {"atoms*atoms", "symbols - age/10", "2*(age + links)"})
        EXPECT_TRUE(Weight(even).agesEvenly()) << even;
    for (const char* uneven : {"age*goal", "1/age", "min(age, 5)", "age*age", "age/atoms"})
        EXPECT_FALSE(Weight(uneven).agesEvenly()) << uneven;
}

TEST(Weights, WithAFaultNameItsPlace) {
    EXPECT_THAT(Weight::faultIn("atoms + size").value(),
                testing::StartsWith("at character 9 of 'atoms + size', 'size' is none of atoms,"));
    EXPECT_THAT(Weight::faultIn("2 atoms").value(), HasSubstr("character 3"));
    EXPECT_THAT(Weight::faultIn("(atoms").value(), HasSubstr("expected ')', but found the end"));
    for (const std::string& bad :
         Strings{"", "1.2.3", "min(1)", "atoms)", "atoms +", "atoms^2", repeated("(", 600)})
        EXPECT_TRUE(Weight::faultIn(bad)) << bad;
    EXPECT_THAT(errorsOf("P\n@control --weight \"atoms + size\""),
                HasSubstr("test.kx:2:10: error: --weight cannot be read"));
    EXPECT_THAT(taskOf(happy, "--weight atoms --strategy top-down").warnings.at(0).cause,
                HasSubstr("--weight has no effect"));
}

TEST(Weights, MeasureEachTraitOfALink) {
    const auto weightOfTheGoalsLink = [](const std::string& trait) {
        Session session(
            taskOf("P(f(x)) <- Q(x,y), R(y)\nQ(A,A)\nQ(B,A)\nR(A)\n<- P(u)", "--weight " + trait));
        return weightsIn(session).at(std::to_string(Occurrence{ClauseId{5}, 0}.key()) + " " +
                                     std::to_string(Occurrence{ClauseId{1}, 0}.key()));
    };
    for (const auto& [trait, value] : std::map<std::string, double>{{"atoms", 2},
                                                                    {"symbols", 5},
                                                                    {"variables", 2},
                                                                    {"depth", 1},
                                                                    {"links", 3},
                                                                    {"age", 0},
                                                                    {"deletes", 2},
                                                                    {"goal", 1}})
        EXPECT_EQ(weightOfTheGoalsLink(trait), value) << trait;
}

TEST(Weights, ChooseALinkThatTheTableShowsAsLightestOnRandomSets) {
    std::mt19937 random(5);
    std::size_t steps = 0;
    for (int trial = 0; trial < 60; ++trial) {
        const RandomSet set = minimised(randomSet(random, trial % 2 == 0, false));
        const std::string weight =
            std::array{"symbols-age/4", "atoms*atoms/(1+age)", "links-3*deletes", "variables-goal+depth"}.at(
                trial % 4);
        Session session(taskOf(arrowTextOf(set), "--weight " + weight));
        while (!session.hasEnded() && session.position() < 8 &&
               session.graph().atomCount() + session.graph().linkCount() <= 100) {
            const std::map<std::string, double> weights = weightsIn(session);
            const std::size_t before = session.position();
            run(session, "auto 1");
            if (session.position() == before)
                break;
            const Move move = session.history()[session.position()].move.value();
            const double taken =
                weights.at(std::to_string(move.first.key()) + " " + std::to_string(move.second.key()));
            for (const auto& [link, other] : weights)
                EXPECT_TRUE(taken <= other || session.problem().isHorn()) << weight << "\n"
                                                                          << arrowTextOf(set);
            ++steps;
        }
    }
    EXPECT_GT(steps, 60);
}

TEST(Weights, AndLevelsNeverGiveAFalseVerdictAndReopenTheSameOnRandomSets) {
    std::mt19937 random(6);
    std::size_t verdicts = 0;
    for (int trial = 0; trial < 160; ++trial) {
        const RandomSet set = randomSet(random, trial % 3 == 0, trial % 5 == 0);
        const std::string options =
            std::string(trial % 2 == 0 ? "--strategy levels" : "--weight symbols-age/8") +
            (below(random, 3) > 0 ? " --links all" : "") + " --restriction " +
            std::string(restrictions()[below(random, restrictions().size())].name);
        Session session(taskOf(arrowTextOf(set), options));
        session.execute(command::Auto{60});
        const Status status = session.verdict().status;
        verdicts += isRefuted(status) || isConsistent(status) ? 1 : 0;
        EXPECT_FALSE(isSatisfiable(set) ? isRefuted(status) : isConsistent(status)) << options << "\n"
                                                                                    << arrowTextOf(set);
        const OpenedSession again = startSession(Source("a.kxs", writeSession(session, {})), {}, nullptr);
        EXPECT_EQ(again.session->verdict().status, status) << options << "\n" << arrowTextOf(set);
        EXPECT_EQ(again.session->options(), session.options());
    }
    EXPECT_GT(verdicts, 60);
}

} // namespace
} // namespace konnex::test
