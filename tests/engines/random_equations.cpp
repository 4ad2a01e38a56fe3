#include "tests/engines/random_equations.h"

#include "tests/support/random_sets.h"

namespace konnex::test {
namespace {

std::string randomEqualityTerm(std::mt19937& random, int depth) {
    const std::size_t kind = below(random, depth == 0 ? 6 : 10);
    if (kind < 6)
        return {"abcXYX"[kind]};
    const std::string first = randomEqualityTerm(random, depth - 1);
    return kind < 9 ? "f(" + first + ")" : "g(" + first + "," + randomEqualityTerm(random, depth - 1) + ")";
}

std::string randomEqualityLiteral(std::mt19937& random) {
    const bool denied = below(random, 5) < 2;
    const std::size_t kind = below(random, 6);
    const std::string first = randomEqualityTerm(random, 2);
    const std::string second = randomEqualityTerm(random, 1);
    if (kind < 4)
        return first + (denied ? " != " : " = ") + second;
    return (denied ? "~" : "") + (kind == 4 ? "p(" + first + ")" : "q(" + first + "," + second + ")");
}

} // namespace

std::string randomSetWithEquality(std::mt19937& random) {
    std::string text;
    for (std::size_t clause = 3 + below(random, 6); clause > 0; --clause) {
        text += "cnf(c" + std::to_string(clause) + (clause == 1 ? ", negated_conjecture, " : ", axiom, ") +
                randomEqualityLiteral(random);
        for (std::size_t more = below(random, 3); more > 0; --more)
            text += " | " + randomEqualityLiteral(random);
        text += ").\n";
    }
    return text;
}

} // namespace konnex::test
