#pragma once

#include "core/superposition/guiding/link_traits.h"
#include "tests/tuning/trials.h"

namespace konnex::tuning {

/// A link of a search that has found a proof.
struct Example {
    std::array<std::uint8_t, linkTraitCount> traits{};
    /// How many links had been queued when it was, or if the proof needs it, when it was taken.
    std::uint32_t time = 0;
    /// How many links it stands for, as they are sampled. 0 if the proof needs it.
    float weight = 0;
};

/// What one proof has to teach, in the order of time.
using Lesson = std::vector<Example>;

/// Runs a search again that has solved a problem. Empty unless it finds a proof.
Lesson lessonFrom(const Sample& sample, PlannedSearch planned, double seconds);

/// The lessons of each problem. Like the trials, they are added to a file.
class Lessons {
public:
    explicit Lessons(std::filesystem::path file);

    /// Several threads may call this.
    void add(const std::string& problem, Lesson lesson);
    /// The latest few, since those come from the best guide.
    [[nodiscard]] std::span<const Lesson> of(const std::string& problem) const;

private:
    void keep(const std::string& problem, Lesson lesson);

    std::filesystem::path file_;
    std::map<std::string, std::vector<Lesson>> lessons_;
    std::mutex mutex_;
};

} // namespace konnex::tuning
