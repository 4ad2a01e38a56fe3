#include "core/syntax/clause_writer.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <absl/strings/str_join.h>

namespace konnex::test {
namespace {

Strings readingOf(const std::string& text) {
    Strings sentences;
    for (const HowRead::Line& line : taskOf(text, "", "sheet.txt").reading.sentences)
        sentences.push_back(line.text);
    return sentences;
}

Status statusOfSheet(const std::string& text, const std::string& name = "sheet.txt") {
    return verdictOf(text, "", name).status;
}

TEST(Textbook, ReadsEverySpellingAlike) {
    for (const std::string spelling :
         {"∀x (P(x) ∧ ¬Q(x) → R(x) ∨ S)", "forall x (P(x) & ~Q(x) -> R(x) | S)",
          "all x. P(x) and not Q(x) implies R(x) or S", "(∀x)(P(x) ^ -Q(x) ⊃ R(x) v S)",
          R"(1. ∀x[P(x) /\ !Q(x) => R(x) \/ S])",
          R"(\item $\forall x\,\left(\mathit{P}(x) \land \neg Q(x) \rightarrow R(x) \lor S\right)$)",
          "(a) ∀xP(x) && ¬Q(x) ==> R(x) || S"})
        EXPECT_THAT(readingOf(spelling), ElementsAre("∀x ((P(x) ∧ ¬Q(x)) → (R(x) ∨ S))")) << spelling;
}

TEST(Textbook, AQuantifierBindsTightlyUnlessItsVariableWouldBeFree) {
    EXPECT_THAT(readingOf("∀x P(x) → Q"), ElementsAre("(∀x P(x)) → Q"));
    EXPECT_THAT(readingOf("∃x P(x) ∧ Q(x)"), ElementsAre("∃x (P(x) ∧ Q(x))"));
    EXPECT_THAT(readingOf("∀x(Fx → Gx)"), ElementsAre("∀x (F(x) → G(x))"));
    EXPECT_EQ(statusOfSheet("∀x P(x) → Q\nP(a)\n⊢ Q"), Status::CounterSatisfiable);
    EXPECT_EQ(statusOfSheet("∀x P(x) → Q(x)\nP(a)\n⊢ Q(a)"), Status::Theorem);
}

TEST(Textbook, FindsTheConclusionAndTheSets) {
    for (const std::string sheet : {"A → B, A ⊢ B", "A -> B\nA\nTherefore B", "A => B\nA\nProve: B",
                                    "A ⊃ B\nA\n-----\nB", "A → B\nA\n∴ B"})
        EXPECT_EQ(statusOfSheet(sheet), Status::Theorem) << sheet;
    for (const std::string sheet : {"S = {{A, ¬B},\n {B}, {¬A}}", "{A, ~B}, {B}\n{~A}", "A v B\n-A\n-B"})
        EXPECT_EQ(statusOfSheet(sheet), Status::Unsatisfiable) << sheet;
    EXPECT_EQ(taskOf("{{A}, {¬A}}").options.display, Display::Set);
    EXPECT_EQ(taskOf("A ∨ ¬B").options.display, Display::Disjunction);
}

TEST(Textbook, ANameCanBeMadeAVariableOrAConstant) {
    const std::string sheet = "P(a)\n¬P(b)";
    EXPECT_EQ(statusOfSheet(sheet), Status::Satisfiable);
    EXPECT_EQ(statusOfSheet(withNameAs(sheet, "a", true)), Status::Unsatisfiable);
    EXPECT_EQ(statusOfSheet(withNameAs(withNameAs(sheet, "a", true), "a", false)), Status::Satisfiable);
    EXPECT_EQ(statusOfSheet(withNameAs("P(x)\n¬P(b)", "x", false)), Status::Satisfiable);
    EXPECT_EQ(statusOfSheet("p(X)\n¬p(b)"), Status::Unsatisfiable);
}

TEST(Textbook, TakesFilesAsPeopleSaveThem) {
    EXPECT_EQ(statusOfSheet("\xEF\xBB\xBFSheet four, second part\r\n\r\n1. Likes(‘Ann B’, x) → Q\r\n2. "
                            "Likes('Ann B', a)\r\n⊢ Q\r\n"),
              Status::Theorem);
    EXPECT_EQ(taskOf("A ∨ B\n@exercise\u00A0within\u00A02").exercise.within, 2);
    EXPECT_EQ(statusOfSheet("A\r\xAC"
                            "A\r"),
              Status::Unsatisfiable);
    EXPECT_EQ(statusOfSheet(std::string("\xFF\xFE"
                                        "A\0\n\0\xAC\0A\0",
                                        10)),
              Status::Unsatisfiable);
}

TEST(Textbook, SaysWhatCannotBeDecided) {
    EXPECT_THAT(errorsOf("A ∧ (B ∨ C\nD", "a.txt"), HasSubstr("1:5: error: this bracket is never closed"));
    EXPECT_THAT(errorsOf("A ⊢ B, C", "a.txt"), HasSubstr("two ways"));
    EXPECT_THAT(errorsOf("A ∧ ∧ B", "a.txt"), HasSubstr("but found '∧'"));
    EXPECT_THAT(errorsOf("A v B <- C"), Not(HasSubstr("Put a comma between two atoms")));
}

TEST(Textbook, TellsLabelsAndQuantifiersFromPremises) {
    for (const std::string sheet :
         {"∀xFx, ∀x(Fx→Gx) ⊢ ∀xGx", "∀x∃yRxy, ∀x∀y(Rxy→Ryx) ∴ ∀x∃yRyx", "A → B\nA\nClaim: B",
          "A → B\nA\nTo prove: B", "A → B\nA\nSo B", "P1. A → B\nP2. A\n⊢ B", "KB = A ∧ (A → B)\nKB ⊨ B",
          "Fa, a = b ∴ Fb", "AX:p(X)\nGoal: EX:p(X)", "(Ax)P(x) ⊢ (Ex)P(x)",
          "B1,1 ⇔ (P1,2 ∨ P2,1)\n¬B1,1\n⊢ ¬P_{1,2}"})
        EXPECT_EQ(statusOfSheet(sheet), Status::Theorem) << sheet;
    for (const std::string sheet :
         {"A → B\nA\nNegated goal: ¬B", "F = (A ∨ B) ∧ ¬A ∧ ¬B", "A: P ∨ Q\nB: ¬P\nC: ¬Q"})
        EXPECT_EQ(statusOfSheet(sheet), Status::Unsatisfiable) << sheet;
    EXPECT_EQ(statusOfSheet("EX:q(X)\n⊢ q(a)"), Status::CounterSatisfiable);
    EXPECT_THAT(readingOf("A → B\nΓ ⊢ B"), ElementsAre("A → B", "⊢ B"));
}

TEST(Textbook, GivesNoVerdictOnWhatItWouldHaveToGuess) {
    for (const std::string sheet : {"P1. A → B\nP2. A\nC. B", "A\nB. A → C\n⊢ B", "F1: A → B\nF2: A\nG: B",
                                    "A → B\nA\nWant: B", "{A, Ē}, {E}", "PvQ, ~P |- Q", "- p → q\n- p\n∴ q",
                                    "F = A ∨ ¬A\n⊢ F", "list(usable). P(a). -P(b). EQ(a,b). end_of_list."})
        EXPECT_THAT(errorsOf(sheet, "a.txt"), HasSubstr("two ways")) << sheet;
    EXPECT_THAT(errorsOf("If P then Q\nP\n⊢ Q", "a.txt"), HasSubstr("a sentence in words"));
    EXPECT_THAT(errorsOf("All men are mortal\nSocrates is a man", "a.txt"), HasSubstr("error"));
}

std::string warningsAbout(const std::string& text) {
    std::string all;
    for (const Diagnostic& warning : taskOf(text).warnings)
        all += describe(warning);
    return all;
}

TEST(Textbook, ArrowNotationWarnsOfItsHabits) {
    EXPECT_THAT(warningsAbout("Rich(Ann), Happy(Ann)\n<- Rich(Ann)"), HasSubstr("means 'or'"));
    EXPECT_THAT(warningsAbout("P <- True\n<- P"), HasSubstr("True is an ordinary atom"));
    EXPECT_THAT(warningsAbout("Rich(Ann) <-\n<- Rich(Who)"), HasSubstr("Who"));
    EXPECT_THAT(warningsAbout("Q <- not P\n<- Q"), HasSubstr("negation always holds"));
    EXPECT_THAT(warningsAbout("% nothing"), HasSubstr("no clause"));
}

/// With the variables unnamed, since only their pattern matters.
Strings shapesOf(const Task& task) {
    const Notation plain;
    Strings shapes;
    for (const InputClause& input : task.problem.clauses) {
        Clause unnamed = *input.clause;
        unnamed.names.clear();
        shapes.push_back(writeWithArrow({task.problem.terms, plain}, unnamed));
    }
    return shapes;
}

void expectReadBack(const std::string& text) {
    for (const std::string display : {"arrow", "signed", "disjunction", "set"}) {
        const Task task = taskOf(text, "--display " + display);
        Strings lines;
        for (const InputClause& input : task.problem.clauses)
            if (!input.isBuiltIn)
                lines.push_back(writeClause({task.problem.terms, task.notation}, *input.clause));
        const std::string shown = absl::StrJoin(lines, "\n");
        EXPECT_EQ(shapesOf(taskOf(shown, task.notation.isClassical() ? "--format textbook" : "")),
                  shapesOf(task))
            << shown;
    }
}

TEST(Textbook, EveryDisplayReadsBackAsTheSameClauses) {
    std::mt19937 random(16);
    for (int round = 0; round < 300; ++round)
        expectReadBack(arrowTextOf(randomSet(random, round % 3 > 0, round % 2 == 0)));
    for (const std::string text : {"p(A), q(x) <- r(B1, f(x))", "P('and', Or) <- 'Not'(x), V",
                                   "x = A <- f(x) = y", "Member(x, x.y) <- 'a b'(x')", "P('x') <- Q(True)"})
        expectReadBack(text);
}

TEST(Prover9, AGoalIsProvedAndNotAssumed) {
    const std::string assumptions = "set(auto). assign(max_seconds, 5).\nformulas(assumptions).\n man(x) -> "
                                    "mortal(x) # label(all_men).\n man(socrates).\nend_of_list.\n";
    EXPECT_EQ(statusOfSheet(assumptions + "formulas(goals). mortal(socrates). end_of_list.", "a.in"),
              Status::Theorem);
    EXPECT_EQ(statusOfSheet(assumptions + "formulas(goals). -mortal(socrates). end_of_list.", "a.kx"),
              Status::CounterSatisfiable);
    EXPECT_EQ(statusOfSheet(assumptions + "formulas(goals). mortal(x). end_of_list.", "a.in"),
              Status::CounterSatisfiable);
    EXPECT_EQ(taskOf(assumptions + "formulas(goals). mortal(socrates). end_of_list.").warnings.size(), 1);
}

TEST(Prover9, HonoursOperatorsAndTheStyleOfVariables) {
    EXPECT_EQ(statusOfSheet("formulas(sos). (x * y) * z = x * (y * z). e * x = x. x' * x = e. "
                            "end_of_list.\nformulas(goals). x * e = x. end_of_list."),
              Status::Theorem);
    EXPECT_EQ(statusOfSheet("op(400, infix_right, likes).\nformulas(sos). a likes b. end_of_list. "
                            "formulas(goals). likes(a,b). end_of_list."),
              Status::Theorem);
    EXPECT_EQ(statusOfSheet("set(prolog_style_variables).\nformulas(sos). p(x). -p(a). end_of_list."),
              Status::Satisfiable);
    EXPECT_EQ(statusOfSheet("set(prolog_style_variables).\nformulas(sos). p(X). -p(a). end_of_list."),
              Status::Unsatisfiable);
    EXPECT_EQ(statusOfSheet("set(hyper_res).\nlist(usable). -P(x) | Q(x). end_of_list.\nlist(sos). P(a). "
                            "-Q(a). end_of_list."),
              Status::Unsatisfiable);
    EXPECT_THAT(errorsOf("formulas(sos). p(a. end_of_list.", "a.in"), HasSubstr("a.in:1:"));
    EXPECT_THAT(errorsOf("formulas(sos). all 8 p(8). end_of_list.", "a.in"),
                HasSubstr("cannot be the name of a variable"));
}

} // namespace

} // namespace konnex::test
