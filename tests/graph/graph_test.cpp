#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

const std::string noDeletion = "--purity off --subsumption off --tautologies off";
const std::string lostProof = "<- P, R\nP, S <-\nR <- P\nP <- S\n";

TEST(Graph, LinksEachMatchingPairAtTheStart) {
    Session session(taskOf(happy));
    EXPECT_THAT(linksOf(session), ElementsAre("1.1-2.2", "1.2-3.2", "2.1-5.1", "3.1-5.1", "3.3-4.1"));
    Session occurs(taskOf("R(x,g(x))\n<- R(y,y)", noDeletion));
    EXPECT_THAT(linksOf(occurs), IsEmpty());
}

TEST(Graph, TakesTheBooksFiveStepsToBobOrJohn) {
    Session session(taskOf(happy));
    run(session, "resolve 1.1 2.2");
    EXPECT_THAT(clausesOf(session),
                ElementsAre("3: Happy(x) <- Working(y), Employs(x,y)", "4: Employs(John,Bob) <-",
                            "5: <- Happy(u)", "6: Happy(Bob), Working(Bob) <-"));
    EXPECT_THAT(linksOf(session), ElementsAre("3.1-5.1", "3.2-6.2", "3.3-4.1", "5.1-6.1"));
    run(session, "resolve 6.1 5.1; resolve 7.1 3.2; resolve 8.2 4.1; resolve 9.1 5.1");
    EXPECT_THAT(clausesOf(session), ElementsAre("10: <-"));
    EXPECT_THAT(answersOf(session.verdict()), ElementsAre("u = Bob or u = John"));
}

TEST(Graph, PutsAtomsInThePlaceOfTheResolvedOnes) {
    Session session(taskOf("A1, A2 <- B1, L, B2\nC1, L, C2 <- D1, B2", noDeletion));
    run(session, "resolve 1.4 2.2");
    EXPECT_EQ(clausesOf(session).back(), "3: C1, A1, A2, C2 <- B1, D1, B2");
}

TEST(Graph, KeepsVariablesApartByName) {
    Session session(taskOf("P(x) <- Q(x,y), R(y)\nQ(x,f(y)) <- S(x,y,z)", noDeletion));
    run(session, "resolve 1.2 2.1");
    EXPECT_EQ(clausesOf(session).back(), "3: P(x) <- S(x,y1,z), R(f(y1))");
}

TEST(Graph, InheritsLinksAndNeverSearchesForThem) {
    Session session(taskOf("P <- Q\nQ\n<- P", noDeletion));
    run(session, "resolve 1.1 3.1; resolve 1.2 2.1");
    EXPECT_THAT(clausesOf(session), testing::IsSupersetOf({"3: <- P", "5: P <-"}));
    EXPECT_THAT(linksOf(session), ElementsAre("2.1-4.1"));
    EXPECT_THAT(refusalOf(session, "resolve 3.1 5.1"), HasSubstr("has been used or deleted"));
}

TEST(Graph, InheritsTheSameLinksThroughTheIndex) {
    std::string text = "<- Q(7,u)\nQ(x,y) <- F(x,y)\n";
    for (int i = 0; i < 50; ++i)
        text += "F(" + std::to_string(i % 25) + "," + std::to_string(i) + ")\n";
    Session session(taskOf(text, noDeletion));
    run(session, "resolve 2.2 10.1; resolve 1.1 2.1");
    const Strings links = linksOf(session);
    EXPECT_THAT(links, testing::Contains("35.1-54.1"));
    EXPECT_EQ(std::ranges::count_if(links, [](const std::string& link) { return link.ends_with("-54.1"); }),
              1);
}

TEST(Graph, AMergedAtomInheritsBothSetsOfLinks) {
    Session session(taskOf("<- P, Q\nQ <- P\nP <- A\nP <- B", noDeletion));
    run(session, "resolve 1.1 3.1; resolve 2.2 4.1; resolve 1.2 2.1");
    EXPECT_EQ(clausesOf(session).back(), "7: <- P");
    EXPECT_THAT(linksOf(session), testing::IsSupersetOf({"3.1-7.1", "4.1-7.1"}));
}

