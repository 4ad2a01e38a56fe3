#include "core/session/space.h"

#include "core/control/strategies.h"
#include "core/session/space_builder.h"

namespace konnex {
namespace {

SpaceKind fittingKind(SpaceBuilder& builder) {
    const Session& session = builder.session();
    bool topDown = true;
    bool bottomUp = true;
    for (const ClausePtr& clause : builder.derived()) {
        if (clause->from.rule == Rule::Resolution) {
            topDown = topDown && clause->from.parents[0]->isDenial();
            bottomUp = bottomUp && clause->from.parents[1]->isAssertion();
        }
    }
    // Steps by hand may turn either way next, and the picture should not change its kind when they do.
    const std::string_view strategy =
        session.position() > 0 ? session.history()[1].strategy
                               : strategiesFor(session.options().strategy, session.problem()).front()->name;
    if (topDown && strategy == "top-down")
        return SpaceKind::TopDown;
    return bottomUp && strategy == "bottom-up" ? SpaceKind::BottomUp : SpaceKind::Derivation;
}

} // namespace

void buildTopDown(SpaceBuilder& builder) {
    builder.space().isForest = true;
    builder.space().placeholder = "There is no goal to start from.";
    for (const ClausePtr& goal : builder.inputs(&Clause::isDenial))
        if (goal->fromGoal)
            builder.nodeOf(*goal);
    for (const ClausePtr& clause : builder.derived()) {
        const Derivation& from = clause->from;
        const Clause& parent = *from.parents[0];
        if (!parent.isDenial() && !parent.fromGoal)
            continue;
        const std::uint32_t above = builder.nodeOf(parent);
        SpaceArc& arc = builder.addArc(above, builder.nodeOf(*clause));
        arc.rule = from.rule == Rule::Resolution ? builder.narrator().label(from.parents[1]->id) : "factor";
        arc.substitution = builder.outputOf(*clause);
        builder.underline(above, from.atoms[0]);
    }
    builder.markFailures();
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
            premises = {rule};
        std::vector<std::uint32_t> sources;
        for (const Clause* premise : premises)
            if (const std::uint32_t node = builder.nodeOf(*premise);
                std::ranges::find(sources, node) == sources.end())
                sources.push_back(node);
        const std::uint32_t target = builder.nodeOf(*clause);
        for (const std::uint32_t source : sources) {
            SpaceArc& arc = builder.addArc(source, target);
            arc.bundle = bundles;
            if (source == sources.front())
                arc.rule = rule->isAssertion() ? "factor" : builder.narrator().label(rule->id);
        }
        ++bundles;
    }
}

void buildDerivation(SpaceBuilder& builder) {
    builder.space().placeholder = "Each resolvent will appear here, under its parents.";
    for (const ClausePtr& clause : builder.derived()) {
        std::vector<std::uint32_t> parents;
        for (const ClausePtr& parent : clause->from.parents)
            if (parent)
                parents.push_back(builder.nodeOf(*parent));
        const std::uint32_t child = builder.nodeOf(*clause);
        for (const std::uint32_t parent : parents)
            builder.addArc(parent, child).rule = clause->from.rule == Rule::Factoring ? "factor" : "";
    }
    builder.markFailures();
}

Space snapshotOfSpace(Session& session, const SpaceExtent& extent) {
    SpaceBuilder builder(session, extent);
    const SpaceKind kind = extent.kind == SpaceKind::Fitting ? fittingKind(builder) : extent.kind;
    builder.space().kind = kind;
    if (kind == SpaceKind::TopDown)
        buildTopDown(builder);
    else if (kind == SpaceKind::BottomUp)
        buildBottomUp(builder);
    else
        buildDerivation(builder);
    return std::move(builder.space());
}

} // namespace konnex
