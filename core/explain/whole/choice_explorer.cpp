#include "core/explain/whole/choice_explorer.h"

#include "core/engines/graph/graph_negation.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {

ChoiceExplorer::ChoiceExplorer(const Task& task, const std::atomic<bool>* stop)
    : options_(task.options), notation_(task.notation), budget_(options_.limits, stop),
      evidence_(task.problem, options_, budget_, makeGraphNegation),
      canoniser_(evidence_.problem().terms, budget_),
      takesFactors_(options_.factoring && !task.problem.isHorn()) {
    Problem& problem = evidence_.problem();
    DeletionRules rules = options_.deletion;
    rules.byHand = false;
    Standing& start = way_.emplace_back(0, Standing{Procedure(problem.terms, budget_, rules)}).second;
    start.procedure.resolver().nameVariables(problem.goalVariables);
    start.procedure.start(problem.clauses);
    start.procedure.simplify();
    start.isRefuted = std::ranges::any_of(problem.clauses,
                                          [](const InputClause& input) { return input.clause->isEmpty(); });
    const Graph& graph = start.procedure.graph();
    map_.states.push_back({.clauses = static_cast<std::uint32_t>(graph.clauseCount()),
                           .links = static_cast<std::uint32_t>(graph.linkCount()),
                           .isOpen = !start.isRefuted});
    map_.refuted = start.isRefuted ? 0 : ChoiceMap::none;
    states_[formOf(start)] = 0;
    choicesOf_.emplace_back();
}

std::vector<Move> ChoiceExplorer::movesAt(Standing& standing) {
    std::vector<Move> moves;
    const Graph& graph = standing.procedure.graph();
    for (const Link link : graph.links())
        if ((!link.isPseudo() || options_.deletion.isPlain) &&
            allows(options_.restriction, graph.clause(link.condition.clause),
                   graph.clause(link.conclusion.clause), standing.newest.get()))
            moves.push_back(Move::resolve(link));
    for (const ClauseId id : graph.clauses()) {
        for (AtomPosition i = 0; i < graph.clause(id).size(); ++i)
            if (evidence_.primitives().isReady(graph.literal({id, i})))
                moves.push_back(Move::evaluate({id, i}));
        if (takesFactors_)
            std::ranges::transform(standing.procedure.factorLinks(id), std::back_inserter(moves),
                                   Move::factor);
    }
    return moves;
}

ChoiceExplorer::Standing ChoiceExplorer::after(const Standing& standing, Move move) {
    budget_.spend(standing.procedure.graph().atomCount() + standing.procedure.graph().linkCount());
    Standing next = standing;
    Incompleteness ignored = Incompleteness::None;
    const ClausePtr result = apply(move, next.procedure, evidence_.primitives(), ignored);
    next.newest = move.hasTwoParents() ? result : next.newest;
    next.result = result;
    next.isRefuted = result && result->isEmpty();
    if (next.isRefuted)
        check(result);
    else
        next.procedure.simplify();
    return next;
}

// The numbers of clauses mean something else on each way, so the checker can be shown only one.
void ChoiceExplorer::check(const ClausePtr& refutation) {
    if (std::exchange(hasChecked_, true))
        return;
    evidence_.noteAnswerIn(refutation);
    if (evidence_.progress().incompleteness == Incompleteness::FailedCheck)
        throw BadInput("konnex", std::string(reasonFor(Incompleteness::FailedCheck)));
}

CanonicalForm ChoiceExplorer::formOf(const Standing& standing) {
    if (standing.isRefuted)
        return CanonicalForm{1};
    return canoniser_.formOf(standing.procedure.graph(), [&](const Clause& clause) {
        return hasAPrivilege(options_.restriction, clause, standing.newest.get());
    });
}

std::uint32_t ChoiceExplorer::stateWith(CanonicalForm form) const {
    const auto known = states_.find(form);
    return known == states_.end() ? ChoiceMap::none : known->second;
}

ChoiceExplorer::Standing& ChoiceExplorer::visit(std::uint32_t state) {
    std::vector<std::uint32_t> missing;
    // A state is found after the one that it comes from, so the numbers rise along the way.
    for (; way_.back().first != state;) {
        if (way_.back().first > state) {
            way_.pop_back();
        } else {
            missing.push_back(state);
            state = map_.choices[map_.states[state].via].from;
        }
    }
    for (; !missing.empty(); missing.pop_back())
        way_.emplace_back(missing.back(),
                          after(way_.back().second, map_.choices[map_.states[missing.back()].via].move));
    return way_.back().second;
}

