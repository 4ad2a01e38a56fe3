#include "core/logic/unifier.h"

// Robinson's unification (1965), with structure sharing after Boyer and Moore (1972): a variable is bound to
// a term in a copy, and nothing is built until an instance is asked for.

#include <algorithm>
#include <array>

namespace konnex {
namespace {

// A shared term can be exponentially large when written out. A walk that takes more than this many
// steps starts to remember what it has seen, which short walks need not pay for.
constexpr std::size_t shortWalk = 128;

bool givesWay(Placed b, Placed a) {
    return b.term.isVariable() &&
           (!a.term.isVariable() || std::pair(a.copy, a.term) < std::pair(b.copy, b.term));
}

} // namespace

void Unifier::clear() {
    for (const Placed variable : bound_)
        slots_[variable.slot()] = {};
    for (const Placed variable : survivors_)
        slots_[variable.slot()] = {};
    bound_.clear();
    survivors_.clear();
    if (!instances_.empty())
        instances_.clear();
}

inline Unifier::Slot& Unifier::slotOf(Placed variable) {
    if (variable.slot() >= slots_.size())
        slots_.resize(2 * variable.slot() + 16);
    return slots_[variable.slot()];
}

inline Placed Unifier::follow(Placed placed) const {
    while (placed.term.isVariable() && placed.slot() < slots_.size() &&
           !slots_[placed.slot()].value.term.isNull())
        placed = slots_[placed.slot()].value;
    return placed;
}

bool Unifier::unify(Placed a, Placed b) {
    clear();
    int fuel = shortWalk;
    return unifySmall(a, b, fuel) || (fuel < 0 && compare(a, b, true));
}

bool Unifier::unifySmall(Placed a, Placed b, int& fuel) {
    a = follow(a);
    b = follow(b);
    if (a == b)
        return true;
    if (a.term.isVariable() || b.term.isVariable())
        return givesWay(b, a) ? bind(b, a) : bind(a, b);
    if (terms_->isGround(a.term) && terms_->isGround(b.term))
        return a.term == b.term;
    if (terms_->head(a.term) != terms_->head(b.term) || --fuel < 0)
        return false;
    const std::span<const Term> left = terms_->arguments(a.term);
    const std::span<const Term> right = terms_->arguments(b.term);
    for (std::size_t i = 0; i < left.size(); ++i)
        if (!unifySmall({left[i], a.copy}, {right[i], b.copy}, fuel))
            return false;
    return true;
}

bool Unifier::compare(Placed a, Placed b, bool mayBind) {
    absl::flat_hash_set<std::pair<std::uint64_t, std::uint64_t>> seen;
    pairs_.clear();
    pairs_.emplace_back(a, b);
    for (std::size_t steps = 0; !pairs_.empty(); ++steps) {
        a = follow(pairs_.back().first);
        b = follow(pairs_.back().second);
        pairs_.pop_back();
        if (a == b)
            continue;
        if (a.term.isVariable() || b.term.isVariable()) {
            if (!mayBind || !(givesWay(b, a) ? bind(b, a) : bind(a, b)))
                return false;
        } else if (terms_->isGround(a.term) && terms_->isGround(b.term)) {
            if (a.term != b.term)
                return false;
        } else if (!a.term.isApplication() || !b.term.isApplication() ||
                   terms_->symbol(a.term) != terms_->symbol(b.term)) {
            return false;
        } else if (steps < shortWalk || seen.emplace(a.key(), b.key()).second) {
            for (std::uint32_t i = terms_->arity(a.term); i-- > 0;)
                pairs_.emplace_back(Placed{terms_->argument(a.term, i), a.copy},
                                    Placed{terms_->argument(b.term, i), b.copy});
        }
    }
    return true;
}

bool Unifier::bind(Placed variable, Placed value) {
    // A term cannot lead to the other copy while no variable of its own copy is bound.
    const auto isBesideIt = [&](Placed other) { return other.copy == value.copy; };
    if (terms_->openSize(value.term) > 0 &&
        (isBesideIt(variable) || bound_.size() > shortWalk || std::ranges::any_of(bound_, isBesideIt))) {
        absl::flat_hash_set<std::uint64_t> seen;
        pending_.assign(1, value);
        for (std::size_t steps = 0; !pending_.empty(); ++steps) {
            const Placed part = follow(pending_.back());
            pending_.pop_back();
            if (part == variable)
                return false;
            if (terms_->openSize(part.term) > 0 && (steps < shortWalk || seen.insert(part.key()).second))
                for (const Term argument : terms_->arguments(part.term))
                    pending_.push_back({argument, part.copy});
        }
    }
    slotOf(variable).value = value;
    bound_.push_back(variable);
    return true;
}

inline Term Unifier::survivor(Placed variable) {
    Slot& slot = slotOf(variable);
    if (slot.instance.isNull()) {
        slot.instance = Term::variable(static_cast<std::uint32_t>(survivors_.size()));
        survivors_.push_back(variable);
    }
    return slot.instance;
}

Term Unifier::instanceOfSmall(Placed placed, int& fuel) {
    if (placed.term.isVariable()) {
        const Slot slot = slotOf(placed);
        if (slot.value.term.isNull())
            return survivor(placed);
        onlyRenamed_ = false;
        if (!slot.instance.isNull() || --fuel < 0)
            return slot.instance;
        const Term made = instanceOfSmall(slot.value, fuel);
        return slots_[placed.slot()].instance = made;
    }
    if (terms_->openSize(placed.term) == 0)
        return placed.term;
    std::array<Term, 8> arguments;
    const std::uint32_t arity = terms_->arity(placed.term);
    if (arity > arguments.size() || --fuel < 0)
        return {};
    bool isSame = true;
    for (std::uint32_t i = 0; i < arity; ++i) {
        const Term argument = terms_->argument(placed.term, i);
        arguments[i] = instanceOfSmall({argument, placed.copy}, fuel);
        if (arguments[i].isNull())
            return {};
        isSame = isSame && arguments[i] == argument;
    }
    return isSame ? placed.term
                  : terms_->make(terms_->symbol(placed.term), std::span(arguments).first(arity));
}

void Unifier::enter(Placed placed, bool remembering) {
    const Placed value = follow(placed);
    onlyRenamed_ = onlyRenamed_ && value == placed && !remembering;
    placed = value;
    if (placed.term.isVariable()) {
        results_.push_back(survivor(placed));
    } else if (terms_->isGround(placed.term)) {
        results_.push_back(placed.term);
    } else if (remembering && instances_.contains(placed.key())) {
        results_.push_back(instances_[placed.key()]);
    } else {
        frames_.push_back({placed, 0});
    }
}

Term Unifier::instance(Placed root) {
    onlyRenamed_ = true;
    int fuel = shortWalk;
    if (const Term made = instanceOfSmall(root, fuel); !made.isNull())
        return made;
    frames_.clear();
    results_.clear();
    enter(root, false);
    for (std::size_t steps = 0; !frames_.empty(); ++steps) {
        const Placed placed = frames_.back().application;
        const std::uint32_t arity = terms_->arity(placed.term);
        if (frames_.back().next < arity) {
            enter({terms_->argument(placed.term, frames_.back().next++), placed.copy}, steps >= shortWalk);
            continue;
        }
        const Term made = terms_->make(terms_->symbol(placed.term), std::span(results_).last(arity));
        results_.resize(results_.size() - arity);
        results_.push_back(made);
        if (steps >= shortWalk)
            instances_.emplace(placed.key(), made);
        frames_.pop_back();
    }
    return results_.back();
}

} // namespace konnex
