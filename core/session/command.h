#pragma once

// The public name of this header.

#include "core/history/commands.h" // IWYU pragma: export
