#include "core/explain/narration/narrator.h"

#include "core/explain/narration/link_origins.h"
#include "core/explain/narration/motives.h"
#include "core/logic/answer.h"
#include "core/logic/rule_words.h"
#include "core/logic/wide_hash.h"
#include "core/prover/writing/remark_words.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/hand_moves.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {

using Kind = StoryLine::Kind;

std::uint64_t keyOf(const Clause& clause) {
    std::uint64_t key = wideHashOf(clause.id);
    for (const Literal& literal : clause.literals)
        key = wideHashOf(key, literal.atom, literal.side);
    return key;
}

std::string Narrator::clause(const Clause& clause) const {
    return writeClause(writer_, clause, "←");
}

std::string Narrator::atom(const Clause& clause, AtomPosition position) const {
    return writeAtom(writer_, clause.literals[position], clause.names);
}

std::string Narrator::literal(const Clause& clause, AtomPosition position) const {
    return writeAsDisplayed(writer_, clause.literals[position], clause.names);
}

std::string Narrator::cite(Occurrence at) const {
    return citeAtom(writer_, *session_->clause(at.clause), at.atom);
}

std::string Narrator::cite(Link link) const {
    const auto [first, second] = link.ends();
    return numbersAtoms() ? fmt::format("the link {}–{}", cite(first), cite(second))
                          : fmt::format("the link between {} and {}", cite(first), cite(second));
}

std::string Narrator::matching(Move move, const UnificationStory& match) const {
    const Clause& first = *session_->clause(move.first.clause);
    const Clause& second = *session_->clause(move.second.clause);
    const Literal& partner = second.literals[move.second.atom];
    const std::vector<Symbol>& names = match.secondNames.empty() ? second.names : match.secondNames;
    if (!writer_.notation().isClassical())
        return fmt::format("{} matches {}{}.", literal(first, move.first.atom),
                           writeAsDisplayed(writer_, partner, names), condition(match.bindings));
    return fmt::format("{} and {} are {}{}.", literal(first, move.first.atom),
                       writeLiteral(writer_, partner, names),
                       first.literals[move.first.atom].side == partner.side ? "the same" : "complementary",
                       condition(match.bindings));
}

std::string Narrator::nameOfMove(Move move) const {
    if (move.kind == Move::Kind::Derive && move.rule == Rule::Superposition)
        return fmt::format(
            "Replace {} in clause {} by the equation of clause {}",
            writer_.write(termsOf(move.orderedLink())[0], session_->clause(move.first.clause)->names),
            numberOf(move.first.clause), numberOf(move.second.clause));
    return konnex::nameOfMove(session_->history(), writer_, move);
}

std::string Narrator::condition(std::span<const Binding> bindings) const {
    const bool asEquations = writer_.notation().substitutions == SubstitutionStyle::Equals;
    return bindings.empty() ? "" : (asEquations ? " when " : " under ") + substitution(bindings);
}

std::string Narrator::label(ClauseId id) const {
    const InputClause* input = session_->problem().input(id);
    return input != nullptr && isShortLabel(input->label) ? input->label : std::to_string(numberOf(id));
}

std::string Narrator::answerSoFar(const Clause& clause) const {
    std::vector<Term> alternatives;
    if (!isLost(session_->terms(), clause.answers))
        for (const Term folded : clause.answers)
            alternatives.push_back(unfold(session_->terms(), folded));
    return konnex::answerSoFar(writer_, session_->problem(), alternatives, clause.names);
}

UnificationStory Narrator::unification(Move move) const {
    if (move.kind == Move::Kind::Derive)
        return orderedUnification(move.orderedLink());
    return tellUnification(session_->terms(), writer_, *session_->clause(move.first.clause), move.first.atom,
                           *session_->clause(move.second.clause), move.second.atom,
                           session_->problem().goalVariables);
}

UnificationStory Narrator::unification(const Step& step) const {
    const Move move = step.move.value();
    if (move.kind == Move::Kind::Review)
        return {};
    if (move.kind != Move::Kind::Evaluate)
        return unification(move);
    const Clause& caller = *session_->clause(move.first.clause);
    Clause row;
    row.literals = {{step.result->from.fact, Side::Condition}};
    return tellUnification(session_->terms(), writer_, caller, move.first.atom, row, 0);
}

