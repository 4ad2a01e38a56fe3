#pragma once

#include "core/control/options.h"
#include "core/syntax/document.h"

namespace konnex {

/// All that is needed to read a problem again.
struct Origin {
    /// With its includes bundled.
    Source source;
    /// Those of the caller's settings that are not options: the goal and the format.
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
};

inline const std::string& titleOf(const Task& task) {
    return task.title.empty() ? task.name : task.title;
}

/// `settings` are options by name, and also `goal` and `format`. They override the file's.
/// Throws BadInput, and LimitReached if reading alone uses up `budget`, whose limits it sets.
Task load(Source source, std::span<const Setting> settings, Budget& budget, bool explaining = false);
Task load(Source source, std::span<const Setting> settings = {});
/// Whether a problem is short enough for anyone to read how its formulas became clauses.
inline bool isWorthExplaining(const Source& source) {
    return source.text().size() <= 200'000;
}

/// The first half of load(): the statements as they were written, with the goal replaced and slips reported.
Document readWithSettings(Source source, std::span<const Setting> settings, Budget& budget, Options& options);

/// Returns what is wrong with a setting, if anything.
std::optional<std::string> checkSetting(const Setting& setting);
std::string taskNameOf(const std::string& path);

} // namespace konnex
