// What the tracer writes of the goals and the bindings at one node.
#include "core/engines/prolog/library/builtins.h"
#include "core/engines/prolog/tracer.h"
#include "core/syntax/prolog/prolog_bodies.h"
#include "core/syntax/term_writer.h"

#include <fmt/format.h>

namespace konnex::machine {

namespace {

constexpr std::size_t longestTracedTerm = 60;
constexpr std::size_t mostWaitingShown = 4;

/// The parts of the picture of a node, each a list.
enum PictureParts : std::uint8_t { goalsPart, variablesPart, waitingPart };

std::vector<Term> itemsOf(const TermBank& terms, Term list) {
    std::vector<Term> items;
    for (; terms.arity(list) == 2; list = terms.argument(list, 1))
        items.push_back(terms.argument(list, 0));
    return items;
}

} // namespace

Tracer::Picture Tracer::pictureOf(Machine& machine, std::span<const Cell> parts) const {
    Heap& heap = machine.heap();
    TermBank& terms = machine.terms();
    std::vector<Cell> variables;
    const Term all = heap.store(heap.makeList(std::array{machine.shown()}, heap.makeList(parts)), &variables);
    Picture picture{itemsOf(terms, terms.argument(all, 1)), terms.argument(all, 0),
                    std::vector<Symbol>(variables.size())};
    const bool capitals = machine.setup().notation.format != Format::Arrow &&
                          machine.setup().notation.format != Format::Textbook;
    for (std::size_t i = 0; i < variables.size(); ++i)
        picture.names[i] = terms.symbols().intern(fmt::format("_{}{}", capitals ? "G" : "", i + 1));
    for (std::uint32_t i = terms.arity(picture.values); i-- > 0;)
        if (const Term value = terms.argument(picture.values, i); value.isVariable())
            picture.names[value.number()] = names_[i];
    return picture;
}

std::string Tracer::textOf(Machine& machine, Term goal, const Picture& picture) const {
    const Notation& notation = machine.setup().notation;
    return isProlog_ ? writeProlog(machine.terms(), notation, goal,
                                   {.priority = 999, .longest = longestTracedTerm, .names = picture.names})
                     : TermWriter(machine.terms(), notation, longestTracedTerm).write(goal, picture.names);
}

// The place of a goal is at(Clause, Variables, Index), in(...) for a part of that goal, or none.
void Tracer::describe(Machine& machine, Trace::Node& node) {
    Heap& heap = machine.heap();
    const Cell place = machine[6];
    const Picture picture = pictureOf(
        machine, std::array{machine[3], isCompound(place) && isProlog_ ? heap.argument(place, 1) : heap.nil(),
                            heap.makeList(heap.waitingGoals(mostWaitingShown + 1))});
    writeGoals(machine, picture, node);
    writeNote(machine, picture, node);
    if (isCompound(place) && isProlog_)
        notePlace(machine, picture);
}

void Tracer::writeGoals(Machine& machine, const Picture& picture, Trace::Node& node) const {
    constexpr std::size_t longestLine = 72;
    constexpr std::size_t mostGoals = 12;
    TermBank& terms = machine.terms();
    const std::vector<Term> goals = itemsOf(terms, picture.parts[goalsPart]);
    node.subgoals = static_cast<std::uint32_t>(goals.size());
    node.kind = goals.empty() ? Trace::Node::Kind::Success : Trace::Node::Kind::Goal;
    for (std::size_t i = 0; i < goals.size(); ++i) {
        const Term goal =
            !isProlog_ && terms.is(goals[i], "$primitive", 1) ? terms.argument(goals[i], 0) : goals[i];
        const std::string text = textOf(machine, goal, picture);
        if (i == mostGoals ||
            (i > 0 && node.selected.size() + node.after.size() + text.size() > longestLine)) {
            node.after += ", …";
            break;
        }
        if (i == 0 && goal.isApplication()) {
            node.predicate = terms.name(goal);
            node.gauge = Gauge(terms, goal);
            node.variant = variantHashOf(terms, goal);
        }
        (i == 0 ? node.selected : node.after) += (i == 0 ? "" : ", ") + text;
    }
}

void Tracer::writeNote(Machine& machine, const Picture& picture, Trace::Node& node) const {
    const TermBank& terms = machine.terms();
    const TermWriter writer(terms, machine.setup().notation, longestTracedTerm);
    for (std::uint32_t i = 0; i < terms.arity(picture.values); ++i)
        if (const std::string& name = terms.symbols().name(names_[i]),
            value = writer.writeValue(terms.argument(picture.values, i), picture.names);
            value != name)
            node.note += (node.note.empty() ? "" : ", ") + name + " = " + value;
    const std::vector<Term> waiting = itemsOf(terms, picture.parts[waitingPart]);
    for (std::size_t i = 0; i < waiting.size(); ++i)
        node.note += (i > 0               ? ", "
                      : node.note.empty() ? "waiting: "
                                          : "; waiting: ") +
                     (i == mostWaitingShown ? "…" : textOf(machine, waiting[i], picture));
}

void Tracer::notePlace(Machine& machine, const Picture& picture) {
    Heap& heap = machine.heap();
    const TermBank& terms = machine.terms();
    const Cell place = machine[6];
    const Cell number = heap.argument(place, 0);
    if (isSmall(number) && addressOf(number) >= program_->clauses.size())
        return;
    const Program::Procedure* clause = isSmall(number) ? &program_->clauses[addressOf(number)] : nullptr;
    const Program::Layout& layout = clause != nullptr ? clause->layout : query_->layout;
    const std::size_t first = addressOf(heap.argument(place, 2));
    const std::size_t count =
        heap.name(place) == "at" ? goalsIn(terms, terms.argument(picture.parts[goalsPart], 0)).size() : 1;
    Trace::Step& step = trace_->steps.back();
    step.place = first + count <= layout.goals.size()
                     ? Program::Span{layout.goals[first].start, layout.goals[first + count - 1].end}
                     : layout.whole;
    const std::vector<Term> values = itemsOf(terms, picture.parts[variablesPart]);
    for (std::size_t i = 0; clause != nullptr && i < std::min(values.size(), clause->names.size()); ++i)
        if (const std::string& name = terms.symbols().name(clause->names[i]); !name.starts_with('_'))
            step.bindings.push_back(
                name + " = " +
                writeProlog(terms, machine.setup().notation, values[i],
                            {.priority = 699, .longest = 2 * longestTracedTerm, .names = picture.names}));
    if (!step.bindings.empty())
        step.bindings.insert(step.bindings.begin(), "In the clause at " + clause->label);
}

void Tracer::onMismatch(Machine& machine) {
    constexpr std::size_t mostHeads = 50;
    const Symbol predicate = machine.heap().symbol(machine[0]);
    const Procedure& procedure = machine.database().find(predicate, Database::Scope::Program);
    auto& [generation, known] = heads_[predicate];
    if (!known.heads || (procedure.isDynamic && generation != machine.database().generation())) {
        generation = machine.database().generation();
        const std::vector<const CompiledClause*> clauses = procedure.clauses();
        std::vector<Trace::Mismatch::Head> heads;
        for (const CompiledClause* clause : std::span(clauses).first(std::min(clauses.size(), mostHeads))) {
            heads.push_back({machine.terms().argument(clause->source, 0),
                             labelOf(machine.heap(), integerCell(clause->number)),
                             clause->number < program_->clauses.size()
                                 ? program_->clauses[clause->number].names
                                 : std::vector<Symbol>()});
            machine.pin(heads.back().atom);
        }
        known = {{},
                 {},
                 std::make_shared<const std::vector<Trace::Mismatch::Head>>(std::move(heads)),
                 clauses.size()};
    }
    Picture picture = pictureOf(machine, std::array{machine[0]});
    machine.pin(picture.parts.front());
    trace_->nodes[path_.back().node].mismatch = std::make_shared<const Trace::Mismatch>(
        Trace::Mismatch{picture.parts.front(), std::move(picture.names), known.heads, known.clauses});
}

} // namespace konnex::machine
