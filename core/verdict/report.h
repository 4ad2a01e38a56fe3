#pragma once

#include "core/control/search.h"
#include "core/verdict/answers.h"

namespace konnex {

/// Why a search is not going on.
struct Ending {
    /// Set when there is no move left.
    std::optional<Incompleteness> exhausted;
    std::optional<Limit> limit;
    /// What shows that the clauses are consistent, if that is a model. It has passed its check.
    std::shared_ptr<const Model> model = {};
};

/// What the Prolog machine has to add, since it keeps no derivation.
struct MachineReport {
    bool hasAQuery = true;
    /// A procedure says something of the goal's variables, and only a proof could tell what.
    bool losesAnswers = false;
    /// Why the run cannot go on, where there is more to say than the ending does.
    std::string obstacle = {};
    std::optional<std::string> output = {};
    /// What the user must know beside the answers, such as a directive that failed. Each is a sentence.
    std::vector<std::string> notes = {};
};

/// The evidence that an engine has at some moment: checked derivations, a checked model, or exhaustion with
/// its reason.
struct Report {
    const Problem* problem;
    std::span<const Answer> answers, conditionalAnswers;
    Progress progress;
    Ending ending;
    /// A model that has rejected a goal.
    std::shared_ptr<const Model> diagram = {};
    std::optional<MachineReport> machine = {};
};

} // namespace konnex
