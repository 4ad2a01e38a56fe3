#pragma once

#include "core/prover/prove.h"

namespace konnex {

/// One algorithm: the settings that it shares with the others, and then its own.
struct Control {
    std::vector<Setting> settings;
    /// Its own settings, in words.
    std::string name;
};

/// Purity would delete just the clauses that one strategy wastes its time on.
inline Setting keepingTheWaste() {
    return {"purity", "off"};
}

/// An option that is given several times varies: the first control takes its first value, the second its
/// second, and so on, the last value standing for the rest. If none varies, top-down meets `upwards`. Where
/// the strategy varies, purity is off unless it is asked for.
std::vector<Control> controlsOf(std::vector<Setting> settings, StrategyId upwards = StrategyId::BottomUp);

/// The strategy, and the options in which it differs from the other: `top-down, lemmas on`.
std::string nameOfControl(const Options& own, const Options& other);
/// The two directions as a picture shows them: bottom-up goes in rounds wherever it can.
std::array<std::vector<Setting>, 2> twoDirections(bool runsInRounds);
/// A problem under the two controls that the settings give, or else in those two directions. Throws as load()
/// does.
std::array<Task, 2> sidesOfAPicture(const Source& source, const std::vector<Setting>& settings);

struct Comparison {
    std::string control;
    Verdict verdict;
    /// The steps that the proofs of its answers used.
    std::uint64_t usefulSteps = 0;
    double seconds = 0;
};

/// Throws as load() does.
std::vector<Comparison> compare(const Source& source, std::span<const Control> controls);

} // namespace konnex
