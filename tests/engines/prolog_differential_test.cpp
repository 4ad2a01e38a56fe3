#include "core/engines/prolog/library/builtins.h"
#include "tests/support/helpers.h"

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
    for (const auto group : {machine::termBuiltins(), machine::textBuiltins(), machine::controlBuiltins()})
        for (const machine::BuiltinSpec& spec : group)
            names.emplace_back(spec.name);
    std::string library;
    for (const std::string part : {"control", "lists", "text", "console"})
        library += sourceFile("core/machine/" + part + ".pl");
    const std::regex head(R"(\n([a-z]\w*))");
    names.insert(names.end(), std::sregex_token_iterator(library.begin(), library.end(), head, 1), {});
    const std::string programs = sourceFile("tests/engines/programs.txt");
    for (const std::string& name : names)
        EXPECT_TRUE(name.starts_with('$') || programs.find(name) != std::string::npos) << name;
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
