#include "tests/support/random_sets.h"

#include <algorithm>
#include <array>
#include <map>

namespace konnex::test {
namespace {

RandomAtom grounded(RandomAtom atom, const std::string& values) {
    for (char& argument : atom.arguments)
        if (argument >= 'x')
            argument = values[static_cast<std::size_t>(argument - 'x')];
    atom.conclusion = true;
    return atom;
}

std::vector<std::string> assignmentsOver(const std::string& constants) {
    std::vector<std::string> all;
    for (const char x : constants)
        for (const char y : constants)
            for (const char z : constants)
                all.push_back({x, y, z});
    return all;
}

RandomAtom randomAtom(std::mt19937& random, bool conclusion, const std::string& predicates,
                      const std::string& arguments) {
    RandomAtom atom{conclusion, predicates[below(random, predicates.size())], ""};
    for (int i = 0; !arguments.empty() && i < (atom.predicate >= 'R' ? 2 : 1); ++i)
        atom.arguments += arguments[below(random, arguments.size())];
    return atom;
}

} // namespace

RandomSet randomSet(std::mt19937& random, bool firstOrder, bool horn) {
    RandomSet set(4 + below(random, firstOrder ? 4 : 9));
    for (RandomClause& clause : set) {
        for (std::size_t size = std::array<std::size_t, 6>{1, 2, 2, 2, 2, 3}.at(below(random, 6)); size > 0;
             --size) {
            const bool conclusion = horn ? clause.empty() && below(random, 5) > 0 : below(random, 2) == 0;
            clause.push_back(
                randomAtom(random, conclusion, firstOrder ? "PR" : "PQRS", firstOrder ? "xyab" : ""));
            if (horn && conclusion && below(random, 4) == 0)
                break;
        }
    }
    return set;
}

RandomSet minimised(RandomSet set) {
    for (std::size_t i = set.size(); i-- > 0;) {
        RandomSet rest = set;
        rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
        if (!isSatisfiable(rest))
            set = rest;
    }
    return set;
}

RandomSet randomProgram(std::mt19937& random) {
    RandomSet program;
    for (std::size_t facts = 3 + below(random, 5); facts > 0; --facts)
        program.push_back({randomAtom(random, true, "PRS", "abc")});
    for (std::size_t rules = 2 + below(random, 4); rules > 0; --rules) {
        RandomClause rule;
        std::string bound = "a";
        for (std::size_t conditions = 1 + below(random, 2); conditions > 0; --conditions) {
            rule.push_back(randomAtom(random, false, "PQRST", "xxyyzb"));
            bound += rule.back().arguments;
        }
        rule.push_back(randomAtom(random, true, "PQRT", bound));
        program.push_back(rule);
    }
    program.push_back({below(random, 2) == 0 ? RandomAtom{false, "PQ"[below(random, 2)], "x"}
                                             : RandomAtom{false, "RT"[below(random, 2)], "xy"}});
    return program;
}

std::string arrowTextOf(const RandomSet& set) {
    std::string text;
    for (const RandomClause& clause : set) {
        std::array<std::string, 2> sides;
        for (const RandomAtom& atom : clause) {
            std::string& side = sides.at(atom.conclusion ? 0 : 1);
            side += std::string(side.empty() ? "" : ", ") + atom.predicate;
            for (std::size_t i = 0; i < atom.arguments.size(); ++i)
                side += std::string(i == 0 ? "(" : ",") + atom.arguments[i];
            side += atom.arguments.empty() ? "" : ")";
        }
        text += sides[0] + " <- " + sides[1] + "\n";
    }
    return text;
}

bool isSatisfiable(const RandomSet& set) {
    std::map<RandomAtom, unsigned> bits;
    std::set<std::pair<unsigned, unsigned>> instances; // The conclusions and the conditions.
    for (const RandomClause& clause : set) {
        for (const std::string& values : assignmentsOver("ab")) {
            std::pair<unsigned, unsigned> instance;
            for (const RandomAtom& atom : clause)
                (atom.conclusion ? instance.first : instance.second) |=
                    bits.try_emplace(grounded(atom, values), 1U << bits.size()).first->second;
            instances.insert(instance);
        }
    }
    for (unsigned truths = 0; truths < 1U << bits.size(); ++truths)
        if (std::ranges::all_of(instances, [&](auto instance) {
                return ((instance.first & truths) | (instance.second & ~truths)) != 0;
            }))
            return true;
    return false;
}

std::set<std::string> answersByBruteForce(const RandomSet& program) {
    std::set<RandomAtom> model;
    for (std::size_t before = 1; before != model.size();) {
        before = model.size();
        for (const RandomClause& clause : program)
            for (const std::string& values : assignmentsOver("abc"))
                if (clause.back().conclusion &&
                    std::all_of(clause.begin(), clause.end() - 1, [&](const RandomAtom& atom) {
                        return model.contains(grounded(atom, values));
                    }))
                    model.insert(grounded(clause.back(), values));
    }
    std::set<std::string> answers;
    for (const RandomAtom& fact : model)
        if (fact.predicate == program.back().front().predicate)
            answers.insert("x = " + fact.arguments.substr(0, 1) +
                           (fact.arguments.size() > 1 ? ", y = " + fact.arguments.substr(1) : ""));
    return answers;
}

} // namespace konnex::test
