#pragma once

// Small random clause sets with no function symbols, and their meaning found by brute force.

#include <random>
#include <set>
#include <string>
#include <vector>

namespace konnex::test {

struct RandomAtom {
    bool conclusion = false;
    char predicate = 'P';
    /// The constants are a, b and c, and the variables x, y and z.
    std::string arguments;

    auto operator<=>(const RandomAtom&) const = default;
};
using RandomClause = std::vector<RandomAtom>;
using RandomSet = std::vector<RandomClause>;

inline std::size_t below(std::mt19937& random, std::size_t bound) {
    return random() % bound;
}

RandomSet randomSet(std::mt19937& random, bool firstOrder, bool horn);
/// Drops clauses from an inconsistent set until one lost link would lose the proof.
RandomSet minimised(RandomSet set);
/// Facts, rules whose conclusions have no variables of their own, and last a goal of one atom.
RandomSet randomProgram(std::mt19937& random);

std::string arrowTextOf(const RandomSet& set);
/// Tries every truth assignment to the atoms over a and b.
bool isSatisfiable(const RandomSet& set);
/// The answers of a random program, from its least model.
std::set<std::string> answersByBruteForce(const RandomSet& program);

} // namespace konnex::test
