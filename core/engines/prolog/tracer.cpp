#include "core/engines/prolog/tracer.h"

#include "core/engines/prolog/builtins.h"
#include "core/syntax/term_writer.h"

#include <fmt/core.h>

namespace konnex::machine {

namespace {

std::uint32_t nodeIn(Heap& heap, Cell back) {
    return static_cast<std::uint32_t>(integerIn(isCompound(back) ? heap.argument(back, 0) : back));
}

} // namespace

// A goal that is not from the body of a clause has the caller of the goal that it is part of.
void Tracer::noteCaller(Heap& heap, Cell back, Trace::Node& node) const {
    if (isCompound(back)) {
        node.caller = nodeIn(heap, back);
        const auto visit = std::ranges::upper_bound(path_, node.caller, {}, &Visit::node);
        node.callerRule = visit == path_.end() ? node.rule : trace_->nodes[visit->node].rule;
    } else if (const std::uint32_t whole = isSmall(back) ? nodeIn(heap, back) : node.parent;
               whole != Trace::none) {
        node.caller = trace_->nodes[whole].caller;
        node.callerRule = trace_->nodes[whole].callerRule;
    }
}

std::string Tracer::labelOf(Heap& heap, Cell label) const {
    if (isSmall(label))
        return addressOf(label) < program_->clauses.size() ? program_->clauses[addressOf(label)].label
                                                           : "an asserted clause";
    return heap.name(label) == "library" || heap.name(label) == "start" ? ""
           : heap.name(label) == "cut"                                  ? "!"
                                                                        : heap.name(label);
}

void Tracer::backtrackTo(std::uint32_t parent) {
    if (!path_.empty() && path_.back().node != parent && parent != Trace::none)
        trace_->steps.back().lines.push_back(fmt::format(
            "First, Prolog backtracks from {}{}.", trace_->nodes[path_.back().node].selected,
            trace_->nodes[path_.back().node].kind == Trace::Node::Kind::Success ? "the solution"
                                                                                : ", which fails"));
    for (; !path_.empty() && path_.back().node != parent; path_.pop_back())
        trace_->nodes[path_.back().node].closed = trace_->now();
}

void Tracer::pruneBelow(std::uint32_t node) {
    constexpr std::size_t mostShown = 5;
    std::size_t pruned = 0;
    for (auto visit = path_.rbegin(); visit != path_.rend() && visit->node != node; ++visit) {
        const std::vector<std::string> labels = std::exchange(visit->alternatives, {});
        for (std::size_t i = 0; i < std::min(labels.size(), mostShown); ++i)
            trace_->add({Trace::Node::Kind::Pruned,
                         trace_->nodes[visit->node].parent,
                         {},
                         {},
                         i + 1 == mostShown && labels.size() > mostShown
                             ? fmt::format("{} more", labels.size() - i)
                             : labels[i]});
        pruned += labels.size();
    }
    trace_->steps.back().lines.push_back(
        pruned == 0 ? "There is no branch to prune."
                    : fmt::format("It prunes {} {}.", pruned, pruned == 1 ? "branch" : "branches"));
}

void Tracer::writeGoals(Machine& machine, Trace::Node& node) {
    constexpr std::size_t longestTerm = 60;
    constexpr std::size_t longestLine = 72;
    constexpr std::size_t mostGoals = 12;
    Heap& heap = machine.heap();
    TermBank& terms = machine.terms();
    // The query's variables come first, so that they can keep their names.
    std::vector<Cell> variables;
    const Term both = heap.store(heap.makeList(std::array{machine.shown()}, machine[3]), &variables);
    const Term values = terms.argument(both, 0);
    const bool capitals = machine.setup().notation.format != Format::Arrow &&
                          machine.setup().notation.format != Format::Textbook;
    std::vector<Symbol> names(variables.size());
    for (std::size_t i = 0; i < names.size(); ++i)
        names[i] = terms.symbols().intern(fmt::format("_{}{}", capitals ? "G" : "", i + 1));
    for (std::uint32_t i = terms.arity(values); i-- > 0;)
        if (const Term value = terms.argument(values, i); value.isVariable())
            names[value.number()] = names_[i];
    const TermWriter writer(terms, machine.setup().notation, longestTerm);
    for (Term rest = terms.argument(both, 1); terms.arity(rest) == 2; rest = terms.argument(rest, 1))
        ++node.subgoals;
    std::size_t count = 0;
    for (Term rest = terms.argument(both, 1); terms.arity(rest) == 2;
         rest = terms.argument(rest, 1), ++count) {
        Term goal = terms.argument(rest, 0);
        if (!isProlog_ && terms.is(goal, "$primitive", 1))
            goal = terms.argument(goal, 0);
        const std::string text = !isProlog_
                                     ? writer.write(goal, names)
                                     : writeProlog(terms, writer.notation(), goal,
                                                   {.priority = 999, .longest = longestTerm, .names = names});
        if (count == mostGoals ||
            (count > 0 && node.selected.size() + node.after.size() + text.size() > longestLine)) {
            node.after += ", …";
            break;
        }
        if (count == 0 && goal.isApplication()) {
            node.predicate = terms.name(goal);
            node.gauge = Gauge(terms, goal);
            node.variant = variantHashOf(terms, goal);
        }
        (count == 0 ? node.selected : node.after) += (count == 0 ? "" : ", ") + text;
    }
    node.kind = count == 0 ? Trace::Node::Kind::Success : Trace::Node::Kind::Goal;
    for (std::uint32_t i = 0; i < terms.arity(values); ++i)
        if (const std::string& name = terms.symbols().name(names_[i]),
            value = writer.writeValue(terms.argument(values, i), names);
            value != name)
            node.note += (node.note.empty() ? "" : ", ") + name + " = " + value;
}

std::int64_t Tracer::onStep(Machine& machine) {
    Heap& heap = machine.heap();
    const Cell label = machine[1];
    Trace::Node node{.parent = isSmall(machine[0]) ? static_cast<std::uint32_t>(integerIn(machine[0]))
                                                   : Trace::none,
                     .rule = labelOf(heap, label)};
    const std::string goal = node.parent == Trace::none ? "" : trace_->nodes[node.parent].selected;
    trace_->steps.push_back({node.parent == Trace::none ? "The goal"
                             : isSmall(label)           ? fmt::format("Resolve {} with {}", goal, node.rule)
                             : node.rule.empty()        ? "Run " + goal
                             : node.rule == "!"         ? "Cut"
                             : node.rule == "then"      ? "The condition holds"
                             : node.rule == "call"      ? "Call the goal in " + goal
                                                        : "Take the branch “" + node.rule + "”"});
    backtrackTo(node.parent);
    if (isCompound(label))
        pruneBelow(nodeIn(heap, heap.argument(label, 0)));
    writeGoals(machine, node);
    noteCaller(heap, machine[5], node);
    if (node.parent != Trace::none) {
        node.solvesParent =
            (isSmall(label) && !(isCompound(machine[5]) && node.caller == node.parent)) || node.rule.empty();
        trace_->steps.back().predicate = trace_->nodes[node.parent].predicate;
    }
    trace_->steps.back().node = node.parent;
    if (isSmall(label) && addressOf(label) < program_->clauses.size()) {
        trace_->steps.back().owner = program_->clauses[addressOf(label)].number;
        trace_->steps.back().clauses = {trace_->steps.back().owner};
    }
    trace_->steps.back().lines.push_back(node.kind == Trace::Node::Kind::Success
                                             ? "No goal is left: this is a solution."
                                             : "The goals are " + node.selected + node.after);
    Visit& visit = path_.emplace_back(Visit{trace_->add(std::move(node)), {}});

    std::vector<Cell> alternatives = itemsIn(heap, machine[2]);
    if (const auto own = std::ranges::find(alternatives, label); own != alternatives.end())
        alternatives.erase(alternatives.begin(), own + 1);
    for (const Cell alternative : alternatives)
        visit.alternatives.push_back(labelOf(heap, alternative));
    return visit.node;
}

void Tracer::onEnd(std::string heading) {
    trace_->steps.push_back({std::move(heading)});
    backtrackTo(Trace::none);
}

} // namespace konnex::machine
