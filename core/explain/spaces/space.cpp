#include "core/explain/spaces/space.h"

#include "core/engines/graph/graph_negation.h"
#include "core/explain/records/run_records.h"
#include "core/explain/spaces/rounds_pictures.h"
#include "core/explain/spaces/semantic_network.h"
#include "core/explain/spaces/space_builder.h"
#include "core/history/automatic_steps.h"
#include "core/proof/ancestry.h"
#include "core/question/transformations.h"

namespace konnex {
namespace {

SpaceKind fittingKind(SpaceBuilder& builder) {
    const RecordedSearch& session = builder.session();
    bool topDown = true;
    bool bottomUp = true;
    for (const ClausePtr& clause : builder.derived()) {
        if (clause->from.rule == Rule::Superposition)
            return SpaceKind::Derivation;
        if (clause->from.rule == Rule::Resolution) {
            topDown = topDown && (clause->from.parents[0]->isDenial() ||
                                  session.stepOf(clause->id).isBy(StrategyId::TopDown));
            bottomUp = bottomUp && clause->from.parents[1]->isAssertion();
        }
    }
    // Steps by hand may turn either way next, and the picture should not change its kind when they do.
    const auto startsBy = [&](StrategyId id) {
        return builder.derived().empty() ? builder.session().search().strategyId() == id
                                         : session.stepOf(builder.derived().front()->id).isBy(id);
    };
    if (topDown && (startsBy(StrategyId::TopDown) || session.task().exercise.kind == Exercise::Kind::Tree))
        return SpaceKind::TopDown;
    return bottomUp && startsBy(StrategyId::BottomUp) ? SpaceKind::BottomUp : SpaceKind::Derivation;
}

/// Many arcs back to earlier nodes would hide the shape of the space, so then they are left out, as in the
/// book.
void thinReturningArcs(Space& space) {
    constexpr std::ptrdiff_t mostReturning = 8;
    const auto returns = [](const SpaceArc& arc) { return arc.to <= arc.from; };
    if (std::ranges::count_if(space.arcs, returns) <= mostReturning)
        return;
    absl::flat_hash_set<std::uint32_t> bundles;
    for (const SpaceArc& arc : space.arcs)
        if (returns(arc) && arc.bundle != SpaceArc::noBundle)
            bundles.insert(arc.bundle);
    space.hiddenArcs = std::erase_if(
        space.arcs, [&](const SpaceArc& arc) { return returns(arc) || bundles.contains(arc.bundle); });
}

Space nothingBut(std::string placeholder) {
    Space space;
    space.placeholder = std::move(placeholder);
    return space;
}

/// Runs the search for a negation again, this time with its history.
Space spaceOfNegation(RecordedSearch& session, SpaceExtent extent) {
    const Occurrence at = extent.negations.front();
    extent.negations.erase(extent.negations.begin());
    const Clause* caller = at.clause < session.graph().nextId() ? session.clause(at.clause).get() : nullptr;
    constexpr const char* gone = "That negation is no longer part of the search.";
    if (caller == nullptr || at.atom >= caller->size() ||
        !session.terms().is(caller->literals[at.atom].atom, "not", 1))
        return nothingBut(gone);
    const Term atom = session.terms().argument(caller->literals[at.atom].atom, 0);
    if (!atom.isApplication() || !session.terms().isGround(atom))
        return nothingBut(gone);

    // The goal and the other denials of a Horn program are replaced by clauses that purity deletes at once,
    // so that the procedures keep their numbers.
    Task task = session.wholeTask();
    task.options = NegatedProgram(task.problem, atom).optionsUnder(session.options());
    task.options.limits.seconds = 2;
    const bool horn = task.problem.isHorn();
    for (InputClause& input : task.problem.clauses) {
        if (input.clause->fromGoal || (horn && input.clause->isDenial())) {
            input = placeholder(task.problem.terms, input.clause->id);
        }
    }
    task.problem.goalVariables.clear();
    task.problem.clauses.push_back(
        goalFor(task.problem, atom, ClauseId{static_cast<std::uint32_t>(task.problem.clauses.size() + 1)}));
    task.exercise = {};
    task.program.reset();
    task.problem.isPartial = true;
    RecordedSearch inner(std::move(task), nullptr);
    AutomaticSteps(inner).take({extent.steps});
    extent.focus = {};
    extent.kind = extent.kind == SpaceKind::Fitting ? SpaceKind::TopDown : extent.kind;
    Space space = snapshotOfSpace(inner, extent);
    const Status status = inner.verdict(0).status;
    if (space.title.empty())
        space.title = "The search for " + session.writer(100).write(atom) +
                      (isRefuted(status)      ? " succeeds, so its negation fails."
                       : isConsistent(status) ? " fails, so its negation holds."
                                              : ".");
    return space;
}

/// The step that gave a clause, with the parents that the clause has now. A tidied proof may have others.
Step stepAsShown(const RecordedSearch& session, const ClausePtr& clause) {
    const Step& taken = session.stepOf(clause->id);
    const auto endOf = [](const Derivation& from, std::size_t end) {
        return Occurrence{from.parents.at(from.parents[1] ? end : 0)->id, from.atoms.at(end)};
    };
    Step step;
    step.result = clause;
    Move& move = step.move.emplace(taken.move.value());
    for (Occurrence* end : {&move.first, &move.second}) {
        for (std::size_t i = 0; i < 2 && clause->from.parents[0]; ++i) {
            if (*end == endOf(taken.result->from, i)) {
                *end = endOf(clause->from, i);
                break;
            }
        }
    }
    return step;
}

void buildBottomUp(SpaceBuilder& builder) {
    builder.space().placeholder = "There is no assertion to start from.";
    for (const ClausePtr& assertion : builder.inputs(&Clause::isAssertion))
        builder.nodeOf(*assertion);
    std::uint32_t bundles = 0;
    for (const ClausePtr& clause : builder.derived()) {
        if (!clause->isAssertion())
            continue;
        // A rule takes its assertions one step at a time. The bundle shows them all at once.
        std::vector<const Clause*> premises;
        const Clause* rule = clause.get();
        for (; rule->from.rule != Rule::Input && (rule == clause.get() || !rule->isAssertion());
             rule = rule->from.parents[0].get())
            if (rule->from.rule == Rule::Resolution)
                premises.insert(premises.begin(), rule->from.parents[1].get());
        if (rule->isAssertion() || premises.empty())
            premises.insert(premises.begin(), rule);
        std::vector<std::uint32_t> sources;
        for (const Clause* premise : premises)
            if (const std::uint32_t node = builder.nodeOf(*premise);
                std::ranges::find(sources, node) == sources.end())
                sources.push_back(node);
        const std::uint32_t target = builder.nodeOf(*clause);
        for (const std::uint32_t source : sources) {
            SpaceArc& arc = builder.addArc(source, target);
            arc.bundle = bundles;
            arc.onProof = builder.isOnProof(clause->id);
            if (source == sources.front())
                arc.rule = rule->isAssertion() ? "factor" : builder.narrator().label(rule->id);
        }
        ++bundles;
    }
    builder.countFolded();
}

void buildDerivation(SpaceBuilder& builder) {
    builder.space().placeholder = "Each resolvent will appear here, under its parents.";
    addUnderParents(builder, builder.derived());
    builder.markFailures(builder.parents());
}

/// Both kinds of tree from the goal downwards are built alike for every engine.
void buildFromTheGoal(TreeBuilder& builder, std::span<const ClauseId> goals,
                      const absl::flat_hash_set<ClauseId>& parents) {
    if (builder.space().kind == SpaceKind::AndOr)
        buildAndOrTree(builder, goals);
    else
        buildGoalTree(builder, goals, parents);
}

Space spaceOfRun(const Trace& trace, std::size_t step, const SpaceExtent& extent) {
    if (trace.isOfRounds)
        return spaceOfRounds(trace, step, extent);
    const bool isAProof = extent.kind == SpaceKind::Proof;
    RunRecords records(trace, static_cast<std::uint32_t>(step),
                       isAProof ? RunRecords::Part::Proofs : RunRecords::Part::All);
    TreeBuilder builder(records, extent);
    builder.space().kind = extent.kind == SpaceKind::AndOr ? SpaceKind::AndOr : SpaceKind::TopDown;
    builder.space().placeholder =
        isAProof ? "The proof will appear here when there is one." : "There is no goal to start from.";
    buildFromTheGoal(builder, {}, {});
    return std::move(builder.space());
}

Space spaceOfGraph(RecordedSearch& session, const SpaceExtent& extent) {
    GraphRecords records(session);
    SpaceBuilder builder(session, records, extent);
    SpaceKind kind = extent.kind == SpaceKind::Fitting ? fittingKind(builder) : extent.kind;
    if (session.graph().isOrdered() && kind != SpaceKind::Proof)
        kind = SpaceKind::Derivation; // The ordered rules have no direction.
    builder.space().kind = kind;
    if (kind == SpaceKind::BottomUp) {
        buildBottomUp(builder);
    } else if (kind == SpaceKind::Proof) {
        buildProof(builder);
    } else if (kind == SpaceKind::Derivation) {
        buildDerivation(builder);
    } else {
        std::vector<ClauseId> goals;
        for (const ClausePtr& goal : builder.inputs(&Clause::isDenial))
            if (goal->fromGoal)
                goals.push_back(goal->id);
        builder.space().placeholder = session.problem().hasGoal() || session.problem().question->hasConjecture
                                          ? "Each step from the goal will appear here."
                                          : "There is no goal to start from.";
        buildFromTheGoal(builder, goals, builder.parents());
    }
    for (SpaceNode& node : builder.space().nodes)
        if (node.state == SpaceNode::State::Success && node.numbered && !node.note.empty())
            node.note = wholeAnswerOf(session, *session.clause(node.clause));
    return std::move(builder.space());
}

} // namespace

void addUnderParents(SpaceBuilder& builder, std::span<const ClausePtr> derived) {
    builder.space().showsParents = true;
    for (const ClausePtr& clause : derived) {
        const Step step = stepAsShown(builder.session(), clause);
        std::vector<std::uint32_t> parents;
        for (const ClausePtr& parent : clause->from.parents)
            if (parent)
                parents.push_back(builder.nodeOf(*parent));
        const std::uint32_t child = builder.nodeOf(*clause);
        for (std::size_t i = 0; i < parents.size(); ++i) {
            SpaceArc& arc = builder.addArc(parents[i], child);
            arc.onProof = builder.isOnProof(clause->id);
            arc.isSecondParent = i > 0;
            arc.rule = clause->from.rule == Rule::Resolution || arc.isSecondParent
                           ? ""
                           : builder.narrator().ruleOf(step.move.value());
            if (!arc.isSecondParent)
                arc.substitution =
                    builder.narrator().substitution(builder.narrator().unification(step).bindings);
        }
    }
}

std::string wholeAnswerOf(RecordedSearch& session, const Clause& refutation) {
    constexpr std::size_t longestAnswer = 20'000;
    return Narrator(session, longestAnswer).answerSoFar(refutation);
}

Space snapshotOfSpace(RecordedSearch& session, const SpaceExtent& extent) {
    if (extent.kind == SpaceKind::Network && session.task().impurity)
        return nothingBut("Only a pure program has a network.");
    if (extent.kind == SpaceKind::Network)
        return semanticNetworkOf(session.problem(), session.writer(100));
    const Run* run = session.run();
    if (run == nullptr && !extent.negations.empty())
        return spaceOfNegation(session, extent);
    SpaceExtent whole = extent;
    if (extent.kind == SpaceKind::AndOr || (extent.kind == SpaceKind::Proof && run == nullptr)) {
        whole.focus = {};
        whole.foldFailures = false;
    }
    Space space =
        run != nullptr ? spaceOfRun(run->trace(), session.position(), whole) : spaceOfGraph(session, whole);
    thinReturningArcs(space);
    return space;
}

} // namespace konnex