TEST(Graph, PseudoLinksAreInheritedAndNeverSelected) {
    Session session(
        taskOf("Append(nil,x,x)\nAppend(x.y,z,x.w) <- Append(y,z,w)\n<- Append(A.C.nil,B.nil,w)"));
    EXPECT_THAT(linksOf(session, ShownLink::Kind::Pseudo), ElementsAre("2.1-2.2"));
    EXPECT_THAT(refusalOf(session, "resolve 2.1 2.2"), HasSubstr("pseudo-link"));
    run(session, "resolve 2.1 3.1");
    EXPECT_THAT(linksOf(session), ElementsAre("1.1-2.2", "2.1-4.1"));
    run(session, "resolve 2.1 4.1");
    EXPECT_THAT(clausesOf(session), ElementsAre("1: Append(nil,x,x) <-", "5: <- Append(nil,B.nil,w2)"));
}

TEST(Graph, FactoringKeepsTheParentAndIsDoneOnce) {
    Session session(taskOf("S(x), S(y) <-\n<- S(u), S(v)", "--subsumption off"));
    EXPECT_THAT(linksOf(session, ShownLink::Kind::Factor), ElementsAre("1.1-1.2", "2.1-2.2"));
    run(session, "factor 1.2 1.1");
    EXPECT_THAT(clausesOf(session), ElementsAre("1: S(x), S(y) <-", "2: <- S(u), S(v)", "3: S(x) <-"));
    EXPECT_THAT(refusalOf(session, "factor 1.1 1.2"), HasSubstr("already"));
}

TEST(Deletion, PurityCascades) {
    const Verdict verdict = verdictOf("Playing(Bob), Working(Bob)\nHappy(x) <- Playing(x)\nHappy(x) <- "
                                      "Working(y), Employs(x,y)\n<- Happy(u)");
    EXPECT_EQ(verdict.status, Status::Satisfiable);
    EXPECT_EQ(verdict.steps, 0U);
}

TEST(Deletion, AnInputTautologyGoesAtTheStart) {
    Session session(taskOf("P <- P, Q\nP\nQ\n<- P, Q"));
    EXPECT_THAT(clausesOf(session), ElementsAre("2: P <-", "3: Q <-", "4: <- P, Q"));
}

TEST(Deletion, TheBooksTautologyRuleLosesAProofAndSaysSo) {
    Session session(taskOf(lostProof, "--tautologies book"));
    run(session, "resolve 1.1 2.1; resolve 3.1 5.2; resolve 2.1 3.2; resolve 1.2 7.1");
    EXPECT_THAT(clausesOf(session), IsEmpty());
    EXPECT_EQ(session.verdict().status, Status::GaveUp);
    EXPECT_THAT(session.verdict().sentence, HasSubstr("tautology rule"));
}

TEST(Deletion, TheSafeTautologyRuleKeepsThatProof) {
    Session session(taskOf(lostProof));
    run(session, "resolve 1.1 2.1; resolve 3.1 5.2; resolve 2.1 3.2; resolve 1.2 7.1; auto");
    EXPECT_EQ(session.verdict().status, Status::Unsatisfiable);
}

TEST(Deletion, TheSafeTautologyRuleDeletesBridgedLinks) {
    const std::string text = "Hot, Wet <-\n<- Hot, Wet";
    EXPECT_EQ(Session(taskOf(text)).verdict().status, Status::Satisfiable);
    EXPECT_EQ(Session(taskOf(text, "--tautologies off")).verdict().status, Status::Open);
}

