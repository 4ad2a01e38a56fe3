#include "core/explain/narration/questions.h"

#include "core/explain/narration/clause_list.h"
#include "core/explain/narration/failure_story.h"
#include "core/explain/narration/link_origins.h"
#include "core/explain/narration/refusals.h"
#include "core/history/trials.h"
#include "core/prover/writing/proof_writer.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formula_writer.h"
#include "core/teaching/exercise_rules.h"
#include "core/teaching/hand_moves.h"
#include "core/teaching/look_ahead.h"
#include "core/teaching/solutions/sld_tree.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t longestInAnAnswer = 160;

Story remark(std::string text) {
    return {{StoryLine::Kind::Plain, std::move(text)}};
}

std::optional<Story> ifAbsent(const RecordedSearch& session, Occurrence a, Occurrence b) {
    for (const Occurrence end : {a, b})
        if (const std::optional<Refusal> absent = refusalIfAbsent(session.graph(), end))
            return remark("No answer: " + absent->why + ".");
    return std::nullopt;
}

Hint hintTowards(RecordedSearch& session, const ProofAhead& ahead, int level) {
    const Move move = ahead.firstMove;
    const Occurrence at =
        session.task().exercise.direction == Exercise::Direction::BottomUp ? move.second : move.first;
    const Clause& clause = *session.clause(at.clause);
    const std::optional<std::uint64_t> within = session.task().exercise.within;
    const bool tooLong =
        within && session.history()[session.position()].progress.steps + ahead.steps > *within;
    const std::string length =
        fmt::format("{} proof from here takes {}", ahead.isShortest ? "The shortest" : "One",
                    counted(ahead.steps, "step"));
    if (tooLong && ahead.isShortest)
        return {length + ", which is too many. Go back.", {}};
    if (level <= 1) {
        Hint hint{fmt::format("{}. Look at clause {}.", length, numberOf(at.clause)), {}};
        for (AtomPosition i = 0; i < clause.size(); ++i)
            hint.atoms.push_back({at.clause, i});
        return hint;
    }
    if (level < Hint::clearest)
        return {fmt::format("Work on {} in clause {}.",
                            Narrator(session, longestInAnAnswer).literal(clause, at.atom),
                            numberOf(at.clause)),
                {at}};
    const auto [first, second] = std::minmax(move.first, move.second);
    if (move.kind == Move::Kind::Evaluate)
        return {"Evaluate " + Narrator(session, longestInAnAnswer).cite(at) + ".", {at}};
    return {Narrator(session, longestInAnAnswer).nameOfMove(move) + ".", {first, second}};
}

std::string hintThatThereIsNoProof(const RecordedSearch& session) {
    const std::string claim = session.problem().question->hasConjecture
                                  ? "No proof exists: the conclusion does not follow."
                                  : "No proof exists: the clauses are consistent.";
    for (const Diagnostic& warning : session.task().warnings)
        if (warning.line > 0)
            return fmt::format("{} See line {}: {}.", claim, warning.line, warning.cause);
    return claim + " Check the text, or press Run to see a case in which all its clauses hold.";
}

std::string reasonOfBirth(const RecordedSearch& session, const Narrator& narrator, const Clause& clause) {
    const Notation& notation = session.task().notation;
    const bool namesItsAtoms = notation.isClassical() || notation.audience == Audience::Window;
    if (namesItsAtoms && clause.from.rule <= Rule::Factoring)
        return narrator.nameOfMove(session.stepOf(clause.id).move.value());
    return notation.audience == Audience::Window ? originOf(clause)
                                                 : justificationOf(session.problem(), clause);
}

Hint hintForTree(RecordedSearch& session, int level) {
    const TreeGrowth growth = growthOfTree(session);
    if (!growth.next)
        return {"The tree is complete.", {}, true};
    ++session.help().hints;
    const auto [subgoal, head] = std::pair(growth.next->first, growth.next->second);
    if (level < Hint::clearest)
        return {level == 1
                    ? fmt::format("The tree still lacks {}.", counted(growth.wanted - growth.found, "arc"))
                    : fmt::format("Clause {} lacks a child.", numberOf(subgoal.clause)),
                level == 1 ? std::vector<Occurrence>() : std::vector{subgoal}};
    return {fmt::format("Resolve {} with {}.", numberOf(subgoal.clause), numberOf(head.clause)),
            {subgoal, head}};
}

} // namespace

