#pragma once

#include "core/question/problem.h"
#include "core/syntax/document.h"

namespace konnex {

/// A document, and the problem that it gives.
struct Interpreted {
    const Document* document;
    const Problem* problem;
};

/// What a converted problem does not keep of the original, each as a cause and a mend. Nothing if both ask
/// the same.
std::vector<std::pair<std::string, std::string>> differencesBetween(Interpreted original,
                                                                    Interpreted converted);

} // namespace konnex
