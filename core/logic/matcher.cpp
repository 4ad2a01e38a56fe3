#include "core/logic/matcher.h"

namespace konnex {

bool Matcher::match(Term pattern, Term target) {
    const std::size_t start = mark();
    pairs_.clear();
    while (--effort_ >= 0 && matchTop(pattern, target)) {
        if (pairs_.empty())
            return true;
        std::tie(pattern, target) = pairs_.back();
        pairs_.pop_back();
    }
    backtrackTo(start);
    return false;
}

bool Matcher::matchTop(Term pattern, Term target) {
    if (pattern.isVariable()) {
        if (pattern.number() >= values_.size())
            values_.resize(2 * pattern.number() + 8);
        Term& value = values_[pattern.number()];
        if (value.isNull()) {
            value = target;
            trail_.push_back(pattern.number());
        }
        return value == target;
    }
    if (terms_->isGround(pattern))
        return pattern == target;
    if (!target.isApplication() || terms_->symbol(pattern) != terms_->symbol(target) ||
        terms_->size(pattern) > terms_->size(target))
        return false;
    for (std::uint32_t i = terms_->arity(pattern); i-- > 0;)
        pairs_.emplace_back(terms_->argument(pattern, i), terms_->argument(target, i));
    return true;
}

void Matcher::backtrackTo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back())
        values_[trail_.back()] = {};
}

} // namespace konnex
