#include "core/syntax/prolog/prolog_reserved.h"

#include "core/logic/primitive.h"

#include <algorithm>

namespace konnex {
namespace {

bool isOneOf(const TermBank& terms, Term term, std::uint32_t arity,
             std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](std::string_view name) { return terms.is(term, name, arity); });
}

} // namespace

bool isControl(const TermBank& terms, Term goal) {
    return terms.is(goal, "!", 0) || isOneOf(terms, goal, 2, {",", ";", "->", "*->"});
}

bool isFixed(const TermBank& terms, Term head) {
    const std::optional<Primitive> primitive = primitiveNamedBy(terms, head);
    return isControl(terms, head) || isOneOf(terms, head, 0, {"true", "fail", "false"}) ||
           isOneOf(terms, head, 1, {"\\+", "call"}) || isOneOf(terms, head, 2, {"=", "=:=", "=\\="}) ||
           (primitive >= Primitive::Less && primitive <= Primitive::Is);
}

bool isTakenByLogic(const TermBank& terms, Term head) {
    return terms.is(head, "not", 1) || isOneOf(terms, head, 2, {"dif", "Diff", "phrase"});
}

bool isSentenceForm(const TermBank& terms, Term head) {
    return isOneOf(terms, head, 1, {":-", "?-", "<--"}) || isOneOf(terms, head, 2, {":-", "<--", "-->"});
}

} // namespace konnex
