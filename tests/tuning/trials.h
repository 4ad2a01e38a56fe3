#pragma once

#include "core/question/problem_features.h"
#include "core/search/planned_search.h"
#include "core/search/task.h"

#include <filesystem>
#include <functional>
#include <map>
#include <mutex>

namespace konnex::tuning {

/// Whatever is learnt from the other folds is judged on a problem of this one.
constexpr unsigned foldCount = 3;

/// One run of one search on one problem.
struct Trial {
    bool solved = false;
    /// Solved or not, more time would not have changed it.
    bool hasEnded = false;
    double seconds = 0;
    std::uint64_t work = 0;
    /// How many times the guide had been learnt by then.
    unsigned generation = 0;
};

struct Sample {
    Sample(const std::filesystem::path& file, bool kept);

    [[nodiscard]] std::string_view kind() const { return kindOf(features); }
    /// A release has solved it, so the next must too. It is in no fold, and is always learnt from.
    [[nodiscard]] bool isKept() const { return fold == foldCount; }

    std::string name;
    Task task;
    ProblemFeatures features;
    /// `foldCount` for one that is kept.
    unsigned fold = 0;
    /// By the text of a tuning, or `searchForModels`.
    std::map<std::string, Trial> trials;
};

/// The problems, and all that has been tried on them. Each trial is added to a file as it ends, so that runs
/// add up, however they are stopped.
class Trials {
public:
    /// A file is to be kept if `kept ` stands before it. The trials of other problems in the log are left
    /// alone.
    Trials(std::filesystem::path log, std::span<const std::string> files);

    std::vector<Sample>& samples() { return samples_; }
    /// Several threads may call this.
    void note(Sample& sample, const std::string& search, const Trial& trial);
    /// For reading the samples while others are tried.
    std::mutex& mutex() { return mutex_; }

private:
    std::filesystem::path log_;
    std::vector<Sample> samples_;
    std::mutex mutex_;
};

/// Throws std::logic_error if a proof or a model fails its check.
Trial run(const Sample& sample, const PlannedSearch& planned, double seconds);

/// Calls `work` with each number below `count`, on all cores.
void forEachOnAllCores(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace konnex::tuning
