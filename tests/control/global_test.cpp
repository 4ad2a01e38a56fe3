#include "core/session/assimilation.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

namespace konnex::test {
namespace {

using testing::Contains;

std::string sampleText(const std::string& name) {
    return textOfFile(KONNEX_SOURCE_DIR "/samples/" + name + ".kx");
}

Strings notesInTreeOf(const std::string& sample) {
    Session session(taskOf(sampleText(sample)));
    session.execute(command::Auto{command::Auto::untilTheEnd});
    Strings notes;
    for (const SpaceNode& node : snapshotOf(session).space.nodes)
        notes.push_back(node.note);
    return notes;
}

TEST(GlobalStrategies, ShowTheirReasonsAtTheNodes) {
    for (const auto& [sample, note] :
         std::map<std::string, std::string>{{"redundant", "s(0) ≼ s(s(0)) is redundant"},
                                            {"surrogate", "In(box,room,w) is a surrogate"},
                                            {"subsumed", "subsumed by the property on line 7"},
                                            {"inconsistent", "contradicts the property on line 5"},
                                            {"diagram", "false in the diagram"},
                                            {"numb", "no procedure brings it nearer"},
                                            {"factorial", "difference 2"},
                                            {"independent", "the rest fails anyway"},
                                            {"arch", "On(A,y) fails from here on"}})
        EXPECT_THAT(notesInTreeOf("global/" + sample), Contains(note)) << sample;
}

TEST(GlobalStrategies, SaveSteps) {
    for (const auto& [sample, option] : std::map<std::string, std::string>{
             {"arch", "--backjump"}, {"independent", "--split"}, {"factorial", "--differences"}})
        EXPECT_LT(
            verdictOf(sampleText("global/" + sample)).steps,
            verdictOf(sampleText("global/" + sample), option + " off --purity off --subsumption off").steps)
            << sample;
}

TEST(GlobalStrategies, SolveAVariableFreeSubgoalOnce) {
    const std::string text = "P <- A\nP <- B\nA\nB\nQ(C)\n<- P, Q(x)";
    EXPECT_EQ(
        verdictOf(text, "--strategy top-down --select leftmost --search depth-first --answers all --split on")
            .steps,
        3U);
}

TEST(GlobalStrategies, SayWhenAVerdictRestsOnAProperty) {
    EXPECT_THAT(verdictOf(sampleText("global/subsumed")).sentence, HasSubstr("taken on trust"));
    EXPECT_TRUE(verdictOf("P(A)\nQ(A)\n@property Q(x) <- P(x)\n<- P(x), Q(x)").restsOnProperties);
    EXPECT_FALSE(verdictOf("P(A)\n@property <- Q(x)\n<- P(x)").restsOnProperties);
    const Verdict parity = verdictOf(sampleText("global/parity"));
    EXPECT_FALSE(parity.restsOnProperties);
    EXPECT_EQ(parity.model.value_or(WrittenModel{}).size, 2U);
}

TEST(GlobalStrategies, TryAGoalThatComesBackOnceItsSurrogateIsSolved) {
    EXPECT_EQ(verdictOf("P <- Q\nP <- R\nQ\nR\nS\n@property S <- P\n<- P").status, Status::Unsatisfiable);
}

TEST(GlobalStrategies, NeverPruneAConditionalAnswer) {
    const std::string text =
        "Professor(Mary)\nTeaches(x) <- Professor(x)\n@unsolved Professor/1\n<- Teaches(f(John))\n";
    for (const char* options : {"--differences on", "--diagrams on"})
        EXPECT_THAT(verdictOf(text, options).conditionalAnswers, ElementsAre("Yes, if Professor(f(John))"))
            << options;
    EXPECT_THAT(verdictOf(text + "@property Paid(x) <- Teaches(x)").conditionalAnswers,
                ElementsAre("Yes, if Professor(f(John))"));
    EXPECT_THAT(verdictOf("Bird(T)\n@unsolved Odd/1\n<- Bird(x), not Odd(x)").conditionalAnswers,
                ElementsAre("x = T, if not Odd(T)"));
}

TEST(GlobalStrategies, TakeTheRowsOfAPrimitiveOneAtATime) {
    EXPECT_EQ(verdictOf("<- Plus(x,y,1000000000)", "--split on --memory-limit 100000").steps, 1U);
}

TEST(GlobalStrategies, APropertyNeverSolvesAGoal) {
    EXPECT_EQ(verdictOf("@property P\n<- P").status, Status::Satisfiable);
}

TEST(GlobalStrategies, ReportUnsolvedSubgoalsAsConditions) {
    EXPECT_THAT(verdictOf(sampleText("global/professors")).conditionalAnswers,
                ElementsAre("Yes, if Professor(x)"));
    EXPECT_THAT(verdictOf(sampleText("global/bounds")).conditionalAnswers, ElementsAre("Yes, if x > 1"));
}

/// Random clauses that hold in the least model of a program.
std::string truePropertiesOf(RandomSet program, std::mt19937& random) {
    std::vector<RandomAtom> atoms;
    for (const RandomClause& clause : program)
        atoms.insert(atoms.end(), clause.begin(), clause.end());
    const auto anyAtom = [&](bool conclusion) {
        RandomAtom atom = atoms[below(random, atoms.size())];
        atom.conclusion = conclusion;
        std::ranges::generate(atom.arguments, [&] { return "xyzxya"[below(random, 6)]; });
        return atom;
    };
    program.pop_back();
    std::string properties;
    for (int i = 0; i < 10; ++i) {
        RandomClause property{anyAtom(i % 3 != 0), anyAtom(false)};
        if (i % 2 == 0)
            property.push_back(anyAtom(false));
        const std::string line = "@property " + arrowTextOf({property});
        const IntegrityReport report =
            checkIntegrity(taskOf(arrowTextOf(program) + line, "--max-steps 2000"));
        if (report.violations.empty() && report.undecided.empty())
            properties += line;
    }
    return properties;
}

TEST(GlobalStrategies, NeverChangeTheAnswersOfARandomProgramWithTrueProperties) {
    std::mt19937 random(11);
    int exhausted = 0;
    int trusting = 0;
    for (int i = 0; i < 500 && !HasFailure(); ++i) {
        const RandomSet program = randomProgram(random);
        const std::string text = arrowTextOf(program) + (i % 4 == 0 ? "" : truePropertiesOf(program, random));
        std::string options = "--strategy top-down --answers all --max-steps 150";
        for (const char* option : {" --diagrams on", " --differences on", " --split on", " --backjump on",
                                   " --select leftmost", " --search depth-first"})
            options += below(random, 3) == 0 ? option : "";
        SCOPED_TRACE(text + options);
        const Verdict verdict = verdictOf(text, options);
        const std::set<std::string> expected = answersByBruteForce(program);
        EXPECT_THAT(answersOf(verdict), testing::IsSubsetOf(expected));
        EXPECT_TRUE(!verdict.exhausted || verdict.answers.size() == expected.size());
        EXPECT_THAT(verdict.sentence, Not(HasSubstr("fault in Konnex")));
        exhausted += verdict.exhausted ? 1 : 0;
        trusting += verdict.restsOnProperties ? 1 : 0;
    }
    EXPECT_GT(exhausted, 250);
    EXPECT_GT(trusting, 20);
}

TEST(OnlyIf, IsShownAndMakesNamesUnique) {
    const std::string text = "N(0)\nN(s(x)) <- N(x)\n@closed N/1\n";
    EXPECT_EQ(verdictOf(text + "@prove ~N(s(A))").status, Status::Theorem);
    EXPECT_THAT(shell("konnex convert -", text).out, HasSubstr("∀u (N(u) → (u = 0 ∨ ∃x (u = s(x) ∧ N(x))))"));
    EXPECT_THAT(errorsOf("P, Q <-\n@closed P/0"),
                HasSubstr("1:1: error: a closed predicate must be defined by Horn clauses alone"));
}

TEST(OnlyIf, TellsApartAnyNamesThatADefinitionCompares) {
    for (const char* text :
         {"Same(x,x)\n@closed Same/2\n<- not Same(A,B)",
          "First(x,x.y)\n@closed First/2\n<- not First(C,A.nil)", "P(x) <- x = A\n@closed P/1\n<- not P(B)",
          "Member(x,x.y)\nMember(x,z.y) <- Member(x,y)\n@closed Member/2\n<- not Member(C,A.B.nil)"})
        EXPECT_EQ(verdictOf(text).status, Status::Unsatisfiable) << text;
}

TEST(Integrity, JudgesEquationsClosedPredicatesAndFormulas) {
    for (const auto& [text, start] : std::map<std::string, std::string>{
             {"Father(John,Bob)\n@property x = y <- Father(x,z), Father(y,z)", "The database satisfies"},
             {"Father(John,Bob)\nFather(Tom,Bob)\n@property x = y <- Father(x,z), Father(y,z)", "Broken"},
             {"Parent(Ann,Ann)\n@property <- Parent(x,y), x = y", "Broken"},
             {"Bird(T)\nOdd(O)\nFlies(x) <- Bird(x), not Odd(x)\n@closed Odd/1\n@property <- Flies(T)",
              "Broken"},
             {"Q(Bob)\n@property Q(x) <- P(x)\n@prove P(Ann) -> Q(Ann)", "The database satisfies"},
             {"@assume exists x P(x)\n@property <- P(x)", "Broken"},
             {"P(A)\n@assume exists x P(x)\n@property x = y <- P(x), P(y)",
              "x = y <- P(x), P(y) (line 3): Unknown"},
             {"P(A), Q(A) <-\n<- Q(A)\n@property <- P(x)\n<- P(u)",
              "<- P(x) (line 3): Unknown: only Horn clauses"}})
        EXPECT_THAT(checkIntegrity(taskOf(text)).sentences().front(), testing::StartsWith(start)) << text;
}

TEST(Integrity, NamesTheAssertionsThatBreakAConstraint) {
    EXPECT_THAT(checkIntegrity(taskOf(sampleText("databases/integrity"))).sentences(),
                ElementsAre("Broken: <- Male(x), Female(x) (line 6), where x = Zeus",
                            "    by Father(Zeus,Ares) <- (line 1)",
                            "    by Mother(Zeus,Athena) <- (line 3)"));
    EXPECT_EQ(checkIntegrity(taskOf("P(A)\nP(B)\nQ(A)\n@property Q(x) <- P(x)")).violations.at(0).instance,
              "x = B");
}

TEST(Network, HasAHeavyArcForEachConclusion) {
    Session session(taskOf("Likes(A,B)\nHappy(x) <- Likes(x,B)"));
    SpaceExtent extent;
    extent.kind = SpaceKind::Network;
    const Space space = snapshotOfSpace(session, extent);
    Strings arcs;
    for (const SpaceArc& arc : space.arcs)
        arcs.push_back(space.nodes[arc.from].before + (arc.onProof ? " =" : " -") + arc.rule + "> " +
                       space.nodes[arc.to].before);
    EXPECT_THAT(arcs, ElementsAre("A =Likes> B", "x =2 then Isa> Happy", "x -2 if Likes> B"));
}

std::string assimilated(const std::string& sentence, const std::vector<std::uint32_t>& givenUp = {},
                        const std::string& options = "") {
    const Assimilation result = assimilate(Source("beliefs.kx", sampleText("databases/beliefs")), sentence,
                                           givenUp, settingsOf("--time-limit 600 " + options));
    std::string text(result.name());
    for (const Citation& citation : result.assumptions)
        text += " " + std::to_string(citation.line);
    return text;
}

TEST(Assimilation, TellsTheFourCasesApart) {
    EXPECT_EQ(assimilated("<- Penguin(Tweety)"), "implied 2 3 4");
    EXPECT_EQ(assimilated("Flies(x) <- Bird(x)"), "implies 2");
    EXPECT_EQ(assimilated("@assume exists x Penguin(x)"), "independent");
    EXPECT_EQ(assimilated("Penguin(Tweety)"), "inconsistent 2 3 4");
    EXPECT_EQ(assimilated("Penguin(Tweety)", {2}), "independent");
    EXPECT_EQ(assimilated("Penguin(Tweety)", {}, "--max-steps 0"), "unknown");
}

TEST(Assimilation, IgnoresTheGoalAndRefusesPrimitivesInFormulas) {
    EXPECT_EQ(assimilate(Source("a.kx", "@control --goal P\n<- R(x)"), "R(B)").name(), "inconsistent");
    EXPECT_THROW(assimilate(Source("a.kx", "P"), "@assume Q & 5 > 3"), BadInput);
    EXPECT_THAT(assimilate(Source("a.kx", "P\n<- P"), "Q").sentence, HasSubstr("even without the sentence"));
}

TEST(Assimilation, KeepsWhatIsGivenUpAsAComment) {
    EXPECT_EQ(assimilate(Source("a.kx", "P <- Q,\n  R % why\nQ\nR"), "<- P", std::array{1U}).revised,
              "% P <- Q,\n%   R % why\nQ\nR\n<- P\n");
}

} // namespace

TEST(GlobalStrategies, DoNotApplyAPropertyToWhatTheGoalAssumes) {
    for (const std::string options : {"", "--split on"})
        for (const char* text : {"@property Q(x) <- P(x)\nP(A)\nQ(A)\n@prove forall x (P(x) -> P(x))",
                                 "@property <- P\n@prove P -> P"})
            EXPECT_EQ(verdictOf(text, options).status, Status::Theorem) << text;
}

TEST(GlobalStrategies, SplitKeepsTheAnswersThatComeFromAnAssumptionOfTheGoal) {
    EXPECT_THAT(answersOf(verdictOf("T <- R(x), V(x), W\nV(A)\nV(B)\nW\n@prove exists u (R(u) -> T)",
                                    "--answers all --split on")),
                testing::UnorderedElementsAre("u = A", "u = B"));
}

TEST(GlobalStrategies, GiveOnlyConditionsThatSolveTheGoal) {
    const Verdict denied = verdictOf("@unsolved P/1\nB(A)\n<- B(x), P(x)\n@prove exists u Q(u)");
    EXPECT_EQ(denied.status, Status::GaveUp);
    EXPECT_THAT(denied.conditionalAnswers, IsEmpty());
    EXPECT_THAT(verdictOf("@unsolved P/0\nQ <- P, not R, not S\nR <- P\n<- Q").conditionalAnswers,
                ElementsAre("Yes, if P and not R"));
}

TEST(Integrity, LeavesConstraintsUndecidedWhenTheTimeIsSpent) {
    Task task = taskOf("P(A)\n@property <- P(x), Q(x)\n@property <- P(x)");
    task.options.limits.seconds = 0;
    EXPECT_THAT(checkIntegrity(task).sentences(),
                ElementsAre(HasSubstr("time limit"), HasSubstr("time limit")));
}

TEST(OnlyIf, DoesNotTakeFailureForFalsehood) {
    EXPECT_THAT(errorsOf("@closed P/0\nP <- not R\n@prove ~R"),
                HasSubstr("a negation as failure cannot define a closed predicate"));
    EXPECT_EQ(verdictOf("@closed P/0 R/0\nP <- not R\n@prove P").status, Status::Theorem);
}

TEST(OnlyIf, IsRefusedForWhatIsBuiltIn) {
    for (const std::string predicate : {"Plus/3", "Diff/2", "=/2"})
        EXPECT_THAT(errorsOf("@closed " + predicate + "\n<- Q"),
                    HasSubstr("is built in, so it has no only-if half"));
}

} // namespace konnex::test
