#include "core/engines/prolog/library/builtins.h"
#include "core/syntax/prolog/prolog_flags.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <regex>

namespace konnex::test {
namespace {

const std::string helpersInProlog = R"(
show(G) :- \+ ( catch(G, error(E, _), (shown(E), fail)), shown(G), fail ), write('--'), nl.
shown(T) :- \+ \+ ( numbervars(T, 0, _), writeq(T), nl ).
each([]).
each([G|Gs]) :- show(G), each(Gs).
)";

// It writes each distinct answer as Konnex does, after all that the program has written.
const std::string driverForSwipl = R"(
:- dynamic '$answer'/1.
'$binding'(Name = Value, Text) :- \+ sub_atom(Name, 0, 1, _, '_'), format(atom(Text), '~w = ~q', [Name, Value]).
'$run'(Text) :-
    term_string(Goal, Text, [variable_names(Names)]),
    forall(Goal, ( convlist('$binding', Names, Texts), atomic_list_concat(Texts, ', ', Line),
                   ( ( Line == '' ; '$answer'(Line) ) -> true ; assertz('$answer'(Line)) ) )),
    forall('$answer'(Line), writeln(Line)).
)";

const std::string inputOfPrograms = "f(1). g(X,\n Y, _). 'a. b'.";

std::string sourceFile(const std::string& name) {
    return textOfFile(std::filesystem::path(KONNEX_SOURCE_DIR) / name);
}

Strings programsToCompare() {
    Strings programs = absl::StrSplit(sourceFile("tests/engines/programs.txt"), "\n%%%");
    programs.erase(programs.begin());
    for (std::string& program : programs)
        program = "%" + program + "\n";
    for (const auto& entry : std::filesystem::directory_iterator(KONNEX_SOURCE_DIR "/samples/prolog"))
        if (const std::string text = textOfFile(entry.path());
            text.find("<--") == std::string::npos && text.find("not(P)") == std::string::npos)
            programs.push_back(text);
    return programs;
}

TEST(PrologDifferential, GivesTheOutputAndAnswersOfSwiplInItsOrder) {
    const Strings programs = programsToCompare();
    EXPECT_GE(programs.size(), 40U);
    for (const std::string& program : programs) {
        const std::size_t start = program.rfind("\n?- ");
        const std::string goal = program.substr(start + 4, program.find('\n', start + 1) - start - 4);
        Scratch scratch;
        const std::string script = program.substr(0, start) + helpersInProlog + driverForSwipl +
                                   ":- initialization((prompt(_, ''), '$run'(" + inPrologQuotes(goal, '"') +
                                   "), halt)).\n";
        const Finished expected =
            shell("LC_ALL=C.UTF-8 swipl -q -f none " + scratch.write("program.pl", script), inputOfPrograms);
        Task task = taskOf(program + helpersInProlog, "--answers all", "program.pl");
        task.input = inputOfPrograms;
        const Verdict verdict = prove(task).verdict;
        std::string actual = verdict.output.value_or("");
        for (const std::string& answer : answersOf(verdict))
            actual += answer + "\n";
        EXPECT_FALSE(expected.out.empty()) << expected.err;
        const std::regex numbered(R"( = _\d+)"); // Each has its own numbers for variables that are left open.
        EXPECT_EQ(std::regex_replace(actual, numbered, " = _"),
                  std::regex_replace(expected.out, numbered, " = _"))
            << program.substr(0, program.find('\n')) << "\n"
            << verdict.sentence;
    }
}

TEST(PrologDifferential, UsesEveryBuiltIn) {
    Strings names;
    for (const machine::BuiltinSpec& spec : machine::allBuiltins())
        names.emplace_back(spec.name);
    for (const std::string_view name : machine::Library::names())
        names.emplace_back(name);
    // These end the run, write to the terminal alone, or have no effect.
    const Strings untried{"abort", "nodebug", "notrace", "prompt", "tty_clear"};
    std::erase_if(names, [&](const std::string& name) { return std::ranges::count(untried, name) > 0; });
    const std::string programs = sourceFile("tests/engines/programs.txt");
    for (const std::string& name : names)
        EXPECT_TRUE(name.starts_with('$') || programs.find(name) != std::string::npos) << name;
}

std::string outputOfSwipl(const std::string& program) {
    Scratch scratch;
    return shell("LC_ALL=C.UTF-8 swipl -q -f none -g main -t halt " + scratch.write("program.pl", program))
        .out;
}