Story aboutClause(RecordedSearch& session, ClauseId id) {
    if (id == ClauseId{} || id >= session.graph().nextId())
        return remark(fmt::format("There is no clause {}.", numberOf(id)));
    constexpr std::size_t longestShownWhole = 20'000;
    const Narrator narrator(session, longestShownWhole);
    const Clause& clause = *session.clause(id);
    Story story{
        {StoryLine::Kind::Caption, fmt::format("Clause {}: {}", numberOf(id), narrator.clause(clause))}};
    if (const InputClause* input = session.problem().input(id))
        story.push_back(
            {StoryLine::Kind::Plain,
             input->origin.empty()
                 ? "It is given."
                 : "It is " + input->origin +
                       (input->form ? ": " + writeFormula(narrator.writer(), *input->form).substr(0, 2000)
                                    : ".")});
    else
        story.push_back({StoryLine::Kind::Plain,
                         fmt::format("It came in step {}: {}.", session.stepOf(id).progress.steps,
                                     reasonOfBirth(session, narrator, clause)),
                         session.history().birthOf(id)});
    if (const std::optional<Fate> fate = session.fateOf(id))
        story.push_back(
            {StoryLine::Kind::Plain,
             fmt::format("It went {}, because {}.",
                         fate->step == 0
                             ? "at the start"
                             : fmt::format("in step {}", session.history()[fate->step].progress.steps),
                         narrator.because(clause, fate->why)),
             fate->step});
    else if (const std::optional<Deletion> why =
                 session.options().deletion.byHand ? groundsToDelete(session, id) : std::nullopt)
        story.push_back({StoryLine::Kind::Plain,
                         fmt::format("It may be deleted, because {}.", narrator.because(clause, *why))});
    return story;
}

Story whereLinkCameFrom(RecordedSearch& session, Occurrence a, Occurrence b) {
    constexpr std::size_t mostTold = 12;
    if (std::optional<Story> absent = ifAbsent(session, a, b))
        return std::move(*absent);
    if (!session.graph().state(a).partners.contains(b))
        return remark("Those two atoms are not linked.");
    if (session.graph().isOrdered())
        return remark("Both atoms are eligible, and they match.");
    if (session.options().deletion.isPlain)
        return remark("In plain resolution, any two atoms that match are linked.");
    Link link = Link::between(a, session.graph().literal(a).side, b);
    const Narrator narrator(session, longestInAnAnswer);
    const bool hasNumbers = session.task().notation.audience != Audience::Window;
    const auto nameOfLink = [&](Link own) {
        return hasNumbers ? nameOf(own.ends().first) + "–" + nameOf(own.ends().second) : narrator.cite(own);
    };
    Story story{{StoryLine::Kind::Caption, "Where " + nameOfLink(link) + " came from"}};
    for (ClauseId heir = link.ends().second.clause; session.problem().input(heir) == nullptr;
         heir = link.ends().second.clause) {
        const std::optional<Link> source = sourceOfLink(session, link);
        if (!source || story.size() > mostTold) {
            story.push_back(
                {StoryLine::Kind::Plain,
                 source ? "And so on, back to the initial graph."
                 : session.clause(heir)->from.rule == Rule::Superposition
                     ? "A clause that comes of replacing equals is linked to every atom that it matches."
                     : "The strategy made " + nameOfLink(link) + " itself."});
            return story;
        }
        const std::uint64_t step = session.stepOf(heir).progress.steps;
        // The link in hand has just been named, and without numbers its name is long.
        story.push_back({StoryLine::Kind::Plain,
                         hasNumbers
                             ? fmt::format("{} was inherited from {} in step {}.", nameOfLink(link),
                                           nameOfLink(*source), step)
                             : fmt::format("In step {} it was inherited from {}.", step, nameOfLink(*source)),
                         session.history().birthOf(heir)});
        link = *source;
    }
    const std::string subject = hasNumbers ? nameOfLink(link) : story.size() == 1 ? "It" : "That one";
    story.push_back({StoryLine::Kind::Plain, subject + " is in the initial graph, because its atoms match."});
    return story;
}

Story howAtomsUnify(RecordedSearch& session, Occurrence a, Occurrence b) {
    if (std::optional<Story> absent = ifAbsent(session, a, b))
        return std::move(*absent);
    if (session.task().exercise.prediction != Exercise::Prediction::None)
        return remark("In this exercise the unifier is yours to find.");
    if (session.graph().literal(a).side == session.graph().literal(b).side && a.clause != b.clause)
        return remark(
            session.task().notation.display == Display::Arrow
                ? "Those atoms are on the same side of different clauses, so no step joins them."
                : "Those literals have the same sign and are in different clauses, so no step joins them.");
    if (session.graph().literal(a).side == Side::Conclusion &&
        session.graph().literal(b).side == Side::Condition)
        std::swap(a, b);
    const Narrator narrator(session, longestInAnAnswer);
    const UnificationStory match = narrator.unification(Move{Move::Kind::Resolve, a, b});
    Story story{{StoryLine::Kind::Caption, fmt::format("Unifying {} and {}", narrator.cite(std::min(a, b)),
                                                       narrator.cite(std::max(a, b)))}};
    std::vector<Binding> renamings = match.namesakes;
    renamings.insert(renamings.end(), match.renamings.begin(), match.renamings.end());
    if (!renamings.empty())
        story.push_back({StoryLine::Kind::Plain, explainRenamings(renamings, numberOf(b.clause))});
    for (const std::string& pair : match.pairs)
        story.push_back({StoryLine::Kind::Plain, pair + "."});
    story.push_back(
        {StoryLine::Kind::Plain,
         !match.failure.empty() ? "They do not match: " + match.failure + "."
         : match.bindings.empty()
             ? "They match as they are."
             : "The unifier is " + writeSubstitution(session.task().notation, match.bindings) + "."});
    return story;
}

