#include "core/control/ordered_policy.h"

#include "core/control/strategies.h"
#include "core/ordered/portfolio.h"

namespace konnex {

// The answers always count, since more of them may be asked for later.
OrderedPolicy::OrderedPolicy(Workplace place)
    : Strategy(place), tables_(*place.primitives, doubt_),
      saturation_({place.problem, place.budget, &tables_, &place.procedure->resolver(),
                   !place.problem->goalVariables.empty(), &place.graph()},
                  defaultTuning(Profile(*place.problem))) {
    if (place.graph().isOrdered())
        saturation_.adoptGraph();
}

std::optional<Move> OrderedPolicy::next() {
    if (!place().graph().isOrdered() || !saturation_.settleQuietly())
        return Move::relink();
    const std::optional<OrderedLink> link = saturation_.next();
    return link ? std::optional(Move::along(*link)) : std::nullopt;
}

ClausePtr OrderedPolicy::take(Move move) {
    if (Graph& graph = place().graph(); !graph.isOrdered()) {
        graph.becomeOrdered();
        std::vector<ClausePtr> clauses;
        for (const ClauseId id : graph.clauses()) {
            if (const InputClause* input = place().problem->input(id); input != nullptr && input->isBuiltIn)
                graph.remove(id, {Deletion::Cause::BuiltIn, {id, 0}});
            else if (!graph.clause(id).isEmpty())
                clauses.push_back(graph.node(id).clause);
        }
        saturation_.introduce(std::move(clauses));
    }
    ClausePtr result = move.kind == Move::Kind::Relink ? nullptr : saturation_.take(move.orderedLink());
    saturation_.settle();
    if (doubt_ == Doubt::None)
        doubt_ = doubtAbout(saturation_.loss());
    return result;
}

bool startsOrdered(const Problem& problem, const Options& options) {
    constexpr std::size_t mostWithAxioms = 1000;
    if (options.strategy != "auto")
        return options.strategy == "ordered";
    const Profile profile(problem);
    return problem.clauses.size() > mostWithAxioms && profile.concludesEquations && !profile.hasPrimitives;
}

std::unique_ptr<Strategy> makeOrdered(Workplace place) {
    return std::make_unique<OrderedPolicy>(place);
}

} // namespace konnex
