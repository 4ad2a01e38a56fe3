#include "app/cli/step_json.h"

#include "core/logic/rule_words.h"
#include "core/session/graph_changes.h"
#include "core/session/queries.h"
#include "core/snapshot/choice_map.h"
#include "core/syntax/clause_writer.h"

namespace konnex::cli {
namespace {

Json endsOf(const ShownLink& link) {
    return Json::array({nameOf(std::min(link.from, link.to)), nameOf(std::max(link.from, link.to))});
}

Json linksOf(const GraphSnapshot& graph, ShownLink::Kind kind) {
    Json links = Json::array();
    for (const ShownLink& link : graph.links)
        if (link.kind == kind && !link.isForbidden)
            links.push_back(endsOf(link));
    return links;
}

Json removableOf(const GraphSnapshot& graph) {
    Json all = Json::array();
    for (const ShownClause& clause : graph.clauses)
        if (!clause.doom.empty())
            all.push_back(
                {{"clause", numberOf(clause.id)}, {"cause", clause.doom.substr(0, clause.doom.find(' '))}});
    for (const ShownLink& link : graph.links)
        if (link.tautology == ShownLink::Tautology::Doomed)
            all.push_back({{"link", endsOf(link)}, {"cause", "tautology"}});
    return all;
}

Json evaluationsOf(const GraphSnapshot& graph) {
    Json atoms = Json::array();
    for (const ShownLink& link : graph.links)
        if (link.kind == ShownLink::Kind::Evaluation)
            atoms.push_back(nameOf(link.from));
    return atoms;
}

Json ruleLinksOf(const GraphSnapshot& graph) {
    Json links = Json::array();
    for (const ShownLink& link : graph.links)
        if (link.kind == ShownLink::Kind::Rule)
            links.push_back({nameOf(link.from), nameOf(link.to), wordsFor(link.derivation.rule).verb});
    return links;
}

Json listsOf(Session& session, const GraphSnapshot& graph, StepReplies replies) {
    Json lists{{"clauses", Json::array()},
               {"links", linksOf(graph, ShownLink::Kind::Link)},
               {"pseudo_links", linksOf(graph, ShownLink::Kind::Pseudo)},
               {"factor_links", linksOf(graph, ShownLink::Kind::Factor)},
               {"evaluations", evaluationsOf(graph)},
               {"parents", Json::array()}};
    for (const ShownClause& clause : graph.clauses) {
        std::vector<std::uint32_t> parents(clause.parents.size());
        std::ranges::transform(clause.parents, parents.begin(), numberOf);
        lists["clauses"].push_back({{"id", numberOf(clause.id)}, {"text", clause.text}});
        if (!parents.empty())
            lists["parents"].push_back({{"id", numberOf(clause.id)}, {"of", parents}});
    }
    // A student who has to predict them is not told them.
    if (!replies.hasResolvents || session.task().exercise.prediction != Exercise::Prediction::None)
        return lists;
    for (const auto& [key, kind] :
         {std::pair("resolvents", ShownLink::Kind::Link), {"factors", ShownLink::Kind::Factor}}) {
        Json& results = lists[key] = Json::array();
        for (const ShownLink& link : graph.links)
            if (link.kind == kind && !link.isForbidden)
                results.push_back(resolventOf(session, link.move()));
    }
    return lists;
}

Json graphOf(Session& session, StepReplies replies, std::optional<std::size_t> since) {
    if (const std::optional<GraphChanges> changes =
            replies.hasOnlyChanges && since ? changesSince(session, *since) : std::nullopt) {
        GraphSnapshot gone;
        gone.links = changes->removedLinks;
        std::vector<std::uint32_t> numbers(changes->removedClauses.size());
        std::ranges::transform(changes->removedClauses, numbers.begin(), numberOf);
        return {{"added", listsOf(session, changes->added, replies)},
                {"removed",
                 {{"clauses", numbers},
                  {"links", linksOf(gone, ShownLink::Kind::Link)},
                  {"pseudo_links", linksOf(gone, ShownLink::Kind::Pseudo)},
                  {"factor_links", linksOf(gone, ShownLink::Kind::Factor)}}}};
    }
    const GraphSnapshot graph = snapshotOfGraph(session);
    Json lists = listsOf(session, graph, replies);
    lists["removable"] = removableOf(graph);
    if (session.graph().isOrdered())
        lists["rule_links"] = ruleLinksOf(graph);
    return lists;
}

Json movesOf(const Session& session, std::size_t since) {
    Json moves = Json::array();
    while (since < session.position()) {
        const auto& step = session.history()[++since];
        if (!step.infers() || !step.move->isCounted())
            continue;
        Json& move = moves.emplace_back(
            Json{{"move", typed(*step.move)}, {"by", step.isByHand() ? "hand" : step.strategy}});
        if (step.result)
            move.update({{"id", numberOf(step.result->id)}, {"text", textOfClause(session, *step.result)}});
    }
    return moves;
}

} // namespace

Json stateOf(Session& session, StepReplies replies, std::optional<std::size_t> since) {
    const Verdict verdict = session.verdict();
    Json state{{"status", nameOf(verdict.status)}};
    Json lists = graphOf(session, replies, since);
    for (auto list = lists.begin(); list != lists.end(); ++list)
        state[list.key()] = std::move(list.value());
    state.update({{"answers", jsonOf(verdict.answers)},
                  {"steps", verdict.steps},
                  {"message", verdict.sentence},
                  {"branch", session.history().branch() + 1},
                  {"branches", session.history().branches().size()},
                  {"moves", movesOf(session, since.value_or(session.position()))}});
    if (const std::string& name = session.history().branches()[session.history().branch()].name;
        !name.empty())
        state["branch_name"] = name;
    if (!verdict.conditionalAnswers.empty())
        state["conditional_answers"] = verdict.conditionalAnswers;
    for (const Diagnostic& omission : session.omissions())
        state["warnings"].push_back(omission.cause);
    if (verdict.output)
        state["output"] = *verdict.output;
    if (verdict.model)
        state["model"] = jsonOf(*verdict.model);
    if (const std::optional<ExerciseReport> report = reportOnExercise(session))
        state["exercise"] = {{"task", report->task},
                             {"solved", report->solved},
                             {"message", report->standing},
                             {"hints", report->hints},
                             {"wrong_predictions", report->wrongPredictions}};
    if (!session.worksheet().question.empty())
        state["exercise"]["question"] = session.worksheet().question;
    if (const PlaceInSheet& sheet = session.task().sheet; sheet.isSet())
        state.update({{"part", sheet.part()}, {"parts", sheet.parts}});
    if (const std::optional<std::size_t> position = stepThatLostTheProof(session))
        state["proof_lost_at"] = *position;
    for (const Restriction kept : restrictionsKeptByTheProof(session))
        state["proof_kinds"].push_back(wordsFor(kept).name);
    if (!session.doubts().empty())
        state["doubts"] = jsonOf(session.doubts());
    if (session.pause())
        state["paused"] = session.pause().value();
    return state;
}

} // namespace konnex::cli