Story aboutLink(RecordedSearch& session, Move move) {
    if (ifAbsent(session, move.first, move.second))
        return {};
    if (session.graph().isOrdered())
        return move.isOpen(session.graph())
                   ? remark(Narrator(session, longestInAnAnswer).explain(move.orderedLink()))
                   : Story{};
    Story story = howAtomsUnify(session, move.first, move.second);
    if (const std::string tautology =
            move.kind == Move::Kind::Resolve ? wordsOnTautology(session, move.link()) : "";
        !tautology.empty())
        story.insert(story.begin(), {StoryLine::Kind::Plain, tautology});
    if (move.kind == Move::Kind::Resolve && !session.options().deletion.isPlain)
        std::ranges::move(whereLinkCameFrom(session, move.first, move.second), std::back_inserter(story));
    return story;
}

Hint hintFor(RecordedSearch& session, int level) {
    if (const std::vector<std::string>& hints = session.worksheet().hints; !hints.empty()) {
        ++session.help().hints;
        return {hints[std::min<std::size_t>(std::max(level, 1), hints.size()) - 1], {}};
    }
    if (session.task().exercise.isInWriting() && hidesItsClauses(session))
        return {"There is nothing left to write.", {}, true};
    if (session.task().exercise.kind == Exercise::Kind::Tree)
        return hintForTree(session, level);
    if (!session.answers().all().empty())
        return {"The proof is complete: the empty clause has been derived.", {}};
    if (session.graph().isOrdered())
        return {"Hints are for a graph that inherits its links. Here Step takes the most promising link.",
                {}};
    ++session.help().hints;
    const ProofAhead ahead = lookAhead(session);
    if (ahead.proof == ProofAhead::Proof::Found)
        return hintTowards(session, ahead, level);
    if (isKnownToBeConsistent(session))
        return {hintThatThereIsNoProof(session), {}, true};
    if (ahead.proof == ProofAhead::Proof::Unknown)
        return {"A short search found no proof from here.", {}, true};
    const Restriction restriction = session.options().restriction;
    if (restriction != Restriction::None)
        return {fmt::format("No proof by {} resolution can be reached from here.{}",
                            wordsFor(restriction).adjective,
                            restriction == Restriction::Linear && session.position() > 0 ? " Go back." : ""),
                {},
                true};
    return {session.position() == 0 ? "No proof can be reached from this graph under these rules."
                                    : "No proof can be reached from here. Go back.",
            {},
            true};
}

std::optional<Story> answerQuestion(RecordedSearch& session, const std::string& line) {
    const std::vector<std::string> words = absl::StrSplit(line, absl::ByAnyChar(" \t"), absl::SkipEmpty());
    const std::string verb = words.empty() ? "" : words[0];
    std::uint32_t number = 1;
    const bool numbered = words.size() == 2 && absl::SimpleAtoi(words[1], &number);
    if (hidesItsClauses(session) && (verb == "why" || verb == "where" || verb == "unify"))
        return remark("In this exercise the clauses are yours to find.");
    if (verb == "why" && words.size() == 1 && session.run() != nullptr)
        return whyItFailed(session);
    if (verb == "why")
        return numbered ? aboutClause(session, ClauseId{number})
                        : remark("why takes the number of a clause.");
    if (verb == "hint")
        return remark(words.size() == 1 || (numbered && number >= 1 && number <= Hint::clearest)
                          ? hintFor(session, static_cast<int>(number)).text
                          : "hint takes a level from 1 to 3.");
    if (verb != "where" && verb != "unify")
        return std::nullopt;
    const auto a = words.size() == 3 ? occurrenceOf(words[1]) : std::nullopt;
    const auto b = words.size() == 3 ? occurrenceOf(words[2]) : std::nullopt;
    if (!a || !b)
        return remark(fmt::format("{0} takes two atoms, as in: {0} 1.1 2.2", verb));
    return verb == "where" ? whereLinkCameFrom(session, *a, *b) : howAtomsUnify(session, *a, *b);
}

} // namespace konnex
