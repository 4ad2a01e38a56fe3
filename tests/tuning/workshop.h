#pragma once

#include "tests/tuning/learning.h"

#include <iosfwd>

namespace konnex::tuning {

/// A folder with all that the tuner has found out: the trials, the lessons, and the guides learnt from them.
///
/// A problem is always tried with a guide that has learnt nothing from its fold. So a trial says how a tuning
/// does on a new problem, and not how well the guide remembers a proof.
class Workshop {
public:
    Workshop(std::filesystem::path folder, std::span<const std::string> problems);

    Trials& trials() { return trials_; }
    /// How many times the guides have been learnt.
    [[nodiscard]] unsigned generation() const { return generation_; }

    /// Tries a search for so long, unless the outcome is known. Several threads may call this.
    Trial tryOut(Sample& sample, const std::string& search, double seconds);

    /// Learns a guide for each fold, and says how well they do.
    void learn(std::ostream& report);
    /// From all folds. The kept problems are tried with this one, as it is the one that has to solve them.
    [[nodiscard]] const Guide& finalGuide() const { return guides_.back(); }

private:
    /// What another guide did for a kept problem proves nothing.
    void forgetOlderGuides();
    [[nodiscard]] std::filesystem::path fileOfGuide(unsigned generation, unsigned fold) const;
    [[nodiscard]] Course courseOf(const std::function<bool(const Sample&)>& isIncluded);

    std::filesystem::path folder_;
    Trials trials_;
    Lessons lessons_;
    std::array<Guide, foldCount + 1> guides_;
    unsigned generation_ = 0;
    /// For each problem, how many lessons it has given since the guides were learnt.
    std::map<std::string, unsigned> freshLessons_;
};

} // namespace konnex::tuning
