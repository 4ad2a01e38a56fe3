#pragma once

#include "core/control/options.h"
#include "core/machine/console.h"
#include "core/syntax/document.h"

namespace konnex {

/// All that is needed to read a problem again.
struct Origin {
    /// With its includes bundled.
    Source source;
    /// Those of the caller's settings that are not options: the goal, the format and the input.
    std::vector<Setting> settings;
};

/// A problem, with all else that its file says.
struct Task {
    Problem problem;
    Notation notation;
    /// The file's `@control`, and then the caller's settings.
    Options options;
    /// The file's name without its folder and ending.
    std::string name;
    std::string title;
    std::vector<std::string> notes;
    Exercise exercise;
    /// What it was read from, for a saved session.
    std::shared_ptr<const Origin> origin;
    std::vector<Diagnostic> warnings;
    /// How its formulas became clauses, if that was asked for.
    std::string explanation;
    /// Set for a Prolog file. If that is impure, `problem` has no clauses.
    std::shared_ptr<const Program> program;
    std::optional<Diagnostic> impurity;
    /// What the program reads, if that was given.
    std::optional<std::string> input;
    /// Where it is not set, the program reads `input`, and what it writes is kept for the verdict.
    machine::Console console;
};

inline const std::string& titleOf(const Task& task) {
    return task.title.empty() ? task.name : task.title;
}

/// Why a strategy cannot run a task, if it cannot. `problem` is the task's.
std::optional<Diagnostic> obstacleTo(const Options& options, const Task& task, const Problem& problem);
/// The name of the search that takes the place of the graph's: `prolog`, `operators`, or `top-down` with a
/// global strategy. Empty if the graph is used.
std::string_view engineFor(const Options& options, const Task& task, const Problem& problem);
/// The second half of load().
Task completed(Document document, const Options& options, std::span<const Setting> settings, Budget& budget,
               bool explaining = false);

/// `settings` are options by name, and also `goal`, `format`, and `input` for the text that a program reads.
/// They override the file's. Throws BadInput, and LimitReached if reading alone uses up `budget`, whose
/// limits it sets.
Task load(Source source, std::span<const Setting> settings, Budget& budget, bool explaining = false);
Task load(Source source, std::span<const Setting> settings = {});
/// Whether a problem is short enough for anyone to read how its formulas became clauses.
inline bool isWorthExplaining(const Source& source) {
    return source.text().size() <= 200'000;
}

/// The first half of load(): the statements as they were written, with the goal replaced and slips reported.
Document readWithSettings(Source source, std::span<const Setting> settings, Budget& budget, Options& options);
/// Only what a file assumes, with no goal and no only-if half, for other questions to be asked of. Of the
/// options it keeps the limits and the jobs.
Document readAssumptions(Source source, std::span<const Setting> settings, Budget& budget, Options& options);

/// Returns what is wrong with a setting, if anything.
std::optional<std::string> checkSetting(const Setting& setting);
std::string taskNameOf(const std::string& path);

/// Takes the global strategies out of a search.
inline Options onTheGraph(Options options, Problem& problem) {
    options.diagrams = options.differences = options.split = options.backjump = options.properties = false;
    problem.unsolved.clear();
    return options;
}

} // namespace konnex
