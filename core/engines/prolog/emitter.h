#pragma once

#include "core/engines/prolog/functions.h"
#include "core/engines/prolog/procedure.h"

namespace konnex::machine {

/// Writes the instructions of one clause. Each variable has a register of its own, above those of the
/// arguments.
class Emitter {
public:
    Emitter(Heap& heap, const Functions& functions, CompiledClause& clause, std::uint32_t arguments)
        : heap_(&heap), terms_(&heap.terms()), functions_(&functions), clause_(&clause),
          registers_(arguments) {}

    void emit(const Instruction& instruction) { clause_->code.push_back(instruction); }
    /// Matches a register against a term.
    void get(Term term, std::uint32_t source);
    /// Builds a term in a register.
    void put(Term term, std::uint32_t target);
    /// A register that holds the term.
    std::uint32_t place(Term term);
    /// A register that holds a number, or else a term to be evaluated.
    std::uint32_t compute(Term expression);
    /// The register of a variable, which from now on counts as having a value.
    std::uint32_t registerOf(Term variable);
    [[nodiscard]] bool isNew(Term term) const { return term.isVariable() && !variables_.contains(term); }
    [[nodiscard]] bool isComputed(Term expression) const;
    std::uint32_t newRegister() { return registers_++; }
    [[nodiscard]] std::uint32_t registers() const { return registers_; }

private:
    /// Whether it is built by instructions, one for each argument. Large data are copied from the bank
    /// instead.
    [[nodiscard]] bool isSpelledOut(Term term) const;
    void start(Term compound, std::uint32_t target, Op forList, Op forStructure);
    /// Emits the first, second or third of three instructions, for a new variable, a known one or a constant.
    bool emitSimple(Term term, Op forNewVariable);

    Heap* heap_;
    TermBank* terms_;
    const Functions* functions_;
    CompiledClause* clause_;
    absl::flat_hash_map<Term, std::uint32_t> variables_;
    std::uint32_t registers_;
};

} // namespace konnex::machine
