#include "core/graph/canonical_form.h"
#include "core/session/whole_spaces.h"
#include "core/snapshot/graph_data.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <nlohmann/json.hpp>

namespace konnex::test {
namespace {

const std::string lostProof = "<- P, R\nP, S <-\nR <- P\nP <- S\n";
const std::string unfair = "P,Q<-\nP<-Q\nQ<-P\n<-P,Q";

RandomSet disguised(RandomSet set, std::mt19937& random) {
    std::ranges::shuffle(set, random);
    for (RandomClause& clause : set) {
        std::string names = "xyz";
        std::ranges::shuffle(names, random);
        std::ranges::shuffle(clause, random);
        for (RandomAtom& atom : clause)
            for (char& argument : atom.arguments)
                argument = argument >= 'x' ? names[static_cast<std::size_t>(argument - 'x')] : argument;
    }
    return set;
}

using GroundClause = std::set<RandomAtom>;

/// The number of new clauses at each level of Res, by its definition.
std::vector<std::size_t> levelsByDefinition(const RandomSet& set) {
    std::set<GroundClause> known;
    for (const RandomClause& clause : set)
        known.emplace(clause.begin(), clause.end());
    std::vector<std::size_t> counts;
    for (std::size_t before = 0; known.size() > before;) {
        counts.push_back(known.size() - std::exchange(before, known.size()));
        const std::set<GroundClause> earlier = known;
        for (const GroundClause& first : earlier)
            for (const GroundClause& second : earlier)
                for (const RandomAtom& atom : first)
                    if (const RandomAtom other{false, atom.predicate, atom.arguments};
                        atom.conclusion && second.contains(other)) {
                        GroundClause resolvent = first;
                        GroundClause rest = second;
                        resolvent.erase(atom);
                        rest.erase(other);
                        resolvent.merge(rest);
                        known.insert(resolvent);
                    }
    }
    return counts;
}

TEST(CanonicalForms, TellOneLongCycleFromTwoShortOnesThatLookAlikeFromEveryAtom) {
    const Task task = taskOf("P <- Q\nQ <- P\nP <- Q\nQ <- P");
    Budget budget;
    const auto formWith = [&](std::array<std::uint32_t, 4> successors) {
        Graph graph(task.problem.terms);
        for (const InputClause& input : task.problem.clauses)
            graph.addUnlinked(input.clause);
        for (std::uint32_t i = 0; i < 4; ++i)
            graph.link(Link{{ClauseId{i + 1}, 1}, {ClauseId{successors.at(i)}, 0}});
        return Canoniser(task.problem.terms, budget).formOf(graph);
    };
    EXPECT_EQ(formWith({2, 1, 4, 3}), formWith({4, 3, 2, 1}));
    EXPECT_EQ(formWith({2, 3, 4, 1}), formWith({4, 1, 2, 3}));
    EXPECT_NE(formWith({2, 1, 4, 3}), formWith({2, 3, 4, 1}));
}

TEST(Levels, HoldAClauseOnceWhateverItsVariablesAndItsOrder) {
    const auto inputsOf = [](const std::string& text) {
        return levelsOf(taskOf(text), {0}, Calculi::Own).clauses.size();
    };
    EXPECT_EQ(inputsOf("<- P(x,y), P(y,z), Q(z)\n<- Q(u), P(w,u), P(v,w)"), 1);
    EXPECT_EQ(inputsOf("<- P(x,y), P(y,z), Q(z)\n<- P(x,y), P(y,z), Q(x)"), 2);
    EXPECT_EQ(inputsOf("<- P(x,y), P(y,x), P(u,v), P(v,u)\n<- P(x,y), P(y,u), P(u,v), P(v,x)"), 2);
}

TEST(Levels, AreThoseOfTheDefinitionOnRandomSets) {
    std::mt19937 random(30);
    for (int trial = 0; trial < 40; ++trial) {
        RandomSet set = randomSet(random, false, false);
        set.resize(std::min<std::size_t>(set.size(), 5));
        const LevelSpace space = levelsOf(taskOf(arrowTextOf(set), "--links all"), {}, Calculi::Own);
        std::vector<std::size_t> counts;
        for (const LevelSpace::Count& level : space.calculi.front().levels)
            if (level.clauses > 0)
                counts.push_back(level.clauses);
        EXPECT_EQ(counts, levelsByDefinition(set)) << arrowTextOf(set);
        EXPECT_EQ(space.calculi.front().obstacle, "");
    }
}

TEST(Levels, ShowThatTheGraphDerivesNothingTwiceOnTheOpeningSample) {
    const LevelSpace space = levelsOf(taskOf(happy), {}, Calculi::Compared);
    Strings summaries;
    for (const LevelSpace::Calculus& calculus : space.calculi)
        summaries.push_back(summaryOf(calculus).substr(0, summaryOf(calculus).find(',')));
    EXPECT_THAT(summaries, ElementsAre("Plain resolution: 20 new clauses from 46 derivations",
                                       "Top-down: 8 new clauses from 11 derivations",
                                       "Bottom-up: 13 new clauses from 20 derivations",
                                       "Connection graph: 5 new clauses from 5 derivations"));
    EXPECT_EQ(space.clauses.size(), 25) << "the others lie inside plain resolution";
    EXPECT_EQ(space.own, 3);
    EXPECT_EQ(
        levelsOf(taskOf(happy, "--links all --restriction unit"), {}, Calculi::Compared).calculi.back().name,
        "Unit resolution");
}

TEST(WholeSpaces, ThatAreEndlessStopAtTheirLimitsAndSaySo) {
    const std::string endless = "P(A)\nP(f(x)) <- P(x)\nQ(x) <- Q(g(x)), P(x)\nQ(B)\n<- Q(u), Q(f(u))";
    const Task task = taskOf(endless, "--purity off");
    EXPECT_EQ(levelsOf(task, {{}, 30}, Calculi::Own).calculi.front().obstacle, "it is cut at 30 clauses");
    EXPECT_EQ(levelsOf(task, {2}, Calculi::Own).calculi.front().levels.size(), 3);
    Choices choices(task, {{}, 40});
    const ChoiceMap small = choices.map();
    EXPECT_THAT(small.obstacle, HasSubstr("cut"));
    EXPECT_EQ(std::ranges::count(small.states, true, &ChoiceMap::State::isLost), 0);
    const auto last = static_cast<std::uint32_t>(small.states.size() - 1);
    choices.growFrom(last, {{}, 20});
    EXPECT_TRUE(small.states[last].isOpen);
    EXPECT_FALSE(choices.map().states[last].isOpen);
    EXPECT_THROW(Choices(taskOf("p :- !.\n?- p.", "", "a.pl"), {}), BadInput);
}

TEST(MapOfChoices, ShowsWhichMovesLoseTheProof) {
    const Task task = taskOf(lostProof, "--tautologies book");
    const ChoiceMap map = Choices(task, {}).map();
    EXPECT_EQ(findingsOf(map).front(), "401 graphs and 2097 choices are all there is.");
    std::size_t losing = 0;
    for (const ChoiceMap::Choice& choice : map.choices) {
        if (!map.losesTheProof(choice) || ++losing % 10 != 1)
            continue;
        Session session(task);
        for (const Move move : map.movesTo(choice.to))
            ASSERT_FALSE(session.execute(commandFor(move)));
        session.execute(command::Auto{200});
        EXPECT_EQ(session.verdict().status, Status::GaveUp);
    }
    EXPECT_EQ(losing, 120);
    EXPECT_EQ(std::ranges::count(Choices(taskOf(lostProof), {{}, 1000}).map().states, true,
                                 &ChoiceMap::State::isLost),
              0);
}

TEST(MapOfChoices, HasACycleThatASessionCanGoRound) {
    Choices choices(taskOf(unfair), SpaceCut::ofAPicture());
    const ChoiceMap map = choices.map();
    ASSERT_THAT(map.cycle, Not(IsEmpty()));
    Session session(taskOf(unfair));
    for (int turn = 0; turn < 4; ++turn)
        for (const Command& command :
             choices.wayTo(map.cycle.front(), trailsOf(session).back(), session.position()))
            ASSERT_FALSE(session.execute(command));
    EXPECT_EQ(session.position(), 4);
    EXPECT_EQ(choices.map(trailsOf(session)).paths.back().states.back(), map.cycle.front());
}

TEST(MapOfChoices, TakesASessionToEveryStateFromWhereverItStands) {
    for (const char* options :
         {"", "--restriction linear", "--deletions by-hand", "--links all --restriction unit"}) {
        Choices choices(taskOf(happy, options), {{}, 40});
        Session session(taskOf(happy, options));
        for (auto state = static_cast<std::uint32_t>(choices.map().states.size()); state-- > 0;) {
            for (const Command& command : choices.wayTo(state, trailsOf(session).back(), session.position()))
                ASSERT_FALSE(session.execute(command)) << options;
            const ChoiceMap::Path path = choices.map(trailsOf(session)).paths.back();
            ASSERT_EQ(path.states.at(session.position()), state) << options;
        }
    }
}

TEST(MapOfChoices, IsTheSameHoweverARandomSetIsWrittenAndNeverLies) {
    std::mt19937 random(31);
    std::size_t whole = 0;
    for (int trial = 0; trial < 120; ++trial) {
        const RandomSet set = minimised(randomSet(random, trial % 2 == 0, trial % 3 == 0));
        const auto mapOf = [](const RandomSet& own) {
            return Choices(taskOf(arrowTextOf(own), "--subsumption off --tautologies off"), {{}, 60}).map();
        };
        const ChoiceMap map = mapOf(set);
        if (map.refuted != ChoiceMap::none || map.obstacle.empty()) {
            EXPECT_EQ(map.refuted == ChoiceMap::none, isSatisfiable(set)) << arrowTextOf(set);
        }
        if (!map.obstacle.empty())
            continue;
        whole += map.states.size() > 3 ? 1 : 0;
        EXPECT_EQ(findingsOf(mapOf(disguised(set, random))).front(), findingsOf(map).front())
            << arrowTextOf(set);
    }
    EXPECT_GT(whole, 8);
}

TEST(WholeSpaces, AreExportedWithTheUsersTextAsText) {
    const Task task = taskOf("'<a&\"b>'(X) :- q(X).\nq(1).\n?- '<a&\"b>'(Y).", "", "a.pl");
    const GraphData data = dataOf(Choices(task, {}).mapWithTexts());
    const auto json = nlohmann::json::parse(jsonOf(data));
    EXPECT_EQ(json.at("nodes").size(), 4);
    EXPECT_THAT(json.at("nodes").at(0).at("clauses").get<std::string>(), HasSubstr("<a&\"b>"));
    EXPECT_EQ(json.at("edges").at(0).at("move"), "resolve 1.1 3.1");
    EXPECT_THAT(graphmlOf(data), testing::AllOf(HasSubstr("&lt;a&amp;&quot;b&gt;"), Not(HasSubstr("<a&")),
                                                HasSubstr(R"(<edge source="0" target="1">)")));
}

} // namespace
} // namespace konnex::test
