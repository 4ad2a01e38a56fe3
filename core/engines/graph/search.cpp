#include "core/engines/graph/search.h"

#include "core/engines/graph/exhaustion.h"
#include "core/engines/graph/global/goal_review.h"
#include "core/engines/graph/ordered_policy.h"
#include "core/engines/graph/redundancy.h"
#include "core/engines/graph/strategies.h"
#include "core/engines/graph/strategies/weigher.h"
#include "core/logic/subterms.h"
#include "core/question/problem_features.h"

namespace konnex {

namespace {

/// Those whose procedures purity has to spare.
absl::flat_hash_set<Symbol> awaitedPredicates(const Problem& problem, const Options& options) {
    const bool mayAddSurrogates = !problem.properties.empty() && problem.isHorn() &&
                                  options.hasTheUsualCalculus() &&
                                  graphStrategiesFor(options, problem).front() == StrategyId::TopDown;
    return mayAddSurrogates ? predicatesOfSurrogates(problem, options) : absl::flat_hash_set<Symbol>{};
}

} // namespace

bool giveTheSameInitialGraph(const Problem& problem, const Options& a, const Options& b) {
    return a.deletion == b.deletion && startsOrdered(problem, a) == startsOrdered(problem, b) &&
           awaitedPredicates(problem, a) == awaitedPredicates(problem, b);
}

Search::Search(Problem& problem, Options options, Budget& budget, Negation& negation, Progress& progress)
    : problem_(&problem), options_(std::move(options)), budget_(&budget),
      procedure_(problem.terms, budget, options_.deletion), primitives_(problem, budget, negation),
      progress_(&progress) {}

Search::~Search() = default;

void Search::start(std::span<const InputClause> clauses) {
    horn_ = std::ranges::all_of(clauses, [](const InputClause& input) { return input.clause->isHorn(); });
    noteBuiltIn(clauses);
    if (startsOrdered(*problem_, options_)) {
        for (const InputClause& input : clauses)
            procedure_.graph().addUnlinked(input.clause);
        take(Move::relink());
        return;
    }
    procedure_.start(clauses, awaitedPredicates(*problem_, options_));
    notePeaks();
    simplify();
}

void Search::noteBuiltIn(std::span<const InputClause> clauses) {
    builtIn_.clear();
    for (const InputClause& input : clauses)
        builtIn_.push_back(input.isBuiltIn);
}

void Search::adopt(const Graph& graph) {
    horn_ = problem_->isHorn();
    noteBuiltIn(problem_->clauses);
    progress_->steps = numberOf(graph.nextId()) - 1 - problem_->clauses.size();
    procedure_.graph().restore(graph);
    procedure_.resume(options_.deletion);
}

StrategyId Search::strategyId() const {
    if (graph().isOrdered())
        return StrategyId::Ordered;
    if (options_.is(StrategyId::Auto) && !options_.studiesInheritance() && !options_.lemmas &&
        !asksForGlobalStrategies(*problem_, options_)) {
        if (!hasEqualsToReplace_) {
            const ProblemFeatures features(*problem_);
            hasEqualsToReplace_ = features.concludesEquations && !features.hasPrimitives &&
                                  !features.hasLargeClauses && !problem_->hasArrows;
        }
        if (*hasEqualsToReplace_)
            return StrategyId::Ordered;
        if (problem_->meaning().declarations().isForAProver && options_.select == Options{}.select &&
            options_.search == Options{}.search)
            return StrategyId::Simplest;
    }
    return graphStrategiesFor(options_, *problem_).front();
}

void Search::dismissStrategy() {
    strategy_.reset();
    orderedPolicy_ = nullptr;
}

void Search::appointStrategy(StrategyId id) {
    if (id == StrategyId::Ordered) {
        auto policy = std::make_unique<OrderedPolicy>(context());
        orderedPolicy_ = policy.get();
        strategy_ = std::move(policy);
        return;
    }
    std::unique_ptr<Strategy> strategy = makeStrategy(id, context());
    for (const ClauseId clause : graph().clauses()) {
        budget_->spend(10);
        strategy->admit(graph().node(clause));
    }
    strategy_ = std::move(strategy);
}

bool Search::usesGlobalStrategies() const {
    return horn_ && options_.hasTheUsualCalculus() && asksForGlobalStrategies(*problem_, options_) &&
           strategyId() == StrategyId::TopDown;
}

void Search::setOptions(Options options) {
    if (!options_.givesTheSameSearchAs(options)) {
        dismissStrategy();
        review_.reset();
    }
    options_ = std::move(options);
}

SearchContext Search::context() {
    SearchContext context{problem_, &procedure_, &primitives_, &options_, budget_, progress_->steps == 0,
                          horn_,    &builtIn_,   &remarks_};
    if (!review_ && usesGlobalStrategies())
        review_ = std::make_unique<GoalReview>(context);
    context.review = review_.get();
    return context;
}

bool Search::awaitsReview(ClauseId goal) {
    const Node* node = graph().find(goal);
    return node != nullptr && context().review != nullptr && review_->examine(*node);
}

ClausePtr Search::review(ClauseId goal) {
    const std::optional<Remark> remark =
        context().review != nullptr ? review_->examine(graph().node(goal)) : std::nullopt;
    if (!remark)
        return nullptr;
    progress_->trustsProperties = progress_->trustsProperties || remark->restsOnProperties();
    if (remark->kind == Remark::Kind::FalseInDiagram) {
        progress_->usesADiagram = true;
        diagram_ = review_->diagram();
    }
    return review_->apply(remarks_.emplace_back(*remark));
}

std::optional<Move> Search::nextMove() {
    if (!strategy_)
        appointStrategy(strategyId());
    return strategy_->next();
}

std::vector<Move> Search::ranking(std::size_t most) {
    if (strategyId() == StrategyId::Ordered)
        return {};
    appointStrategy(strategyId());
    return strategy_->ranking(most);
}

double Search::weightOf(Move move) {
    return Weigher(context(), Weigher::usersWeight(options_)).weigh(move, Weigher::Notes::Stale);
}

ClausePtr Search::take(Move move) {
    if (move.isCounted()) {
        budget_->takeStep();
        ++progress_->steps;
    }
    if (move.kind == Move::Kind::Relink || graph().isOrdered())
        return takeOrdered(move);
    ClausePtr result = move.kind == Move::Kind::Review
                           ? review(move.first.clause)
                           : apply(move, procedure_, primitives_, progress_->incompleteness);
    if (const std::optional<ClauseId> earlier =
            result && strategy_ ? strategy_->repeats(graph().node(result->id)) : std::nullopt) {
        procedure_.graph().remove(result->id, {Deletion::Cause::Variant, {*earlier, 0}});
        progress_->hasDeletedClassically = progress_->hasDeletedClassically || options_.deletion.isPlain;
    }
    simplify();
    if (const Node* node = result && strategy_ ? graph().find(result->id) : nullptr)
        strategy_->admit(*node);
    if (strategy_ && strategy_->afterStep(move, result, progress_->incompleteness == Incompleteness::None))
        simplify();
    notePeaks();
    return result;
}

ClausePtr Search::takeOrdered(Move move) {
    if (orderedPolicy_ == nullptr)
        appointStrategy(StrategyId::Ordered);
    ClausePtr result = orderedPolicy_->take(move);
    if (progress_->incompleteness == Incompleteness::None)
        progress_->incompleteness = strategy_->incompletenessWhenIdle();
    notePeaks();
    return result;
}

namespace {

bool areSmallEnough(const TermBank& terms, const OrderedLink& link, const Clause& first,
                    const Clause& second) {
    // The rules that inheritance has too take clauses of any size.
    if (link.rule == Rule::Resolution || link.rule == Rule::Factoring || link.rule == Rule::Evaluation)
        return true;
    const bool cutsUp = link.rule == Rule::Abbreviation || link.rule == Rule::Rewriting;
    return fitsOrderedRules(terms, first.literals, cutsUp ? largestAbbreviated : largestClause) &&
           (!link.hasTwoParents() || fitsOrderedRules(terms, second.literals));
}

} // namespace

std::optional<Clause> Search::resultOf(const OrderedLink& link) {
    const auto exists = [&](Occurrence at) {
        return graph().find(at.clause) != nullptr && at.atom < graph().clause(at.clause).size();
    };
    if (!exists(link.first) || !exists(link.second) ||
        (!link.hasTwoParents() && link.first.clause != link.second.clause))
        return std::nullopt;
    const ClausePtr& first = graph().node(link.first.clause).clause;
    const ClausePtr& second = graph().node(link.second.clause).clause;
    const TermBank& terms = problem_->terms;
    const Literal& literal = graph().literal(link.first);
    if (!areSmallEnough(terms, link, *first, *second) ||
        (link.rule == Rule::Evaluation ? !primitives_.isReady(literal)
                                       : literal.primitive && link.rule != Rule::SubsumptionResolution &&
                                             link.rule != Rule::Condensation) ||
        (link.hasASubterm() && (link.place == 0 || link.place >= terms.size(literal.atom))))
        return std::nullopt;
    Incompleteness ignored = Incompleteness::None;
    PrimitiveTables tables(primitives_, ignored);
    const Derivation from = derivationBehind(terms, tables, link, first, second);
    return link.rule == Rule::Evaluation && from.fact.isNull() ? std::nullopt
                                                               : procedure_.resolver().derive(from);
}

ClausePtr Search::takeBare(const OrderedLink& link) {
    Clause derived = resultOf(link).value();
    derived.id = graph().nextId();
    auto result = std::make_shared<const Clause>(std::move(derived));
    procedure_.graph().addResult(link, result);
    ++progress_->steps;
    notePeaks();
    return result;
}

bool Search::isStill() {
    if (graph().isOrdered())
        return graph().linkCount() == 0 && std::ranges::none_of(graph().clauses(), [&](ClauseId id) {
                   return graph().node(id).waitsForLinks();
               });
    const auto isReady = [&](const Literal& literal) { return primitives_.isReady(literal); };
    return !hasAnAllowedMove() && std::ranges::none_of(graph().clauses(), [&](ClauseId id) {
        return std::ranges::any_of(graph().clause(id).literals, isReady) ||
               (options_.deletion.byHand && procedure_.groundsToDelete(id, options_.deletion));
    });
}

bool Search::hasAnAllowedMove() {
    constexpr std::size_t mostLookedAt = 2000;
    if (graph().linkCount() > (options_.restriction == Restriction::None ? 0 : mostLookedAt))
        return true;
    if (options_.restriction == Restriction::None && !options_.deletion.isPlain)
        return false;
    const SearchContext own = context();
    const auto isAllowed = [&](Link link) {
        return (options_.deletion.isPlain || !link.isPseudo()) && own.allows(Move::resolve(link));
    };
    return std::ranges::any_of(graph().links(), isAllowed) ||
           std::ranges::any_of(graph().clauses(),
                               [&](ClauseId id) { return !procedure_.factorLinks(id).empty(); });
}

Incompleteness Search::incompletenessWhenExhausted() {
    if (progress_->incompleteness != Incompleteness::None)
        return progress_->incompleteness;

    if (graph().isOrdered())
        return Incompleteness::None;
    Incompleteness byLinks = Incompleteness::LinksLeft;
    if (!progress_->hasDeletedClassically)
        byLinks = strategy_ ? strategy_->incompletenessWhenIdle()
                            : incompletenessAboutExhaustion(primitives_, graph(), nullptr);
    const Restriction restriction = options_.restriction;
    const bool needsHorn = restriction == Restriction::Unit || restriction == Restriction::Input ||
                           restriction == Restriction::Linear;
    if (byLinks == Incompleteness::None ||
        (options_.deletion.isPlain && (horn_ || !needsHorn) && Redundancy(context()).isSaturated()))
        return Incompleteness::None;
    const bool hasPrimitives = std::ranges::any_of(graph().clauses(), [&](ClauseId id) {
        return std::ranges::any_of(graph().clause(id).literals, &Literal::primitive);
    });
    return restriction != Restriction::None && !hasPrimitives ? Incompleteness::Restricted : byLinks;
}

void Search::appendTerms(std::vector<Term>& roots) const {
    for (const ClauseId id : graph().clauses())
        graph().clause(id).appendTerms(roots);
    if (strategy_)
        strategy_->appendTerms(roots);
}

void Search::simplify() {
    if (!procedure_.simplify())
        return;
    if (options_.deletion.isPlain)
        progress_->hasDeletedClassically = true;
    else
        progress_->incompleteness = Incompleteness::UnguardedDeletion;
}

void Search::notePeaks() {
    progress_->peakClauses = std::max(progress_->peakClauses, graph().clauseCount());
    progress_->peakLinks = std::max(progress_->peakLinks, graph().linkCount());
}

} // namespace konnex
