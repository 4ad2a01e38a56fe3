#include "core/explain/profile/ledger.h"

#include "core/history/recorded_search.h"
#include "core/logic/term_walk.h"
#include "core/logic/wide_hash.h"
#include "core/syntax/clause_writer.h"

namespace konnex {
namespace {

constexpr std::size_t longestInstance = 70;

/// The variables of a clause are numbered in order, so its first atom is normal already.
Term normalAtom(TermBank& terms, const Clause& clause, AtomPosition atom) {
    const Term own = clause.literals[atom].atom;
    return atom == 0 || terms.isGround(own) ? own : normalised(terms, own);
}

/// Of the parents that are input clauses, the one that does the work: a procedure before a goal, and a rule
/// before an assertion.
std::optional<ClauseId> inputUsedBy(const RecordedSearch& search, Move move, bool isTopDown) {
    for (const Occurrence end : {isTopDown ? move.second : move.first, isTopDown ? move.first : move.second})
        if (search.problem().input(end.clause) != nullptr)
            return end.clause;
    return std::nullopt;
}

void describeResult(RecordedSearch& search, const Step& step, Ledger::Entry& entry) {
    const Clause& result = *step.result;

    // A Horn rule takes its assertions one step at a time, and has been applied when it has them all.
    const bool isHalfway = !step.ordered && result.size() > 1 && result.isHorn();
    if (result.isEmpty() || isHalfway)
        return;
    entry.rule = step.ordered ? entry.clause : entry.root;
    entry.isOccasion = result.size() == 1 && result.isAssertion();
    for (const Literal& literal : result.literals) {
        entry.sizes.add(search.terms(), literal.atom);
        entry.variant = wideHashOf(entry.variant, literal.atom, literal.side);
    }
}

} // namespace

void Ledger::update(RecordedSearch& search) {
    const History& history = search.history();
    const std::shared_ptr<Run>& run = history.branches()[history.branch()].run;
    if (branch_ != history.branch() || edits_ != history.edits() || entries_.size() <= 1)
        *this = {};
    branch_ = history.branch();
    edits_ = history.edits();
    trace_ = run ? &run->trace() : nullptr;
    while (entries_.size() < history.size()) {
        const Step& step = history[entries_.size()];
        firstOrigins_.push_back(origins_.size());
        Entry entry = trace_ == nullptr    ? entryOnGraph(search, step)
                      : trace_->isOfRounds ? entryInRounds(run->terms())
                                           : entryInTrace(search);
        entry.steps = static_cast<std::uint32_t>(step.progress.steps);
        entry.clauses = step.clauses;
        entry.links = step.links;
        findLastTurn(entry);
        entries_.push_back(entry);
    }
}

Ledger::Entry Ledger::entryOnGraph(RecordedSearch& search, const Step& step) {
    if (step.answer)
        answers_.push_back(static_cast<Position>(entries_.size()));
    if (!step.infers())
        return {};
    const Move move = *step.move;
    const Clause& first = *search.clause(move.first.clause);
    const auto ofFirst = static_cast<Position>(search.history().birthOf(move.first.clause));
    const auto ofSecond = static_cast<Position>(search.history().birthOf(move.second.clause));
    Entry entry;
    entry.isTopDown = !step.ordered && (first.isDenial() || step.isBy(StrategyId::TopDown));
    isTree_ = isTree_ && entry.isTopDown;
    entry.parent = entry.isTopDown ? ofFirst : std::max(ofFirst, ofSecond);
    entry.other = entry.isTopDown ? ofSecond : std::min(ofFirst, ofSecond);
    entry.cause = entry.parent;
    entry.depth = entries_[entry.parent].depth + 1;
    entry.root = ofFirst == 0 ? first.id : entries_[ofFirst].root;
    entry.hasOneSource =
        (ofFirst == 0 || entries_[ofFirst].hasOneSource) &&
        (move.first.clause == move.second.clause || search.clause(move.second.clause)->isAssertion());
    const std::optional<ClauseId> input = inputUsedBy(search, move, entry.isTopDown);
    entry.clause = input                                                ? *input
                   : step.ordered || step.isBy(StrategyId::WholeProver) ? entry.root
                                                                        : sourceOf(search, move.first);
    entry.predicate = indexOf(search.terms().name(first.literals[move.first.atom].atom));
    if (entry.isTopDown)
        describeTopDown(search, step, entry);
    else if (step.result)
        describeResult(search, step, entry);
    return entry;
}

// A step between two derived clauses counts for the input clause in which its atom was written.
ClauseId Ledger::sourceOf(RecordedSearch& search, Occurrence atom) {
    std::vector<Occurrence> way;
    while (search.problem().input(atom.clause) == nullptr && !sources_.contains(atom)) {
        const Clause& clause = *search.clause(atom.clause);
        const Entry& birth = entries_[search.history().birthOf(atom.clause)];
        if (clause.from.rule > Rule::Instance || (birth.hasOneSource && atom.atom >= clause.conclusions)) {
            atom = {birth.root == ClauseId{} ? ClauseId{1} : birth.root, 0};
            break;
        }
        way.push_back(atom);
        const auto descents = descentsOf(search.search().procedure().resolver(), clause);
        atom = std::ranges::find(descents, atom.atom, &Descent::atom)->source;
    }
    const ClauseId source = sources_.contains(atom) ? sources_[atom] : atom.clause;
    for (const Occurrence heir : way)
        sources_[heir] = source;
    return source;
}

void Ledger::describeTopDown(RecordedSearch& search, const Step& step, Entry& entry) {
    const Move move = step.move.value();
    const Clause& goal = *search.clause(move.first.clause);
    const InputClause* procedure = search.problem().input(move.second.clause);
    entry.cause = originOf(entry.parent, move.first.atom);
    entry.subgoals = goal.size();
    if (move.kind == Move::Kind::Evaluate) // It counts for the clause that the primitive was written in.
        entry.clause = entry.cause == 0 ? entry.root : entries_[entry.cause].clause;
    if (procedure != nullptr && !procedure->clause->isAssertion() && !procedure->clause->isDenial()) {
        entry.rule = procedure->clause->id;
        entry.sizes = ArgumentSizes(search.terms(), goal.literals[move.first.atom].atom);
        entry.variant = normalAtom(search.terms(), goal, move.first.atom).bits();
        entry.isOccasion = !std::exchange(entries_[entry.parent].hasCalled, true);
    }
    if (step.result)
        noteOrigins(search, *step.result, entry.parent);
}

void Ledger::noteOrigins(RecordedSearch& search, const Clause& goal, Position parent) {
    const auto now = static_cast<Position>(entries_.size());
    const Derivation& from = goal.from;
    if (from.rule != Rule::Resolution && from.rule != Rule::Evaluation) {
        origins_.insert(origins_.end(), goal.size(), from.rule == Rule::Instance ? now : originOf(parent, 0));
        return;
    }
    const Clause& caller = *from.parents[0];
    const Clause* procedure = from.parents[1].get();
    const AtomPosition added = procedure != nullptr ? procedure->size() - 1 : 0;
    if (goal.size() + 1 == caller.size() + added && (procedure == nullptr || procedure->isHorn())) {
        // No atoms were merged, so the procedure's conditions just stand in the place of the subgoal.
        for (AtomPosition i = 0; i < goal.size(); ++i)
            origins_.push_back(i < from.atoms[0]           ? originOf(parent, i)
                               : i < from.atoms[0] + added ? now
                                                           : originOf(parent, i + 1 - added));
        return;
    }
    origins_.insert(origins_.end(), goal.size(), now);
    for (const Descent& descent : descentsOf(search.search().procedure().resolver(), goal))
        if (descent.source.clause == caller.id)
            origins_[firstOrigins_.back() + descent.atom] = originOf(parent, descent.source.atom);
}

Ledger::Position Ledger::originOf(Position step, AtomPosition atom) const {
    const bool isKnown = step + 1 < firstOrigins_.size()
                             ? firstOrigins_[step] + atom < firstOrigins_[step + 1]
                             : firstOrigins_[step] + atom < origins_.size();
    return isKnown ? origins_[firstOrigins_[step] + atom] : step;
}

Ledger::Entry Ledger::entryInRounds(const TermBank& terms) {
    const auto now = static_cast<Position>(entries_.size());
    Entry entry{.predicate = indexOf(trace_->steps[now].predicate), .sizes = {}};
    isTree_ = false;
    if (now == 0)
        return entry;
    const Trace::Firing& firing = trace_->firings[now - 1];
    entry.parent = firing.guard == Trace::none ? 0 : trace_->facts[firing.guard].born;
    for (const std::uint32_t premise : firing.premises) {
        const Position born = trace_->facts[premise].born;
        entry.other = std::max(entry.other, std::min(entry.parent, born));
        entry.parent = std::max(entry.parent, born);
    }
    entry.cause = entry.parent;
    entry.depth = entries_[entry.parent].depth + 1;
    entry.clause = entry.root = firing.clause;
    if (firing.result == Trace::none) {
        if (firing.isNew)
            answers_.push_back(now);
        return entry;
    }
    const Trace::Fact& fact = trace_->facts[firing.result];
    entry.rule = firing.clause;
    entry.isOccasion = true;
    entry.sizes.add(terms, fact.atom);
    entry.variant = wideHashOf(firing.result);
    return entry;
}

Ledger::Entry Ledger::entryInTrace(const RecordedSearch& search) {
    const auto now = static_cast<Position>(entries_.size());
    for (std::size_t i = lastVisits_.size(); i < trace_->nodes.size() && trace_->nodes[i].born <= now; ++i) {
        lastVisits_.push_back(0);
        if (trace_->nodes[i].kind == Trace::Node::Kind::Success)
            answers_.push_back(now);
    }
    const std::vector<InputClause>& inputs = search.problem().clauses;
    const Trace::Step& step = trace_->steps[now];
    Entry entry{.depth = now > 0 ? 1U : 0U, .sizes = {}, .isTopDown = true};
    if (now == 0) {
        const auto goal =
            std::ranges::find_if(inputs, [](const InputClause& input) { return input.clause->isDenial(); });
        entry.root = goal != inputs.end() ? goal->clause->id : ClauseId{};
    }
    entry.clause = entry.root = now == 0 ? entry.root : entries_.front().root;
    entry.predicate = indexOf(step.predicate);
    if (step.node == Trace::none)
        return entry;
    const Trace::Node& node = trace_->nodes[step.node];
    entry.parent = node.born;
    entry.depth = entries_[entry.parent].depth + 1;
    entry.cause = node.caller == Trace::none ? 0 : lastVisits_[node.caller];
    entry.clause = step.owner != ClauseId{} ? step.owner : entries_[entry.cause].clause;
    entry.rule = step.owner;
    entry.subgoals = node.subgoals;
    entry.sizes = node.sizes;
    entry.variant = node.variant;
    entry.isOccasion = step.owner != ClauseId{} && lastVisits_[step.node] == 0;
    lastVisits_[step.node] = now;
    return entry;
}

void Ledger::findLastTurn(Entry& entry) const {
    constexpr int longestCycle = 24;
    Position cause = entry.rule == ClauseId{} ? 0 : entry.cause;
    for (int walked = 0; cause != 0 && walked < longestCycle; ++walked, cause = entries_[cause].cause) {
        if (const Entry& earlier = entries_[cause]; earlier.rule == entry.rule) {
            entry.lastTurn = entry.sizes.keepsUpWith(earlier.sizes) ? cause : 0;
            return;
        }
    }
}

std::uint32_t Ledger::indexOf(const std::string& predicate) {
    const auto [known, isNew] =
        predicateIndexes_.try_emplace(predicate, static_cast<std::uint32_t>(predicates_.size()));
    if (isNew)
        predicates_.push_back(predicate);
    return known->second;
}

std::vector<bool> Ledger::usefulUpTo(Position end) const {
    if (trace_ != nullptr && trace_->isOfRounds)
        return trace_->usefulFiringsUpTo(end);
    std::vector<bool> useful(end + 1);
    Position latest = 0;
    for (const Position answer : answers_)
        if (answer <= end)
            useful[latest = answer] = true;
    for (Position step = latest; step > 0; --step)
        if (useful[step])
            useful[entries_[step].parent] = useful[entries_[step].other] = true;
    return useful;
}

std::string instanceAt(const RecordedSearch& search, const Ledger& ledger, Ledger::Position position) {
    if (const Trace* trace = ledger.trace(); trace != nullptr && trace->isOfRounds) {
        const std::uint32_t fact = position == 0 ? Trace::none : trace->firings[position - 1].result;
        return fact == Trace::none ? "" : trace->facts[fact].text;
    }
    if (const Trace* trace = ledger.trace())
        return trace->steps[position].node == Trace::none
                   ? ""
                   : trace->nodes[trace->steps[position].node].selected();
    const Step& step = search.history()[position];
    const TermWriter writer = search.writer(longestInstance);
    if (ledger.entries()[position].isTopDown) {
        const Occurrence at = step.move.value().first;
        const Clause& goal = *search.clause(at.clause);
        return writeAtom(writer, goal.literals[at.atom], goal.names);
    }
    if (!step.result)
        return "";
    return step.result->size() == 1 && step.result->isAssertion()
               ? writeAtom(writer, step.result->literals.front(), step.result->names)
               : writeClause(writer, *step.result, "←");
}

std::string goalAt(const RecordedSearch& search, const Ledger& ledger, Ledger::Position position) {
    constexpr std::uint32_t mostWritten = 3;
    const std::uint32_t subgoals = ledger.entries()[position].subgoals;
    if (subgoals > mostWritten)
        return "← " + instanceAt(search, ledger, position) + " and " + std::to_string(subgoals - 1) + " more";
    if (const Trace* trace = ledger.trace()) {
        const Trace::Node& node = trace->nodes[trace->steps[position].node];
        return "← " + node.goal();
    }
    return writeClause(search.writer(longestInstance),
                       *search.clause(search.history()[position].move.value().first.clause), "←");
}

} // namespace konnex
