#include "core/superposition/saturation.h"

// Superposition (Bachmair and Ganzinger 1994) in the loop of DISCOUNT (Denzinger, Kronenburg and Schulz
// 1997). The best waiting inference is made, its result is simplified by the active clauses, and it then
// simplifies those and joins them.

#include "core/superposition/guiding/link_scorer.h"
#include "core/superposition/joinability.h"

#include <cassert>
#include <utility>

namespace konnex {

Derivation derivationBehind(const TermBank& terms, Tables& tables, const OrderedLink& link, ClausePtr first,
                            ClausePtr second) {
    const Term atom = first->literals[link.first.atom].atom;
    Term fact;
    if (link.hasASubterm())
        fact = subtermAt(terms, atom, link.place);
    else if (link.rule == Rule::Evaluation)
        fact = tables.row(atom, link.place);
    return {link.rule,     false,
            link.reversed, {link.first.atom, link.second.atom},
            fact,          {std::move(first), link.hasTwoParents() ? std::move(second) : nullptr}};
}

Saturation::Saturation(const Setup& setup, SaturationOptions tuning)
    : Saturation(setup, std::move(tuning), SymbolCensus(*setup.problem)) {}

Saturation::Saturation(const Setup& setup, SaturationOptions tuning, SymbolCensus census)
    : setup_(setup), terms_(&setup.problem->terms), tuning_(std::move(tuning)), census_(std::move(census)),
      ordering_(*terms_, census_, tuning_), active_(*terms_, *setup.budget, census_.concludesEquations),
      eligibility_(*terms_, ordering_, active_, tuning_),
      reducer_(*terms_, ordering_, active_, *setup.budget, tuning_, census_, setup.answersCount),
      finder_(*terms_, ordering_, active_, *setup.budget, tuning_), queue_(*terms_, census_, tuning_),
      previewer_(*terms_, setup.answersCount ? Resolver::Answers::All : Resolver::Answers::None),
      nextNumber_(static_cast<std::uint32_t>(setup.problem->clauses.size() + 1)) {
    if (tuning_.splitting != SaturationOptions::Splitting::None) {
        splitter_ = std::make_unique<Splitter>(*terms_, *setup.resolver, *setup.budget, tuning_.splitting,
                                               &nextNumber_);
        unconditional_ = std::make_unique<Reducer>(*terms_, ordering_, active_, *setup.budget, tuning_,
                                                   census_, setup.answersCount);
    }
    if (tuning_.isGuided() || setup.observer != nullptr)
        scorer_ = std::make_unique<LinkScorer>(*setup.problem, census_, tuning_,
                                               setup.guide != nullptr ? *setup.guide : Guide::builtIn(),
                                               setup.observer);
    if (tuning_.looksAhead)
        conflicts_.emplace(*terms_, active_, *setup.budget);
    if (splitter_ || tuning_.selectsConclusions || tuning_.needsSupport)
        loss_ = Loss::ByTuning;
}

Saturation::~Saturation() = default;

void Saturation::push(const OrderedLink& link, const Clause& first, const Clause& second,
                      LinkQueue::Prospect result) {
    if (scorer_) {
        result.score = scorer_->score(
            link, first, second, result,
            splitter_ ? splitter_->caseCountOf(first.id) + splitter_->caseCountOf(second.id) : 0);
        setup_.budget->spend(4);
    }
    queue_.push(link, result);
}

void Saturation::enqueue(const ClausePtr& clause) {
    queued_.emplace(clause->id, clause);
    push({Rule::Input, {}, {clause->id, 0}, {clause->id, 0}}, *clause, *clause,
         {clause->literals, clause->fromGoal, clause->depth});
}

void Saturation::introduce(std::vector<ClausePtr> clauses) {
    // Small clauses go first, since they may simplify the others.
    std::ranges::stable_sort(clauses, {}, [&](const ClausePtr& clause) {
        return std::pair(clause->size() > 1, sizeOf(*terms_, clause->literals));
    });
    for (const ClausePtr& clause : clauses) {
        if (setup_.graph == nullptr)
            nextNumber_ = std::max(nextNumber_, numberOf(held_.emplace_back(clause)->id) + 1);
        if (tuning_.inputsFirst || reducer_.isTooLarge(clause->literals))
            unprocessed_.push_back(clause);
        else
            enqueue(clause);
    }
    std::ranges::reverse(unprocessed_);
    reducer_.setLastPrepared(ClauseId{nextNumber_ - 1});
}

void Saturation::adoptGraph() {
    const Graph& graph = *setup_.graph;
    std::vector<OrderedLink> links;
    for (const ClauseId id : graph.clauses()) {
        const Node& node = graph.node(id);
        if (node.waitsForLinks())
            unprocessed_.push_back(node.clause);
        else if (!node.clause->isEmpty())
            addToActiveSet(node.clause, &node);
        graph.forEachLinkToElders(node, [&](Link link) {
            links.push_back({Rule::Resolution, {}, link.condition, link.conclusion});
        });
        std::ranges::copy_if(graph.ruleLinksAt(id), std::back_inserter(links), [&](const OrderedLink& link) {
            return std::max(link.first.clause, link.second.clause) == id;
        });
    }
    for (const OrderedLink& link : links) {
        LinkQueue::Prospect prospect;
        if (!isOpen(link))
            continue;
        const Literals atoms =
            previewResult(link, prospect, reducer_).value_or(clauseAt(link.first.clause)->literals);
        prospect.literals = atoms;
        queue_.push(link, prospect);
    }
}

void Saturation::chooseCases() {
    const Splitter::Change change = splitter_->choose();
    for (const ClauseId id : change.withdrawn)
        if (const ActiveClause* active = active_.find(id))
            removeFromActiveSet(*active);
    if (!change.withdrawn.empty())
        reducer_.rewriter().forget();
    for (const ClausePtr& clause : change.admitted)
        enqueue(clause);
}

bool Saturation::advance() {
    if (next_)
        return false;
    if (splitter_ && splitter_->hasToChoose() && (unprocessed_.empty() || splitter_->isStuck())) {
        chooseCases();
        return true;
    }
    // Select: the best link gives the next clause, once the caller has taken it.
    if (unprocessed_.empty()) {
        if (urgent_.empty() && queue_.size() == 0 && repeats_.empty())
            return false;
        selectLink();
        return true;
    }
    if (splitter_ && !splitter_->holds(unprocessed_.back()->id)) {
        unprocessed_.pop_back();
        return true;
    }
    // Simplify: a simpler clause is a step too, and redundancy is not.
    const Reducer::Simplification found = reducer_.forwardSimplify(unprocessed_.back());
    if (const auto* link = std::get_if<OrderedLink>(&found))
        next_ = *link;
    else if (const auto* why = std::get_if<Deletion>(&found))
        discardGiven(*why);
    else
        activateGiven();
    return true;
}

bool Saturation::advanceQuietly() {
    if (unprocessed_.empty()) {
        advanceToNextStep();
        return next_ || unprocessed_.empty();
    }
    const Reducer::Simplification found = reducer_.forwardSimplify(unprocessed_.back());
    if (const auto* link = std::get_if<OrderedLink>(&found))
        next_ = *link;
    return next_.has_value();
}

ClausePtr Saturation::popGiven() {
    assert(!unprocessed_.empty());
    ClausePtr given = std::move(unprocessed_.back());
    unprocessed_.pop_back();
    return given;
}

void Saturation::discardGiven(Deletion why) {
    const ClausePtr given = popGiven();
    if (splitter_)
        splitter_->noteRedundant(given, why.culprit.clause);
    drop(given->id, why);
}

// Activate: the clause joins the active ones, simplifies them, and gets its links to them.
void Saturation::activateGiven() {
    const ClausePtr clause = popGiven();
    if (splitter_ && splitter_->takeOver(clause))
        return;
    const ActiveClause& given = addToActiveSet(clause, nullptr);
    for (AtomPosition i = 0; setup_.graph != nullptr && i < clause->size(); ++i)
        if (given.marks[i].eligible)
            setup_.graph->setTraits({clause->id, i}, {.arrow = {}, .eligible = true});
    for (const Subsumers::Finding& found : reducer_.simplifiableBy(given))
        backwardSimplify(found, clause->id);
    queueRows(given);
    const std::span<const OrderedLink> links = finder_.linksOf(given);
    if (scorer_)
        scorer_->noteActive(*clause, links.size());
    for (const OrderedLink& link : links)
        queueLink(link);
    constexpr std::size_t mostLinks = 4'000'000;
    if (setup_.graph == nullptr && queue_.stored() > mostLinks &&
        queue_.thin(mostLinks / 16, [this](const OrderedLink& link) { return isOpen(link); }))
        loss_ = Loss::TooManyLinks;
}

void Saturation::selectLink() {
    const bool isQueued = urgent_.empty() && queue_.size() > 0;
    std::optional<OrderedLink> link;
    if (isQueued) {
        link = queue_.pop([this](const OrderedLink& waiting) { return isOpen(waiting); });
    } else {
        std::vector<OrderedLink>& pile = urgent_.empty() ? repeats_ : urgent_;
        link = isOpen(pile.back()) ? std::optional(pile.back()) : std::nullopt;
        pile.pop_back();
    }
    if (link && link->rule == Rule::Input) {
        if (auto entry = queued_.extract(link->first.clause))
            unprocessed_.push_back(std::move(entry.mapped()));
        if (setup_.observer != nullptr)
            setup_.observer->noteTaken(*link, link->first.clause);
    } else if (link && (isQueued || setup_.graph == nullptr)) {
        LinkQueue::Prospect prospect;
        if (const std::optional<Literals> atoms = previewResult(*link, prospect, lastingReducer());
            atoms && !lastingReducer().isSubsumed(*atoms))
            next_ = link;
        else if (setup_.graph != nullptr)
            repeats_.push_back(*link);
    } else {
        next_ = link;
    }
}

bool Saturation::isOpen(const OrderedLink& link) const {
    return link.rule == Rule::Input ||
           (active_.find(link.first.clause) != nullptr && active_.find(link.second.clause) != nullptr &&
            (setup_.graph == nullptr || setup_.graph->contains(link)));
}

const ClausePtr& Saturation::clauseAt(ClauseId id) const {
    const ActiveClause* active = active_.find(id);
    return active != nullptr ? active->clause : unprocessed_.back();
}

Derivation Saturation::derivationFor(const OrderedLink& link) {
    return derivationBehind(*terms_, *setup_.tables, link, clauseAt(link.first.clause),
                            clauseAt(link.second.clause));
}

std::optional<Literals> Saturation::previewResult(const OrderedLink& link, LinkQueue::Prospect& prospect,
                                                  Reducer& reducer) {
    const std::optional<Clause> result = previewer_.derive(derivationFor(link));
    if (!result)
        return std::nullopt;
    Literals atoms = reducer_.atomsOf(*result);
    const std::uint64_t size = sizeOf(*terms_, atoms);
    prospect = {{}, result->fromGoal, result->depth, size};
    setup_.budget->spend(6 + std::min(size, census_.largestResult) / 2);
    if (tuning_.largestResult > 0 && size > tuning_.largestResult) {
        loss_ = Loss::ByTuning;
        return std::nullopt;
    }
    if (!reducer.isTooLarge(atoms) && !reducer.simplifyCheaply(atoms)) {
        if (&reducer == &lastingReducer())
            return std::nullopt;
        // What only a case makes redundant may be needed when that is withdrawn.
        atoms = reducer.atomsOf(*result);
        if (!lastingReducer().simplifyCheaply(atoms))
            return std::nullopt;
    }
    if (!reducer.isTooLarge(atoms))
        return atoms;
    loss_ = Loss::TooLarge;
    return std::nullopt;
}

ClausePtr Saturation::take(OrderedLink link) {
    if (const std::optional<OrderedLink> passedOver = std::exchange(next_, std::nullopt);
        passedOver && *passedOver != link && isOpen(*passedOver))
        urgent_.push_back(*passedOver);
    const bool replaces = active_.find(link.first.clause) == nullptr;
    std::optional<Clause> derived = setup_.resolver->derive(derivationFor(link));
    if (!derived) { // The bounded test for a shortening has not succeeded a second time.
        activateGiven();
        return nullptr;
    }
    Graph* graph = setup_.graph;
    derived->id = graph != nullptr ? graph->nextId() : ClauseId{nextNumber_++};
    if (replaces) {
        derived->depth = unprocessed_.back()->depth;
        if (splitter_)
            splitter_->noteRedundant(unprocessed_.back(), link.second.clause);
        unprocessed_.pop_back();
    }
    auto result = std::make_shared<const Clause>(std::move(*derived));
    if (splitter_)
        splitter_->inherit(*result);
    if (scorer_)
        scorer_->noteDerived(link, *result);
    if (setup_.observer != nullptr)
        setup_.observer->noteTaken(link, result->id);
    if (graph != nullptr)
        graph->addResult(link, result);
    if (replaces)
        drop(link.first.clause, {Deletion::Cause::Simplified, {result->id, 0}});
    if (!result->isEmpty())
        unprocessed_.push_back(result);
    else if (!isConditional(result->id) || !splitter_->takeOver(result))
        held_.push_back(result);
    return isConditional(result->id) ? nullptr : result;
}

ActiveClause& Saturation::addToActiveSet(const ClausePtr& clause, const Node* node) {
    ActiveClause active;
    active.clause = held_.emplace_back(clause);
    active.atoms = reducer_.atomsOf(*clause);
    active.features = Features(*terms_, active.atoms);
    std::optional<AtomPosition> ready;
    for (AtomPosition i = 0; i < clause->size(); ++i) {
        const Literal& literal = clause->literals[i];
        ActiveClause::Mark& mark = active.marks.emplace_back();
        mark.eligible = node != nullptr && node->atoms[i].traits.eligible;
        if (terms_->isEquation(literal.atom))
            mark.order =
                ordering_.compare(terms_->side(literal.atom, false), terms_->side(literal.atom, true));
        if (!ready && literal.primitive && setup_.tables->estimate(literal.atom))
            ready = i;
    }
    if (tuning_.skipsJoinable && clause->depth > 0 && reducer_.isLoneEquation(active.atoms) &&
        seemsJoinable(*terms_, reducer_.rewriter(), active.atoms[0].atom))
        loss_ = Loss::ByTuning;
    else if (node == nullptr)
        eligibility_.mark(active, ready);
    const auto isPrimitive = [](const Literal& literal) { return literal.primitive; };
    for (AtomPosition i = 0;
         i < clause->size() && !ready && std::ranges::any_of(clause->literals, isPrimitive); ++i)
        if (active.marks[i].eligible && (i < clause->conclusions || clause->literals[i].primitive))
            loss_ = Loss::UnreadyPrimitive;
    ActiveClause& added = active_.insert(std::move(active));
    reducer_.add(added);
    if (conflicts_)
        conflicts_->add(added);
    if (isConditional(clause->id))
        splitter_->noteActive(clause->id);
    else if (unconditional_)
        unconditional_->add(added);
    return added;
}

void Saturation::removeFromActiveSet(const ActiveClause& active) {
    reducer_.remove(active);
    if (unconditional_ && !isConditional(active.clause->id))
        unconditional_->remove(active);
    active_.erase(active.clause->id);
}

void Saturation::backwardSimplify(const Subsumers::Finding& found, ClauseId by) {
    const ActiveClause* active = active_.find(found.clause);
    if (active == nullptr)
        return;
    const ClausePtr clause = active->clause;
    removeFromActiveSet(*active);
    if (!found.onlyShortens()) {
        if (splitter_)
            splitter_->noteRedundant(clause, by);
        return drop(found.clause, {Deletion::Cause::Subsumed, {by, 0}});
    }
    unprocessed_.push_back(clause);
    if (Graph* graph = setup_.graph) {
        graph->unlinkAll(found.clause, UnlinkCause::Ordered);
        for (AtomPosition i = 0; i < clause->size(); ++i)
            if (graph->state({found.clause, i}).traits.eligible)
                graph->setTraits({found.clause, i}, {});
    }
}

void Saturation::queueRows(const ActiveClause& active) {
    for (AtomPosition i = active.clause->conclusions; i < active.clause->size(); ++i) {
        const Literal literal = active.clause->literals[i];
        const Occurrence at{active.clause->id, i};
        if (literal.primitive && active.marks[i].eligible && setup_.tables->estimate(literal.atom))
            for (std::uint32_t row = 0; !setup_.tables->row(literal.atom, row).isNull(); ++row) {
                if (row == LinkQueue::mostPlaces)
                    throw LimitReached(Limit::Memory);
                queueLink({Rule::Evaluation, {}, at, at, row});
            }
    }
}

void Saturation::queueLink(const OrderedLink& link) {
    if (tuning_.needsSupport && !clauseAt(link.first.clause)->fromGoal &&
        !clauseAt(link.second.clause)->fromGoal)
        return;
    LinkQueue::Prospect prospect;
    const std::optional<Literals> atoms = previewResult(link, prospect, reducer_);
    if (!atoms)
        return;
    prospect.literals = *atoms;
    if (atoms->empty() || (conflicts_ && conflicts_->arise(*atoms)))
        urgent_.push_back(link);
    else
        push(link, *clauseAt(link.first.clause), *clauseAt(link.second.clause), prospect);
    if (setup_.graph != nullptr)
        setup_.graph->link(link);
}

void Saturation::drop(ClauseId id, Deletion why) {
    if (why.cause == Deletion::Cause::TooLarge)
        loss_ = Loss::TooLarge;
    if (setup_.graph != nullptr)
        setup_.graph->remove(id, why);
}

Saturation::Loss Saturation::loss() const {
    return reducer_.hasDroppedPermutations() ? Loss::ByTuning : loss_;
}

void Saturation::collectTerms(std::vector<Term> roots) {
    std::vector<const Clause*> pending;
    for (const std::vector<ClausePtr>* clauses : std::to_array<const std::vector<ClausePtr>*>(
             {&held_, &unprocessed_, splitter_ ? &splitter_->held() : &unprocessed_}))
        for (const ClausePtr& clause : *clauses)
            pending.push_back(clause.get());
    for (std::vector<bool> seen(nextNumber_); !pending.empty();) {
        const Clause* clause = pending.back();
        pending.pop_back();
        if (clause == nullptr || seen[numberOf(clause->id)])
            continue;
        seen[numberOf(clause->id)] = true;
        clause->appendTerms(roots);
        roots.push_back(clause->from.fact);
        pending.insert(pending.end(), {clause->from.parents[0].get(), clause->from.parents[1].get()});
    }
    for (const InputClause& input : setup_.problem->clauses)
        input.clause->appendTerms(roots);
    for (const ClausePtr& clause : census_.clauses)
        clause->appendTerms(roots);
    reducer_.rewriter().appendTerms(roots);
    if (conflicts_)
        conflicts_->appendTerms(roots);
    terms_->collect(std::move(roots));
    reducer_.rewriter().forget();
    lastingReducer().rewriter().forget();
    ordering_.forget();
}

} // namespace konnex
