#pragma once

#include "core/superposition/saturation_options.h"

#include <random>

namespace konnex::tuning {

/// Draws tunings at random, or varies good ones, as Voronkov's Spider does (Bártek, Chvalovský and Suda
/// 2024).
class Breeder {
public:
    /// For unit equations, many choices have no effect.
    Breeder(std::mt19937& random, bool forEquations) : random_(&random), forEquations_(forEquations) {}

    SaturationOptions drawn();
    /// With a few of its choices drawn again.
    SaturationOptions varied(SaturationOptions parent);

private:
    template <class Value>
    Value oneOf(std::initializer_list<Value> values) {
        return std::data(values)[(*random_)() % values.size()];
    }
    template <class Choice>
    Choice upTo(Choice last) {
        return static_cast<Choice>((*random_)() % (static_cast<unsigned>(last) + 1));
    }
    bool chance(unsigned percent) { return (*random_)() % 100 < percent; }

    Queue weighingQueue();
    Queue guidedQueue();
    std::vector<Queue> queues();

    std::mt19937* random_;
    bool forEquations_;
};

} // namespace konnex::tuning
