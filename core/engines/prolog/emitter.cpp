#include "core/engines/prolog/emitter.h"

#include <deque>

namespace konnex::machine {

std::uint32_t Emitter::registerOf(Term variable) {
    const auto [entry, added] = variables_.try_emplace(variable);
    if (added)
        entry->second = newRegister();
    return entry->second;
}

bool Emitter::isSpelledOut(Term term) const {
    constexpr std::uint32_t largestSpelled = 500;
    return terms_->arity(term) > 0 && (!terms_->isGround(term) || terms_->size(term) <= largestSpelled);
}

void Emitter::start(Term compound, std::uint32_t target, Op forList, Op forStructure) {
    heap_->budget().spend();
    const Symbol symbol = terms_->symbol(compound);
    emit({symbol == heap_->listSymbol() ? forList : forStructure, target, 0, 0,
          functorCell(symbol, terms_->arity(compound))});
}

bool Emitter::emitSimple(Term term, Op forNewVariable) {
    const Cell constant = heap_->constantOf(term);
    const auto op = static_cast<Op>(static_cast<int>(forNewVariable) + (isNew(term)         ? 0
                                                                        : term.isVariable() ? 1
                                                                                            : 2));
    if (term.isVariable() || constant != noCell)
        emit({op, term.isVariable() ? registerOf(term) : 0, 0, 0, constant});
    return term.isVariable() || constant != noCell;
}

void Emitter::get(Term term, std::uint32_t source) {
    for (std::deque<std::pair<Term, std::uint32_t>> pending{{term, source}}; !pending.empty();
         pending.pop_front()) {
        const auto [part, holder] = pending.front();
        if (isNew(part)) {
            emit({Op::Move, registerOf(part), holder});
        } else if (const Cell constant = heap_->constantOf(part); constant != noCell) {
            emit({Op::GetConstant, holder, 0, 0, constant});
        } else if (!isSpelledOut(part)) {
            emit({Op::GetValue, holder, place(part)});
        } else {
            start(part, holder, Op::GetList, Op::GetStructure);
            for (const Term argument : terms_->arguments(part))
                if (!emitSimple(argument, Op::UnifyVariable))
                    emit({Op::UnifyVariable, pending.emplace_back(argument, newRegister()).second});
        }
    }
}

void Emitter::put(Term term, std::uint32_t target) {
    struct Frame {
        Term term;
        std::uint32_t target;
        std::vector<std::uint32_t> inner;
    };
    if (term.isVariable())
        return emit({Op::Move, target, place(term)});
    if (const Cell constant = heap_->constantOf(term); constant != noCell)
        return emit({Op::PutConstant, target, 0, 0, constant});
    // The arguments that are not simple are built first.
    for (std::vector<Frame> frames{{term, target, {}}}; !frames.empty();) {
        Frame& frame = frames.back();
        if (!isSpelledOut(frame.term)) {
            emit({.op = Op::PutTerm, .a = frame.target, .term = frame.term});
        } else if (frame.inner.size() < terms_->arity(frame.term)) {
            const Term argument = terms_->argument(frame.term, frame.inner.size());
            const bool simple = argument.isVariable() || heap_->constantOf(argument) != noCell;
            const std::uint32_t holder = frame.inner.emplace_back(simple ? 0 : newRegister());
            if (!simple)
                frames.push_back({argument, holder, {}});
            continue;
        } else {
            start(frame.term, frame.target, Op::PutList, Op::PutStructure);
            for (std::size_t i = 0; i < frame.inner.size(); ++i)
                if (!emitSimple(terms_->argument(frame.term, i), Op::SetVariable))
                    emit({Op::SetValue, frame.inner[i]});
        }
        frames.pop_back();
    }
}

std::uint32_t Emitter::place(Term term) {
    if (isNew(term))
        emit({Op::PutVariable, registerOf(term)});
    if (term.isVariable())
        return registerOf(term);
    const std::uint32_t target = newRegister();
    put(term, target);
    return target;
}

bool Emitter::isComputed(Term expression) const {
    constexpr std::uint32_t largestComputed = 200; // It bounds the recursion.
    return terms_->arity(expression) > 0 && terms_->arity(expression) <= 2 &&
           terms_->size(expression) <= largestComputed && functions_->has(terms_->symbol(expression));
}

std::uint32_t Emitter::compute(Term expression) {
    if (!isComputed(expression))
        return place(expression);
    constexpr auto quick = std::to_array<std::pair<std::string_view, Op>>(
        {{"+", Op::Add}, {"-", Op::Subtract}, {"*", Op::Multiply}, {"//", Op::Divide}, {"mod", Op::Modulo}});
    const bool binary = terms_->arity(expression) == 2;
    Instruction instruction{binary ? Op::Apply2 : Op::Apply1, newRegister(),
                            compute(terms_->argument(expression, 0)), 0,
                            atomCell(terms_->symbol(expression))};
    if (binary)
        instruction.c = compute(terms_->argument(expression, 1));
    for (const auto& [name, op] : quick)
        if (terms_->is(expression, name, 2))
            instruction.op = op;
    emit(instruction);
    return instruction.a;
}

} // namespace konnex::machine