std::string Narrator::ruleOf(Move move) const {
    switch (move.kind) {
    case Move::Kind::Resolve: return label(move.second.clause);
    case Move::Kind::Predict: return "lemma from " + label(move.second.clause);
    case Move::Kind::Factor: return "factor";
    case Move::Kind::Review: return "property";
    case Move::Kind::Derive:
    case Move::Kind::Relink: return std::string(wordsFor(move.rule).verb);
    case Move::Kind::Remove:
    case Move::Kind::Unlink: return "deletion";
    case Move::Kind::Evaluate: break;
    }
    return session_->terms().name(session_->clause(move.first.clause)->literals[move.first.atom].atom);
}

std::string Narrator::briefly(Deletion why) {
    const std::uint32_t other = numberOf(why.culprit.clause);
    switch (why.cause) {
    case Deletion::Cause::Pure: return "pure";
    case Deletion::Cause::Tautology: return "tautology";
    case Deletion::Cause::Subsumed: return fmt::format("subsumed by {}", other);
    case Deletion::Cause::Variant: return fmt::format("repeats {}", other);
    case Deletion::Cause::Evaluated: return "evaluated";
    case Deletion::Cause::Simplified: return fmt::format("simplified to {}", other);
    case Deletion::Cause::BuiltIn: return "built in";
    case Deletion::Cause::Unused: return "used up";
    case Deletion::Cause::TooLarge: return "too large";
    case Deletion::Cause::Rejected: return "rejected";
    case Deletion::Cause::Replaced: return fmt::format("replaced by {}", other);
    case Deletion::Cause::Pruned: return "pruned";
    case Deletion::Cause::Undecided: break;
    }
    return "undecided";
}

std::string Narrator::because(const Clause& clause, Deletion why) const {
    const std::uint32_t other = numberOf(why.culprit.clause);
    switch (why.cause) {
    case Deletion::Cause::Pure:
        return fmt::format("it is pure: {} has no {}", literal(clause, why.culprit.atom),
                           session_->options().deletion.isPlain ? "partner" : "link");
    case Deletion::Cause::Tautology:
        if (!clause.isTautology())
            return "it is true by the meaning of =";
        if (writer_.notation().isClassical())
            return "it is a tautology: it has a literal and its negation";
        return writer_.notation().withSigns
                   ? "it is a tautology: it has one atom with both signs"
                   : "it is a tautology: one atom is both a condition and a conclusion";
    case Deletion::Cause::Subsumed:
        return fmt::format("clause {} is at least as general{}", other,
                           session_->graph().isOrdered() || session_->options().deletion.isPlain
                               ? ""
                               : ", and has all its links");
    case Deletion::Cause::Variant: return fmt::format("it repeats clause {}", other);
    case Deletion::Cause::Evaluated:
        return fmt::format("{} has no solution left", atom(clause, why.culprit.atom));
    case Deletion::Cause::Simplified: return fmt::format("clause {} says the same more simply", other);
    case Deletion::Cause::BuiltIn: return "the ordered rules do the work of the axioms of equality";
    case Deletion::Cause::Unused: return "no later step of the proof uses it";
    case Deletion::Cause::Rejected: return "its conditions can have no solution";
    case Deletion::Cause::Replaced: return fmt::format("clause {} takes its place", other);
    case Deletion::Cause::Pruned: return "it can lead to no new answer";
    case Deletion::Cause::TooLarge: return "it has more symbols than the ordered rules take";
    case Deletion::Cause::Undecided: break;
    }
    return fmt::format("{} could not be decided", atom(clause, why.culprit.atom));
}

