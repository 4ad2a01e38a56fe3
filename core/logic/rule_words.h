#pragma once

#include "core/logic/clause.h"

#include <string_view>

namespace konnex {

/// What a rule of inference is called.
struct RuleWords {
    /// In TSTP, and in saved sessions.
    std::string_view formal;
    /// As a command and in a proof.
    std::string_view verb;
    /// As a heading and in a legend.
    std::string_view noun;
};

constexpr RuleWords wordsFor(Rule rule) {
    constexpr auto words = std::to_array<RuleWords>({
        {"input", "assume", "Input"},
        {"resolution", "resolve", "Resolution"},
        {"factoring", "factor", "Factoring"},
        {"instantiation", "evaluate", "Evaluation"},
        {"instantiation", "specialise", "Instance"},
        {"settled", "check", "Checked"},
        {"superposition", "superpose", "Superposition"},
        {"rewriting", "rewrite", "Rewriting"},
        {"equality_resolution", "equate", "Equality resolution"},
        {"equality_factoring", "factor-equations", "Equality factoring"},
        {"subsumption_resolution", "shorten", "Subsumption resolution"},
        {"condensation", "condense", "Condensation"},
        {"redundancy", "drop", "A redundant subgoal"},
        {"weakening", "add", "A surrogate subgoal"},
        {"split_component", "split", "Splitting"},
        {"assume_component", "suppose", "A case"},
        {"abbreviation", "abbreviate", "Abbreviation"},
    });
    return words.at(static_cast<std::size_t>(rule));
}

} // namespace konnex
