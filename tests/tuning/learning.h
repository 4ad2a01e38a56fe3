#pragma once

#include "core/superposition/guiding/guide.h"
#include "tests/tuning/lessons.h"

namespace konnex::tuning {

/// The lessons of each problem, which weighs the same however many it has.
using Course = std::vector<std::span<const Lesson>>;

Guide guideLearntFrom(const Course& course);

/// The mean logarithm of how many links a guide would put before a link of a proof. Less is better.
double lossOf(const Guide& guide, const Course& course);

} // namespace konnex::tuning
