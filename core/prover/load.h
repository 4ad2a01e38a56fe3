#pragma once

#include "core/control/options.h"
#include "core/prover/plan.h"
#include "core/search/console.h"
#include "core/search/task.h"
#include "core/syntax/document.h"

namespace konnex {

/// With any choice of links first, since that gives the deletion rules their defaults.
std::vector<Setting> inOrderOfEffect(std::span<const Setting> settings);

/// The name of the search that runs compiled clauses: `prolog` or `operators`. Empty if the graph is used.
std::string_view engineFor(const Options& options, const Task& task, const Problem& problem);
/// The second half of load().
Task completed(Document document, const Options& options, std::span<const Setting> settings, Budget& budget,
               bool explaining = false);

/// `settings` are options by name, and also `goal`, `format`, `part`, `input` for the text that a program
/// reads, and `earlier` for what a prompt has done to it. They override the file's. Throws BadInput, and
/// LimitReached if reading alone uses up `budget`, whose limits it sets.
Task load(Source source, std::span<const Setting> settings, Budget& budget, bool explaining = false);
Task load(Source source, std::span<const Setting> settings = {});
/// A task for each part of a sheet, or else the only one. Throws as load() does, with the faults of all.
std::vector<Task> loadEveryPart(const Source& source, std::span<const Setting> settings, Budget& budget);
/// The same settings, but for the choice of a part. An empty name chooses none.
std::vector<Setting> withPart(std::span<const Setting> settings, const std::string& part);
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

/// Takes the global strategies out of a search, and `@unsolved` too unless what it names is negated.
Options onTheGraph(const Options& options, Problem& problem);

} // namespace konnex
