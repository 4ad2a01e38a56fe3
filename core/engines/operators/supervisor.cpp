#include "core/engines/operators/supervisor.h"

// Sandewall (1973): an operator runs until it needs an answer, and then hands back the sub-question with the
// rest of its work.

namespace konnex {

Supervisor::Supervisor(Problem& problem, Primitives& primitives, Resolver& resolver, Budget& budget)
    : problem_(&problem), primitives_(&primitives), resolver_(&resolver), budget_(&budget),
      unifier_(problem.terms), compiler_(problem), entries_(problem.terms),
      nextNumber_(static_cast<std::uint32_t>(problem.clauses.size() + 1)) {
    for (const InputClause& input : problem.clauses) {
        budget.spend(4 * input.clause->size());
        if (input.clause->fromGoal)
            goals_.push_back(input.clause->id);
        for (AtomPosition i = 0; i < input.clause->size(); ++i)
            if (const Literal& literal = input.clause->literals[i]; !literal.primitive)
                entries_.insert(literal.side, {{input.clause->id, i}, literal.atom});
    }
    // Only when every denial has failed are the clauses consistent.
    for (const InputClause& input : problem.clauses)
        if (!input.clause->fromGoal && input.clause->isDenial())
            goals_.push_back(input.clause->id);
}

QuestionKind Supervisor::kindOf(const Literal& question) const {
    QuestionKind kind{problem_->terms.symbol(question.atom), question.side == Side::Conclusion, {}};
    for (const Term argument : problem_->terms.arguments(question.atom))
        kind.known.push_back(problem_->terms.isGround(argument));
    return kind;
}

std::vector<Occurrence> Supervisor::entriesFor(const Literal& question) {
    std::vector<Occurrence> found;
    for (const std::span<const IndexedAtom> group :
         entries_.find(opposite(question.side), question.atom, Retrieval::Unifiable).groups) {
        budget_->spend(group.size());
        for (const IndexedAtom& entry : group)
            if (unifier_.unifyApart(question.atom, entry.atom))
                found.push_back(entry.at);
    }
    std::sort(found.begin(), found.end());
    return found;
}

std::optional<Supervisor::Yield> Supervisor::serve() {
    Yield yield;
    if (!goals_.empty() && (turns_.empty() || problem_->input(goals_.front())->clause->fromGoal)) {
        begin(compiler_.operatorForGoal(goals_.front()), nullptr);
        goals_.pop_front();
    } else if (!turns_.empty()) {
        Queue& queue = queues_[turns_.front()];
        yield.served = queue.waiting.front();
        queue.waiting.pop_front();
        if (!queue.waiting.empty())
            turns_.push_back(turns_.front());
        turns_.pop_front();
        for (const Occurrence entry : entriesFor(yield.served->question())) {
            yield.clauses.push_back(entry.clause);
            begin(compiler_.operatorFor(entry, queue.kind.known), yield.served);
        }
    } else {
        return std::nullopt;
    }
    runAll(yield);
    return yield;
}

void Supervisor::begin(const Operator& procedure, const Remainder* question) {
    Remainder state{&procedure, 0, procedure.clause, {}, question};
    for (AtomPosition i = 0; i < procedure.clause->size(); ++i)
        state.positions.push_back(i);
    if (procedure.mayMissAnswers)
        incompleteness_ = Incompleteness::SkippedRule;
    if (question == nullptr || procedure.statements.empty())
        inHand_.push_back(std::move(state));
    else
        goOn(std::move(state), resolver_->specialise(procedure.clause, procedure.entry.value(),
                                                     *question->environment, question->position()));
}

void Supervisor::runAll(Yield& yield) {
    for (; !inHand_.empty(); inHand_.pop_front()) {
        Remainder& state = inHand_.front();
        const Operator& procedure = *state.procedure;
        // An atom that has merged with another needs no answer of its own.
        while (state.statement < procedure.statements.size() &&
               (state.position() == gone ||
                (procedure.entry && state.position() == state.positions[*procedure.entry])))
            ++state.statement;
        if (state.statement < procedure.statements.size())
            execute(state, yield);
        else if (state.outer != nullptr)
            resume(*state.outer, state.environment);
        else
            yield.refutations.push_back(state.environment);
    }
}

void Supervisor::execute(const Remainder& state, Yield& yield) {
    const Literal question = state.question();
    switch (state.procedure->statements[state.statement].kind) {
    case Operator::Statement::Kind::LookUp:
        for (const Occurrence entry : entriesFor(question))
            if (const ClausePtr& fact = problem_->input(entry.clause)->clause; fact->size() == 1) {
                yield.clauses.push_back(entry.clause);
                resume(state, fact);
            }
        break;
    case Operator::Statement::Kind::Evaluate:
        if (!primitives_->estimate(question.atom)) {
            incompleteness_ = primitives_->whyStuck(*state.environment);
            break;
        }
        for (std::uint32_t index = 0;; ++index) {
            const Term row = primitives_->row(question.atom, index, incompleteness_);
            if (row.isNull())
                break;
            goOn(state, resolver_->evaluate(state.environment, state.position(), row));
        }
        break;
    case Operator::Statement::Kind::Controlled: {
        const auto [entry, added] = queueOf_.try_emplace(kindOf(question), queues_.size());
        Queue& queue = added ? queues_.emplace_back(Queue{entry->first, {}}) : queues_[entry->second];
        if (queue.waiting.empty())
            turns_.push_back(entry->second);
        yield.questions.push_back(queue.waiting.emplace_back(&closures_.emplace_back(state)));
    }
    }
}

void Supervisor::resume(const Remainder& state, const ClausePtr& answer) {
    goOn(state, state.question().side == Side::Condition
                    ? resolver_->resolve(state.environment, state.position(), answer, 0)
                    : resolver_->resolve(answer, 0, state.environment, state.position()));
}

void Supervisor::goOn(Remainder state, Inference inference) {
    budget_->takeStep();
    for (AtomPosition& position : state.positions) {
        const auto* descent = std::ranges::find(
            inference.descents, Occurrence{state.environment->id, position}, &Descent::source);
        position = descent == inference.descents.end() ? gone : descent->atom;
    }
    inference.clause.id = ClauseId{nextNumber_++};
    state.environment = std::make_shared<const Clause>(std::move(inference.clause));
    inHand_.push_back(std::move(state));
}

} // namespace konnex