std::string outputOfKonnex(const std::string& program) {
    return verdictOf(program, "--goal main --occurs-check off", "program.pl").output.value_or("");
}

Strings linesIn(const std::string& text) {
    return absl::StrSplit(text, '\n', absl::SkipEmpty());
}

TEST(PrologDifferential, HasTheOperatorsOfSwipl) {
    // The dot is for dicts. Konnex adds the arrow of 1979, and the mode declarations.
    const std::string program =
        "main :- setof(op(P, T, N), current_op(P, T, N), Ops), member(op(P, T, N), Ops), "
        "\\+ memberchk(N, ['.', '<--', mode]), writeq(op(P, T, N)), nl, fail.\nmain.\n";
    EXPECT_GT(linesIn(outputOfSwipl(program)).size(), 60U);
    EXPECT_EQ(outputOfKonnex(program), outputOfSwipl(program));
}

TEST(PrologDifferential, HonoursOrRefusesEveryFlagOfSwipl) {
    const Strings flags = linesIn(outputOfSwipl(
        "main :- forall(current_prolog_flag(F, V), (atomic(V) -> format('~q ~q~n', [F, V]) ; true))."));
    EXPECT_GT(flags.size(), 100U);
    for (const std::string& line : flags) {
        const std::pair<std::string, std::string> flag = absl::StrSplit(line, absl::MaxSplits(' ', 1));
        const auto known = std::ranges::find(prologFlags(), flag.first, &PrologFlag::name);
        const Verdict changed = verdictOf("?- set_prolog_flag(" + flag.first + ", other).", "", "flag.pl");
        if (known == prologFlags().end() || known->setting != PrologFlag::Setting::Free) {
            EXPECT_THAT(changed.sentence, HasSubstr("the flag " + flag.first));
        }
        if (known != prologFlags().end() && known->setting != PrologFlag::Setting::Free &&
            flag.first != "version") {
            EXPECT_EQ(known->value, flag.second) << flag.first;
        }
    }
}

