// Tabled evaluation (Tamaki and Sato, "OLD resolution with tabulation", 1986) in its simplest form. Each
// distinct call has a table of answers, and all calls are solved again until no table grows. An atom whose
// table is then empty has no proof.

#include "core/proof/failure_checker.h"

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"
#include "core/proof/facts.h"

namespace konnex {
namespace {

struct Undecided {};

} // namespace

FailureChecker::FailureChecker(Problem& problem, std::int64_t& effort)
    : problem_(&problem), terms_(&problem.terms), effort_(&effort) {
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        // Unless a name is equated with another, only x = x says anything of equality.
        const bool isIdle = !problem.meaning().equatesNames() &&
                            (input.isOfCompletion() || (input.isBuiltIn && clause.size() > 1));
        for (AtomPosition i = 0; i < clause.conclusions && !clause.fromGoal && !isIdle; ++i)
            procedures_[terms_->symbol(clause.literals[i].atom)].push_back(&clause);
    }
}

std::optional<bool> FailureChecker::isProvable(Term atom) {
    depth_ = 0;
    try {
        return decide(atom);
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

void FailureChecker::spend(std::int64_t work) {
    constexpr std::size_t deepest = 400; // It bounds the recursion.
    if ((*effort_ -= work) < 0 || depth_ > deepest)
        throw Undecided{};
}

bool FailureChecker::decide(Term atom) {
    if (isStackLow())
        return onAFreshStack([&] { return decide(atom); });
    if (!atom.isApplication())
        return false;
    if (const auto [known, added] = decided_.try_emplace(atom); !added) {
        if (!known->second)
            throw Undecided{}; // It depends on its own negation, or was too much before.
        return *known->second;
    }
    bool isProved = false;
    if (problem_->meaning().isEvaluated(*terms_, atom)) {
        const std::optional<std::vector<Term>> rows = rowsOf(atom);
        if (!rows)
            throw Undecided{};
        isProved = !rows->empty();
    } else {
        for (std::size_t before = answers_ + 1; !isProved && before != answers_;) {
            before = answers_;
            Calls met;
            isProved = !answersTo(atom, met).empty();
        }
    }
    decided_[atom] = isProved;
    return isProved;
}

bool FailureChecker::clash(Term a, Term b) const {
    for (std::uint32_t i = 0; i < terms_->arity(a); ++i)
        if (const Term one = terms_->argument(a, i), other = terms_->argument(b, i);
            !one.isVariable() && !other.isVariable() && terms_->head(one) != terms_->head(other))
            return true;
    return false;
}

std::vector<Term> FailureChecker::answersTo(Term call, Calls& met) {
    call = normalised(*terms_, call);
    Table& table = tables_[call];
    const auto procedures = procedures_.find(terms_->symbol(call));
    if (!met.insert(call).second || procedures == procedures_.end())
        return table.answers;
    for (const Clause* procedure : procedures->second) {
        spend(1);
        if (!procedure->isHorn())
            throw Undecided{};
        if (clash(call, procedure->literals.front().atom))
            continue;
        std::vector<Term> atoms;
        procedure->appendTerms(atoms);
        plain::Atoms copy{{plain::Part::Answer, plain::renamed(*terms_, terms_->tuple(atoms), true)}};
        if (plain::unifyAndApply(*terms_, plain::renamed(*terms_, call, false),
                                 terms_->argument(copy[0].term, 0), copy))
            solve(normalised(*terms_, copy[0].term), table, met);
    }
    return table.answers;
}

std::optional<std::vector<Term>> FailureChecker::rowsOf(Term primitive) {
    const Meaning& meaning = problem_->meaning();
    if (Budget budget; meaning.obstacleTo(*terms_, primitive, budget) != Incompleteness::None ||
                       !meaning.hasOnlyItsRows(*terms_, primitive))
        return std::nullopt;
    const bool isNegation = terms_->is(primitive, "not", 1);
    const Term row = isNegation ? primitive : plain::candidateRow(*terms_, primitive);
    if (row.isNull())
        return std::nullopt;
    const bool holds = isNegation ? !decide(terms_->argument(row, 0)) : plain::isFact(*terms_, row);
    return holds ? std::vector{row} : std::vector<Term>{};
}

void FailureChecker::solve(Term clause, Table& table, Calls& met) {
    if (isStackLow())
        return onAFreshStack([&] { return solve(clause, table, met); });
    constexpr std::int64_t workOfAStep = 40;
    spend(workOfAStep + terms_->openSize(clause));
    std::vector<Term> atoms(terms_->arguments(clause).begin(), terms_->arguments(clause).end());
    if (atoms.size() == 1) {
        if (table.known.insert(atoms[0]).second) {
            table.answers.push_back(atoms[0]);
            ++answers_;
        }
        return;
    }
    ++depth_;
    // The leftmost condition that can be worked on is, so that a program is run as it was meant to be.
    std::optional<std::vector<Term>> solutions;
    auto selected = atoms.begin();
    while (!solutions && ++selected != atoms.end())
        solutions = problem_->meaning().isEvaluated(*terms_, *selected) ? rowsOf(*selected)
                                                                        : answersTo(*selected, met);
    if (!solutions)
        throw Undecided{};
    const Term condition = plain::renamed(*terms_, *selected, false);
    atoms.erase(selected);
    const Term rest = plain::renamed(*terms_, terms_->tuple(atoms), false);
    for (const Term solution : *solutions)
        if (plain::Atoms copy{{plain::Part::Answer, rest}};
            plain::unifyAndApply(*terms_, condition, plain::renamed(*terms_, solution, true), copy))
            solve(normalised(*terms_, copy[0].term), table, met);
    --depth_;
}

} // namespace konnex
