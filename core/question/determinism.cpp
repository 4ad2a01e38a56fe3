#include "core/question/determinism.h"

#include "core/logic/atom_index.h"
#include "core/logic/call_graph.h"
#include "core/logic/primitive.h"
#include "core/logic/term_walk.h"
#include "core/logic/unifier.h"

#include <fmt/format.h>

namespace konnex {
namespace {

using Variables = absl::flat_hash_set<Term>;

/// A comparison as `less < more` or `less =< more`.
struct Inequality {
    Placed less, more;
    bool strict;
};

class DeterminismTest {
public:
    DeterminismTest(TermBank& terms, const Problem& problem, const TermWriter& writer)
        : terms_(&terms), problem_(&problem), writer_(&writer), unifier_(terms), names_(terms) {}

    ModeReport run() {
        const absl::flat_hash_set<Symbol> called = calledPredicates();
        for (const InputClause& input : problem_->clauses) {
            const Clause& clause = *input.clause;
            if (!clause.isHorn())
                fault(clause, {}, "it is not a Horn clause");
            else if (clause.isDenial() ? clause.fromGoal
                                       : !problem_->hasGoal() || called.contains(predicateOf(clause, 0)))
                examine(clause);
        }
        return std::move(report_);
    }

private:
    [[nodiscard]] Symbol predicateOf(const Clause& clause, AtomPosition atom) const {
        return terms_->symbol(clause.literals[atom].atom);
    }

    [[nodiscard]] absl::flat_hash_set<Symbol> calledPredicates() const {
        const CallGraph calls(*terms_, problem_->clauses, CallGraph::Negations::Entered);
        absl::flat_hash_set<Symbol> called;
        for (const InputClause& input : problem_->clauses)
            for (AtomPosition i = 0; input.clause->fromGoal && i < input.clause->size(); ++i)
                if (const Term call = withoutNegations(*terms_, input.clause->literals[i].atom);
                    call.isApplication() && called.insert(terms_->symbol(call)).second)
                    called.merge(calls.reachableFrom(terms_->symbol(call)));
        return called;
    }

    void fault(const Clause& clause, Term variable, std::string text) {
        report_.faults.push_back(
            {clause.id, variable.isNull() ? "" : writer_->write(variable, clause.names), std::move(text)});
    }

    /// The input arguments of an atom as a tuple. Null if its predicate has no mode.
    Term inputsOf(Term atom) {
        const auto mode = problem_->modes.find(terms_->symbol(atom));
        if (mode == problem_->modes.end())
            return terms_->arity(atom) == 0 ? terms_->tuple({}) : Term{};
        std::vector<Term> inputs;
        for (std::uint32_t i = 0; i < terms_->arity(atom); ++i)
            if (mode->second[i])
                inputs.push_back(terms_->argument(atom, i));
        return terms_->tuple(inputs);
    }

    [[nodiscard]] Term firstUnknown(Term term, const Variables& known) const {
        for (const Term variable : variablesOf(*terms_, term))
            if (!known.contains(variable))
                return variable;
        return {};
    }

    /// A variable that a call needs and does not have. Null if it can run.
    Term missingInput(const Literal& call, const Variables& known) {
        const auto missing = [&](std::size_t argument) {
            return firstUnknown(terms_->argument(call.atom, argument), known);
        };
        if (!call.primitive)
            return firstUnknown(inputsOf(call.atom), known);
        const std::optional<Primitive> primitive = primitiveNamedBy(*terms_, call.atom);
        if (primitive == Primitive::Is)
            return missing(1);
        if (primitive != Primitive::Plus && primitive != Primitive::Times)
            return firstUnknown(call.atom, known);
        // A product and one factor give the other only if that factor is known not to be 0.
        const auto givesTheOther = [&](std::size_t argument) {
            const Term operand = terms_->argument(call.atom, argument);
            return primitive == Primitive::Plus
                       ? missing(argument).isNull()
                       : terms_->isInteger(operand) && operand != Term::smallInteger(0);
        };
        const bool ready = (missing(0).isNull() && missing(1).isNull()) ||
                           (missing(2).isNull() && (givesTheOther(0) || givesTheOther(1)));
        return ready ? Term{} : firstUnknown(call.atom, known);
    }

    void examine(const Clause& clause) {
        for (const Literal& literal : clause.literals) {
            if (!withoutNegations(*terms_, literal.atom).isApplication())
                return fault(clause, {}, "it negates a variable, which may call anything");
            if (!literal.primitive && inputsOf(literal.atom).isNull()) {
                if (modeless_.insert(terms_->symbol(literal.atom)).second)
                    fault(clause, {},
                          fmt::format("{} has no @mode", writer_->name(terms_->name(literal.atom))));
                return;
            }
        }
        Variables known;
        const auto learn = [&](Term term) {
            for (const Term variable : variablesOf(*terms_, term))
                known.insert(variable);
        };
        if (!clause.isDenial()) {
            examineRivals(clause);
            learn(inputsOf(clause.literals[0].atom));
        }
        std::vector<Literal> calls(clause.literals.begin() + clause.conclusions, clause.literals.end());
        bool reordered = false;
        while (!calls.empty()) {
            const auto next = std::ranges::find_if(
                calls, [&](const Literal& call) { return missingInput(call, known).isNull(); });
            if (next == calls.end()) {
                const Term variable = missingInput(calls.front(), known);
                fault(clause, variable,
                      fmt::format("{} needs {} as an input, and nothing before it gives that a value",
                                  writer_->write(calls.front().atom, clause.names),
                                  writer_->write(variable, clause.names)));
                return;
            }
            reordered = reordered || next != calls.begin();
            learn(next->atom);
            calls.erase(next);
        }
        if (reordered)
            report_.reordered.push_back(clause.id);
        if (const Term variable = clause.isDenial() ? Term{} : firstUnknown(clause.literals[0].atom, known);
            !variable.isNull())
            fault(clause, variable,
                  fmt::format("the output {} gets no value", writer_->write(variable, clause.names)));
    }

