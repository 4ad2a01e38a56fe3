#include "core/engines/prolog/machine.h"

#include "core/engines/prolog/collector.h"
#include "core/engines/prolog/errors.h"
#include "core/syntax/prolog/prolog_libraries.h"

#include <fmt/format.h>

#include <cstring>

namespace konnex::machine {

const Instruction Machine::solved{Op::Stop, static_cast<std::uint32_t>(Outcome::Solved)};
const Instruction Machine::failed{Op::Stop, static_cast<std::uint32_t>(Outcome::Failed)};
const Instruction Machine::failing{Op::Fail};
const std::array<Instruction, 2> Machine::proceeding{{{Op::Wake}, {Op::Proceed}}};

Outcome Machine::run() {
    for (;;) {
        try {
            const Outcome outcome = dispatch();
            if (heap_.hasMetACycle() && program_->isProlog)
                note("The occurs check has refused a unification that SWI-Prolog allows. Turn it off to have "
                     "the same.");
            if (outcome != Outcome::Paused)
                next_ = outcome == Outcome::Solved ? &failing : &failed;
            return outcome;
        } catch (const Thrown& thrown) {
            memory_.ball = thrown.ball;
            const bool isCaught = unwind();
            memory_.culprit =
                isCaught || terms().is(thrown.ball, "$halted", 0) ? std::nullopt : clauseAtWork();
            next_ = isCaught ? &failing : &failed;
            if (!isCaught)
                return Outcome::Raised;
        }
    }
}

// A catch is under way while its remainder procedure is in the chain. That holds the level of its choice.
bool Machine::unwind() {
    for (Cell closure = remainder_; closure != heap_.nil(); closure = heap_.argument(closure, 1)) {
        if (codeIn(heap_.argument(closure, 0))[1].op == Op::LeaveCatch) {
            cutTo(addressOf(heap_.argument(closure, 2)));
            return true;
        }
    }
    return false;
}

std::optional<std::uint32_t> Machine::clauseAtWork() const {
    constexpr int deepestSearched = 100;
    Code code = next_ - 1;
    Cell closure = remainder_;
    for (int depth = 0; depth < deepestSearched; ++depth) {
        for (const Procedure* procedure : database_.ofTheProgram())
            if (const CompiledClause* clause = procedure->clauseHolding(code))
                return clause->number;
        if (closure == heap_.nil())
            break;
        code = codeIn(heap_.argument(closure, 0));
        closure = heap_.argument(closure, 1);
    }
    return std::nullopt;
}

// Puts the arguments of the goal in the first register before those of call/N.
Procedure& Machine::spread(std::uint32_t arity) {
    Cell goal = (*this)[0];
    bool isOwn = false;
    bool namesALibrary = false;
    for (; tagOf(goal) == Tag::Structure; goal = heap_.argument(goal, heap_.arity(goal) - 1)) {
        heap_.budget().spend();
        if (heap_.symbol(goal) == database_.library().ownGoal()) {
            isOwn = true;
        } else if (heap_[addressOf(goal)] == qualifier_ &&
                   database_.find(heap_.symbol(goal), Database::Scope::Program).inLibrary) {
            const Cell module = heap_.argument(goal, 0);
            if (!heap_.isAtom(module))
                expected(heap_, "module", module);
            namesALibrary = heap_.name(module) == "system" || !whyRefused(heap_.name(module));
        } else {
            break;
        }
    }
    if (!heap_.isCallable(goal))
        expected(heap_, "callable", goal);
    heap_.budget().spend();
    const std::uint32_t own = heap_.arity(goal);
    widenRegisters(own + arity);
    std::memmove(&registers_[own], &registers_[1], (arity - 1) * sizeof(Cell));
    for (std::uint32_t i = 0; i < own; ++i)
        registers_[i] = heap_.argument(goal, i);
    const Symbol predicate =
        arity == 1 ? heap_.symbol(goal) : terms().symbols().intern(heap_.name(goal), own + arity - 1);
    Procedure* named = namesALibrary ? database_.offered(predicate) : nullptr;
    return named != nullptr
               ? *named
               : database_.find(predicate, isOwn ? Database::Scope::Library : Database::Scope::Program);
}

// The program's clauses for it may be further down in the file, or its library may have been named only now.
Procedure* Machine::substituteFor(const Procedure& undefined) {
    if (Procedure* offered = database_.offered(undefined.symbol); offered != nullptr && offered != &undefined)
        return offered;
    const std::string& name = terms().symbols().name(undefined.symbol);
    if (const std::optional<std::string_view> why = Library::whyRefused(name, undefined.arity))
        refuse(terms(), fmt::format("{}/{} {}", name, undefined.arity, *why));
    if (memory_.unknown == "warning")
        note(fmt::format("There is no predicate {}/{}, so it has failed.", name, undefined.arity));
    if (memory_.unknown != "error")
        return nullptr;
    const Term indicator = indicatorOf(terms(), undefined.symbol);
    throw Thrown{terms().make(
        "error", {terms().make("existence_error", {terms().make("procedure"), indicator}), indicator})};
}

void Machine::widenRegisters(std::size_t count) {
    if (count > registers_.size())
        registers_.resize(count, heap_.nil());
}

Machine::Code Machine::inspect(Procedure& procedure, CompiledClause& clause, Procedure::Kind use,
                               std::uint32_t arity) {
    const bool isForTheTracer = arity == 4;
    std::vector<Cell> variables;
    const Cell source = heap_.load(clause.source, isForTheTracer ? &variables : nullptr);
    if (!give(0, heap_.argument(source, 0)) || !give(1, heap_.argument(source, 1)) ||
        !give(2, integerCell(clause.number)))
        return &failing;
    if (isForTheTracer)
        return give(3, heap_.makeList(variables)) ? &proceeding.back() : &failing;
    if (use != Procedure::Kind::Retract || clause.died <= database_.generation())
        return proceeding.data();
    procedure.erase(clause, database_.advance());
    if (procedure.wantsSweeping(choices_.size() / 8))
        std::any_of(choices_.begin(), choices_.end(),
                    [&](const Choice& choice) {
                        return choice.shortlist == nullptr && choice.procedure == &procedure;
                    })
            ? procedure.postponeSweep()
            : procedure.sweep();
    return proceeding.data();
}

Procedure& Machine::dynamicProcedure(Cell head) {
    if (!heap_.isCallable(head))
        expected(heap_, "callable", head);
    Procedure& procedure = database_.find(heap_.symbol(head), Database::Scope::Program);
    if (procedure.kind == Procedure::Kind::Undefined) {
        procedure.kind = Procedure::Kind::Clauses;
        procedure.isDynamic = true;
    }
    if (!procedure.isDynamic)
        raise(terms(), "permission_error",
              {terms().make("modify"), terms().make("static_procedure"),
               indicatorOf(terms(), procedure.symbol)});
    return procedure;
}

void Machine::add(Procedure& procedure, const Program::Procedure& clause, bool atFront,
                  std::optional<std::uint32_t> number) {
    std::unique_ptr<CompiledClause> compiled =
        compiler_.compile(clause.head, clause.body, Database::Scope::Program, wakes_);
    compiled->number = number.value_or(clauseCount_++);
    compiled->born = database_.advance();
    procedure.add(std::move(compiled), atFront);
    widenRegisters(compiler_.registers());
}

void Machine::write(Streams::Id stream, std::string_view text) {
    heap_.budget().spend(1 + text.size() / 16);
    streams_.write(stream, text);
}

void Machine::note(std::string sentence) {
    constexpr std::size_t mostNotes = 8;
    std::vector<std::string>& notes = memory_.notes;
    if (notes.size() <= mostNotes && std::ranges::count(notes, sentence) == 0)
        notes.push_back(notes.size() < mostNotes ? std::move(sentence) : "More such remarks are left out.");
}

// This runs only at a call, where nothing but the arguments is in the registers.
void Machine::maintain(const Procedure& procedure) {
    constexpr std::uint64_t callsPaidAtOnce = 4096;
    if (!procedure.inLibrary)
        lastSeen_ = procedure.symbol;
    if (fuel_ == 0) {
        if (calls_ >= setup_.mostCalls)
            throw LimitReached(Limit::Steps);
        heap_.budget().spend(callsPaidAtOnce);
        fuel_ = static_cast<std::int64_t>(std::min(callsPaidAtOnce, setup_.mostCalls - calls_));
        calls_ += static_cast<std::uint64_t>(fuel_);
    }
    if (heap_.top() > collectAt_) {
        collectGarbage(procedure.arity);
        liveCells_ = heap_.top();
    }
    if ((liveCells_ + arguments_.size()) * sizeof(Cell) + choices_.size() * sizeof(Choice) > setup_.mostBytes)
        throw LimitReached(Limit::Memory);
    if (constexpr std::size_t fewestCollected = 200'000;
        terms().termCount() > 2 * termsWhenCollected_ + fewestCollected)
        collectTerms();
}

void Machine::collectGarbage(std::uint32_t arity) {
    constexpr Address cellsInTheCache = 1U << 16U;
    Collector collector(heap_);
    const auto forEachRoot = [&](const auto& visit) {
        std::for_each(registers_.begin(), registers_.begin() + arity, visit);
        std::for_each(arguments_.begin(), arguments_.end(), visit);
        for (Choice& choice : choices_)
            visit(choice.remainder);
        visit(remainder_);
        visit(shown_);
    };
    forEachRoot([&](Cell root) { collector.mark(root); });
    collector.markWaits(choices_.empty() ? 0 : choices_.back().top);
    collector.compact();
    forEachRoot([&](Cell& root) { root = collector.moved(root); });
    Address boundary = 0;
    for (Choice& choice : choices_) {
        choice.trailTop = collector.siftTrail(choice.trailTop, boundary);
        boundary = std::exchange(choice.top, collector.moved(choice.top));
    }
    collector.siftTrail(heap_.trailTop(), boundary);
    collector.finish();
    heap_.setBoundary(collector.moved(boundary));
    collectAt_ = std::min(3 * heap_.top() + arguments_.size() + choices_.size() + cellsInTheCache,
                          heap_.top() + setup_.mostBytes / sizeof(Cell) / 2);
}

void Machine::collectTerms() {
    if (setup_.onCollection)
        setup_.onCollection();
    std::vector<Term> roots = pinned_;
    roots.push_back(memory_.ball);
    for (const std::vector<Term>& bag : memory_.bags)
        roots.insert(roots.end(), bag.begin(), bag.end());
    for (const auto& [call, witness] : memory_.seen)
        roots.push_back(witness);
    memory_.tables.appendTerms(roots);
    database_.appendTerms(roots);
    query_->appendTerms(roots);
    terms().collect(std::move(roots));
    termsWhenCollected_ = terms().termCount();
}

} // namespace konnex::machine
