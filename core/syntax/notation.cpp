#include "core/syntax/notation.h"

namespace konnex {

std::map<std::string, Infix, std::less<>> Notation::standardInfixes() {
    using enum Infix::Grouping;
    return {{"=", {}},           {"!=", {}},         {"<", {}},          {"=<", {}},
            {">", {}},           {">=", {}},         {"is", {}},         {".", {600, Right}},
            {"+", {500, Left}},  {"-", {500, Left}}, {"*", {400, Left}}, {"/", {400, Left}},
            {"mod", {400, Left}}};
}

const Infix* Notation::infix(std::string_view name) const {
    const auto found = infixes.find(name);
    return found == infixes.end() ? nullptr : &found->second;
}

bool Notation::isVariable(std::string_view name) const {
    const bool isTextbook = format == Format::Textbook;
    const std::string_view stem =
        name.substr(0, name.find_last_not_of(isTextbook ? "0123456789'_" : "0123456789'") + 1);
    if (constants.contains(name))
        return false;
    const bool isLetterOfAVariable =
        stem.size() == 1 && ((stem[0] >= 'u' && stem[0] <= 'z') ||
                             (isTextbook && hasCapitalVariables && stem[0] >= 'A' && stem[0] <= 'Z'));
    return name.starts_with('_') || isLetterOfAVariable || variables.contains(stem) ||
           variables.contains(name);
}

} // namespace konnex
