#include "core/engines/prolog/register_sharing.h"

namespace konnex::machine {

namespace {

bool writesItsFirst(Op op) {
    return op == Op::Move || op == Op::UnifyVariable || (op >= Op::PutVariable && op <= Op::SetVariable) ||
           (op >= Op::Add && op <= Op::Evaluate) || op == Op::GetLevel;
}

class Sharer {
public:
    Sharer(CompiledClause& clause, std::uint32_t arguments)
        : clause_(&clause), code_(&clause.code), arguments_(arguments) {}

    // The code has no branch, and a register above the arguments gets its value once.
    void share() {
        for (std::size_t at = 0; at < code_->size(); ++at)
            if (const Instruction move = (*code_)[at];
                move.op == Op::Move && move.a >= arguments_ && isKept(move.b, move.a, at))
                rename(move.a, move.b);
        dropIdleMoves();
        for (std::size_t at = 0; at < code_->size(); ++at)
            if (const Instruction move = (*code_)[at]; move.op == Op::Move && move.a < arguments_ &&
                                                       move.b >= arguments_ && isFree(move.a, move.b, at))
                rename(move.b, move.a);
        dropIdleMoves();
    }

private:
    void dropIdleMoves() {
        std::erase_if(*code_,
                      [](const Instruction& move) { return move.op == Op::Move && move.a == move.b; });
    }

    /// Visits the registers that an instruction names and reads.
    template <class Visit>
    void forEachOperand(Instruction& own, const Visit& visit) {
        const Op op = own.op;
        if (op == Op::Call || op == Op::Wake)
            std::for_each_n(clause_->savedRegisters[own.b].begin(), own.a, visit);
        if ((op >= Op::GetValue && op <= Op::GetStructure) || op == Op::UnifyValue || op == Op::SetValue ||
            op == Op::Compare || op == Op::Cut || op == Op::LeaveCatch)
            visit(own.a);
        if (op == Op::Move || op == Op::GetValue || (op >= Op::Add && op <= Op::Compare))
            visit(own.b);
        if (op >= Op::Add && op <= Op::Apply2 && op != Op::Apply1)
            visit(own.c);
    }

    bool reads(Instruction& own, std::uint32_t place) {
        bool found = own.procedure != nullptr && place < own.procedure->arity;
        forEachOperand(own, [&](std::uint32_t operand) { found = found || operand == place; });
        return found;
    }

    /// Whether `place` gets no other value from `start` on, for as long as `variable` is needed.
    bool isKept(std::uint32_t place, std::uint32_t variable, std::size_t start) {
        bool overwritten = false;
        for (Instruction& own : std::span(*code_).subspan(start + 1)) {
            if (overwritten && reads(own, variable))
                return false;
            overwritten = overwritten || (writesItsFirst(own.op) && own.a == place &&
                                          !(own.op == Op::Move && (own.b == variable || own.b == place)));
        }
        return true;
    }

    /// Whether `variable` could have been in `place` ever since it got its value.
    bool isFree(std::uint32_t place, std::uint32_t variable, std::size_t move) {
        std::size_t start = move;
        for (; !writesItsFirst((*code_)[start].op) || (*code_)[start].a != variable; --start)
            if (reads((*code_)[start], place))
                return false;
        return isKept(place, variable, start);
    }

    void rename(std::uint32_t from, std::uint32_t to) {
        const auto change = [&](std::uint32_t& place) { place = place == from ? to : place; };
        for (Instruction& own : *code_) {
            forEachOperand(own, change);
            if (writesItsFirst(own.op))
                change(own.a);
        }
    }

    CompiledClause* clause_;
    std::vector<Instruction>* code_;
    std::uint32_t arguments_;
};

} // namespace

void shareRegisters(CompiledClause& clause, std::uint32_t arguments) {
    constexpr std::size_t longestShared = 200; // The work is quadratic.
    if (clause.code.size() <= longestShared)
        Sharer(clause, arguments).share();
}

} // namespace konnex::machine
