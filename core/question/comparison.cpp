#include "core/question/comparison.h"

#include "core/logic/term_walk.h"
#include "core/question/document_writer.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

#include <map>

namespace konnex {
namespace {

using Differences = std::vector<std::pair<std::string, std::string>>;

/// Gives the terms of two problems the same numbers where they say the same.
class CommonTerms {
public:
    struct Entry {
        bool isGoal;
        const InputClause* input;
    };
    using Clauses = std::map<Term, Entry>;

    /// Without those that are always true.
    Clauses clausesOf(Interpreted side) {
        Clauses clauses;
        done_.clear();
        for (const InputClause& input : side.problem->clauses) {
            std::vector<Term> atoms;
            bool isTrivial = input.isBuiltIn || (input.clause->isTautology() && !input.clause->fromGoal);
            for (const Literal& literal : input.clause->literals) {
                const TermBank& own = side.problem->terms;
                isTrivial = isTrivial || (!input.clause->fromGoal && literal.side == Side::Conclusion &&
                                          own.isEquation(literal.atom) &&
                                          own.side(literal.atom, false) == own.side(literal.atom, true));
                const bool isPrimitive = side.problem->meaning().primitiveOf(own, literal.atom).has_value();
                atoms.push_back(terms_.make(literal.side == Side::Conclusion ? "+"
                                            : isPrimitive                    ? "!"
                                                                             : "-",
                                            {translated(side, literal.atom)}));
            }
            if (!isTrivial) {
                Entry& entry =
                    clauses.try_emplace(keyOf(std::move(atoms)), Entry{false, &input}).first->second;
                entry.isGoal = entry.isGoal || input.clause->fromGoal;
            }
        }
        return clauses;
    }

private:
    /// Prolog's writer may move a test to the end, so atoms are sorted. They keep their order where only
    /// variables differ.
    Term keyOf(std::vector<Term> atoms) {
        std::vector<std::pair<Term, Term>> shapes;
        shapes.reserve(atoms.size());
        for (const Term atom : atoms)
            shapes.emplace_back(substitute(terms_, atom, [](Term) { return Term::variable(0); }), atom);
        std::ranges::stable_sort(shapes, {}, &std::pair<Term, Term>::first);
        std::ranges::transform(shapes, atoms.begin(), &std::pair<Term, Term>::second);
        return normalised(terms_, terms_.tuple(atoms));
    }

    static std::string commonName(Interpreted side, Term term) {
        const std::string& name = side.problem->terms.name(term);
        if (side.document->notation.format != Format::Prolog)
            return name;
        const std::uint32_t arity = side.problem->terms.arity(term);
        for (const auto& [a, b, swapped] : prologSpellings)
            if (arity == swapped && (name == a || name == b))
                return name == a ? b : a;
        return name;
    }

    Term translated(Interpreted side, Term root) {
        const TermBank& own = side.problem->terms;
        for (std::vector<Term> pending{root}; !pending.empty();) {
            const Term term = pending.back();
            std::vector<Term> arguments;
            for (const Term argument : own.arguments(term)) {
                if (const auto known = done_.find(argument); known != done_.end())
                    arguments.push_back(known->second);
                else
                    pending.push_back(argument);
            }
            if (arguments.size() < own.arity(term))
                continue;
            pending.pop_back();
            if (!term.isApplication())
                done_[term] = term;
            else // An equation between two constants is the same either way round.
                done_[term] =
                    terms_.make(terms_.symbols().intern(commonName(side, term), own.arity(term)),
                                own.isEquation(term) && own.isGround(term) ? sorted(arguments) : arguments);
        }
        return done_.at(root);
    }

    static std::vector<Term> sorted(std::vector<Term> terms) {
        std::ranges::sort(terms);
        return terms;
    }

