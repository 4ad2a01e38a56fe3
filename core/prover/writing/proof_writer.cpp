#include "core/prover/writing/proof_writer.h"

#include "core/logic/rule_words.h"
#include "core/proof/ancestry.h"
#include "core/prover/writing/step_reasons.h"
#include "core/prover/writing/tstp_writer.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formula_writer.h"

#include <fmt/format.h>

namespace konnex {
std::string justificationOf(const Problem& problem, const Clause& clause) {
    const Derivation& from = clause.from;
    const auto end = [&](std::size_t parent, std::size_t atom) {
        return Occurrence{from.parents.at(parent)->id, from.atoms.at(atom)};
    };
    switch (from.rule) {
    case Rule::Input: {
        const InputClause& input = *problem.input(clause.id);
        const std::string what = !input.origin.empty() ? input.origin
                                 : clause.fromGoal     ? "the goal"
                                                       : "given";
        return input.label.empty() || input.form ? what : input.label + ", " + what;
    }
    case Rule::Resolution:
        return fmt::format("resolve {} {}", nameOf(std::min(end(0, 0), end(1, 1))),
                           nameOf(std::max(end(0, 0), end(1, 1))));
    case Rule::Factoring: return fmt::format("factor {} {}", nameOf(end(0, 0)), nameOf(end(0, 1)));
    case Rule::Evaluation: return "evaluate " + nameOf(end(0, 0));
    case Rule::Instance: return fmt::format("an instance of {}", numberOf(from.parents[0]->id));
    case Rule::Superposition:
    case Rule::Rewriting:
    case Rule::SubsumptionResolution:
        return fmt::format("{} {} {}", wordsFor(from.rule).verb, nameOf(end(0, 0)), nameOf(end(1, 1)));
    case Rule::EqualityFactoring:
    case Rule::Condensation:
        return fmt::format("{} {} {}", wordsFor(from.rule).verb, nameOf(end(0, 0)), nameOf(end(0, 1)));
    case Rule::EqualityResolution: return "equate " + nameOf(end(0, 0));
    case Rule::Split: return "split off the part with " + nameOf(end(0, 0));
    case Rule::Case: return "suppose the part with " + nameOf(end(0, 0));
    case Rule::Abbreviation: return "abbreviate a term of " + nameOf(end(0, 0));
    case Rule::Redundancy: return "drop " + nameOf(end(0, 0)) + ", on trust in the properties";
    case Rule::Surrogate: return fmt::format("{} with one more subgoal", numberOf(from.parents[0]->id));
    case Rule::Settled: break;
    }
    return "checked earlier";
}

std::string writeProof(const TermWriter& writer, const Problem& problem, const ClausePtr& clause,
                       TermBank* terms) {
    if (writer.notation().format == Format::Tptp)
        return writeTstp(writer, problem, clause);
    const std::size_t width = std::to_string(numberOf(clause->id)).size();
    std::string text;
    absl::flat_hash_set<const ClausalForm*> forms;
    for (const ClausePtr& step : derivationOf(clause)) {
        if (const InputClause* input = problem.input(step->id);
            input != nullptr && input->form && forms.insert(input->form.get()).second)
            text += fmt::format("% {} {}\n", input->form->isConjecture ? "@prove" : "@assume",
                                writeFormula(writer, *input->form));
        StepReason reason = terms != nullptr && step->from.rule != Rule::Input
                                ? reasonFor(*terms, writer, problem, *step)
                                : StepReason{};
        if (reason.rule.empty() || !writer.notation().isClassical())
            reason.rule = justificationOf(problem, *step);
        text += fmt::format("{:>{}}: {:<48} % {}{}\n", numberOf(step->id), width, writeClause(writer, *step),
                            reason.rule, reason.unifier.empty() ? "" : ": " + reason.unifier);
    }
    return text;
}

} // namespace konnex
