#include "core/explain/spaces/rounds_pictures.h"

#include "core/logic/wide_hash.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <deque>

namespace konnex {

namespace {

std::span<const Trace::Fact> factsBy(const Trace& trace, std::size_t step) {
    return {trace.facts.begin(), std::ranges::upper_bound(trace.facts, step, {}, &Trace::Fact::born)};
}

std::vector<std::uint32_t> groundsOf(const Trace::Firing& firing) {
    std::vector<std::uint32_t> grounds = firing.premises;
    if (firing.guard != Trace::none)
        grounds.push_back(firing.guard);
    return grounds;
}

LeastModel::Row rowOf(const Trace& trace, std::uint32_t key) {
    const Trace::Fact& fact = trace.facts[key];
    LeastModel::Row row{key, fact.text, fact.round};
    if (fact.round == 0) {
        row.reason = fact.isMagic
                         ? fmt::format("The goal asks for {}.", fact.text)
                         : fmt::format("{} is given, as clause {}.", fact.text, numberOf(fact.clause));
        return row;
    }
    const Trace::Step& step = trace.steps[fact.born];
    row.premises = groundsOf(trace.firings[fact.born - 1]);
    row.reason =
        step.heading + "." +
        (row.premises.empty() && trace.firings[fact.born - 1].tests.empty() ? "" : " " + step.lines.front());
    return row;
}

void fillTables(const Run& run, std::span<const Trace::Fact> facts, LeastModel& model) {
    constexpr std::size_t mostTables = 60;
    constexpr std::size_t mostRows = 200;
    absl::flat_hash_map<std::optional<Symbol>, std::size_t> places;
    std::vector<std::deque<std::uint32_t>> keys;
    for (std::uint32_t key = 0; key < facts.size(); ++key) {
        const Trace::Fact& fact = facts[key];
        const bool isAProposition = run.terms().arity(fact.atom) == 0;
        const Symbol shared{fact.isMagic ? ~0U : ~1U};
        std::optional<Symbol> name = isAProposition ? shared : fact.relation;
        if (!places.contains(name) && places.size() >= mostTables)
            name.reset();
        const auto [known, isNew] = places.try_emplace(name, keys.size());
        if (isNew) {
            model.tables.push_back({!name             ? "the others"
                                    : !isAProposition ? run.terms().symbols().name(fact.relation)
                                    : fact.isMagic    ? "asked for"
                                                      : "atoms",
                                    name && fact.isMagic});
            keys.emplace_back();
        }
        keys[known->second].push_back(key);
        if (++model.tables[known->second].size > mostRows)
            keys[known->second].pop_front();
    }
    for (std::size_t i = 0; i < keys.size(); ++i)
        for (const std::uint32_t key : keys[i])
            model.tables[i].rows.push_back(rowOf(run.trace(), key));
}

/// Naive iteration fires an instance in its own pass, and again in each later one of its stratum.
void countFirings(const Trace& trace, std::size_t step, LeastModel& model) {
    absl::flat_hash_map<std::uint32_t, LeastModel::Row*> rows;
    for (LeastModel::Table& table : model.tables)
        for (LeastModel::Row& row : table.rows)
            rows[row.key] = &row;
    const std::uint32_t now = model.isComplete ? ~0U : trace.firings[step - 1].pass;
    for (const Trace::Firing& firing : std::span(trace.firings).first(step)) {
        if (firing.result == Trace::none)
            continue;
        const std::uint32_t last =
            firing.stratum < trace.lastPasses.size() ? std::min(now, trace.lastPasses[firing.stratum]) : now;
        const std::uint64_t times = last - firing.pass + 1;
        ++model.firings;
        model.naiveFirings += times;
        if (const auto row = rows.find(firing.result); row != rows.end()) {
            ++row->second->firings;
            row->second->naiveFirings += times;
        }
    }
}

SpaceNode nodeOfAtom(std::uint64_t key, std::string text) {
    SpaceNode node;
    node.key = key;
    node.kind = ClauseKind::Assertion;
    node.before = std::move(text);
    node.state = SpaceNode::State::Given;
    node.numbered = node.fromGoal = false;
    return node;
}

void addProofOf(const Trace& trace, std::size_t answer, Space& space) {
    constexpr std::size_t mostNodes = 1500;
    const auto add = [&](SpaceNode node) {
        space.nodes.push_back(std::move(node));
        return static_cast<std::uint32_t>(space.nodes.size() - 1);
    };
    SpaceNode goal = nodeOfAtom(wideHashOf(answer), trace.firings[answer - 1].denial);
    goal.kind = ClauseKind::Goal;
    goal.clause = trace.firings[answer - 1].clause;
    goal.fromGoal = goal.numbered = true;
    for (std::deque<std::pair<std::uint32_t, std::size_t>> pending{{add(goal), answer}}; !pending.empty();
         pending.pop_front()) {
        const auto [parent, step] = pending.front();
        const Trace::Firing& firing = trace.firings[step - 1];
        if (space.nodes.size() >= mostNodes) {
            space.nodes[parent].note = "…";
            continue;
        }
        for (const std::uint32_t premise : firing.premises) {
            const Trace::Fact& fact = trace.facts[premise];
            SpaceNode node = nodeOfAtom(wideHashOf(answer, space.nodes.size()), fact.text);
            node.clause = fact.clause;
            node.numbered = true;
            node.kind = fact.round == 0 ? ClauseKind::Assertion : ClauseKind::Rule;
            space.arcs.push_back({parent, add(std::move(node)), {}, {}});
            if (fact.round > 0)
                pending.emplace_back(space.arcs.back().to, fact.born);
        }
        for (const std::string& test : firing.tests)
            space.arcs.push_back(
                {parent, add(nodeOfAtom(wideHashOf(answer, space.nodes.size()), test)), {}, {}});
    }
}

Space proofsOfRounds(const Trace& trace, std::size_t step) {
    constexpr std::size_t mostProofs = 4;
    Space space;
    space.kind = SpaceKind::Proof;
    space.isForest = true;
    space.placeholder = "The proof will appear here when there is one.";
    for (std::size_t answer = 1, proofs = 0; answer <= step && proofs < mostProofs; ++answer) {
        if (trace.firings[answer - 1].result == Trace::none && trace.firings[answer - 1].isNew) {
            addProofOf(trace, answer, space);
            ++proofs;
        }
    }
    return space;
}

} // namespace

LeastModel leastModelAt(const Run& run, std::size_t step) {
    const Trace& trace = run.trace();
    const std::span<const Trace::Fact> facts = factsBy(trace, step);
    LeastModel model;
    model.rewritten = trace.rewritten;
    model.hasAGoal = run.report(step, 1, {}).problem->hasGoal();
    model.newestRound = facts.empty() ? 0 : facts.back().round;
    model.isComplete = trace.isComplete && step + 1 == trace.steps.size();
    fillTables(run, facts, model);
    if (step == 0)
        return model;
    countFirings(trace, step, model);
    const Trace::Firing& firing = trace.firings[step - 1];
    model.premises = groundsOf(firing);
    if (firing.result != Trace::none)
        model.result = firing.result;
    return model;
}

Space spaceOfRounds(const Trace& trace, std::size_t step, const SpaceExtent& extent) {
    if (extent.kind == SpaceKind::Proof)
        return proofsOfRounds(trace, step);
    Space space;
    space.kind = SpaceKind::BottomUp;
    space.placeholder = "Each atom that a rule gives will appear here, with its premises.";
    const std::vector<bool> useful = trace.usefulFiringsUpTo(step);
    absl::flat_hash_map<std::uint32_t, std::uint32_t> nodes;
    const auto nodeOf = [&](std::uint32_t key) {
        const auto [known, isNew] = nodes.try_emplace(key, static_cast<std::uint32_t>(space.nodes.size()));
        if (const Trace::Fact& fact = trace.facts[key]; isNew) {
            SpaceNode& node =
                space.nodes.emplace_back(nodeOfAtom(wideHashOf(key), (fact.isMagic ? "← " : "") + fact.text));
            node.kind = fact.isMagic ? ClauseKind::Goal : ClauseKind::Assertion;
            node.state = fact.round == 0 ? SpaceNode::State::Given : SpaceNode::State::Open;
            node.fromGoal = fact.isMagic;
            node.fresh = fact.born == step;
        }
        return known->second;
    };
    for (std::uint32_t own = 1; own <= step; ++own) {
        const Trace::Firing& firing = trace.firings[own - 1];
        if (own > extent.steps && own < step) {
            ++space.hiddenSteps;
            continue;
        }
        std::vector<std::uint32_t> sources = groundsOf(firing);
        std::ranges::transform(sources, sources.begin(), nodeOf);
        std::ranges::sort(sources);
        sources.erase(std::unique(sources.begin(), sources.end()), sources.end());
        const std::uint32_t target = firing.result != Trace::none
                                         ? nodeOf(firing.result)
                                         : static_cast<std::uint32_t>(space.nodes.size());
        if (firing.result == Trace::none) {
            SpaceNode& answer = space.nodes.emplace_back(nodeOfAtom(wideHashOf(own, true), "□"));
            answer.kind = ClauseKind::Empty;
            answer.state = SpaceNode::State::Success;
            answer.fresh = own == step;
        }
        space.nodes[target].onProof = space.nodes[target].onProof || useful[own];
        for (const std::uint32_t source : sources) {
            space.arcs.push_back({source,
                                  target,
                                  source == sources.front() ? std::to_string(numberOf(firing.clause)) : "",
                                  {},
                                  own,
                                  useful[own]});
            space.nodes[source].onProof = space.nodes[source].onProof || useful[own];
        }
    }
    return space;
}

} // namespace konnex
