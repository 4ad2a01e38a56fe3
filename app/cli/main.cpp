#include "app/cli/commands.h"
#include "core/session/queries.h"

#include <iostream>

namespace konnex::cli {
namespace {

struct CommandSpec {
    const char* name;
    const char* summary;
    Action (*declare)(Arguments&);
};

constexpr auto commands = std::to_array<CommandSpec>({
    {"prove", "Search for a refutation", declareProve},
    {"step", "Step by hand, one command a line on standard input", declareStep},
    {"proof", "Write a proof or a countermodel to hand in; of a saved session, its own", declareProof},
    {"unify", "Unify two atoms step by step, or show where they clash", declareUnify},
    {"mark", "Mark saved sessions against the problem that was set, which comes first", declareMark},
    {"hand-out", "Write the students' copy of a sheet, without the formulas of its translations",
     declareHandOut},
    {"compare", "Problems under several controls: give an option once for each", declareCompare},
    {"space", "Print a whole search space: its levels, its choices, or the rounds of a least model",
     declareSpace},
    {"profile", "Where the work of a search went, why, and what would help", declareProfile},
    {"draw", "Write the window's picture to a file, with no display", declareDraw},
    {"convert", "Translate a problem, or show how its formulas become clauses", declareConvert},
    {"compile", "Print the operators that Horn clauses are compiled to", declareCompile},
    {"check", "Check a database against its integrity constraints", declareCheck},
    {"assimilate", "Say how a new sentence stands to the assumptions of a file", declareAssimilate},
    {"modes", "Test whether a program with @mode declarations runs with no search", declareModes},
});

int run(int argc, char** argv) {
    Arguments program("konnex",
                      "Konnex: Kowalski's connection graph proof procedure.\n"
                      "Exit status: 0 for a verdict either way, 1 for unknown, 2 for bad input or usage.");
    std::vector<std::pair<Arguments, Action>> declared;
    // Declaring the options of every command takes longer than proving a small problem.
    const auto isNamed = [&](const CommandSpec& command) {
        return argc > 1 && argv[1] == std::string_view(command.name);
    };
    const bool namesOne = std::ranges::any_of(commands, isNamed);
    for (const CommandSpec& command : commands) {
        if (namesOne && !isNamed(command))
            continue;
        Arguments arguments = program.addCommand(command.name, command.summary);
        declared.emplace_back(arguments, command.declare(arguments));
    }
    if (const std::optional<int> status = program.parse(argc, argv))
        return *status;
    const auto chosen =
        std::ranges::find_if(declared, [](const auto& command) { return command.first.wasChosen(); });
    return static_cast<int>(runGuarded(chosen->second));
}

} // namespace

Source sourceOf(const std::string& file) {
    return file == "-" ? Source::fromStream("stdin", std::cin) : Source::fromFile(file);
}

void warnAbout(const Task& task) {
    for (const Diagnostic& warning : task.warnings)
        std::cerr << describe(warning);
    if (const std::optional<Diagnostic> warning = warningAboutExercise(task))
        std::cerr << describe(*warning);
}

Task loadAndWarn(const std::string& file, std::span<const Setting> settings, Budget& budget) {
    Task task = load(sourceOf(file), settings, budget);
    warnAbout(task);
    return task;
}

} // namespace konnex::cli

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return konnex::cli::run(argc, argv);
}