    void examineRivals(const Clause& clause) {
        const Term name = clause.literals[0].atom;
        const Term inputs = inputsOf(name);
        const Term call = terms_->make(
            terms_->symbols().intern(terms_->name(name) + "/" + std::to_string(terms_->arity(name)),
                                     terms_->arity(inputs), SymbolKind::Internal),
            std::vector(terms_->arguments(inputs).begin(), terms_->arguments(inputs).end()));
        std::optional<ClauseId> rival;
        for (const auto group : names_.find(Side::Conclusion, call, Retrieval::Unifiable).groups)
            for (const IndexedAtom& earlier : group)
                if (!rival && unifier_.unifyApart(call, earlier.atom) &&
                    !guardsExclude(clause, *problem_->input(earlier.at.clause)->clause))
                    rival = earlier.at.clause;
        names_.insert(Side::Conclusion, {{clause.id, 0}, call});
        if (rival)
            fault(clause, {},
                  fmt::format(
                      "the same inputs can match both it and clause {}, and no guards exclude each other",
                      numberOf(*rival)));
    }

    /// The primitives that a body starts with and that test only the inputs.
    std::vector<Term> guardsOf(const Clause& clause) {
        const std::vector<Term> inputs = variablesOf(*terms_, inputsOf(clause.literals[0].atom));
        std::vector<Term> guards;
        for (AtomPosition i = 1; i < clause.size() && clause.literals[i].primitive; ++i)
            if (firstUnknown(clause.literals[i].atom, {inputs.begin(), inputs.end()}).isNull())
                guards.push_back(clause.literals[i].atom);
        return guards;
    }

    [[nodiscard]] std::optional<Inequality> inequalityOf(Term guard, Copy copy) const {
        const std::optional<Primitive> primitive = primitiveNamedBy(*terms_, guard);
        if (primitive < Primitive::Less || primitive > Primitive::AtLeast)
            return std::nullopt;
        const std::size_t less = primitive == Primitive::Less || primitive == Primitive::AtMost ? 0 : 1;
        return Inequality{{terms_->argument(guard, less), copy},
                          {terms_->argument(guard, 1 - less), copy},
                          primitive == Primitive::Less || primitive == Primitive::Greater};
    }

    /// Whether the unifier alone makes a guard false, as it does `x > 0` against a procedure for 0.
    bool isFalsified(Term guard, Copy copy) {
        if (primitiveNamedBy(*terms_, guard) == Primitive::Diff)
            return unifier_.identical({terms_->argument(guard, 0), copy}, {terms_->argument(guard, 1), copy});
        const std::optional<Inequality> test = inequalityOf(guard, copy);
        if (!test)
            return false;
        const Term less = unifier_.instance(test->less);
        const Term more = unifier_.instance(test->more);
        return less == more ? test->strict
                            : less.isSmallInteger() && more.isSmallInteger() && less.value() > more.value();
    }

    /// The unifier holds the match of the two clauses' inputs.
    bool guardsExclude(const Clause& first, const Clause& second) {
        const std::vector<Term> own = guardsOf(first);
        const std::vector<Term> others = guardsOf(second);
        for (const Term guard : own) {
            for (const Term other : others) {
                const auto a = inequalityOf(guard, Copy::First);
                const auto b = inequalityOf(other, Copy::Second);
                if (a && b && (a->strict || b->strict) && unifier_.identical(a->less, b->more) &&
                    unifier_.identical(a->more, b->less))
                    return true;
            }
        }
        return std::ranges::any_of(own, [&](Term guard) { return isFalsified(guard, Copy::First); }) ||
               std::ranges::any_of(others, [&](Term guard) { return isFalsified(guard, Copy::Second); });
    }

    TermBank* terms_;
    const Problem* problem_;
    const TermWriter* writer_;
    Unifier unifier_;
    /// The names of the procedures so far, with their inputs only.
    AtomIndex names_;
    absl::flat_hash_set<Symbol> modeless_;
    ModeReport report_;
};

} // namespace

ModeReport testDeterminism(TermBank& terms, const Problem& problem, const TermWriter& writer) {
    return DeterminismTest(terms, problem, writer).run();
}

std::vector<std::string> sentencesOf(const ModeReport& report) {
    std::vector<std::string> sentences{
        report.faults.empty()
            ? "The program runs with no search: apart from failed guards, its tree is a single path."
            : "The program may need to search."};
    for (const ModeFault& fault : report.faults)
        sentences.push_back(fmt::format("Clause {}: {}.", numberOf(fault.clause), fault.text));
    for (const ClauseId id : report.reordered)
        sentences.push_back(
            fmt::format("Clause {} has its calls out of order, so use --select inputs.", numberOf(id)));
    return sentences;
}

} // namespace konnex
