#pragma once

#include "core/search/engine.h"

namespace konnex {

/// A search among only the sentences that a proof has used.
struct SecondSearch {
    Task task;
    std::unique_ptr<Engine> engine;
};

/// The searches that are best at finding a proof take long ways round, through cases and abbreviations. Once
/// it is known which sentences matter, a plainer one often finds a shorter proof in a moment. Null if none
/// does.
std::shared_ptr<SecondSearch> shorterProofThan(const ClausePtr& refutation, const Task& task,
                                               const Budget& budget, Engine::Needs needs);

} // namespace konnex