// Nothing is kept until all its choices are known, since a limit may come in between.
void ChoiceExplorer::expand(std::uint32_t state) {
    struct Outcome {
        Move move;
        CanonicalForm form;
        ChoiceMap::State state;
        ClausePtr result;
    };
    constexpr std::size_t mostWritten = 5000;
    const TermWriter writer(evidence_.problem().terms, notation_, 200);
    Standing& here = visit(state);
    std::vector<Outcome> outcomes;
    for (const Move move : movesAt(here)) {
        const Standing there = after(here, move);
        const Graph& graph = there.procedure.graph();
        outcomes.push_back({move, formOf(there),
                            there.isRefuted
                                ? ChoiceMap::State{.clauses = 1, .isOpen = false}
                                : ChoiceMap::State{static_cast<std::uint32_t>(graph.clauseCount()),
                                                   static_cast<std::uint32_t>(graph.linkCount())},
                            there.result});
    }
    choicesOf_[state] = {map_.choices.size(), outcomes.size()};
    map_.states[state].isOpen = false;
    for (Outcome& outcome : outcomes) {
        const auto [known, isNew] =
            states_.try_emplace(outcome.form, static_cast<std::uint32_t>(map_.states.size()));
        if (isNew) {
            outcome.state.via = static_cast<std::uint32_t>(map_.choices.size());
            map_.refuted = outcome.state.isOpen ? map_.refuted : known->second;
            map_.states.push_back(outcome.state);
            choicesOf_.emplace_back();
        }
        map_.choices.push_back(
            {state, known->second, outcome.move,
             evidence_.problem().terms.name(here.procedure.graph().literal(outcome.move.first).atom),
             outcome.result && map_.choices.size() < mostWritten ? writeClause(writer, *outcome.result, "←")
                                                                 : ""});
    }
}

template <class Work>
void ChoiceExplorer::withinLimits(const Work& work) {
    budget_.renew(options_.limits);
    if (const std::optional<Limit> limit = limitReachedBy(work))
        map_.obstacle = LimitReached(*limit).what();
}

void ChoiceExplorer::grow(std::uint32_t from, SpaceCut cut) {
    const std::size_t most = (map_.states.size() == 1 ? 0 : map_.states.size()) + cut.nodes;
    map_.obstacle = "the rest has not been looked at";
    withinLimits([&] {
        absl::flat_hash_set<std::uint32_t> isQueued{from};
        for (std::deque queue{std::pair(from, std::uint64_t{0})}; !queue.empty(); queue.pop_front()) {
            const auto [state, depth] = queue.front();
            if (map_.states[state].isOpen && (depth == cut.depth || map_.states.size() >= most)) {
                map_.obstacle = depth == cut.depth ? "it is cut after " + counted(depth, "step")
                                                   : "it is cut at its limit of graphs";
                return;
            }
            if (map_.states[state].isOpen)
                expand(state);
            for (const ChoiceMap::Choice& choice :
                 std::span(map_.choices).subspan(choicesOf_[state].first, choicesOf_[state].second))
                if (isQueued.insert(choice.to).second)
                    queue.emplace_back(choice.to, depth + 1);
        }
    });
}

ChoiceMap::Path ChoiceExplorer::follow(const Trail& trail, bool growing) {
    constexpr std::size_t mostStates = 20'000;
    ChoiceMap::Path path{
        trail.name, {0}, trail.isUsers ? std::vector<std::size_t>{0} : std::vector<std::size_t>()};
    withinLimits([&] {
        Standing here = way_.front().second;
        for (std::size_t leg = 0;; ++leg) {
            if (growing && map_.states[path.states.back()].isOpen && map_.states.size() < mostStates)
                expand(path.states.back());
            if (leg == trail.legs.size() || here.isRefuted || map_.states[path.states.back()].isOpen)
                return;
            const Trail::Leg& own = trail.legs[leg];
            if (std::ranges::count_if(movesAt(here), [&](Move move) {
                    return move.kind == own.move.kind && move.link() == own.move.link();
                }) == 0)
                return;
            here = after(here, own.move);
            const std::uint32_t state = stateWith(formOf(here));
            const Graph& graph = here.procedure.graph();
            if (state == ChoiceMap::none ||
                (!here.isRefuted && own.size && own.size != graph.clauseCount() + graph.linkCount()))
                return;
            path.states.push_back(state);
            if (trail.isUsers)
                path.positions.push_back(own.position);
        }
    });
    path.leavesTheMap =
        path.states.back() != map_.refuted && (trail.goesOn || path.states.size() <= trail.legs.size());
    return path;
}

std::vector<Move> ChoiceExplorer::movesThrough(std::span<const std::uint32_t> states, const Trail& trail,
                                               std::size_t legs) {
    std::vector<Move> moves;
    withinLimits([&] {
        Standing here = way_.front().second;
        for (const Trail::Leg& leg : std::span(trail.legs).first(legs))
            here = after(here, leg.move);
        for (const std::uint32_t state : states.subspan(1)) {
            const std::vector<Move> open = movesAt(here);
            const auto fitting = std::ranges::find_if(
                open, [&](Move move) { return stateWith(formOf(after(here, move))) == state; });
            if (fitting == open.end())
                return;
            here = after(here, moves.emplace_back(*fitting));
        }
    });
    return moves;
}

std::vector<ChoiceMap::Text> ChoiceExplorer::texts() {
    const Unlimited unlimited(budget_);
    std::vector<ChoiceMap::Text> texts(map_.states.size());
    const TermWriter writer(evidence_.problem().terms, notation_);
    for (std::uint32_t state = 0; state < texts.size(); ++state) {
        if (state == map_.refuted)
            continue;
        const Graph& graph = visit(state).procedure.graph();
        for (const ClauseId id : graph.clauses())
            texts[state].clauses.push_back(
                fmt::format("{}: {}", numberOf(id), writeClause(writer, graph.clause(id))));
        for (const Link link : graph.links())
            texts[state].links.push_back(nameOf(link.ends().first) + "-" + nameOf(link.ends().second));
    }
    return texts;
}

} // namespace konnex