    TermBank terms_;
    absl::flat_hash_map<Term, Term> done_;
};

std::string quoted(Interpreted side, const InputClause& input) {
    constexpr std::size_t longest = 100;
    return writeWithArrow({side.problem->terms, side.document->notation, longest}, *input.clause);
}

bool asks(const Problem& problem) {
    return problem.question->hasConjecture || problem.hasGoal();
}

void compareClauses(Interpreted original, Interpreted converted, Differences& found) {
    CommonTerms common;
    const CommonTerms::Clauses before = common.clausesOf(original);
    const CommonTerms::Clauses after = common.clausesOf(converted);
    std::set<std::string> said;
    const auto say = [&](const std::string& cause, Interpreted side, const InputClause& input) {
        if (said.insert(cause).second)
            found.emplace_back(cause + ": " + quoted(side, input), "");
    };
    for (const auto& [key, entry] : before) {
        const auto same = after.find(key);
        if (same == after.end())
            say("the converted problem does not say this", original, *entry.input);
        else if (entry.isGoal && !same->second.isGoal)
            say("this clause of the goal becomes an assumption", original, *entry.input);
        else if (!entry.isGoal && same->second.isGoal)
            say("this assumption becomes the goal", original, *entry.input);
    }
    for (const auto& [key, entry] : after)
        if (!before.contains(key))
            say("the converted problem also says this", converted, *entry.input);
}

template <class Test>
bool evaluates(const Problem& problem, const Test& test) {
    return std::ranges::any_of(problem.clauses, [&](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, [&](const Literal& literal) {
            return problem.meaning().primitiveOf(problem.terms, literal.atom) && test(literal.atom);
        });
    });
}

/// Whether a variable in arithmetic could get a term that Prolog would compute, and logic would not.
bool mayComputeData(const Problem& problem) {
    constexpr auto functions = std::to_array<std::string_view>(
        {"**",      "^",     "/",        "//",    "rem",     "div",   "min", "max", "abs",
         "sign",    "gcd",   "<<",       ">>",    "/\\",     "\\/",   "xor", "\\",  "float",
         "integer", "round", "truncate", "floor", "ceiling", "sqrt",  "exp", "log", "sin",
         "cos",     "tan",   "asin",     "acos",  "atan",    "atan2", "pi",  "e",   "random"});
    const TermBank& terms = problem.terms;
    bool isPassed = false;
    for (const InputClause& input : problem.clauses)
        for (const Literal& literal : input.clause->literals)
            forEachSubterm(terms, literal.atom, [&](Term part) {
                isPassed = isPassed || (part != literal.atom && part.isApplication() &&
                                        std::ranges::count(functions, terms.name(part)) > 0);
                return !literal.primitive;
            });
    return isPassed && evaluates(problem, [&](Term atom) {
               const Term test = withoutNegations(terms, atom);
               const std::optional<Primitive> primitive = primitiveNamedBy(terms, test);
               return primitive >= Primitive::Less && primitive <= Primitive::Is && !terms.isGround(test);
           });
}

void compareMeanings(const Problem& original, const Problem& converted, Differences& found) {
    const Meaning::Declarations& before = original.meaning().declarations();
    const Meaning::Declarations& after = converted.meaning().declarations();
    const bool hasPrimitives = evaluates(original, [](Term) { return true; });
    const auto note = [&](bool differs, const char* cause, const char* mend = "") {
        if (differs)
            found.emplace_back(cause, mend);
    };
    note(asks(original) && !asks(converted), "the converted problem has no goal");
    note(asks(converted) && !original.goalVariables.empty() && converted.goalVariables.empty(),
         "the converted goal asks for no values");
    note(before.unsolved.size() != after.unsolved.size(),
         "the notation has no @unsolved, so those subgoals are solved like any other",
         "A conditional answer may become a no.");
    note(hasPrimitives && before.witnesses.size() != after.witnesses.size(),
         "a condition may mean something else in the clauses that are written",
         "There a Skolem term is a name like any other, so primitives do not wait at it.");
    note(original.goalAssumes() && !converted.goalAssumes() &&
             evaluates(original, [&](Term atom) { return original.terms.is(atom, "not", 1); }),
         "a negation may mean something else in the clauses that are written",
         "There what the goal assumes is part of the program.");
    note(before.negatedEarly.size() != after.negatedEarly.size(),
         "a negation may be reached before its variables have values",
         "Prolog then asks whether there is any solution, where logic waits for the values. Move it after "
         "the calls that give them.");
    note(before.isProlog != after.isProlog && mayComputeData(original),
         "a term may reach arithmetic that only Prolog computes");
    note(!before.isProlog && !after.isProlog && before.isArithmeticOpen && !after.isArithmeticOpen,
         "arithmetic on what is no integer was left undecided, and fails in the clauses that are written");
    note(before.closesOverComputedNumbers && !after.closesOverComputedNumbers,
         "the axioms of a closed predicate do not cover numbers that are computed");
    note(hasPrimitives && original.meaning().equatesNames() != converted.meaning().equatesNames(),
         "the equations of an only-if half become ordinary ones, at whose names primitives wait");
}

void compareDirectives(Interpreted original, Interpreted converted, Differences& found) {
    const Document& before = *original.document;
    const Document& after = *converted.document;
    const auto controls = [](const Document& document) {
        return std::ranges::count_if(document.settings,
                                     [](const Setting& setting) { return setting.name != "goal"; });
    };
    const auto lose = [&](bool isLost, std::string_view what) {
        if (isLost)
            found.emplace_back(fmt::format("the converted problem does not keep {}", what), "");
    };
    lose(original.problem->properties.size() != converted.problem->properties.size(), "the @property lines");
    lose(original.problem->diagram.size() != converted.problem->diagram.size(), "the @diagram lines");
    lose(before.modes.size() != after.modes.size(), "the modes");
    lose(before.exercise.isSet != after.exercise.isSet, "the exercise");
    lose(controls(before) > controls(after),
         before.program.tabled.empty() ? "the options of @control" : "the tables");
    lose(original.problem->hasArrows != converted.problem->hasArrows, "the arrows on atoms");
    lose(before.program.queries.size() > 1, "the queries before the last");
}

} // namespace

Differences differencesBetween(Interpreted original, Interpreted converted) {
    Differences found;
    if (converted.document->notation.format != Format::Dimacs) // That has numbers for names, and no goal.
        compareClauses(original, converted, found);
    compareMeanings(*original.problem, *converted.problem, found);
    compareDirectives(original, converted, found);
    return found;
}

} // namespace konnex
