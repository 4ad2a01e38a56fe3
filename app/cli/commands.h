#pragma once

#include "app/arguments.h"
#include "core/session/load.h"
#include "core/snapshot/verdict.h"

namespace konnex::cli {

/// Runs a command, once its arguments have been parsed.
using Action = std::function<ExitStatus()>;

// Each declares a command's arguments.
Action declareProve(Arguments& arguments);
Action declareStep(Arguments& arguments);
Action declareCompare(Arguments& arguments);
Action declareProfile(Arguments& arguments);
Action declareModes(Arguments& arguments);
Action declareCheck(Arguments& arguments);
Action declareAssimilate(Arguments& arguments);
Action declareCompile(Arguments& arguments);
Action declareConvert(Arguments& arguments);
Action declareDraw(Arguments& arguments);
Action declareProof(Arguments& arguments);
Action declareMark(Arguments& arguments);
Action declareHandOut(Arguments& arguments);
Action declareSpace(Arguments& arguments);
Action declareUnify(Arguments& arguments);

/// Becomes `konnex-draw`, with these arguments. Throws BadInput if that cannot be started.
[[noreturn]] void handOverToDraw(std::vector<std::string> words);

inline ExitStatus exitStatusOf(const Verdict& verdict) {
    return isRefuted(verdict.status) || isConsistent(verdict.status) ? ExitStatus::Verdict
                                                                     : ExitStatus::Unknown;
}

/// A file, or standard input for `-`.
Source sourceOf(const std::string& file);
/// Loads that, and prints its warnings. Throws as load() does.
Task loadAndWarn(const std::string& file, std::span<const Setting> settings, Budget& budget);
/// Of its text, and of an exercise that cannot be solved.
void warnAbout(const Task& task);

} // namespace konnex::cli
