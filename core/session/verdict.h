#pragma once

// The public name of this header.

#include "core/verdict/verdict.h" // IWYU pragma: export
