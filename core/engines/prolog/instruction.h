#pragma once

#include "core/engines/prolog/cell.h"
#include "core/logic/term.h"

namespace konnex::machine {

struct Procedure;

/// `a`, `b` and `c` are registers. The arguments of a call are in the first ones.
enum class Op : std::uint8_t {
    Move, ///< a = b
    // Match register `a`. A compound's arguments are matched, or built, by the Unify instructions after it.
    GetValue,
    GetConstant,
    GetList,
    GetStructure,
    UnifyVariable,
    UnifyValue,
    UnifyConstant,
    // A GetList with its two Unify instructions, on registers `b` and `c`.
    GetListOfVariables,
    GetListOfValueAndVariable,

    // Fill register `a`. A compound's arguments are built by the Set instructions after it.
    PutVariable,
    PutConstant,
    PutTerm,
    PutList,
    PutStructure,
    SetVariable,
    SetValue,
    SetConstant,
    // a = b op c, with `constant` as the functor for all that is no small integer.
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
    Apply1,
    Apply2,
    Evaluate, ///< a = the value of b
    Compare,  ///< The sign of a - b must be among the bits of `c`.
    GetLevel,
    Cut,
    LeaveCatch,
    Builtin,
    Wake, ///< Calls the goals that have been woken, if there are any.
    Call, ///< Makes a closure of the `a` registers in `saved`, the `b`th such list: the remainder procedure.
    Execute, ///< The last call, which needs none.
    Proceed, ///< Applies the remainder procedure.
    Fail,
    Stop, ///< Returns the outcome `a` to the machine's caller.
};

enum class Outcome : std::uint8_t { Solved, Failed, Paused, Raised };

struct Instruction {
    Op op = Op::Fail;
    std::uint32_t a = 0, b = 0, c = 0;
    Cell constant = noCell;
    Procedure* procedure = nullptr;
    const std::uint32_t* saved = nullptr;
    Term term = {};
};

} // namespace konnex::machine