Story Narrator::tell(const Step& step) const {
    Story story;
    if (step.move && (step.ordered || step.move->kind == Move::Kind::Derive)) {
        tellOrdered(step, story);
    } else if (step.move && step.move->deletes()) {
        tellOwnDeletion(*step.move, story);
    } else if (step.move && step.move->kind == Move::Kind::Review) {
        story.push_back(
            {Kind::Heading, fmt::format("Look at clause {} as a whole", numberOf(step.move->first.clause))});
    } else if (step.move) {
        step.move->kind == Move::Kind::Evaluate ? tellEvaluation(step, story) : tellMove(step, story);
    } else if (step.changes.size() > 0 && std::holds_alternative<TraitsChanged>(*step.changes.begin())) {
        tellArrows(step, story);
    } else {
        tellStart(step, story);
    }
    if (const std::vector<std::string> motive = motiveOf(*session_, *this, step); !motive.empty())
        story.insert(story.begin() + 1, {Kind::Plain, motive.front()});
    for (const Remark& remark : step.remarks ? std::span(*step.remarks) : std::span<const Remark>{})
        story.push_back({Kind::Plain, wordsOf(writer_, remark).sentence});
    if (step.result && step.move && step.move->kind == Move::Kind::Review)
        story.push_back({Kind::Addition,
                         fmt::format("Clause {} is {}", numberOf(step.result->id), clause(*step.result))});
    tellDeletions(step, story);
    if (step.eliminated && &step == &session_->history()[session_->position()])
        tellProgram(step, story);
    return story;
}

void Narrator::tellStart(const Step& step, Story& story) const {
    std::string_view links = ", with a link between each condition and each conclusion that match.";
    if (step.ordered && !step.isByHand())
        links = ". The prover has found a proof, and this branch plays it.";
    else if (step.ordered)
        links = ". Only the eligible atoms, which have a bold outline, get links. A clause has none until it "
                "has been simplified.";
    else if (writer_.notation().isClassical())
        links = ", with a link between any two opposite literals that unify.";
    else if (writer_.notation().withSigns)
        links = ", with a link between any two atoms of opposite signs that match.";
    story.push_back({Kind::Heading, "The initial graph"});
    story.push_back(
        {Kind::Plain, counted(session_->problem().clauses.size(), "clause") + std::string(links)});
}

void Narrator::tellEvaluation(const Step& step, Story& story) const {
    const Occurrence at = step.move.value().first;
    const Clause& caller = *session_->clause(at.clause);
    const bool negation =
        primitiveNamedBy(session_->terms(), caller.literals[at.atom].atom) == Primitive::Not;
    story.push_back({Kind::Heading, "Evaluate " + cite(at)});
    if (!step.result)
        return;
    const std::vector<Binding> bindings = unification(step).bindings;
    story.push_back({Kind::Plain, fmt::format("{} holds{}.", atom(caller, at.atom),
                                              negation ? ", because the search for its atom fails"
                                                       : condition(bindings))});
    story.push_back(
        {Kind::Addition, fmt::format("Clause {} is {}", numberOf(step.result->id), clause(*step.result))});
}

void Narrator::tellOwnDeletion(Move move, Story& story) const {
    story.push_back({Kind::Heading, move.kind == Move::Kind::Remove
                                        ? fmt::format("Delete clause {}", numberOf(move.first.clause))
                                        : "Delete a link"});
}

void Narrator::tellArrows(const Step& step, Story& story) const {
    story.push_back({Kind::Heading, "Set arrows"});
    for (const Change& change : step.changes) {
        const auto& set = std::get<TraitsChanged>(change);
        const Clause& marked = *session_->clause(set.at.clause);
        const Arrow arrow = set.after.arrow;
        story.push_back(
            {Kind::Plain, fmt::format("{}{} in clause {} now {}.", literal(marked, set.at.atom),
                                      writeArrow(arrow), numberOf(marked.id),
                                      arrow.sends(marked.literals[set.at.atom].side) ? "sends" : "waits")});
    }
}

void Narrator::tellProgram(const Step& step, Story& story) const {
    constexpr std::size_t mostListed = 200;
    const std::vector<ClauseId> ids = session_->graph().clauses();
    Story program{{Kind::Caption, fmt::format("With the calls to {} eliminated, the program is:",
                                              session_->terms().symbols().name(step.eliminated.value()))}};
    for (std::size_t i = 0; i < std::min(ids.size(), mostListed); ++i)
        program.push_back(
            {Kind::Plain, fmt::format("{}: {}", numberOf(ids[i]), clause(*session_->clause(ids[i])))});
    if (ids.size() > mostListed)
        program.push_back(
            {Kind::Plain, fmt::format("and {}.", counted(ids.size() - mostListed, "more clause"))});
    story.insert(story.begin(), program.begin(), program.end());
}

