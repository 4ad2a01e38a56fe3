#include "core/syntax/prolog/prolog_reserved.h"

#include "core/logic/primitive.h"

#include <fmt/format.h>

#include <algorithm>

namespace konnex {
namespace {

bool isOneOf(const TermBank& terms, Term term, std::uint32_t arity,
             std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](std::string_view name) { return terms.is(term, name, arity); });
}

} // namespace

bool isControl(const TermBank& terms, Term goal) {
    return terms.is(goal, "!", 0) || isOneOf(terms, goal, 2, {",", ";", "|", "->", "*->"});
}

bool isFixed(const TermBank& terms, Term head) {
    const std::optional<Primitive> primitive = primitiveNamedBy(terms, head);
    return isControl(terms, head) || isOneOf(terms, head, 0, {"true", "fail", "false"}) ||
           isOneOf(terms, head, 1, {"\\+", "call"}) || isOneOf(terms, head, 2, {"=", "=:=", "=\\="}) ||
           (primitive >= Primitive::Less && primitive <= Primitive::Is);
}

bool isStandard(const SymbolTable& symbols, Symbol predicate) {
    constexpr std::string_view standard =
        " =../2 ==/2 @</2 @=</2 @>/2 @>=/2 \\=/2 \\==/2 abolish/1 acyclic_term/1 arg/3 asserta/1 assertz/1 "
        "at_end_of_stream/0 at_end_of_stream/1 atom/1 atom_chars/2 atom_codes/2 atom_concat/3 atom_length/2 "
        "atomic/1 bagof/3 call/2 call/3 call/4 call/5 call/6 call/7 call/8 callable/1 catch/3 char_code/2 "
        "char_conversion/2 clause/2 close/1 close/2 compare/3 compound/1 copy_term/2 "
        "current_char_conversion/2 "
        "current_input/1 current_op/3 current_output/1 current_predicate/1 current_prolog_flag/2 "
        "discontiguous/1 "
        "dynamic/1 findall/3 float/1 flush_output/0 flush_output/1 functor/3 get_byte/1 get_byte/2 "
        "get_char/1 "
        "get_char/2 get_code/1 get_code/2 ground/1 halt/0 halt/1 initialization/1 integer/1 keysort/2 "
        "length/2 "
        "multifile/1 nl/0 nl/1 nonvar/1 number/1 number_chars/2 number_codes/2 numbervars/3 once/1 op/3 "
        "open/3 "
        "open/4 peek_byte/1 peek_byte/2 peek_char/1 peek_char/2 peek_code/1 peek_code/2 phrase/2 phrase/3 "
        "predicate_property/2 put_byte/1 put_byte/2 put_char/1 put_char/2 put_code/1 put_code/2 read/1 "
        "read/2 "
        "read_term/2 read_term/3 repeat/0 retract/1 retractall/1 set_input/1 set_output/1 set_prolog_flag/2 "
        "set_stream_position/2 setof/3 sort/2 stream_property/2 sub_atom/5 subsumes_term/2 term_variables/2 "
        "throw/1 unify_with_occurs_check/2 var/1 write/1 write/2 write_canonical/1 write_canonical/2 "
        "write_term/2 "
        "write_term/3 writeq/1 writeq/2 ";
    return standard.find(fmt::format(" {}/{} ", symbols.name(predicate), symbols.arity(predicate))) !=
           std::string_view::npos;
}

bool isTakenByLogic(const TermBank& terms, Term head) {
    return terms.is(head, "not", 1) || isOneOf(terms, head, 2, {"dif", "Diff", "phrase"});
}

bool isSentenceForm(const TermBank& terms, Term head) {
    return isOneOf(terms, head, 1, {":-", "?-", "<--"}) || isOneOf(terms, head, 2, {":-", "<--", "-->"});
}

} // namespace konnex
