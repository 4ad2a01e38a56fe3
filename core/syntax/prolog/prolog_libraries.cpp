#include "core/syntax/prolog/prolog_libraries.h"

#include "core/syntax/prolog/prolog_operators.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace konnex {

namespace {

bool isOfFiniteDomains(std::string_view library) {
    return library == "clpfd" || library == "clp/clpfd" || library == "bounds" || library == "clpz";
}

} // namespace

std::optional<std::string> whyRefused(std::string_view library) {
    constexpr auto known =
        std::to_array<std::string_view>({"aggregate", "apply",      "apply_macros", "assoc",
                                         "backcomp",  "ctypes",     "dcg/basics",   "dcg/high_order",
                                         "debug",     "dif",        "edinburgh",    "error",
                                         "gensym",    "heaps",      "listing",      "lists",
                                         "occurs",    "ordsets",    "pairs",        "quintus",
                                         "random",    "readln",     "readutil",     "solution_sequences",
                                         "sort",      "statistics", "strings",      "tabling",
                                         "terms",     "when",       "writef",       "yall"});
    if (std::ranges::find(known, library) != known.end())
        return std::nullopt;
    if (isOfFiniteDomains(library))
        return fmt::format("library({}) is CLP(FD), and Konnex has no constraints over finite domains",
                           library);
    if (library == "clpr" || library == "clpq" || library == "clpb" || library == "chr")
        return fmt::format("library({}) is a constraint solver, which Konnex does not have", library);
    return fmt::format("Konnex does not have library({})", library);
}

void declareOperatorsOf(std::string_view library, Notation& notation) {
    if (!isOfFiniteDomains(library))
        return;
    for (const char* name : {"#=", "#\\=", "#<", "#>", "#=<", "#>=", "in", "ins"})
        declareOperator(notation, 700, "xfx", name);
    declareOperator(notation, 760, "yfx", "#<==>");
    declareOperator(notation, 750, "xfy", "#==>");
    declareOperator(notation, 750, "yfx", "#<==");
    declareOperator(notation, 740, "yfx", "#\\/");
    declareOperator(notation, 730, "yfx", "#\\");
    declareOperator(notation, 720, "yfx", "#/\\");
    declareOperator(notation, 710, "fy", "#\\");
    declareOperator(notation, 450, "xfx", "..");
}

} // namespace konnex
