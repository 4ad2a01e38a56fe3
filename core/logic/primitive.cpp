#include "core/logic/primitive.h"

#include <array>

namespace konnex {

std::optional<Primitive> primitiveNamedBy(const TermBank& terms, Term atom) {
    constexpr auto names = std::to_array<std::pair<std::string_view, std::uint32_t>>({{"Plus", 3},
                                                                                      {"Times", 3},
                                                                                      {"<", 2},
                                                                                      {"=<", 2},
                                                                                      {">", 2},
                                                                                      {">=", 2},
                                                                                      {"is", 2},
                                                                                      {"Diff", 2},
                                                                                      {"not", 1}});
    for (std::size_t i = 0; i < names.size(); ++i)
        if (terms.is(atom, names.at(i).first, names.at(i).second))
            return static_cast<Primitive>(i);
    return std::nullopt;
}

} // namespace konnex
