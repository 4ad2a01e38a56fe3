#include "core/syntax/prolog/prolog_flags.h"

#include <algorithm>
#include <array>

namespace konnex {

std::span<const PrologFlag> prologFlags() {
    using enum PrologFlag::Setting;
    static constexpr auto flags = std::to_array<PrologFlag>({
        {"double_quotes", "string", Honoured},
        {"back_quotes", "codes", Honoured},
        {"unknown", "error", Honoured},
        {"occurs_check", "false", Honoured},
        {"bounded", "false", Fixed},
        {"max_integer", "9223372036854775807", Fixed},
        {"min_integer", "-9223372036854775808", Fixed},
        {"max_arity", "unbounded", Fixed},
        {"integer_rounding_function", "toward_zero", Fixed},
        {"char_conversion", "false", Fixed},
        {"character_escapes", "true", Fixed},
        {"iso", "false", Fixed},
        {"prefer_rationals", "false", Fixed},
        {"float_overflow", "error", Fixed},
        {"float_zero_div", "error", Fixed},
        {"float_undefined", "error", Fixed},
        {"autoload", "true", Fixed},
        {"encoding", "utf8", Fixed},
        {"dialect", "swi", Fixed},
        {"version", "90004", Fixed},
        {"argv", "[]", Fixed},
        {"debug", "false", Free},
        {"debug_on_error", "true", Free},
        {"generate_debug_info", "true", Free},
        {"gc", "true", Free},
        {"optimise", "false", Free},
        {"optimise_unify", "true", Free},
        {"last_call_optimisation", "true", Free},
        {"stack_limit", "1073741824", Free},
        {"table_space", "1073741824", Free},
        {"verbose", "silent", Free},
        {"verbose_load", "silent", Free},
        {"report_error", "true", Free},
        {"color_term", "false", Free},
        {"tty_control", "false", Free},
        {"toplevel_print_anon", "true", Free},
        {"answer_write_options", "[]", Free},
        {"debugger_write_options", "[]", Free},
        {"toplevel_print_options", "[]", Free},
    });
    return flags;
}

bool setQuotes(Notation& notation, std::string_view flag, std::string_view value) {
    constexpr auto names = std::to_array<std::string_view>({"string", "codes", "chars", "atom"});
    const auto* found = std::ranges::find(names, value);
    if (found == names.end() || (flag != "double_quotes" && flag != "back_quotes"))
        return false;
    (flag == "double_quotes" ? notation.doubleQuotes : notation.backQuotes) =
        static_cast<Quotes>(found - names.begin());
    return true;
}

} // namespace konnex
