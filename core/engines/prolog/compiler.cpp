#include "core/engines/prolog/compiler.h"

#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/register_sharing.h"
#include "core/logic/term_walk.h"
#include "core/syntax/prolog/prolog_bodies.h"
#include "core/syntax/prolog/prolog_terms.h"

namespace konnex::machine {
namespace {

bool isConditional(const TermBank& terms, Term goal) {
    return terms.is(goal, "->", 2);
}
bool isBranching(const TermBank& terms, Term goal) {
    return terms.is(goal, ";", 2) || isConditional(terms, goal) || terms.is(goal, "\\+", 1);
}

bool mayBind(const Instruction& instruction) {
    return (instruction.op >= Op::GetValue && instruction.op <= Op::UnifyConstant) ||
           instruction.op == Op::Builtin;
}

/// Makes one instruction of the three that most loops over a list spend their time in.
void fuseLists(std::vector<Instruction>& code) {
    auto fused = code.begin();
    for (auto next = code.begin(); next != code.end(); ++next, ++fused) {
        *fused = *next;
        if (next->op == Op::GetList && next[2].op == Op::UnifyVariable && next[1].op != Op::UnifyConstant) {
            *fused = {next[1].op == Op::UnifyVariable ? Op::GetListOfVariables
                                                      : Op::GetListOfValueAndVariable,
                      next->a, next[1].a, next[2].a};
            next += 2;
        }
    }
    code.erase(fused, code.end());
}

Cell keyOfStored(Heap& heap, Term term) {
    if (term.isVariable() || heap.constantOf(term) != noCell)
        return heap.constantOf(term);
    const TermBank& terms = heap.terms();
    if (terms.arity(term) == 0)
        return cellOf(Tag::Box, 0);
    return terms.symbol(term) == heap.listSymbol() ? cellOf(Tag::List, 0)
                                                   : functorCell(terms.symbol(term), terms.arity(term));
}

} // namespace

std::unique_ptr<CompiledClause> Compiler::compile(Term head, Term body, Database::Scope scope, bool wakes) {
    auto clause = std::make_unique<CompiledClause>();
    body = asBody(*terms_, body);
    wakes_ = wakes;
    clause->source = terms_->make(":-", {head, body});
    clause->isFact = terms_->is(body, "true", 0);
    clause->key = terms_->arity(head) == 0 ? noCell : keyOfStored(*heap_, terms_->argument(head, 0));
    root_ = clause.get();
    scope_ = scope;
    nextLevel_ = Term::largestSmallInteger;
    const Term level = newLevel();
    jobs_ = {
        {root_, {terms_->arguments(head).begin(), terms_->arguments(head).end()}, {{body, level}}, level}};
    while (!jobs_.empty()) {
        const Job job = std::move(jobs_.back());
        jobs_.pop_back();
        translate(job);
    }
    for (const std::unique_ptr<Procedure>& branch : clause->branches)
        branch->makeShortlists();
    return clause;
}

bool Compiler::cuts(Term goal) const {
    for (std::vector<Term> pending{goal}; !pending.empty();) {
        heap_->budget().spend();
        const Term part = pending.back();
        pending.pop_back();
        if (terms_->is(part, "!", 0))
            return true;
        if (terms_->is(part, ",", 2) || terms_->is(part, ";", 2))
            pending.insert(pending.end(), {terms_->argument(part, 0), terms_->argument(part, 1)});
        else if (isConditional(*terms_, part) || terms_->is(part, "*->", 2))
            pending.push_back(terms_->argument(part, 1));
    }
    return false;
}

std::vector<Term> Compiler::variablesNeededBy(const Goal& goal) const {
    std::vector<Term> variables = variablesOf(*terms_, goal.term);
    if (cuts(goal.term))
        variables.push_back(goal.level);
    return variables;
}

void Compiler::translate(const Job& job) {
    std::vector<Goal> goals;
    LastUses lastUses;
    auto widest = static_cast<std::uint32_t>(job.arguments.size());
    for (const Goal& whole : job.goals) {
        for (const Term term : conjunctsOf(*terms_, whole.term)) {
            if (terms_->is(term, "true", 0))
                continue;
            const std::vector<Term> needed = variablesNeededBy(goals.emplace_back(Goal{term, whole.level}));
            for (const Term variable : needed)
                lastUses[variable] = goals.size() - 1;
            widest = std::max({widest, terms_->arity(term), static_cast<std::uint32_t>(needed.size())});
        }
    }
    Emitter emitter(*heap_, *functions_, *job.clause, widest);
    if (lastUses.contains(job.level))
        emitter.emit({Op::GetLevel, emitter.registerOf(job.level)});
    for (std::uint32_t i = 0; i < job.arguments.size(); ++i)
        emitter.get(job.arguments[i], i);
    std::vector<Instruction>& code = job.clause->code;
    std::size_t checked = 0;
    const auto wakeIfBound = [&](std::size_t next) {
        if (wakes_ && std::ranges::any_of(std::span(code).subspan(checked), mayBind))
            emitSaving(emitter, *job.clause, {Op::Wake}, lastUses, next);
        checked = code.size();
    };
    for (std::size_t i = 0; i < goals.size(); ++i) {
        wakeIfBound(i);
        if (emitInLine(emitter, goals[i]))
            continue;
        const Call call = callOf(goals[i]);
        for (std::uint32_t position = 0; position < call.arguments.size(); ++position)
            emitter.put(call.arguments[position], position);
        if (call.procedure->kind == Procedure::Kind::Deterministic)
            emitter.emit({.op = Op::Builtin, .procedure = call.procedure});
        else if (i + 1 == goals.size())
            emitter.emit({.op = Op::Execute, .procedure = call.procedure});
        else
            emitSaving(emitter, *job.clause, {.op = Op::Call, .procedure = call.procedure}, lastUses, i + 1);
    }
    wakeIfBound(goals.size());
    emitter.emit({Op::Proceed});
    shareRegisters(*job.clause, widest);
    registers_ = std::max(registers_, emitter.registers());
    // So far an instruction makes one cell at most, and a closure has one for each register.
    heap_->widenMargin(code.size() + emitter.registers() + 4);
    fuseLists(code);
    code.shrink_to_fit();
}

void Compiler::emitSaving(Emitter& emitter, CompiledClause& clause, Instruction instruction,
                          LastUses& lastUses, std::size_t next) {
    std::erase_if(lastUses, [&](const auto& use) { return use.second < next; });
    instruction.b = static_cast<std::uint32_t>(clause.savedRegisters.size());
    std::vector<std::uint32_t>& saved = clause.savedRegisters.emplace_back();
    for (const auto& [variable, use] : lastUses)
        if (!emitter.isNew(variable))
            saved.push_back(emitter.registerOf(variable));
    heap_->budget().spend(lastUses.size());
    instruction.a = static_cast<std::uint32_t>(saved.size());
    instruction.saved = saved.data();
    emitter.emit(instruction);
}

bool Compiler::emitInLine(Emitter& emitter, const Goal& goal) {
    const Term term = goal.term;
    const bool inLibrary = scope_ == Database::Scope::Library;
    if (terms_->is(term, "!", 0)) {
        emitter.emit({Op::Cut, emitter.registerOf(goal.level)});
    } else if (terms_->is(term, "fail", 0) || terms_->is(term, "false", 0)) {
        emitter.emit({Op::Fail});
    } else if (terms_->is(term, "=", 2)) {
        // A side that has its value already is matched against the other, which then need not be built.
        const Term left = terms_->argument(term, 0);
        const bool reversed = !left.isVariable() || emitter.isNew(left);
        emitter.get(terms_->side(term, !reversed), emitter.place(terms_->side(term, reversed)));
    } else if (inLibrary && terms_->is(term, "$leave_catch", 1)) {
        emitter.emit({Op::LeaveCatch, emitter.place(terms_->argument(term, 0))});
    } else if (inLibrary && terms_->is(term, "$pause", 0)) {
        emitter.emit({Op::Stop, static_cast<std::uint32_t>(Outcome::Paused)});
    } else {
        return emitArithmetic(emitter, term);
    }
    return true;
}

bool Compiler::emitArithmetic(Emitter& emitter, Term goal) {
    if (terms_->is(goal, "is", 2)) {
        std::uint32_t value = emitter.compute(terms_->argument(goal, 1));
        if (!emitter.isComputed(terms_->argument(goal, 1))) {
            const std::uint32_t source = std::exchange(value, emitter.newRegister());
            emitter.emit({Op::Evaluate, value, source});
        }
        emitter.get(terms_->argument(goal, 0), value);
        return true;
    }
    // The place of each is its set of signs: 1 for less, 2 for equal and 4 for greater.
    constexpr auto comparisons = std::to_array<std::string_view>({"<", "=:=", "=<", ">", "=\\=", ">="});
    const auto* found =
        std::ranges::find_if(comparisons, [&](std::string_view name) { return terms_->is(goal, name, 2); });
    if (found != comparisons.end())
        emitter.emit({Op::Compare, emitter.compute(terms_->argument(goal, 0)),
                      emitter.compute(terms_->argument(goal, 1)),
                      static_cast<std::uint32_t>(found - comparisons.begin() + 1)});
    return found != comparisons.end();
}

Compiler::Call Compiler::callOf(const Goal& goal) {
    const Term term = goal.term;
    if (terms_->is(terms_->is(term, ";", 2) ? terms_->argument(term, 0) : term, "*->", 2) && cuts(term))
        return {&database_->ofTheLibrary("$call", 2), {term, goal.level}};
    if (term.isVariable() || terms_->is(term, "*->", 2) ||
        (terms_->is(term, ";", 2) && terms_->is(terms_->argument(term, 0), "*->", 2)))
        return {&database_->ofTheLibrary("call", 1), {term}};
    if (!terms_->hasKind(term, SymbolKind::Plain) && !terms_->hasKind(term, SymbolKind::Internal))
        raise(*terms_, "type_error", {terms_->make("callable"), term});
    if (hasTables_ && scope_ == Database::Scope::Program && terms_->is(term, "\\+", 1))
        return {&database_->ofTheLibrary("$negation", 1), {terms_->argument(term, 0)}};
    if (isBranching(*terms_, term))
        return branch(goal);
    return {&database_->find(terms_->symbol(term), scope_),
            {terms_->arguments(term).begin(), terms_->arguments(term).end()}};
}

// Each alternative becomes a clause of a procedure that has no name.
Compiler::Call Compiler::branch(const Goal& goal) {
    const std::vector<Term> arguments = variablesNeededBy(goal);
    Procedure& procedure = *root_->branches.emplace_back(
        std::make_unique<Procedure>(terms_->symbol(goal.term), arguments.size(), Procedure::Kind::Clauses));
    procedure.inLibrary = true;
    const auto add = [&](Term condition, Term rest) {
        auto clause = std::make_unique<CompiledClause>();
        Job& job = jobs_.emplace_back(Job{clause.get(), arguments, {{rest, goal.level}}, newLevel()});
        if (!condition.isNull())
            job.goals.insert(job.goals.begin(),
                             {{cuts(condition) ? terms_->make("call", {condition}) : condition, job.level},
                              {terms_->make("!"), job.level}});
        procedure.add(std::move(clause), false);
    };
    if (terms_->is(goal.term, "\\+", 1)) {
        add(asBody(*terms_, terms_->argument(goal.term, 0)), terms_->make("fail"));
        add({}, terms_->make("true"));
        return {&procedure, arguments};
    }
    for (Term rest = goal.term; !rest.isNull();) {
        const bool more = terms_->is(rest, ";", 2) && !terms_->is(terms_->argument(rest, 0), "*->", 2);
        const Term first = more ? terms_->argument(rest, 0) : rest;
        rest = more ? terms_->argument(rest, 1) : Term{};
        isConditional(*terms_, first) ? add(terms_->argument(first, 0), terms_->argument(first, 1))
                                      : add({}, first);
    }
    return {&procedure, arguments};
}

} // namespace konnex::machine
