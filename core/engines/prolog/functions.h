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

    /// How many random numbers have been drawn.
    [[nodiscard]] std::uint64_t draws() const { return draws_; }
    void seed(const mpz_class& value) {
        random_.seed(value);
        ++draws_;
    }

    struct Operands;
    using Function = Number (*)(const Operands&);

private:
    Cell evaluateCompound(Cell expression);
    /// The code of a string or a list of one character, or the number in a list of one.
    Cell onlyItemOf(Cell term);

    Heap* heap_;
    absl::flat_hash_map<Symbol, Function> functions_;
    /// Seeded, so that a run repeats.
    gmp_randclass random_{gmp_randinit_mt};
    std::uint64_t draws_ = 0;
};

} // namespace konnex::machine
