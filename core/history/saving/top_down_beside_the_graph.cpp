#include "core/history/saving/top_down_beside_the_graph.h"

#include "core/logic/answer.h"
#include "core/syntax/clause_writer.h"
#include "core/verdict/remark_words.h"

#include <fmt/format.h>

namespace konnex {
namespace {

/// Takes top-down's steps on a graph of its own, and writes down the goals.
class TracedTopDown : public Engine {
public:
    using Engine::Engine;

private:
    static constexpr std::size_t longestTerm = 100;

    void start() override { attempt().start(); }

    void advance() override {
        Trace& trace = traceToWrite();
        if (trace.steps.empty()) {
            trace.steps.push_back({"The goal"});
            for (const InputClause& input : attempt().problem().clauses)
                if (input.clause->isDenial())
                    add(*input.clause, Trace::none, "");
            return;
        }
        const std::optional<Move> move = attempt().hasEnded() ? std::nullopt : attempt().nextMove();
        if (!move) {
            trace.steps.push_back({"No branch is left"});
            for (Trace::Node& node : trace.nodes)
                node.closed = std::min(node.closed, trace.now());
            return;
        }
        const std::uint32_t parent = nodes_.at(move->first.clause);
        if (const ClausePtr result = attempt().take(*move)) {
            const std::string rule =
                move->kind == Move::Kind::Resolve ? std::to_string(numberOf(move->second.clause)) : "";
            if (move->isCounted())
                trace.steps.push_back(
                    {rule.empty() ? "Evaluate a primitive" : "Resolve with clause " + rule});
            add(*result, parent, rule);
        }
        for (const Remark& remark : attempt().search().takeRemarks()) {
            RemarkWords words = wordsOf({attempt().problem().terms, task().notation, longestTerm}, remark);
            trace.nodes[nodes_.at(remark.goal->id)].reasons.emplace_back(trace.now(), std::move(words.brief));
        }
    }

    void add(const Clause& goal, std::uint32_t parent, const std::string& rule) {
        const TermWriter writer(attempt().problem().terms, task().notation, longestTerm);
        Trace::Node node{.kind = goal.isEmpty() ? Trace::Node::Kind::Success : Trace::Node::Kind::Goal,
                         .parent = parent,
                         .rule = rule};
        for (const Literal& subgoal : goal.literals)
            node.before += (node.before.empty() ? "" : ", ") + writeAtom(writer, subgoal, goal.names);
        std::vector<Term> alternatives;
        for (const Term folded : goal.answers)
            alternatives.push_back(unfold(attempt().problem().terms, folded));
        node.note = answerSoFar(writer, attempt().problem(), alternatives, goal.names);
        traceToWrite().steps.back().lines.push_back(goal.isEmpty() ? "No subgoal is left."
                                                                   : "The goal is ← " + node.before);
        nodes_[goal.id] = traceToWrite().add(std::move(node));
    }

    absl::flat_hash_map<ClauseId, std::uint32_t> nodes_;
};

} // namespace

std::shared_ptr<Run> runOfTopDownBesideTheGraph(RecordedSearch& session) {
    Task task = session.wholeTask();
    // That search had no deletion rules, and no lemmas.
    task.options.deletion.purity = task.options.deletion.subsumption = false;
    task.options.deletion.tautologies = TautologyMode::Off;
    task.options.lemmas = task.options.factoring = false;
    return std::make_shared<Run>(std::move(task),
                                 PlannedSearch{PlannedSearch::Method::Inheritance, "top-down"},
                                 session.budget(), [](const Engine::Setup& setup) -> std::unique_ptr<Engine> {
                                     return std::make_unique<TracedTopDown>(setup);
                                 });
}

} // namespace konnex
