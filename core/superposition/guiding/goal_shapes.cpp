#include "core/superposition/guiding/goal_shapes.h"

#include "core/logic/subterms.h"

#include <bit>

namespace konnex {

GoalShapes::GoalShapes(const TermBank& terms, const SymbolCensus& census)
    : terms_(&terms), matcher_(terms), bySymbol_(census.uses.size()) {
    for (const ClausePtr& clause : census.clauses)
        if (clause->fromGoal && fitsOrderedRules(terms, clause->literals))
            for (const Literal& literal : clause->literals)
                add(literal.atom);
}

GoalShapes::Set GoalShapes::add(Term term) {
    constexpr std::size_t room = 64;
    if (const auto known = std::ranges::find(shapes_, term, &Shape::term); known != shapes_.end())
        return Set{1} << static_cast<std::size_t>(known - shapes_.begin());
    if (!term.isApplication() || shapes_.size() == room)
        return all;
    Shape shape{term};
    for (std::size_t i = 0; i < std::min<std::size_t>(terms_->arity(term), mostArguments); ++i)
        shape.arguments.at(i) = add(terms_->argument(term, i));
    if (shapes_.size() == room)
        return all;
    const Set own = Set{1} << shapes_.size();
    shapes_.push_back(shape);
    bySymbol_[static_cast<std::size_t>(terms_->symbol(term))] |= own;
    return own;
}

GoalShapes::Set GoalShapes::withArgumentIn(Set shapes, std::size_t position, Set fitted) const {
    for (Set left = position < mostArguments ? shapes : 0; left != 0; left &= left - 1) {
        const auto index = static_cast<std::size_t>(std::countr_zero(left));
        if (const Set argument = shapes_[index].arguments[position];
            argument != all && (argument & fitted) == 0)
            shapes &= ~(Set{1} << index);
    }
    return shapes;
}

std::uint32_t GoalShapes::largestInstanceOf(Term term, Set shapes) {
    constexpr int effort = 100;
    std::uint32_t largest = 0;
    for (Set left = term.isApplication() ? shapes : 0; left != 0; left &= left - 1) {
        const Term shape = shapes_[static_cast<std::size_t>(std::countr_zero(left))].term;
        matcher_.restart(effort);
        if (terms_->size(shape) > largest && matcher_.match(term, shape))
            largest = terms_->size(shape);
    }
    return largest;
}

} // namespace konnex
