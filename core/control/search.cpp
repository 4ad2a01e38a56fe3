#include "core/control/search.h"

#include "core/control/exhaustion.h"
#include "core/control/strategies.h"

namespace konnex {

Search::Search(Problem& problem, Options options, Budget& budget, Negation& negation)
    : problem_(&problem), options_(std::move(options)), budget_(&budget),
      procedure_(problem.terms, budget, options_.deletion), primitives_(problem.terms, budget, negation) {}

Search::~Search() = default;

void Search::start(std::span<const InputClause> clauses) {
    horn_ = std::ranges::all_of(clauses, [](const InputClause& input) { return input.clause->isHorn(); });
    procedure_.start(clauses);
    notePeaks();
    simplify();
}

void Search::adopt(const Graph& graph) {
    horn_ = problem_->isHorn();
    progress_.steps = numberOf(graph.nextId()) - 1 - problem_->clauses.size();
    procedure_.graph().restore(graph);
    procedure_.resume(options_.deletion);
}

std::optional<Move> Search::nextMove() {
    if (!strategy_) {
        const Workplace place{problem_, &procedure_,          &primitives_, &options_,
                              budget_,  progress_.steps == 0, horn_};
        std::unique_ptr<Strategy> strategy = strategiesFor(options_.strategy, *problem_).front()->make(place);
        for (const ClauseId id : graph().clauses()) {
            budget_->spend(10);
            strategy->admit(graph().node(id));
        }
        strategy_ = std::move(strategy);
    }
    return strategy_->next();
}

ClausePtr Search::take(Move move) {
    budget_->takeStep();
    ++progress_.steps;
    ClausePtr result = apply(move, procedure_, primitives_, progress_.doubt);
    if (result && strategy_)
        if (const std::optional<ClauseId> earlier = strategy_->repeats(graph().node(result->id)))
            procedure_.graph().remove(result->id, {Deletion::Cause::Variant, {*earlier, 0}});
    simplify();
    if (const Node* node = result && strategy_ ? graph().find(result->id) : nullptr)
        strategy_->admit(*node);
    notePeaks();
    return result;
}

bool Search::isStill() {
    const auto isReady = [&](const Literal& literal) { return primitives_.isReady(literal); };
    return graph().linkCount() == 0 && std::ranges::none_of(graph().clauses(), [&](ClauseId id) {
               return std::ranges::any_of(graph().clause(id).literals, isReady);
           });
}

Doubt Search::doubtWhenExhausted() const {
    if (progress_.doubt != Doubt::None)
        return progress_.doubt;
    if (problem_->mixesEqualityWithPrimitives)
        return Doubt::EqualityInPrimitives;
    return strategy_ ? strategy_->doubtWhenIdle() : doubtAboutExhaustion(problem_->terms, graph(), nullptr);
}

void Search::appendTerms(std::vector<Term>& roots) const {
    for (const ClauseId id : graph().clauses())
        graph().clause(id).appendTerms(roots);
    if (strategy_)
        strategy_->appendTerms(roots);
}

void Search::simplify() {
    if (procedure_.simplify())
        progress_.doubt = Doubt::UnguardedDeletion;
}

void Search::notePeaks() {
    progress_.peakClauses = std::max(progress_.peakClauses, graph().clauseCount());
    progress_.peakLinks = std::max(progress_.peakLinks, graph().linkCount());
}

} // namespace konnex
