#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/machine.h"

// The instructions are those of Warren's machine (1983), but a closure on the heap takes the place of its
// environments, as in Tarau's BinProlog.

namespace konnex::machine {

[[gnu::always_inline]] inline bool Machine::getConstant(Cell term, Cell constant) {
    term = heap_.follow(term);
    if (!isVariable(term))
        return term == constant;
    heap_.bind(term, constant);
    return true;
}

template <Tag tag>
[[gnu::always_inline]] inline bool Machine::getCompound(const Instruction& get, Reading& reading) {
    const Cell term = heap_.follow(registers_[get.a]);
    if (tagOf(term) == tag) {
        reading = {addressOf(term) + (tag == Tag::List ? 0 : 1), noCell};
        return tag == Tag::List || heap_[addressOf(term)] == get.constant;
    }
    if (!isVariable(term))
        return false;
    reading.built = cellOf(tag, heap_.top());
    if (tag == Tag::Structure)
        heap_.put(get.constant);
    heap_.bind(term, reading.built);
    return true;
}

[[gnu::always_inline]] inline bool Machine::unifyValue(Cell value, Reading& reading) {
    if (reading.built == noCell)
        return heap_.unify(value, heap_[reading.next++]);
    value = heap_.follow(value);
    heap_.put(value);
    return !heap_.wouldCycle(reading.built, value);
}

template <bool headIsKnown>
[[gnu::always_inline]] inline bool Machine::getPair(const Instruction& get, Cell* x) {
    const Cell term = heap_.follow(x[get.a]);
    if (tagOf(term) == Tag::List) {
        const Cell* pair = &heap_[addressOf(term)];
        if (headIsKnown && !heap_.unify(x[get.b], pair[0]))
            return false;
        if (!headIsKnown)
            x[get.b] = pair[0];
        x[get.c] = pair[1];
        return true;
    }
    if (!isVariable(term))
        return false;
    const Cell list = cellOf(Tag::List, heap_.top());
    heap_.bind(term, list);
    const Cell head = headIsKnown ? heap_.follow(x[get.b]) : cellOf(Tag::Variable, heap_.top());
    heap_.put(head);
    if (!headIsKnown)
        x[get.b] = head;
    x[get.c] = heap_.putVariable();
    return !headIsKnown || !heap_.wouldCycle(list, head);
}

template <Op op>
[[gnu::always_inline]] inline void Machine::calculate(const Instruction& operation) {
    const std::array operands{heap_.follow(registers_[operation.b]), heap_.follow(registers_[operation.c])};
    const std::int64_t a = integerIn(operands[0]);
    const std::int64_t b = integerIn(operands[1]);
    std::int64_t result = op == Op::Add ? a + b : a - b;
    bool quick = op != Op::Apply2 && isSmall(operands[0]) && isSmall(operands[1]);
    if (op == Op::Multiply)
        quick = quick && !__builtin_mul_overflow(a, b, &result);
    if (op == Op::Divide || op == Op::Modulo) {
        quick = quick && a >= 0 && b > 0;
        result = !quick ? 0 : op == Op::Divide ? a / b : a % b;
    }
    registers_[operation.a] = quick && fitsInCell(result)
                                  ? integerCell(result)
                                  : functions_.apply(symbolIn(operation.constant), operands);
}

[[gnu::always_inline]] inline bool Machine::compare(const Instruction& comparison) {
    const Cell a = heap_.follow(registers_[comparison.a]);
    const Cell b = heap_.follow(registers_[comparison.b]);
    const int sign = isSmall(a) && isSmall(b)
                         ? int{integerIn(a) > integerIn(b)} - int{integerIn(a) < integerIn(b)}
                         : functions_.compare(a, b);
    return (comparison.c >> (sign + 1) & 1U) != 0;
}

[[gnu::always_inline]] inline void Machine::makeRemainder(const Instruction& call) {
    const Cell outer = std::exchange(remainder_, cellOf(Tag::Structure, heap_.top()));
    heap_.put(functorCell({}, call.a + 2));
    heap_.put(codeCell(&call));
    heap_.put(outer);
    for (std::uint32_t i = 0; i < call.a; ++i)
        heap_.put(registers_[call.saved[i]]);
}

[[gnu::always_inline]] inline Machine::Code Machine::proceed() {
    if (remainder_ == heap_.nil()) [[unlikely]]
        return &solved;
    heap_.makeRoom();
    const Cell* closure = &heap_[addressOf(remainder_)];
    const Instruction& call = *codeIn(closure[1]);
    remainder_ = closure[2];
    for (std::uint32_t i = 0; i < call.a; ++i)
        registers_[call.saved[i]] = closure[3 + i];
    return &call + 1;
}

[[gnu::always_inline]] inline Machine::Choice& Machine::pushChoice(std::uint32_t arity) {
    choices_.makeRoom(1);
    choices_.resize(choices_.size() + 1);
    Choice& choice = choices_.back();
    choice.arity = arity;
    choice.remainder = remainder_;
    choice.top = heap_.top();
    choice.trailTop = heap_.trailTop();
    choice.arguments = arguments_.size();
    arguments_.makeRoom(arity);
    Cell* const saved = arguments_.end();
    arguments_.resize(choice.arguments + arity);
    for (std::uint32_t i = 0; i < arity; ++i)
        saved[i] = registers_[i];
    heap_.setBoundary(heap_.top());
    return choice;
}

Machine::Code Machine::select(Procedure& procedure, Cell key, Procedure::Kind use, std::uint32_t arity) {
    Cursor cursor = procedure.clausesFor(key, database_.generation());
    if (cursor.isDone())
        return &failing;
    CompiledClause* clause = cursor.take();
    level_ = choices_.size();
    if (!cursor.isDone()) {
        Choice& choice = pushChoice(arity);
        choice.shortlist = nullptr;
        choice.cursor = cursor;
        choice.procedure = &procedure;
        choice.use = use;
    }
    return use == Procedure::Kind::Clauses ? clause->code.data() : inspect(procedure, *clause, use, arity);
}

[[gnu::always_inline]] inline Machine::Code Machine::enter(Procedure& procedure) {
    if (fuel_ == 0 || heap_.top() > collectAt_) [[unlikely]]
        maintain(procedure);
    --fuel_;
    heap_.makeRoom();
    if (procedure.kind != Procedure::Kind::Clauses) [[unlikely]]
        return enterSpecial(procedure);
    const Cell key = procedure.arity == 0 ? noCell : keyOf(heap_, heap_.follow(registers_[0]));
    const Code* shortlist = procedure.shortlistFor(key);
    if (shortlist == nullptr)
        return select(procedure, key, Procedure::Kind::Clauses, procedure.arity);
    if (shortlist[0] == nullptr)
        return &failing;
    level_ = choices_.size();
    if (shortlist[1] != nullptr)
        pushChoice(procedure.arity).shortlist = shortlist + 1;
    return shortlist[0];
}

Machine::Code Machine::wake(const Instruction& instruction) {
    const std::vector<Cell> goals = heap_.takeWoken();
    if (goals.empty())
        return &instruction + 1;
    heap_.makeRoom();
    makeRemainder(instruction);
    registers_[0] = heap_.makeList(goals);
    return enter(database_.ofTheLibrary("$call_each", 1));
}

Machine::Code Machine::enterSpecial(Procedure& procedure) {
    using Kind = Procedure::Kind;
    for (Procedure* called = &procedure; called != nullptr;) {
        heap_.makeRoom();
        switch (called->kind) {
        case Kind::Apply: called = &spread(called->arity); continue;
        case Kind::Undefined: called = substituteFor(*called); continue;
        case Kind::Uncompiled: compileFromLibrary(*called); continue;
        case Kind::Deterministic: return called->builtin(*this) ? proceeding.data() : &failing;
        case Kind::Inspect:
        case Kind::Retract: {
            const Cell head = (*this)[0];
            return select(database_.find(heap_.symbol(head), Database::Scope::Program),
                          isCompound(head) ? keyOf(heap_, heap_.argument(head, 0)) : noCell, called->kind,
                          called->arity);
        }
        case Kind::Tabled:
            registers_[0] = heap_.make(called->symbol, std::span(registers_).first(called->arity));
            called = &database_.ofTheLibrary("$tabled", 1);
            continue;
        case Kind::ApplyUntabled: called = &spread(1); break;
        case Kind::Clauses: break;
        }
        return select(*called, called->arity == 0 ? noCell : keyOf(heap_, (*this)[0]), Kind::Clauses,
                      called->arity);
    }
    return &failing;
}

[[gnu::always_inline]] inline Machine::Code Machine::backtrack() {
    if (choices_.empty()) [[unlikely]]
        return &failed;
    Choice& choice = choices_.back();
    heap_.backtrackTo(choice.top, choice.trailTop);
    remainder_ = choice.remainder;
    for (std::uint32_t i = 0; i < choice.arity; ++i)
        registers_[i] = arguments_[choice.arguments + i];
    level_ = choices_.size() - 1;
    if (choice.shortlist != nullptr) {
        const Code code = *choice.shortlist++;
        if (*choice.shortlist == nullptr)
            cutTo(level_);
        return code;
    }
    CompiledClause* clause = choice.cursor.take();
    if (choice.cursor.isDone())
        cutTo(level_);
    return choice.use == Procedure::Kind::Clauses
               ? clause->code.data()
               : inspect(*choice.procedure, *clause, choice.use, choice.arity);
}

// An instruction that succeeds goes on with `continue`, and one that fails leaves the switch.
// clang-format off
Outcome Machine::dispatch() {
    Reading reading;
    for (Code next = next_;;) try {
        const Instruction& now = *next++;
        Cell* const x = registers_.data();
        switch (now.op) {
        case Op::Move:          x[now.a] = x[now.b]; continue;
        case Op::GetValue:      if (heap_.unify(x[now.a], x[now.b])) continue; break;
        case Op::GetConstant:   if (getConstant(x[now.a], now.constant)) continue; break;
        case Op::GetList:       if (getCompound<Tag::List>(now, reading)) continue; break;
        case Op::GetStructure:  if (getCompound<Tag::Structure>(now, reading)) continue; break;
        case Op::UnifyVariable: x[now.a] = reading.built == noCell ? heap_[reading.next++] : heap_.putVariable(); continue;
        case Op::UnifyValue:    if (unifyValue(x[now.a], reading)) continue; break;
        case Op::UnifyConstant: if (unifyValue(now.constant, reading)) continue; break;
        case Op::GetListOfVariables:        if (getPair<false>(now, x)) continue; break;
        case Op::GetListOfValueAndVariable: if (getPair<true>(now, x)) continue; break;
        case Op::PutVariable:
        case Op::SetVariable:   x[now.a] = heap_.putVariable(); continue;
        case Op::PutConstant:   x[now.a] = now.constant; continue;
        case Op::PutTerm:       x[now.a] = heap_.load(now.term); continue;
        case Op::PutList:       x[now.a] = cellOf(Tag::List, heap_.top()); continue;
        case Op::PutStructure:  x[now.a] = cellOf(Tag::Structure, heap_.top()); [[fallthrough]];
        case Op::SetConstant:   heap_.put(now.constant); continue;
        case Op::SetValue:      heap_.put(x[now.a]); continue;
        case Op::Add:           calculate<Op::Add>(now); continue;
        case Op::Subtract:      calculate<Op::Subtract>(now); continue;
        case Op::Multiply:      calculate<Op::Multiply>(now); continue;
        case Op::Divide:        calculate<Op::Divide>(now); continue;
        case Op::Modulo:        calculate<Op::Modulo>(now); continue;
        case Op::Apply2:        calculate<Op::Apply2>(now); continue;
        case Op::Apply1:        x[now.a] = functions_.apply(symbolIn(now.constant), {x + now.b, 1}); continue;
        case Op::Evaluate:      x[now.a] = functions_.evaluate(x[now.b]); continue;
        case Op::Compare:       if (compare(now)) continue; break;
        case Op::GetLevel:      x[now.a] = integerCell(static_cast<std::int64_t>(level_)); continue;
        case Op::Cut:           cutTo(addressOf(x[now.a])); continue;
        case Op::LeaveCatch:    if (addressOf(heap_.follow(x[now.a])) == choices_.size()) cutTo(choices_.size() - 1); continue;
        case Op::Builtin:       if (now.procedure->builtin(*this)) continue; break;
        case Op::Wake:          if (heap_.mayHaveWoken()) next = wake(now); continue;
        case Op::Call:          makeRemainder(now); [[fallthrough]];
        case Op::Execute:       next = enter(*now.procedure); continue;
        case Op::Proceed:       next = proceed(); continue;
        case Op::Fail:          break;
        case Op::Stop:          next_ = next; return static_cast<Outcome>(now.a);
        }
        next = backtrack();
    } catch (const Thrown&) {
        next_ = next; // It tells where the error arose.
        throw;
    }
}
// clang-format on

} // namespace konnex::machine
