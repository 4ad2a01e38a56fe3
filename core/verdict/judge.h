#pragma once

#include "core/control/search.h"
#include "core/logic/model.h"
#include "core/syntax/term_writer.h"
#include "core/verdict/answers.h"
#include "core/verdict/verdict.h"

namespace konnex {

/// Why a search is not going on.
struct Ending {
    /// Set when there is no move left.
    std::optional<Incompleteness> exhausted;
    std::optional<Limit> limit;
    /// What shows that the clauses are consistent, if that is a model. It has passed its check.
    std::shared_ptr<const Model> model = {};
};

WrittenAnswer writeAnswer(const TermWriter& writer, const Problem& problem,
                          std::span<const Term> alternatives, std::span<const Symbol> names = {});

/// The same as text, without a variable that still stands for itself. In one of several alternatives that is
/// `?`.
std::string answerSoFar(const TermWriter& writer, const Problem& problem, std::span<const Term> alternatives,
                        std::span<const Symbol> names);

/// The only place where a status is decided. `answers` must have passed the checker.
/// At most `mostAnswers` of them are written out.
Verdict judge(const Problem& problem, const TermWriter& writer, const Answers& answers,
              const Progress& progress, Ending ending, std::size_t mostAnswers = ~std::size_t{0});

/// The verdict when a limit was reached before there was a search.
Verdict judge(Limit limit);

} // namespace konnex
