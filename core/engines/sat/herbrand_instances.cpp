#include "core/engines/sat/herbrand_instances.h"

#include "core/logic/subterms.h"
#include "core/logic/term_walk.h"

#include <cmath>
#include <map>
#include <set>

namespace konnex {

namespace {

/// The arguments of the atoms, apart from variables.
std::set<Term> argumentsIn(const Problem& problem) {
    std::set<Term> arguments;
    for (const InputClause& input : problem.clauses)
        for (const Literal& literal : input.clause->literals)
            for (const Term argument : problem.terms.arguments(literal.atom))
                if (!argument.isVariable())
                    arguments.insert(argument);
    return arguments;
}

double instancesOfClause(const TermBank& terms, const Clause& clause, std::size_t constants) {
    std::uint32_t variables = 0;
    for (const Literal& literal : clause.literals)
        for (const Term argument : terms.arguments(literal.atom))
            variables = std::max(variables, argument.isVariable() ? argument.number() + 1 : 0);
    return std::pow(std::max<std::size_t>(constants, 1), variables);
}

/// Each term is an individual of its own, unless it is equal to an earlier one.
class ModelOfAtoms {
public:
    explicit ModelOfAtoms(const TermBank& terms) : terms_(&terms) {}

    void note(Term atom, bool isTrue) {
        for (const Term argument : terms_->arguments(atom))
            forEachPlace(*terms_, argument, 0,
                         [&](Term part, std::uint32_t) { leastEquals_.try_emplace(part, part); });
        if (!terms_->isEquation(atom))
            atoms_.emplace_back(atom, isTrue);
        else if (Term& least = leastEquals_.at(terms_->side(atom, false)); isTrue)
            least = std::min(least, terms_->side(atom, true));
    }

    std::optional<Model> model() {
        Element size = 0;
        for (const auto& [term, least] : leastEquals_)
            elements_.emplace(term, least == term ? size++ : Element{elements_.at(least)});
        model_.size = std::max<Element>(size, 1);
        const bool fits = std::ranges::all_of(leastEquals_,
                                              [&](const auto& entry) {
                                                  return enter(entry.first, false, elements_.at(entry.first));
                                              }) &&
                          std::ranges::all_of(atoms_, [&](const auto& entry) {
                              return enter(entry.first, true, entry.second ? 1 : 0);
                          });
        return fits ? std::optional(std::move(model_)) : std::nullopt;
    }

private:
    bool enter(Term term, bool isPredicate, Element value) {
        const auto [table, added] =
            tables_.try_emplace(std::pair(terms_->head(term), isPredicate), tables_.size());
        if (added)
            model_.tables.push_back({term, isPredicate, {}});
        std::uint64_t cell = 0;
        for (const Term argument : terms_->arguments(term))
            cell = cell * model_.size + elements_.at(argument);
        if (value != 0)
            model_.tables[table->second].cells[cell] = value;
        return std::pow(model_.size, terms_->arity(term)) < 0x1p62;
    }

    const TermBank* terms_;
    std::map<Term, Term> leastEquals_;
    std::vector<std::pair<Term, bool>> atoms_;
    absl::flat_hash_map<Term, Element> elements_;
    absl::flat_hash_map<std::pair<std::uint32_t, bool>, std::size_t> tables_;
    Model model_;
};

} // namespace

bool HerbrandInstances::areFew(const Problem& problem) {
    constexpr double mostNewAtoms = 3'000'000;
    const TermBank& terms = problem.terms;
    const std::set<Term> arguments = argumentsIn(problem);
    const bool hasFunctions =
        std::ranges::any_of(arguments, [&](Term argument) { return terms.arity(argument) > 0; });
    double atoms = 0;
    for (const InputClause& input : problem.clauses) {
        for (const Literal& literal : input.clause->literals)
            if (literal.primitive || terms.size(literal.atom) > largestClause ||
                (hasFunctions && !terms.isGround(literal.atom)))
                return false;
        atoms += (instancesOfClause(terms, *input.clause, arguments.size()) - 1) * input.clause->size();
    }
    return atoms <= mostNewAtoms;
}

HerbrandInstances::HerbrandInstances(Problem& problem, SatSolver& solver, Budget& budget)
    : problem_(&problem), solver_(&solver), budget_(&budget) {
    std::ranges::copy(argumentsIn(problem), std::back_inserter(constants_));
    if (constants_.empty())
        constants_.push_back(
            problem.terms.make(problem.terms.symbols().intern("anything", 0, SymbolKind::Internal)));
}

std::vector<Literal> HerbrandInstances::atomsOf(Instance instance) {
    const auto valueOf = [&](Term variable) {
        std::size_t digits = instance.number;
        for (std::uint32_t i = 0; i < variable.number(); ++i)
            digits /= constants_.size();
        return constants_[digits % constants_.size()];
    };
    std::vector<Literal> atoms;
    for (const Literal& literal : problem_->clauses[instance.clause].clause->literals)
        atoms.push_back({konnex::instanceOf(problem_->terms, literal.atom, valueOf, stack_), literal.side});
    budget_->spend(atoms.size());
    return atoms;
}

int HerbrandInstances::literalFor(const Literal& literal) {
    const auto [entry, added] = variables_.try_emplace(literal.atom, static_cast<int>(atoms_.size()) + 1);
    if (added)
        atoms_.push_back(literal.atom);
    return literal.side == Side::Conclusion ? entry->second : -entry->second;
}

bool HerbrandInstances::addNext() {
    if (next_.clause == problem_->clauses.size()) {
        solver_->reserve(static_cast<int>(atoms_.size()));
        return false;
    }
    if (next_.number == 0)
        count_ =
            instancesOfClause(problem_->terms, *problem_->clauses[next_.clause].clause, constants_.size());
    SatClause clause;
    for (const Literal& literal : atomsOf(next_))
        clause.push_back(literalFor(literal));
    if (tidy(clause)) {
        solver_->add(clause);
        premises_.push_back(next_);
    }
    if (++next_.number >= count_)
        next_ = {next_.clause + 1, 0};
    return true;
}

Lifted HerbrandInstances::sourceOf(std::uint32_t premise) {
    Lifted source{problem_->clauses[premises_[premise].clause].clause, {}};
    for (const Literal& literal : atomsOf(premises_[premise]))
        source.literals.push_back(literalFor(literal));
    return source;
}

Clause HerbrandInstances::instanceOf(std::uint32_t premise) {
    const ClausePtr& parent = problem_->clauses[premises_[premise].clause].clause;
    const std::vector<Literal> atoms = atomsOf(premises_[premise]);
    Clause instance = *parent;
    instance.literals.assign(atoms.begin(), atoms.end());
    instance.from = {Rule::Instance, false, {}, {}, {}, {parent}};
    return instance;
}

std::optional<Model> HerbrandInstances::model(bool concludesEquations) {
    const TermBank& terms = problem_->terms;
    ModelOfAtoms builder(terms);
    for (std::size_t i = 0; i < atoms_.size(); ++i)
        builder.note(atoms_[i], solver_->isTrue(static_cast<int>(i) + 1) &&
                                    (concludesEquations || !terms.isEquation(atoms_[i])));
    std::optional<Model> model = builder.model();
    if (model) // The individual that stood in for a missing constant has no name.
        std::erase_if(model->tables, [&](const Model::Table& table) {
            return !table.isPredicate && terms.hasKind(table.example, SymbolKind::Internal);
        });
    return model;
}

} // namespace konnex
