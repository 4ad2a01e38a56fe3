#include "core/teaching/solutions/sld_tree.h"

#include "core/history/recorded_search.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/solutions/plain_steps.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t mostArcs = 200;

AtomPosition leftmostOf(const RecordedSearch& session, const Clause& goal) {
    return displayOrderOf(session.task().notation, goal).front();
}

/// Walks the whole tree, and the student's beside it as far as that goes.
class TreeWalk {
public:
    explicit TreeWalk(RecordedSearch& session) : session_(&session), steps_(session.terms()) {
        for (std::size_t position = 1; position <= session.position(); ++position)
            if (const Step& step = session.history()[position];
                step.infers() && step.result && !whyNoArc(session, *step.move, position - 1))
                children_[{step.move->first.clause, step.move->second.clause}] = step.result;
    }

    void visit(const ClausePtr& goal, bool isGrown, TreeGrowth& growth) {
        const std::optional<std::uint64_t> depth = session_->task().exercise.depth;
        if (goal->isEmpty() || (depth && goal->depth >= *depth))
            return;
        const AtomPosition selected = leftmostOf(*session_, *goal);
        for (const InputClause& input : session_->problem().clauses) {
            const ClausePtr child = input.clause->isDenial() || growth.wanted > mostArcs
                                        ? nullptr
                                        : steps_.resolvent(goal, selected, input.clause, 0);
            if (!child)
                continue;
            const auto own = isGrown ? children_.find({goal->id, input.clause->id}) : children_.end();
            ++growth.wanted;
            growth.found += own != children_.end() ? 1 : 0;
            if (isGrown && own == children_.end() && !growth.next)
                growth.next = Move::resolve({{goal->id, selected}, {input.clause->id, 0}});
            visit(own != children_.end() ? own->second : child, own != children_.end(), growth);
        }
    }

private:
    RecordedSearch* session_;
    PlainSteps steps_;
    std::map<std::pair<ClauseId, ClauseId>, ClausePtr> children_;
};

} // namespace

TreeGrowth growthOfTree(RecordedSearch& session) {
    const std::vector<InputClause>& clauses = session.problem().clauses;
    const auto isAGoal = [](const InputClause& input) { return input.clause->isDenial(); };
    const auto computes = [](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, &Literal::primitive);
    };
    TreeGrowth growth;
    if (!session.problem().isHorn() || std::ranges::count_if(clauses, isAGoal) != 1)
        growth.obstacle = "an SLD tree needs Horn clauses with just one goal";
    else if (std::ranges::any_of(clauses, computes))
        growth.obstacle = "a tree that is grown by hand can have no primitives and no negation";
    else
        TreeWalk(session).visit(std::ranges::find_if(clauses, isAGoal)->clause, true, growth);
    if (growth.wanted > mostArcs)
        growth.obstacle =
            fmt::format("the tree has over {} arcs, so cut it at a depth, as in: tree 4", mostArcs);
    else if (growth.wanted == 0 && growth.obstacle.empty())
        growth.obstacle = "the tree has no arc at all";
    return growth;
}

std::optional<std::string> whyNoArc(const RecordedSearch& session, Move move, std::size_t position) {
    const Clause& goal = *session.clause(move.first.clause);
    const std::optional<std::uint64_t> depth = session.task().exercise.depth;
    if (move.kind != Move::Kind::Resolve || !goal.isDenial() ||
        session.problem().input(move.second.clause) == nullptr)
        return "each arc of an SLD tree resolves a goal with a clause of the program";
    if (const AtomPosition selected = leftmostOf(session, goal); move.first.atom != selected)
        return fmt::format("the leftmost subgoal is selected, and in clause {} that is {}", numberOf(goal.id),
                           writeAtom(session.writer(200), goal.literals[selected], goal.names));
    if (depth && goal.depth >= *depth)
        return fmt::format("the tree is wanted only to depth {}, where clause {} is already", *depth,
                           numberOf(goal.id));
    for (std::size_t earlier = 1; earlier <= position; ++earlier)
        if (session.history()[earlier].move == move)
            return "the tree has that arc already";
    return std::nullopt;
}

} // namespace konnex
