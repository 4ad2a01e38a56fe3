#include "core/syntax/prolog/prolog_operators.h"

#include "core/syntax/unicode.h"

#include <absl/strings/str_split.h>

namespace konnex {

Notation prologNotation() {
    struct Group {
        int priority;
        const char* type;
        const char* names;
    };
    constexpr auto groups = std::to_array<Group>({
        {1200, "xfx", ":- --> => <--"},
        {1200, "fx", ":- ?- <--"},
        {1150, "fx",
         "dynamic discontiguous table initialization mode multifile public meta_predicate "
         "module_transparent thread_local thread_initialization volatile"},
        {1105, "xfy", "|"},
        {1100, "xfy", ";"},
        {1050, "xfy", "-> *->"},
        {900, "fy", "\\+"},
        {800, "xfx", ":="},
        {700, "xfx", R"(= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >= =@= \=@= as >:< :<)"},
        {600, "xfy", ":"},
        {500, "yfx", R"(+ - /\ \/)"},
        {400, "yfx", "* / // mod rem div rdiv xor << >>"},
        {200, "xfx", "**"},
        {200, "xfy", "^"},
        {200, "fy", "- + \\"},
        {1, "fx", "$"},
    });
    Notation notation;
    notation.format = Format::Prolog;
    notation.infixes = {{",", {1000, Infix::Grouping::Right}}};
    for (const Group& group : groups)
        for (const std::string& name : std::vector<std::string>(absl::StrSplit(group.names, ' ')))
            declareOperator(notation, group.priority, group.type, name);
    return notation;
}

bool isBareAtom(std::string_view name) {
    if (name == "[]" || name == "!" || name == ";" || name == "{}")
        return true;
    const char32_t first = characterAt(name, 0).code;
    const bool word = isLetter(first) && !isCapital(first);
    if (name.empty() || name == "." || name.starts_with("/*"))
        return false;
    if (isSign(first) && characterCount(name) == 1)
        return true;
    for (; !name.empty(); name.remove_prefix(characterAt(name, 0).length))
        if (!(word ? continuesName : isSymbolCharacter)(characterAt(name, 0).code))
            return false;
    return true;
}

bool declareOperator(Notation& notation, std::int64_t priority, std::string_view type,
                     const std::string& name) {
    constexpr auto types = std::to_array<std::string_view>({"xfx", "xfy", "yfx", "fx", "fy", "xf", "yf"});
    if (priority < 0 || priority > 1200 || std::ranges::find(types, type) == types.end() || name == "," ||
        (name == "|" && (type.size() != 3 || (priority > 0 && priority <= 1000))) || name == "[]" ||
        name == "{}")
        return false;
    auto& table = type.size() == 3      ? notation.infixes
                  : type.front() == 'f' ? notation.prefixes
                                        : notation.postfixes;
    if (priority == 0)
        table.erase(name);
    else
        table[name] = {static_cast<int>(priority), type.front() == 'y'  ? Infix::Grouping::Left
                                                   : type.back() == 'y' ? Infix::Grouping::Right
                                                                        : Infix::Grouping::None};
    return true;
}

} // namespace konnex
