#include "core/logic/subsumption_test.h"

#include <algorithm>

namespace konnex {

bool SubsumptionTest::holds(std::span<const Literal> general, std::span<const Literal> special,
                            AtomPosition crossable) {
    general_ = general;
    special_ = special;
    crossing_ = {none, none};
    matcher_.restart(effort);
    constexpr std::size_t deepestRecursion = 4000;
    if (general.size() > std::min(special.size(), deepestRecursion) || !listImages(crossable))
        return false;
    std::ranges::sort(choices_, {},
                      [](const Choices& own) { return std::pair(own.end - own.begin, own.atom); });
    taken_.assign(special.size(), 0);
    return mapFrom(0);
}

// Most tests fail here, on an atom that matches nothing even by itself.
bool SubsumptionTest::listImages(AtomPosition crossable) {
    images_.clear();
    choices_.clear();
    int mustCross = 0;
    for (AtomPosition atom = 0; atom < general_.size(); ++atom) {
        const Literal& pattern = general_[atom];
        const Symbol predicate = terms_->symbol(pattern.atom);
        const auto begin = static_cast<std::uint32_t>(images_.size());
        bool onItsSide = false;
        for (AtomPosition target = 0; target < special_.size(); ++target) {
            const bool crosses = special_[target].side != pattern.side;
            if (terms_->symbol(special_[target].atom) != predicate ||
                (crosses && crossable != any && crossable != target))
                continue;
            for (const bool turned : {false, true}) {
                if ((!turned || predicate == equalitySymbol) &&
                    matches(pattern.atom, {target, turned, crosses})) {
                    images_.push_back({target, turned, crosses});
                    onItsSide = onItsSide || !crosses;
                }
                matcher_.backtrackTo(0);
            }
        }
        if (images_.size() == begin || (!onItsSide && ++mustCross > 1))
            return false;
        choices_.push_back({atom, begin, static_cast<std::uint32_t>(images_.size())});
    }
    return true;
}

bool SubsumptionTest::matches(Term pattern, Image image) {
    const Term target = special_[image.atom].atom;
    if (!image.turned)
        return matcher_.match(pattern, target);
    return matcher_.match(terms_->side(pattern, false), terms_->side(target, true)) &&
           matcher_.match(terms_->side(pattern, true), terms_->side(target, false));
}

bool SubsumptionTest::mapFrom(std::size_t next) {
    if (next == choices_.size())
        return true;
    const Choices own = choices_[next];
    const std::size_t mark = matcher_.mark();
    for (std::uint32_t i = own.begin; i < own.end && matcher_.effortLeft() > 0; ++i) {
        const Image image = images_[i];
        if (taken_[image.atom] != 0 || (image.crosses && crossing_[0] != none))
            continue;
        if (matches(general_[own.atom].atom, image)) {
            taken_[image.atom] = 1;
            if (image.crosses)
                crossing_ = {image.atom, own.atom};
            if (mapFrom(next + 1))
                return true;
            taken_[image.atom] = 0;
            if (image.crosses)
                crossing_ = {none, none};
        }
        matcher_.backtrackTo(mark);
    }
    return false;
}

} // namespace konnex