void Narrator::tellMove(const Step& step, Story& story) const {
    const Move move = *step.move;
    story.push_back({Kind::Heading, move.kind == Move::Kind::Predict
                                        ? fmt::format("Start a lemma for {} from clause {}", cite(move.first),
                                                      numberOf(move.second.clause))
                                        : nameOfMove(move)});
    const UnificationStory match = unification(move);
    if (!match.renamings.empty())
        story.push_back({Kind::Plain, explainRenamings(match.renamings, numberOf(move.second.clause))});
    story.push_back({Kind::Plain, matching(move, match)});
    const Clause& result = *step.result;
    const auto links = static_cast<std::size_t>(std::ranges::count_if(
        step.changes, [](const Change& change) { return std::holds_alternative<LinkAdded>(change); }));
    const std::string number = fmt::format("Clause {}", numberOf(result.id));
    if (result.isEmpty())
        story.push_back({Kind::Addition, number + " is □, the empty clause."});
    else if (step.options != nullptr && step.options->deletion.isPlain)
        story.push_back({Kind::Addition, number + " is " + clause(result)});
    else
        story.push_back(
            {Kind::Addition, fmt::format("{}, which inherits {}, is {}", number,
                                         links == 0 ? "no link" : counted(links, "link"), clause(result))});
    for (std::string& origin : originsOfNewLinks(*session_, *this, step))
        story.push_back({Kind::Plain, std::move(origin)});
}

std::string Narrator::tell(const std::variant<ClauseDeleted, LinkDeleted>& deletion) const {
    if (const auto* clause = std::get_if<ClauseDeleted>(&deletion))
        return fmt::format("Clause {} goes, because {}.", numberOf(clause->node->clause->id),
                           because(*clause->node->clause, clause->why));
    const auto& link = std::get<LinkDeleted>(deletion);
    return fmt::format("{} goes, because its resolvent is a tautology.{}", capitalised(cite(link.link)),
                       link.cause == UnlinkCause::UnguardedTautology ? " A proof may have needed it." : "");
}

void Narrator::tellDeletions(const Step& step, Story& story) const {
    constexpr std::size_t mostTold = 12;
    std::size_t deletions = 0;
    std::size_t axioms = 0;
    for (const Change& change : step.changes) {
        const auto* clause = std::get_if<ClauseDeleted>(&change);
        if (clause != nullptr && clause->why.cause == Deletion::Cause::BuiltIn) {
            ++axioms;
            continue;
        }
        const auto* link = std::get_if<LinkDeleted>(&change);
        const bool tautology = link != nullptr && (link->cause == UnlinkCause::Tautology ||
                                                   link->cause == UnlinkCause::UnguardedTautology);
        if (clause != nullptr && refutesWith(step, clause->node->clause->id))
            continue;
        if ((clause == nullptr && !tautology) || ++deletions > mostTold)
            continue;
        story.push_back({Kind::Deletion, clause != nullptr ? tell(*clause) : tell(*link)});
    }
    if (axioms > 0)
        story.push_back({Kind::Deletion, fmt::format("The ordered rules do the work of {} of equality.",
                                                     counted(axioms, "axiom"))});
    if (deletions > mostTold)
        story.push_back(
            {Kind::Deletion, fmt::format("And {}.", counted(deletions - mostTold, "more deletion"))});
}

bool Narrator::refutesWith(const Step& step, ClauseId parent) {
    return step.move && step.result && step.result->isEmpty() &&
           (step.move->first.clause == parent || step.move->second.clause == parent);
}

std::string Narrator::effect(const Step& step) {
    constexpr std::size_t mostListed = 5;
    std::vector<std::uint32_t> deleted;
    for (const Change& change : step.changes)
        if (const auto* clause = std::get_if<ClauseDeleted>(&change))
            deleted.push_back(numberOf(clause->node->clause->id));
    std::ranges::sort(deleted);
    if (deleted.empty())
        return "deletes nothing";
    if (deleted.size() > mostListed)
        return "deletes " + counted(deleted.size(), "clause");
    const bool ownResult = step.result && deleted.back() == numberOf(step.result->id);
    deleted.resize(deleted.size() - (ownResult ? 1 : 0));
    return fmt::format("deletes {}{}", fmt::join(deleted, ", "),
                       !ownResult        ? ""
                       : deleted.empty() ? "the clause that it gives, at once"
                                         : " and the clause that it gives");
}

} // namespace konnex
