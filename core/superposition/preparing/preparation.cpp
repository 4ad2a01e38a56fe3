#include "core/superposition/preparing/preparation.h"

#include "core/logic/subterms.h"

namespace konnex {

ClausePtr Preparation::derived(const Derivation& from) {
    budget_->takeStep();
    budget_->spend(sizeOf(*terms_, from.parents[0]->literals) / 2);
    Clause result = resolver_->derive(from).value();
    result.id = ClauseId{nextNumber_++};
    result.depth = 0;
    return std::make_shared<const Clause>(std::move(result));
}

} // namespace konnex
