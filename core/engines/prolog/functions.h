#pragma once

#include "core/engines/prolog/heap.h"

namespace konnex::machine {

/// The arithmetic of `is`: unbounded integers, and floats.
class Functions {
public:
    explicit Functions(Heap& heap);

    /// A number. `expression` need not have been followed. Throws Thrown.
    Cell evaluate(Cell expression) {
        expression = heap_->follow(expression);
        return isNumber(expression) ? expression : evaluateCompound(expression);
    }
    /// The arguments are evaluated first.
    Cell apply(Symbol function, std::span<const Cell> arguments);
    /// Evaluates both, and gives a sign.
    int compare(Cell a, Cell b);
    [[nodiscard]] bool has(Symbol function) const { return functions_.contains(function); }

    struct Operands;
    using Function = Number (*)(const Operands&);

private:
    Cell evaluateCompound(Cell expression);

    Heap* heap_;
    absl::flat_hash_map<Symbol, Function> functions_;
    /// Seeded, so that a run repeats.
    gmp_randclass random_{gmp_randinit_mt};
};

} // namespace konnex::machine
