#include "core/engines/prolog/builtins.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/term_writer.h"
#include "core/syntax/unicode.h"

#include <utf8proc.h>

namespace konnex::machine {
namespace {

[[noreturn]] void raiseSyntaxError(Machine& m, std::string_view cause) {
    raise(m.terms(), "syntax_error", {m.terms().make(cause)});
}

bool readNumber(Machine& m) {
    const std::string text = textIn(m, m[0]);
    const Notation none;
    try {
        PrologTermParser parser(m.terms(), none,
                                std::string_view(text).substr(text.starts_with('+') ? 1 : 0));
        parser.restartAt(0);
        const Cell term = m.heap().load(parser.sentence(true));
        return isNumber(term) && parser.atEndOfFile() && !text.ends_with(' ') && m.give(1, term);
    } catch (const SyntaxError&) {
        return false;
    }
}

bool readFromText(Machine& m) {
    const std::string text = textIn(m, m[0]);
    try {
        PrologTermParser parser(m.terms(), m.setup().notation, text);
        parser.restartAt(0);
        return m.give(1, m.heap().load(parser.sentence(true)));
    } catch (const SyntaxError& error) {
        raiseSyntaxError(m, error.cause);
    }
}

/// Where the first sentence of a text ends, if it does.
std::optional<std::size_t> endOfSentence(std::string_view text) {
    for (std::size_t offset = 0; offset < text.size();) {
        try {
            const PrologToken token = readPrologToken(text, offset);
            if (token.kind == PrologToken::Kind::FullStop)
                return token.end;
            offset = token.end;
        } catch (const SyntaxError& error) {
            if (text.substr(error.offset).starts_with("/*"))
                break;
            offset = std::max(offset, error.offset) + 1;
        }
    }
    return std::nullopt;
}

bool readTerm(Machine& m) {
    std::string& unread = m.memory().unread;
    std::optional<std::size_t> end = endOfSentence(unread);
    for (std::optional<std::string> more; !end && (more = m.setup().console.read());
         end = endOfSentence(unread)) {
        m.heap().budget().spend(unread.size());
        unread += *more;
    }
    const std::string text = unread.substr(0, end.value_or(unread.size()));
    unread.erase(0, text.size());
    try {
        PrologTermParser parser(m.terms(), m.setup().notation, text);
        parser.restartAt(0);
        return m.give(0, parser.atEndOfFile() ? m.heap().makeAtom("end_of_file")
                                              : m.heap().load(parser.sentence(false)));
    } catch (const SyntaxError& error) {
        raiseSyntaxError(m, error.cause);
    }
}

bool readCode(Machine& m) {
    std::string& unread = m.memory().unread;
    for (std::optional<std::string> more; unread.empty() && (more = m.setup().console.read());)
        unread = std::move(*more);
    if (unread.empty())
        return m.give(0, integerCell(-1));
    const auto character = characterAt(unread, 0);
    unread.erase(0, character.length);
    return m.give(0, integerCell(character.code));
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

bool writeTerm(Machine& m, const PrologStyle& style) {
    m.write(written(m, m[0], style));
    return true;
}

bool defineOperator(Machine& m) {
    if (!m.heap().isAtom(m[2]))
        expected(m.heap(), "atom", m[2]);
    if (!declareOperator(m.setup().notation, smallIntegerIn(m.heap(), m[0]), textIn(m, m[1]),
                         m.heap().name(m[2])))
        outOfDomain(m.heap(), "operator_specifier", m[1]);
    return true;
}

/// As a list of op(Priority, Type, Name).
bool listOperators(Machine& m) {
    Heap& heap = m.heap();
    const Notation& notation = m.setup().notation;
    std::vector<Cell> items;
    for (const auto* table : {&notation.prefixes, &notation.infixes, &notation.postfixes})
        for (const auto& [name, own] : *table) {
            std::string type = table == &notation.prefixes             ? ""
                               : own.grouping == Infix::Grouping::Left ? "y"
                                                                       : "x";
            type += table == &notation.postfixes ? "f" : own.grouping == Infix::Grouping::Right ? "fy" : "fx";
            items.push_back(heap.make(
                "op", std::array{integerCell(own.priority), heap.makeAtom(type), heap.makeAtom(name)}));
        }
    return m.give(0, heap.makeList(items));
}

// clang-format off
const auto textSpecs = std::to_array<BuiltinSpec>({
    {"$codes", 2, characterCodes},
    {"$atom", 2, [](Machine& m) { return fromCodes(m, SymbolKind::Plain); }},
    {"$string", 2, [](Machine& m) { return fromCodes(m, SymbolKind::DistinctObject); }},
    {"$number", 2, readNumber},
    {"$parse", 2, readFromText},
    {"$is_letter", 1, [](Machine& m) { return isLetter(static_cast<char32_t>(smallIntegerIn(m.heap(), m[0]))); }},
    {"upcase_atom", 2, [](Machine& m) { return changeCase(m, utf8proc_toupper); }},
    {"downcase_atom", 2, [](Machine& m) { return changeCase(m, utf8proc_tolower); }},
    {"write", 1, [](Machine& m) { return writeTerm(m, {.quoted = false}); }},
    {"writeq", 1, [](Machine& m) { return writeTerm(m, {}); }},
    {"write_canonical", 1, [](Machine& m) { return writeTerm(m, {.withOperators = false}); }},
    {"nl", 0, [](Machine& m) { m.write("\n"); return true; }},
    {"format", 2, [](Machine& m) { m.write(formatted(m, m[0], m[1], m.memory().column)); return true; }},
    {"$format", 3, [](Machine& m) { return m.give(2, m.heap().makeAtom(formatted(m, m[0], m[1], 0))); }},
    {"read", 1, readTerm},
    {"$op", 3, defineOperator},
    {"$operators", 1, listOperators},
    {"$read_code", 1, readCode},
});
// clang-format on

} // namespace

std::span<const BuiltinSpec> textBuiltins() {
    return textSpecs;
}

std::string written(Machine& machine, Cell term, const PrologStyle& style) {
    if (!style.quoted && tagOf(term) == Tag::Atom)
        return machine.heap().name(term);
    std::vector<Cell> variables;
    const Term stored = machine.heap().store(term, &variables);
    if (machine.terms().size(stored) > 20 * TermWriter::largestWhole)
        throw LimitReached(Limit::Memory);
    std::vector<Symbol> names;
    names.reserve(variables.size());
    for (const Cell variable : variables)
        names.push_back(machine.terms().symbols().intern("_G" + std::to_string(addressOf(variable))));
    PrologStyle named = style;
    named.names = names;
    return writeProlog(machine.terms(), machine.setup().notation, stored, named);
}

std::string textIn(Machine& machine, Cell term) {
    Heap& heap = machine.heap();
    if (isVariable(term) || tagOf(term) == Tag::Structure)
        expected(heap, "atomic", term);
    if (tagOf(term) != Tag::List)
        return written(machine, term, {.quoted = false});
    std::string text;
    for (const Cell item : itemsIn(heap, term)) {
        if (isSmall(item) && isCharacter(integerIn(item)))
            appendCharacter(text, static_cast<char32_t>(integerIn(item)));
        else if (heap.isAtom(item) && characterCount(heap.name(item)) == 1)
            text += heap.name(item);
        else
            expected(heap, "character", item);
    }
    return text;
}

} // namespace konnex::machine