TEST(Deletion, SubsumptionIsOneToOneAndCountsAnswers) {
    Session general(taskOf("P(x)\nP(a), Q\n<- Q\n<- P(a)"));
    EXPECT_THAT(clausesOf(general), ElementsAre("1: P(x) <-", "4: <- P(a)"));
    Session twoToOne(taskOf("P(x), P(y)\nP(a)\n<- P(a)"));
    EXPECT_EQ(clausesOf(twoToOne).size(), 3U);
    EXPECT_THAT(answersOf(verdictOf("P(a) <- Q\nP(b) <- Q\nQ\n<- P(x)", "--strategy top-down --answers all")),
                ElementsAre("x = a", "x = b"));
}

TEST(Deletion, SubsumptionWaitsUntilNoLinkWouldBeLost) {
    Session session(taskOf("P(a) <- Q\nQ\nP(x) <- R(x)\nR(x)\n<- P(a), A\n<- P(x), B\nA\nB", "--purity off"));
    run(session, "resolve 3.2 4.1");
    EXPECT_THAT(clausesOf(session), Not(testing::Contains("1: P(a) <- Q")));

    Session guarded(taskOf("P(a) <- Q\nQ\nP(x) <- R(x)\nR(x)\n<- P(a), A\n<- P(x), B\nA\nB", "--purity off"));
    run(guarded, "resolve 3.1 5.1; resolve 3.2 4.1");
    EXPECT_THAT(clausesOf(guarded), testing::IsSupersetOf({"1: P(a) <- Q", "10: P(x) <-"}));
    run(guarded, "resolve 1.1 5.1");
    EXPECT_THAT(clausesOf(guarded), Not(testing::Contains("1: P(a) <- Q")));
}

} // namespace
TEST(Journal, GivesBackEveryFieldOfEveryKindOfChange) {
    const Occurrence far{ClauseId{4'000'000'000U}, 300};
    const Occurrence near{ClauseId{127}, 128};
    const AtomTraits traits{{Arrow::Direction::Waits, 65'535}, true, false, true, 16'384, 7};
    const OrderedLink ordered{Rule::Superposition, {false, true}, far, near, 99};
    BareNode node;
    node.clause = std::make_shared<const Clause>();
    node.traits = {{}, traits};
    node.factorsTaken = {{near, far}};
    const auto shared = std::make_shared<const BareNode>(node);
    const Changes back = Journal({ClauseAdded{shared}, ClauseDeleted{shared, {Deletion::Cause::Unused, far}},
                                  LinkAdded{{far, near}}, LinkDeleted{{near, far}, UnlinkCause::Ordered},
                                  FactorTaken{{near, far}}, TraitsChanged{far, {}, traits},
                                  RuleLinkChanged{ordered, std::nullopt},
                                  RuleLinkChanged{ordered, UnlinkCause::Resolved}, BecameOrdered{}})
                             .unpacked();
    ASSERT_EQ(back.size(), 9);
    EXPECT_EQ(*std::get<ClauseAdded>(back[0]).node, node);
    EXPECT_EQ(*std::get<ClauseDeleted>(back[1]).node, node);
    EXPECT_EQ(std::get<ClauseDeleted>(back[1]).why.cause, Deletion::Cause::Unused);
    EXPECT_EQ(std::get<ClauseDeleted>(back[1]).why.culprit, far);
    EXPECT_EQ(std::get<LinkAdded>(back[2]).link, (Link{far, near}));
    EXPECT_EQ(std::get<LinkDeleted>(back[3]).cause, UnlinkCause::Ordered);
    EXPECT_EQ(std::get<FactorTaken>(back[4]).link, (FactorLink{near, far}));
    EXPECT_EQ(std::get<TraitsChanged>(back[5]).after, traits);
    EXPECT_EQ(std::get<RuleLinkChanged>(back[6]).link, ordered);
    EXPECT_EQ(std::get<RuleLinkChanged>(back[6]).departure, std::nullopt);
    EXPECT_EQ(std::get<RuleLinkChanged>(back[7]).departure, UnlinkCause::Resolved);
    EXPECT_TRUE(std::holds_alternative<BecameOrdered>(back[8]));
}

} // namespace konnex::test
