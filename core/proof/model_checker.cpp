#include "core/proof/model_checker.h"

#include "core/logic/term_walk.h"
#include "core/platform/stack.h"

namespace konnex {
namespace {

class TruthTest {
public:
    TruthTest(const TermBank& terms, const Model& model, Budget& budget)
        : terms_(&terms), model_(&model), budget_(&budget) {
        for (const Model::Table& table : model.tables)
            tables_[{terms.head(table.example), table.isPredicate}] = &table;
    }

    bool holds(const Clause& clause) {
        // An atom is looked at as soon as all its variables have values.
        std::vector<Term> order;
        decidedAt_.assign(1, {});
        std::vector<Literal> literals(clause.literals.begin(), clause.literals.end());
        const auto openIn = [&](const Literal& literal) {
            std::vector<Term> open = variablesOf(*terms_, literal.atom);
            std::erase_if(open,
                          [&](Term variable) { return std::ranges::find(order, variable) != order.end(); });
            return open;
        };
        while (!literals.empty()) {
            budget_->spend(4 * literals.size());
            const auto next = std::ranges::min_element(
                literals, {}, [&](const Literal& literal) { return openIn(literal).size(); });
            std::ranges::copy(openIn(*next), std::back_inserter(order));
            decidedAt_.resize(order.size() + 1);
            decidedAt_.back().push_back(*next);
            literals.erase(next);
        }
        order_ = std::move(order);
        values_.assign(order_.empty() ? 0 : std::max_element(order_.begin(), order_.end())->number() + 1, 0);
        return holdsFrom(0);
    }

private:
    bool holdsFrom(std::size_t assigned) {
        budget_->spend();
        for (const Literal& literal : decidedAt_[assigned])
            if (literal.primitive || isTrue(literal.atom) == (literal.side == Side::Conclusion))
                return !literal.primitive;
        if (assigned == order_.size())
            return false;
        for (Element value = 0; value < model_->size; ++value) {
            values_.at(order_[assigned].number()) = value;
            if (!holdsFrom(assigned + 1))
                return false;
        }
        return true;
    }

    [[nodiscard]] bool isTrue(Term atom) const {
        if (terms_->isEquation(atom))
            return valueOf(terms_->argument(atom, 0)) == valueOf(terms_->argument(atom, 1));
        return lookUp(atom, true) != 0;
    }

    [[nodiscard]] Element valueOf(Term term) const {
        if (isStackLow())
            return onAFreshStack([&] { return valueOf(term); });
        return term.isVariable() ? values_[term.number()] : lookUp(term, false) % model_->size;
    }

    [[nodiscard]] Element lookUp(Term term, bool isPredicate) const {
        std::uint64_t cell = 0;
        for (const Term argument : terms_->arguments(term))
            cell = cell * model_->size + valueOf(argument);
        const auto table = tables_.find(std::pair(terms_->head(term), isPredicate));
        return table == tables_.end() ? 0 : table->second->at(cell);
    }

    const TermBank* terms_;
    const Model* model_;
    Budget* budget_;
    absl::flat_hash_map<std::pair<std::uint32_t, bool>, const Model::Table*> tables_;
    std::vector<Term> order_;
    std::vector<std::vector<Literal>> decidedAt_;
    std::vector<Element> values_;
};

} // namespace

bool isModelOf(const Problem& problem, const Model& model, Budget& budget) {
    TruthTest test(problem.terms, model, budget);
    return model.size > 0 && std::ranges::all_of(problem.clauses, [&](const InputClause& input) {
               return input.isBuiltIn || test.holds(*input.clause);
           });
}

bool holdsIn(const TermBank& terms, const Model& model, const Clause& clause, Budget& budget) {
    return TruthTest(terms, model, budget).holds(clause);
}

} // namespace konnex
