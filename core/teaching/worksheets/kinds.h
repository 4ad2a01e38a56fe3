#pragma once

#include "core/history/recorded_search.h"
#include "core/teaching/prediction.h"

namespace konnex {

/// One kind of exercise that is done in writing. It keeps nothing but the entries, so a saved session needs
/// no more. Each function may throw SyntaxError, BadInput and LimitReached.
struct WorksheetKind {
    /// Fills in the rest of a worksheet that has only its entries.
    void (*pose)(RecordedSearch&);
    /// Judges the next line.
    std::optional<AnswerFault> (*faultIn)(RecordedSearch&, const std::string&, const std::atomic<bool>* stop);
    /// Why the exercise cannot be solved, if a short search shows that.
    std::optional<std::string> (*whyImpossible)(RecordedSearch&);
};

/// Clausal, prenex and Skolem form.
WorksheetKind conversionWorksheet();
WorksheetKind countermodelWorksheet();
WorksheetKind translationWorksheet();
WorksheetKind unifierWorksheet();
/// The levels of resolution, and the rounds of a least model.
WorksheetKind stagedWorksheet();

/// For the checks that are bound by time.
constexpr Limits aMoment{.seconds = 2};

} // namespace konnex
