#pragma once

#include "core/session/load.h"

namespace konnex {

enum class Clausification : std::uint8_t { None, Plain, Explained };

/// A problem in another notation. An explanation comes first, as comments. Throws as load() does.
/// Warnings are added to `warnings`.
std::string convert(Source source, std::span<const Setting> settings, Format target,
                    Clausification clausification, std::vector<Diagnostic>& warnings);

} // namespace konnex
