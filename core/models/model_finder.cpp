#include "core/models/model_finder.h"

// The search of MACE (McCune 1994) and Paradox (Claessen and Sörensson 2003): flatten the clauses, and ask a
// SAT solver for tables over n individuals that make all their instances true.

#include <cmath>

namespace konnex {
namespace {

Element largestSizeFor(const FlatProblem& problem) {
    constexpr Element largest = 200;
    std::uint32_t arity = 1;
    Element constants = 0;
    bool onlyConstants = true;
    for (const FlatProblem::Signature& table : problem.tables) {
        arity = std::max(arity, table.arity);
        constants += table.isPredicate ? 0 : 1;
        onlyConstants = onlyConstants && (table.isPredicate || table.arity == 0);
    }
    // A cell's number has 64 bits. With no functions, the individuals that have no name can be left out.
    const auto numberable = static_cast<Element>(std::min<double>(largest, std::pow(2.0, 62.0 / arity)));
    return onlyConstants ? std::clamp(constants, 1U, numberable) : numberable;
}

} // namespace

ModelFinder::ModelFinder(const Problem& problem, Budget& budget, Wanted wanted, const Deferral& deferral)
    : budget_(&budget), wanted_(wanted), problem_(problem, budget, deferral),
      largestSize_(largestSizeFor(problem_)) {
    startNextSize();
}

void ModelFinder::startNextSize() {
    if (lastSize_ == largestSize_)
        return;
    const bool mayLeap = problem_.isMonotone && !attempts_.empty();
    lastSize_ = std::min(largestSize_, lastSize_ + 1 + (mayLeap ? lastSize_ / 4 : 0));
    const std::uint64_t before = budget_->work();
    auto search =
        std::make_unique<SizeSearch>(problem_, Domain(problem_, lastSize_, keepsNamesApart_), *budget_);
    attempts_.push_back({std::move(search), budget_->work() - before});
}

bool ModelFinder::shouldKeepNamesApart() const {
    constexpr double mostCells = 200'000;
    const Element size = Domain(problem_, lastSize_, true).size();
    return problem_.isMonotone && !keepsNamesApart_ && size > lastSize_ && size <= largestSize_ &&
           std::ranges::all_of(problem_.tables, [&](const FlatProblem::Signature& table) {
               return std::pow(size, table.arity) <= mostCells;
           });
}

std::optional<Model> ModelFinder::advance() {
    const auto attempt = std::ranges::min_element(attempts_, {}, &Attempt::work);
    // Each further size has to wait four times as long, so that few share the time.
    const double patience = 100'000 * std::pow(4, attempts_.size());
    if (wanted_ == Wanted::Any && lastSize_ != largestSize_ &&
        static_cast<double>(attempt->work) > patience) {
        if (shouldKeepNamesApart()) {
            keepsNamesApart_ = true;
            attempts_.clear();
            lastSize_ = 0;
        }
        startNextSize();
        return std::nullopt;
    }
    const std::uint64_t before = budget_->work();
    const SizeSearch::Result result = attempt->search->advance();
    attempt->work += 1 + budget_->work() - before;
    if (result == SizeSearch::Result::Satisfiable)
        return attempt->search->model();
    if (result == SizeSearch::Result::Unsatisfiable)
        attempts_.erase(problem_.isMonotone ? attempts_.begin() : attempt, attempt + 1);
    if (attempts_.empty())
        startNextSize();
    return std::nullopt;
}

} // namespace konnex
