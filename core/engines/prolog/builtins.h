#pragma once

#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/machine.h"
#include "core/syntax/prolog/prolog_writer.h"

namespace konnex::machine {

// The built-ins that are written in C++. The rest of the library is in the .pl files beside them.

struct BuiltinSpec {
    const char* name;
    std::uint32_t arity;
    Builtin run;
};

std::span<const BuiltinSpec> termBuiltins();
std::span<const BuiltinSpec> textBuiltins();
std::span<const BuiltinSpec> controlBuiltins();

// These throw Thrown if the term is not what they need.
std::int64_t smallIntegerIn(Heap& heap, Cell term);
std::vector<Cell> itemsIn(Heap& heap, Cell list);
/// Of an atom, a number, a string, or a list of characters or codes.
std::string textIn(Machine& machine, Cell term);
std::string written(Machine& machine, Cell term, const PrologStyle& style);
/// What `format` writes, if it starts in `column`.
std::string formatted(Machine& machine, Cell pattern, Cell arguments, std::size_t column);

} // namespace konnex::machine
