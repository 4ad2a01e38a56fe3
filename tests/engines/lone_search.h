#pragma once

#include "core/engines/graph/graph_negation.h"
#include "core/history/proof_script.h"
#include "core/proof/ancestry.h"
#include "core/prover/engines.h"
#include "core/prover/judge.h"
#include "core/superposition/saturation_options_text.h"
#include "tests/support/helpers.h"

namespace konnex::test {

/// One search by itself.
struct LoneSearch {
    LoneSearch(Task own, PlannedSearch how, bool keepsProofs = true, std::uint64_t work = 200'000)
        : task(std::move(own)), planned(std::move(how)),
          engine(makeEngine(setupFor(task, planned, Budget(), {keepsProofs, keepsProofs}))) {
        engine->takeTurn(work);
    }
    [[nodiscard]] Verdict verdict() const { return judge(engine->report({}), task.notation); }
    [[nodiscard]] ClausePtr refutation() const {
        return engine->evidence().answers().all().front().refutation;
    }
    [[nodiscard]] bool hasUsed(Rule rule) const {
        return std::ranges::any_of(derivationOf(refutation()),
                                   [&](const ClausePtr& step) { return step->from.rule == rule; });
    }

    Task task;
    PlannedSearch planned;
    std::unique_ptr<Engine> engine;
};

inline PlannedSearch tuned(const std::string& choices) {
    return {.tuning = tuningIn(choices + " queue turns=3 queue prefers=oldest")};
}

/// Takes the steps of a proof on a fresh graph, as the window does, and gives the last clause.
inline ClausePtr played(LoneSearch& search) {
    Budget budget;
    Evidence evidence(search.task.problem, {}, budget, makeGraphNegation);
    GraphSearch fresh(evidence, true);
    Graph& graph = fresh.search().procedure().graph();
    for (const InputClause& input : evidence.problem().clauses)
        graph.addUnlinked(input.clause);
    graph.becomeOrdered();
    for (const ProofScript::Line& line : ProofScript(search.task.problem, search.engine->evidence()).lines)
        fresh.take(Move::along(line.link), GraphSearch::Effects::Bare);
    return evidence.answers().all().empty() ? nullptr : evidence.answers().all().front().refutation;
}

} // namespace konnex::test
