#include "core/engines/prolog/library/builtins.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/term_writer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <utf8proc.h>

namespace konnex::machine {
namespace {

Term storedForWriting(Machine& machine, Cell term, std::vector<Cell>* variables) {
    const Term stored = machine.heap().store(term, variables);
    if (machine.terms().size(stored) > 20 * TermWriter::largestWhole)
        throw LimitReached(Limit::Memory);
    return stored;
}

bool readNumber(Machine& m) {
    const std::string text = textIn(m, m[0]);
    const Notation none;
    try {
        PrologTermParser parser(m.terms(), none,
                                std::string_view(text).substr(text.starts_with('+') ? 1 : 0));
        parser.restartAt(0);
        const bool isBracketed = text.ends_with(')') && !text.ends_with("0')");
        const Cell term = m.heap().load(parser.sentence(true));
        return isNumber(term) && parser.atEndOfFile() && !isBracketed &&
               (text.starts_with("0'") || !absl::ascii_isspace(static_cast<unsigned char>(text.back()))) &&
               m.give(1, term);
    } catch (const SyntaxError&) {
        return false;
    }
}

bool characterCodes(Machine& m) {
    const std::string text = textIn(m, m[0]);
    std::vector<Cell> codes;
    for (std::size_t at = 0; at < text.size(); at += characterAt(text, at).length)
        codes.push_back(integerCell(characterAt(text, at).code));
    return m.give(1, m.heap().makeList(codes));
}

/// The text of a list of codes, where [] is empty and not a name.
bool fromCodes(Machine& m, SymbolKind kind) {
    return m.give(1, m.heap().makeAtom(m[0] == m.heap().nil() ? "" : textIn(m, m[0]), kind));
}

bool changeCase(Machine& m, utf8proc_int32_t (*change)(utf8proc_int32_t)) {
    const std::string text = textIn(m, m[0]);
    std::string changed;
    for (std::size_t at = 0; at < text.size(); at += characterAt(text, at).length)
        appendCharacter(changed, static_cast<char32_t>(
                                     change(static_cast<utf8proc_int32_t>(characterAt(text, at).code))));
    return m.give(1, m.heap().makeAtom(changed));
}

// clang-format off
const auto textSpecs = std::to_array<BuiltinSpec>({
    {"$codes", 2, characterCodes},
    {"$atom", 2, [](Machine& m) { return fromCodes(m, SymbolKind::Plain); }},
    {"$string", 2, [](Machine& m) { return fromCodes(m, SymbolKind::DistinctObject); }},
    {"$number", 2, readNumber},
    {"$parse", 3, [](Machine& m) { return giveParsed(m, textIn(m, m[0]), true, 1); }},
    {"$is_letter", 1, [](Machine& m) { return isLetter(static_cast<char32_t>(smallIntegerIn(m.heap(), m[0]))); }},
    {"upcase_atom", 2, [](Machine& m) { return changeCase(m, utf8proc_toupper); }},
    {"downcase_atom", 2, [](Machine& m) { return changeCase(m, utf8proc_tolower); }},
});
// clang-format on

} // namespace

std::span<const BuiltinSpec> textBuiltins() {
    return textSpecs;
}

bool giveParsed(Machine& machine, std::string_view text, bool stopIsOptional, std::size_t first) {
    Heap& heap = machine.heap();
    try {
        PrologTermParser parser(machine.terms(), machine.setup().notation, text);
        parser.restartAt(0);
        std::vector<Cell> variables;
        const Cell term = parser.atEndOfFile() ? heap.makeAtom("end_of_file")
                                               : heap.load(parser.sentence(stopIsOptional), &variables);
        std::vector<Cell> names;
        for (std::uint32_t i = 0; i < variables.size(); ++i)
            if (const std::string& name =
                    machine.terms().symbols().name(parser.variables().writtenName(Term::variable(i)));
                name != "_")
                names.push_back(heap.make("=", std::array{heap.makeAtom(name), variables[i]}));
        return machine.give(first, term) && machine.give(first + 1, heap.makeList(names));
    } catch (const SyntaxError& error) {
        raise(machine.terms(), "syntax_error", {machine.terms().make(error.cause)});
    }
}

std::string written(Machine& machine, Cell term, const PrologStyle& style) {
    if (!style.quoted && tagOf(term) == Tag::Atom)
        return machine.heap().name(term);
    std::vector<Cell> variables;
    const Term stored = storedForWriting(machine, term, &variables);
    std::vector<Symbol> names;
    names.reserve(variables.size());
    for (const Cell variable : variables)
        names.push_back(machine.terms().symbols().intern("_" + std::to_string(addressOf(variable))));
    PrologStyle named = style;
    named.names = names;
    return writeProlog(machine.terms(), machine.setup().notation, stored, named);
}

std::string canonical(Machine& machine, Cell term) {
    TermBank& terms = machine.terms();
    const Term stored = storedForWriting(machine, term, nullptr);
    std::vector<std::size_t> counts;
    for (std::vector<Term> pending{stored}; !pending.empty();) {
        const Term part = pending.back();
        pending.pop_back();
        pending.insert(pending.end(), terms.arguments(part).begin(), terms.arguments(part).end());
        if (part.isVariable()) {
            counts.resize(std::max<std::size_t>(counts.size(), part.number() + 1));
            ++counts[part.number()];
        }
    }
    std::vector<Symbol> names;
    names.reserve(counts.size());
    std::int32_t letters = 0;
    for (const std::size_t count : counts)
        names.push_back(terms.symbols().intern(
            count == 1 ? "_" : writeProlog(terms, {}, terms.make("$VAR", {Term::smallInteger(letters++)}))));
    return writeProlog(
        terms, machine.setup().notation, stored,
        {.withOperators = false, .names = names, .withNumberedVariables = false, .withBraces = false});
}

std::string textIn(Machine& machine, Cell term) {
    Heap& heap = machine.heap();
    if (isVariable(term) || tagOf(term) == Tag::Structure)
        expected(heap, "atomic", term);
    if (tagOf(term) != Tag::List)
        return written(machine, term, {.quoted = false});
    std::string text;
    for (const Cell item : itemsIn(heap, term)) {
        if (isSmall(item) && isSmall(heap.argument(term, 0)) && isCharacter(integerIn(item)))
            appendCharacter(text, static_cast<char32_t>(integerIn(item)));
        else if (heap.isAtom(item) && characterCount(heap.name(item)) == 1)
            text += heap.name(item);
        else
            expected(heap, isSmall(heap.argument(term, 0)) ? "character_code" : "character", item);
    }
    return text;
}

} // namespace konnex::machine
