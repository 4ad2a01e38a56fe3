#pragma once

#include "core/session/session.h"

namespace konnex {

/// What work that does not solve an exercise has earned.
struct Credit {
    /// Of the points, from 0 to 1.
    double share = 0;
    /// As a sentence for the student. Empty if there is nothing to say.
    std::string reason = {};
};

/// How far a refutation is from the clauses that a class has reached. Many reach the same ones.
class Nearness {
public:
    /// From the clauses that there are at a position. Nothing if that cannot be measured.
    std::optional<std::size_t> stepsLeft(Session& session, std::size_t position);

private:
    std::map<std::set<std::string>, std::optional<std::size_t>> known_;
};

/// For steps on the graph, by the best branch, as far as that keeps the rules. The session is left anywhere.
Credit creditForSteps(Session& session, Nearness& nearness);
Credit creditForLines(const Worksheet& sheet);

} // namespace konnex
