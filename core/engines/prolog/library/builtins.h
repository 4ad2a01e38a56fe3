#pragma once

#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/machine.h"
#include "core/syntax/prolog/prolog_writer.h"

namespace konnex::machine {

/// A built-in that is written in C++. The others are in the Library.
struct BuiltinSpec {
    const char* name;
    std::uint32_t arity;
    Builtin run;
};

std::span<const BuiltinSpec> termBuiltins();
std::span<const BuiltinSpec> textBuiltins();
std::span<const BuiltinSpec> controlBuiltins();
std::span<const BuiltinSpec> streamBuiltins();
std::span<const BuiltinSpec> systemBuiltins();

inline std::vector<BuiltinSpec> allBuiltins() {
    std::vector<BuiltinSpec> all;
    for (const auto group :
         {termBuiltins(), textBuiltins(), controlBuiltins(), streamBuiltins(), systemBuiltins()})
        all.insert(all.end(), group.begin(), group.end());
    return all;
}

// These throw Thrown if the term is not what they need.
std::int64_t smallIntegerIn(Heap& heap, Cell term);
std::vector<Cell> itemsIn(Heap& heap, Cell list);
/// Of an atom, a number, a string, or a list of characters or codes.
std::string textIn(Machine& machine, Cell term);
std::string written(Machine& machine, Cell term, const PrologStyle& style);
/// With no operators, with letters for the variables, and `_` for each that occurs once.
std::string canonical(Machine& machine, Cell term);
/// Reads a term into the argument `first`, and the list of its Name=Variable into the next.
bool giveParsed(Machine& machine, std::string_view text, bool stopIsOptional, std::size_t first);
/// The style that the library has made of the options of `write_term`.
PrologStyle styleIn(Heap& heap, Cell style);

void writeFormatted(Machine& machine, Streams::Id stream, Cell pattern, Cell arguments);
/// For each argument that a pattern takes, the letter of its directive, or a star for a count.
std::string lettersOf(std::string_view pattern);

} // namespace konnex::machine