TEST(PrologDifferential, HasOrRefusesWhatTheStandardAndTheLibrariesOfACourseHave) {
    const Strings goals = linesIn(outputOfSwipl(R"(
exported(N/A) :- member(L, [lists, apply, pairs, ordsets, assoc, dcg/basics]), use_module(library(L), []),
    absolute_file_name(library(L), F, [file_type(prolog), access(read)]), module_property(M, file(F)),
    module_property(M, exports(All)), member(N/A, All).
main :- forall(( predicate_property(system:H, iso) ; exported(N/A), functor(H, N, A) ), ( functor(H, Name, Arity), format('(~q)/~w~n', [Name, Arity]) )).
)"));
    EXPECT_GT(goals.size(), 250U);
    for (const std::string& goal : goals) {
        const std::string text =
            ":- use_module(library(dcg/basics)).\n?- " + goal + " = N/A, functor(H, N, A), call(H).";
        EXPECT_THAT(verdictOf(text, "--max-steps 1000", "goal.pl").sentence,
                    Not(HasSubstr("there is no predicate")))
            << goal;
    }
}

TEST(PrologDifferential, HasOrRefusesEveryFunctionOfSwipl) {
    const Strings calls =
        linesIn(outputOfSwipl("main :- forall(current_arithmetic_function(F), (term_variables(F, Vs), "
                              "maplist(=(1), Vs), write_canonical(F), nl))."));
    EXPECT_GT(calls.size(), 60U);
    for (const std::string& call : calls)
        EXPECT_THAT(verdictOf("?- _ is " + call + ".", "", "goal.pl").sentence,
                    Not(HasSubstr("no arithmetic function")));
}

class RandomProlog {
public:
    bool waits = false;

    std::string term(int depth) {
        if (depth == 0 || chance(4))
            return pick({"a", "'A'", "[]", "{}", "(-)", "(*)", "(is)", "(\\+)", "(dynamic)", "','", "'|'",
                         "1", "-1", "2.5", "'is a'", "!"});
        if (chance(3))
            return pick({"-", "+", "\\+", ":-", "dynamic", "f", "{}"}) + "(" + term(depth - 1) + ")";
        const std::string name = pick(
            {"-", "*", "^", "**", "is", "xor", "','", ";", "->", ":-", ":", "'|'", "f", "'[|]'", "'is a'"});
        const std::string left = term(depth - 1);
        return name + "(" + left + "," + term(depth - 1) + ")";
    }

    /// It calls only predicates with lower numbers, so it ends.
    std::string clause(int number) {
        std::string text = call(number) + " :- " + goal(number, 2);
        for (std::size_t more = below(random_, 4); more > 0; --more)
            text += ", " + goal(number, 2);
        return text + ".\n";
    }

private:
    bool chance(std::size_t oneIn) { return below(random_, oneIn) == 0; }
    std::string pick(const Strings& choices) { return choices[below(random_, choices.size())]; }
    std::string variable() { return pick({"A", "B", "C", "D", "E"}); }
    std::string argument() {
        const std::string first = variable();
        return !chance(3)
                   ? first
                   : pick({"1", "2", "[]", "[" + first + "|_]", "[_|" + first + "]", "f(" + first + ",1)"});
    }
    std::string call(int number) {
        std::string text = "p" + std::to_string(number);
        for (const char* mark : {"(", ",", ","})
            text += mark + argument();
        return text + ")";
    }
    std::string goal(int number, int depth) {
        const std::string x = variable();
        const std::string y = argument();
        if (depth > 0 && chance(4)) {
            std::string text = goal(number, depth - 1);
            for (const std::string& mark : {pick({" -> ", " *-> ", ", "}), std::string(" ; ")})
                text += mark + goal(number, depth - 1);
            return pick({"(", "(", "\\+ ("}) + text + ")";
        }
        if (number % 4 > 0 && chance(2))
            return call(number - 1);
        return pick({x + " = " + y, x + " = " + y, x + " = " + y, "!", "member(" + x + ", [1, 2])",
                     "(integer(" + x + ") -> " + y + " is " + x + " + 1 ; true)", "nonvar(" + x + ")",
                     waits ? "dif(" + x + ", " + y + ")" : "true"});
    }

    std::mt19937 random_{17};
};

TEST(PrologDifferential, WritesRandomTermsAsSwiplDoes) {
    RandomProlog random;
    std::string program = ":- op(700, xfx, 'is a').\nmain :- t(T), writeq(T), nl, write_term(T, "
                          "[spacing(next_argument)]), nl, fail.\nmain.\n";
    for (int i = 0; i < 1000; ++i)
        program += "t(" + random.term(3) + ").\n";
    EXPECT_THAT(linesIn(outputOfKonnex(program)), testing::ElementsAreArray(linesIn(outputOfSwipl(program))));
}

// This is what tries the sharing of registers, the shortlists, and where goals are woken.
TEST(PrologDifferential, RunsRandomClausesAsSwiplDoes) {
    RandomProlog random;
    for (const bool waits : {false, true}) {
        constexpr int predicates = 1200;
        random.waits = waits;
        std::string program = ":- set_prolog_flag(occurs_check, true), set_prolog_flag(optimise_unify, "
                              "false), style_check(-singleton).\n"
                              "main :- between(1, " +
                              std::to_string(predicates) +
                              ", I), J is I - 1, atom_concat(p, J, P), G =.. [P, _, _, _], call(G), "
                              "copy_term_nat(G, C), numbervars(C, 0, _), writeq(C), nl, fail.\nmain.\n";
        for (int i = 0; i < 2 * predicates; ++i)
            program += random.clause(i / 2);
        // SWI-Prolog 9.0 can lose a variable that first occurs in a branch, so there each is made beforehand.
        const Strings expected =
            linesIn(outputOfSwipl(absl::StrReplaceAll(program, {{") :- ", ") :- made(A, B, C, D, E), "}}) +
                                  "made(_, _, _, _, _).\n"));
        const Strings actual = linesIn(outputOfKonnex(program));
        EXPECT_GT(expected.size(), 1000U);
        const auto [wanted, got] = std::ranges::mismatch(expected, actual);
        EXPECT_EQ(got == actual.end() ? "the end" : *got, wanted == expected.end() ? "the end" : *wanted);
    }
}

// The tracer is another interpreter of the same clauses.
TEST(PrologDifferential, SteppingGivesWhatRunningGives) {
    for (const std::string& program : programsToCompare()) {
        const Task task = taskOf(program + helpersInProlog, "--answers all", "program.pl");
        const Verdict run = prove(task).verdict;
        if (run.steps > 20'000)
            continue;
        Session session(task);
        session.execute(command::Auto{command::Auto::untilTheEnd});
        const Verdict stepped = session.verdict();
        EXPECT_EQ(std::tie(stepped.status, stepped.output, stepped.answers),
                  std::tie(run.status, run.output, run.answers))
            << program;
    }
}

} // namespace

} // namespace konnex::test
