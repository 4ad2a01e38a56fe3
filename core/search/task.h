#pragma once

#include "core/control/options.h"
#include "core/question/clausal_form.h"
#include "core/question/problem.h"
#include "core/search/console.h"
#include "core/syntax/document.h"
#include "core/syntax/how_read.h"

namespace konnex {

/// All that is needed to read a problem again.
struct Origin {
    /// With its includes bundled.
    Source source;
    /// Those of the caller's settings that are not options: the goal, the format, the part, the input and
    /// earlier queries.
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
    HowRead reading = {};
    /// What `explanation` was written from.
    std::vector<Conversion> conversions = {};
    std::vector<OtherReading> otherReadings = {};
    PlaceInSheet sheet = {};
};

inline const std::string& titleOf(const Task& task) {
    return task.title.empty() ? task.name : task.title;
}

} // namespace konnex
