// What the window says of a run: the list of clauses, the caption, the finding and the narration.

#include "core/explain/narration/questions.h"
#include "core/syntax/unicode.h"
#include "core/teaching/hand_moves.h"
#include "tests/support/helpers.h"
#include "tests/support/patterns.h"

namespace konnex::test {
namespace {

const std::string west = "1. ∀x,y,z American(x) ∧ Weapon(y) ∧ Sells(x,y,z) ∧ Hostile(z) ⇒ Criminal(x)\n"
                         "Owning: ∃x Owns(Nono,x) ∧ Missile(x)\n"
                         "3. ∀x Missile(x) ∧ Owns(Nono,x) ⇒ Sells(West,x,Nono)\n"
                         "4. ∀x Missile(x) ⇒ Weapon(x)\n5. ∀x Enemy(x,America) ⇒ Hostile(x)\n"
                         "6. American(West)\n7. Enemy(Nono,America)\nTherefore Criminal(West)\n";
const std::string westByHand = "resolve 9.1 1.1; resolve 10.1 7.1; resolve 11.1 5.1; resolve 12.1 3.1; "
                               "resolve 13.1 4.1; resolve 14.1 3.1; resolve 15.1 2.1; resolve 16.1 6.1; "
                               "resolve 17.1 8.1";

Snapshot wholeSnapshotOf(Session& session) {
    Extent extent;
    extent.clauses = extent.result = true;
    return snapshotOf(session, extent);
}

Snapshot endOf(const std::string& text, const std::string& options = "",
               const std::string& name = "test.kx") {
    Session session(taskOf(text, options, name));
    session.execute(command::Auto{command::Auto::untilTheEnd});
    return wholeSnapshotOf(session);
}

std::string bannerOf(const Snapshot& shot) {
    return shot.finding ? shot.finding->headline + " " + shot.finding->sentence : "";
}

Strings textsIn(const Story& story) {
    Strings texts;
    for (const StoryLine& line : story)
        texts.push_back(line.text);
    return texts;
}

TEST(ClauseList, IsTheProofAsOnPaper) {
    Session session(taskOf(west, "", "west.txt"));
    run(session, westByHand);
    const Snapshot shot = wholeSnapshotOf(session);
    ASSERT_EQ(shot.clauses.size(), 18U);
    EXPECT_EQ(shot.unlistedClauses, 0U);
    EXPECT_EQ(shot.clauses[2].label, "Owning");
    const ClauseLine& first = shot.clauses[9];
    EXPECT_EQ(first.text, "¬American(West) ∨ ¬Weapon(y) ∨ ¬Sells(West,y,z) ∨ ¬Hostile(z)");
    EXPECT_EQ(first.parents, "9, 1");
    EXPECT_EQ(first.origin, "From 9 and 1, with {x/West}");
    EXPECT_EQ(first.position, 1U);
    EXPECT_TRUE(first.fromGoal && !first.isInput);
    EXPECT_EQ(shot.clauses[0].fate, "Deleted as pure after step 1");
    EXPECT_EQ(shot.clauses[7].fate + shot.clauses[16].fate, "");
    EXPECT_EQ(std::ranges::count(shot.clauses, true, &ClauseLine::isOnProof), 18);
    EXPECT_EQ(bannerOf(shot), "Proved. Criminal(West) follows. Your 9 steps have been checked, and form a "
                              "linear input refutation with the goal as its set of support.");
    EXPECT_EQ(shot.proof.kind, SpaceKind::Proof);
    EXPECT_FALSE(shot.proof.nodes.empty());
    run(session, "goto 2");
    EXPECT_EQ(wholeSnapshotOf(session).clauses.size(), 11U);
    EXPECT_FALSE(wholeSnapshotOf(session).finding);
}

TEST(ClauseList, HasTheSameProofAsThePicture) {
    Session session(taskOf("P(a)\nP(x) <- P(x), Q\nQ\n<- P(a)",
                           "--purity off --subsumption off --tautologies off --loops off"));
    run(session, "resolve 1.1 2.2; resolve 3.1 5.2; resolve 4.1 6.1");
    const Snapshot shot = wholeSnapshotOf(session);
    ASSERT_EQ(shot.clauses.size(), 7U);
    EXPECT_EQ(shot.clauses.back().parents, "4, 1");
    EXPECT_EQ(std::ranges::count(shot.clauses, true, &ClauseLine::isOnProof), 3);
    EXPECT_THAT(bannerOf(shot), HasSubstr("Of your 3 steps, 1 forms a linear input unit refutation"));
}

TEST(ClauseList, IsBoundedInALongRun) {
    Session session(
        taskOf("N(0)\nN(s(x)) <- N(x)\n<- N(y), M(y)\nM(a)", "--strategy bottom-up --purity off"));
    run(session, "auto 400");
    const Snapshot shot = wholeSnapshotOf(session);
    EXPECT_EQ(shot.clauses.size(), 304U);
    EXPECT_EQ(shot.unlistedClauses, 100U);
    EXPECT_EQ(numberOf(shot.clauses.back().id), 404U);
}

TEST(ClauseList, HasTheTextOfAProgramThatIsNotPure) {
    const Snapshot shot = endOf("p(a) :- !.\np(b).\n?- p(X).\n", "", "test.pl");
    ASSERT_EQ(shot.clauses.size(), 2U);
    EXPECT_EQ(shot.clauses[0].text, "p(a) :- !.");
    EXPECT_EQ(bannerOf(shot), "Yes: X = a. Prolog finds a solution. The run has not been checked.");
}

TEST(ClauseList, KeepsTheSecretOfAnExercise) {
    Session session(taskOf("@exercise clauses\n∀x (P(x) → Q(x))\nTherefore Q(A)\n", "", "test.txt"));
    const Snapshot shot = wholeSnapshotOf(session);
    EXPECT_THAT(shot.clauses, IsEmpty());
    EXPECT_FALSE(shot.finding);
    EXPECT_EQ(shot.caption, session.worksheet().question);
}

TEST(Caption, SaysWhatHappenedAndWhatWasDeleted) {
    Session session(taskOf(happy));
    EXPECT_EQ(snapshotOf(session).caption,
              "The graph has 5 clauses and 5 links. Double-click a link to resolve it, or press Step.");
    run(session, "resolve 5.1 2.1");
    EXPECT_EQ(snapshotOf(session).caption,
              "Resolving 5 with 2 on Happy(u) gives clause 6, with x = u. Clause 2 "
              "is deleted, because it is pure: Happy(x) has no link left.");
    while (!session.hasEnded()) {
        run(session, "auto 1");
        EXPECT_LE(characterCount(snapshotOf(session).caption), 170U);
    }
    EXPECT_THAT(snapshotOf(session).caption, HasSubstr("The answer is u = Bob or u = John."));
}

TEST(Finding, AnswersTheQuestionThatWasAsked) {
    EXPECT_THAT(bannerOf(endOf("P(b)\n<- P(y)")),
                testing::StartsWith("Yes: y = b. The goal has a solution."));
    EXPECT_THAT(bannerOf(endOf("P ∨ Q\n¬P\n¬Q\n", "", "test.txt")), testing::StartsWith("Inconsistent. "));
    EXPECT_THAT(bannerOf(endOf("P ∨ Q\n¬P\n", "", "test.txt")), testing::StartsWith("Consistent. "));
    EXPECT_EQ(bannerOf(endOf("p(a) :- !.\n?- p(b).\n", "", "test.pl")),
              "No. Prolog finds no solution. The run has not been checked.");
}

TEST(Finding, ComesWithAModelEvenIfTheSearchOnlyRanOut) {
    const Snapshot shot = endOf("∀x (P(x) → Q(x))\nQ(A)\nTherefore P(A)\n", "", "test.txt");
    EXPECT_FALSE(shot.verdict.model);
    EXPECT_EQ(bannerOf(shot),
              "No. P(A) does not follow: there is a case in which the premises hold and it does not.");
    EXPECT_THAT(textsIn(shot.outcome), testing::IsSupersetOf({"P never holds.", "Q always holds."}));
    const Snapshot without = endOf("P(x) <- x < 0\n<- P(1)");
    EXPECT_EQ(bannerOf(without), "No. The goal has no solution. The search is exhausted.");
    EXPECT_THAT(textsIn(without.outcome), ElementsAre(HasSubstr("There is no model to show")));
}

TEST(Finding, ListsTheAnswersAndCountsTheRest) {
    const Snapshot shot = endOf("p(X) :- between(1, 250, X).\n?- p(X).\n", "--answers all", "test.pl");
    ASSERT_TRUE(shot.finding);
    EXPECT_EQ(shot.finding->headline, "Yes: 250 answers.");
    ASSERT_EQ(shot.outcome.size(), 202U);
    EXPECT_EQ(shot.outcome[1].text, "X = 1");
    EXPECT_EQ(shot.outcome.back().text, "And 50 more answers.");
}

TEST(Finding, ClaimsNoMoreThanTheVerdict) {
    const Snapshot vacuous = endOf("P\n¬P\nTherefore Q\n", "", "test.txt");
    EXPECT_THAT(bannerOf(vacuous), testing::StartsWith("The assumptions contradict each other."));
    EXPECT_EQ(vacuous.finding.value().kind, Finding::Kind::Unknown);
    const Snapshot stopped =
        endOf("P(x) <- P(f(x))\nP(g(y))\n<- P(A)", "--strategy top-down --purity off --max-steps 3");
    EXPECT_THAT(bannerOf(stopped), testing::StartsWith("Stopped. There is no answer either way: "));
    EXPECT_THAT(bannerOf(endOf("P\n<- P\n@exercise")),
                HasSubstr("Not solved. Step 1 was not taken by hand."));
}

TEST(Finding, SaysThatTheProverTookOver) {
    Session session(taskOf(west, "", "west.txt"));
    run(session, "solve");
    const Snapshot shot = wholeSnapshotOf(session);
    EXPECT_THAT(bannerOf(shot), HasSubstr("The whole prover took over"));
    EXPECT_THAT(shot.caption, HasSubstr("The whole prover took over"));
    for (const ClauseLine& line : shot.clauses)
        EXPECT_EQ(line.fate, "");
    Strings tags;
    for (const ShownClause& clause : shot.graph.clauses)
        if (clause.hasDeparted())
            tags.push_back(clause.departure);
    EXPECT_THAT(tags, ElementsAre("gives □", "gives □"));
    EXPECT_THAT(textsIn(shot.story), Not(testing::Contains(HasSubstr("goes"))));
}

TEST(Finding, ShowsTheDiagramThatItSpeaksOf) {
    const Snapshot shot = endOf(textOfFile(KONNEX_SOURCE_DIR "/samples/global/diagram.kx"));
    EXPECT_THAT(bannerOf(shot), HasSubstr("false in this diagram"));
    EXPECT_THAT(textsIn(shot.outcome), testing::Contains("The diagram"));
}

TEST(Finding, KeepsBackTheModelThatAnExerciseAsksFor) {
    Session session(
        taskOf("@exercise countermodel\n∀x (P(x) → Q(x))\nQ(A)\nTherefore P(A)\n", "", "test.txt"));
    const Snapshot shot = wholeSnapshotOf(session);
    EXPECT_TRUE(isConsistent(shot.verdict.status));
    EXPECT_FALSE(shot.finding);
    EXPECT_THAT(shot.outcome, IsEmpty());
}

TEST(Caption, TellsTheLinksWhoseLossMadeAClausePure) {
    Session session(taskOf("{{A, ¬B, C}, {B, C}, {¬A, C}, {B, ¬C}, {¬C}}", "", "test.txt"));
    EXPECT_THAT(snapshotOf(session).caption,
                testing::StartsWith("2 links go, as they would give tautologies. Clause 4 is deleted"));
}

TEST(Narration, KeepsTheSignAndShowsTheRenaming) {
    Session session(taskOf("¬M(x) ∨ Q(x)\nM(f(x))\n¬Q(f(A))\n", "", "test.txt"));
    const Move move = Move::resolve({{ClauseId{1}, 1}, {ClauseId{2}, 0}});
    EXPECT_THAT(previewOf(session, move).value().text,
                testing::StartsWith("Unifier: {x/f(x1)}, reading x as x1 in clause 2\n"));
    EXPECT_THAT(textsIn(aboutLink(session, move)),
                testing::IsSupersetOf({"Unifying ¬M(x) in clause 1 and M(f(x)) in clause 2",
                                       "To keep the variables apart, clause 2 is renamed: x becomes x1."}));
    run(session, "resolve 1.2 2.1");
    const Snapshot shot = wholeSnapshotOf(session);
    EXPECT_THAT(
        textsIn(shot.story),
        ElementsAre("Resolve 2 with 1 on M(f(x))",
                    "To keep the variables apart, clause 2 is renamed: x becomes x1.",
                    "¬M(x) and M(f(x1)) are complementary under {x/f(x1)}.",
                    "Clause 4, which inherits 1 link, is Q(f(x1))",
                    "Its link from Q(f(x1)) to ¬Q(f(A)) in clause 3 comes from that of Q(x) in clause 1.",
                    "Clause 1 goes, because it is pure: ¬M(x) has no link.",
                    "Clause 2 goes, because it is pure: M(f(x)) has no link."));
    EXPECT_EQ(shot.clauses.back().origin, "From 2 and 1, with {x/f(x1)}, reading x as x1 in clause 2");
}

/// All that can be said of the graph that stands, and of every pair of its atoms.
Strings allWordsOf(Session& session) {
    const Snapshot shot = wholeSnapshotOf(session);
    Strings words = textsIn(shot.story);
    const auto add = [&](const Story& story) {
        std::ranges::copy(textsIn(story), std::back_inserter(words));
    };
    words.insert(words.end(), {shot.caption, bannerOf(shot), hintFor(session, Hint::clearest).text});
    std::vector<Occurrence> atoms;
    for (const ShownClause& clause : shot.graph.clauses) {
        add(aboutClause(session, clause.id));
        for (AtomPosition i = 0; i < clause.atoms.size() && !clause.hasDeparted(); ++i)
            atoms.push_back({clause.id, i});
    }
    for (const ShownLink& link : shot.graph.links)
        if (link.canBeTaken())
            add(aboutLink(session, link.move()));
    const TermWriter writer = session.writer();
    for (const Occurrence a : atoms)
        for (const Occurrence b : atoms)
            for (const HandMove& move : {resolutionOf(session.graph(), session.terms(), writer, a, b, false),
                                         factoringOf(session.graph(), session.terms(), writer, a, b)})
                if (const auto* refusal = std::get_if<Refusal>(&move))
                    words.push_back(refusal->why);
    return words;
}

TEST(Narration, SpeaksOnlyOfWhatTheDisplayShows) {
    const std::string barber = "Shaves(Barber,x), Shaves(x,x) <-\n<- Shaves(Barber,y), Shaves(y,y)\n";
    for (const std::string display : {"arrow", "signed", "disjunction", "set"}) {
        for (const std::string strategy : {"auto", "ordered"}) {
            Session session(taskOf(barber, "--display " + display + " --strategy " + strategy));
            for (int step = 0; step < 4 && !session.hasEnded(); ++step, run(session, "auto 1")) {
                const Strings words = allWordsOf(session);
                ASSERT_GT(words.size(), 5U);
                EXPECT_THAT(words, testing::Each(Not(containsPattern("[0-9]\\.[0-9]"))));
                if (display != "arrow") {
                    EXPECT_THAT(words, testing::Each(Not(containsPattern("arrow|condition|←"))));
                }
            }
        }
    }
}

TEST(Narration, CitesAtomsByNumberWhereMovesAreTyped) {
    Session session(taskOf(happy));
    EXPECT_THAT(refusalOf(session, "resolve 2.1 3.1"),
                testing::StartsWith("Happy(x) in clause 2 and Happy(x) in clause 3 are both conclusions"));
    session.writeFor(Audience::Terminal);
    EXPECT_THAT(refusalOf(session, "resolve 2.1 3.1"),
                testing::StartsWith("2.1 and 3.1 are both conclusions"));
    run(session, "resolve 3.3 4.1");
    EXPECT_EQ(snapshotOf(session).story.front().text, "Resolve 3.3 with 4.1");
}

TEST(LiteralOrder, IsAsTypedAndThenAsInATextbook) {
    Session session(taskOf("A ∨ ¬B ∨ C\nD ∨ B ∨ ¬E\n¬D ∨ ¬F ∨ A\n", "--purity off", "test.txt"));
    run(session, "resolve 1.3 2.2; resolve 4.1 3.2");
    EXPECT_THAT(clausesOf(session), ElementsAre("1: A ∨ ¬B ∨ C", "2: D ∨ B ∨ ¬E", "3: ¬D ∨ ¬F ∨ A",
                                                "4: A ∨ D ∨ ¬E ∨ C", "5: A ∨ ¬F ∨ ¬E ∨ C"));
    const Snapshot shot = snapshotOf(session);
    const ShownClause& first = shot.graph.clauses.front();
    EXPECT_EQ(first.atoms[first.atomDisplayedAt(1)].text, "¬B");
    EXPECT_THAT(shot.space.nodes.back().atoms, ElementsAre("A", "¬F", "¬E", "C"));
    session.writeFor(Audience::Program);
    EXPECT_EQ(clausesOf(session).front(), "1: ¬B ∨ A ∨ C");
}

TEST(GoalLook, IsForTheDeniedConclusionButNotForWhatBottomUpDerives) {
    Session session(taskOf("P → Q\nTherefore P → Q\n", "--strategy bottom-up", "test.txt"));
    run(session, "auto 1");
    const Snapshot shot = snapshotOf(session);
    ASSERT_EQ(shot.space.kind, SpaceKind::BottomUp);
    ASSERT_EQ(shot.space.nodes.size(), 2U);
    EXPECT_TRUE(shot.space.nodes[0].fromGoal);
    EXPECT_FALSE(shot.space.nodes[1].fromGoal);
}

Strings substitutionsIn(const Space& space) {
    Strings labels;
    for (const SpaceArc& arc : space.arcs)
        labels.push_back(arc.substitution);
    return labels;
}

TEST(PrologTree, ArcsCarryTheirBindingsAndVariablesKeepTheirNames) {
    const Snapshot shot = endOf(
        "app([H|T],L,[H|R]) :- app(T,L,R).\napp([],L,L).\n?- app(X,Y,[1,2]), Z is 1+2.\n", "", "test.pl");
    EXPECT_THAT(substitutionsIn(shot.space),
                ElementsAre("X = [1|_G1]", "_G1 = [2|_G2]", "_G2 = [], Y = []", "Z = 3"));
}

TEST(PrologTree, ABindingThatContainsItselfIsLeftOut) {
    const Snapshot shot = endOf("p :- X = f(X).\n?- p.\n", "--occurs-check off", "test.pl");
    EXPECT_TRUE(isRefuted(shot.verdict.status));
    EXPECT_THAT(substitutionsIn(shot.space), ElementsAre("", "_G1 = ..."));
}

TEST(Words, TheJsonKeepsTheSentencesThatWereReleased) {
    Scratch scratch;
    for (const auto& [text, message] :
         {std::pair("P(A)\n<- P(x)", "Refuted: the clauses are inconsistent, so the goal has a solution."),
          {"P(A)\n<- P(B)", "Consistent: the search is exhausted, so the goal has no solution."},
          {"P → Q\n⊢ Q", "Consistent: the conjecture does not follow from the assumptions."}})
        EXPECT_THAT(shell("konnex prove --json " + scratch.write("a.txt", text)).out, HasSubstr(message));
}

} // namespace
} // namespace konnex::test
