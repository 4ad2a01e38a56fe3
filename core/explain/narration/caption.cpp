#include "core/explain/narration/caption.h"

#include "core/explain/narration/clause_list.h"
#include "core/explain/narration/link_origins.h"
#include "core/explain/narration/motives.h"
#include "core/explain/narration/narrator.h"
#include "core/history/deletions.h"
#include "core/history/trials.h"
#include "core/logic/rule_words.h"
#include "core/prover/writing/remark_words.h"
#include "core/question/problem_features.h"
#include "core/syntax/unicode.h"
#include "core/teaching/exercise_rules.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {
namespace {

constexpr std::size_t longestCaption = 170;
constexpr std::size_t longestTermInACaption = 50;

/// One thing to say, in ever fewer words.
using Wordings = std::vector<std::string>;

std::string oneAfter(const std::string& first, const std::string& second) {
    return first + (first.empty() || second.empty() ? "" : " ") + second;
}

/// The fullest pair that fits. The first thing gives up its details last.
std::string fittingPairOf(const Wordings& first, const Wordings& second) {
    for (const std::string& one : first)
        for (const std::string& other : second)
            if (std::string both = oneAfter(one, other); characterCount(both) <= longestCaption)
                return both;
    return oneAfter(first.back(), second.back());
}

std::string clausesInProse(std::vector<std::uint32_t> numbers) {
    constexpr std::size_t mostNumbered = 4;
    if (numbers.size() > mostNumbered)
        return counted(numbers.size(), "clause");
    std::ranges::sort(numbers);
    const std::uint32_t last = numbers.back();
    numbers.pop_back();
    return numbers.empty() ? fmt::format("clause {}", last)
                           : fmt::format("clauses {} and {}", fmt::join(numbers, ", "), last);
}

/// The clauses that a step has deleted. The first is explained, if there is room.
Wordings wordingsOfClauses(const Narrator& narrator, std::span<const ClauseDeleted> deleted, bool hadLinks) {
    std::vector<std::uint32_t> numbers;
    for (const ClauseDeleted& own : deleted)
        numbers.push_back(numberOf(own.node->clause->id));
    const Deletion why = deleted.front().why;
    const bool areAllPure = std::ranges::all_of(
        deleted, [](const ClauseDeleted& own) { return own.why.cause == Deletion::Cause::Pure; });
    const std::string reason = fmt::format("Clause {} is deleted, because {}{}.", numbers.front(),
                                           narrator.because(*deleted.front().node->clause, why),
                                           why.cause == Deletion::Cause::Pure && hadLinks ? " left" : "");
    if (numbers.size() == 1)
        return {reason, fmt::format("Clause {} is deleted {}.", numbers.front(), mannerOf(why))};
    std::string rest = fmt::format("So {} {}.", numbers.size() == 2 ? "is" : "are",
                                   clausesInProse({numbers.begin() + 1, numbers.end()}));
    if (!areAllPure)
        rest = numbers.size() == 2
                   ? fmt::format("Clause {} goes {}.", numbers.back(), mannerOf(deleted.back().why))
                   : fmt::format("{} go too.", counted(numbers.size() - 1, "more clause"));
    return {reason + " " + rest,
            capitalised(clausesInProse(numbers)) + (areAllPure ? " are deleted as pure." : " are deleted.")};
}

Wordings wordingsOfDeletions(const Narrator& narrator, const Step& step) {
    std::vector<ClauseDeleted> clauses;
    std::size_t links = 0;
    for (const Change& change : step.changes) {
        if (const auto* link = std::get_if<LinkDeleted>(&change))
            links += link->cause == UnlinkCause::Tautology || link->cause == UnlinkCause::UnguardedTautology;
        else if (const auto* clause = std::get_if<ClauseDeleted>(&change);
                 clause != nullptr && clause->why.cause != Deletion::Cause::Unused &&
                 clause->why.cause != Deletion::Cause::BuiltIn)
            clauses.push_back(*clause);
    }
    Wordings wordings =
        clauses.empty() ? Wordings{""} : wordingsOfClauses(narrator, clauses, step.move || links > 0);
    if (links == 0)
        return wordings;
    // A clause may be pure only because those links have gone, so they are told first.
    const std::string unlinked = links == 1 ? "A link goes, as it would give a tautology."
                                            : (step.move ? "Then " : "") + counted(links, "link") +
                                                  " go, as they would give tautologies.";
    return {oneAfter(unlinked, wordings.front()), oneAfter(unlinked, wordings.back()), wordings.back()};
}

/// `Resolving 5 with 3`, and then ` on P(x)`.
std::pair<std::string, std::string> actionOf(const RecordedSearch& session, const Narrator& narrator,
                                             Move move) {
    const Clause& first = *session.clause(move.first.clause);
    const std::uint32_t one = numberOf(move.first.clause);
    const std::uint32_t other = numberOf(move.second.clause);
    switch (move.kind) {
    case Move::Kind::Resolve: {
        const Occurrence newer = std::max(move.first, move.second);
        return {fmt::format("Resolving {} with {}", std::max(one, other), std::min(one, other)),
                " on " + narrator.atom(*session.clause(newer.clause), newer.atom)};
    }
    case Move::Kind::Factor:
        return {fmt::format("Factoring {}", one), " on " + narrator.literal(first, move.first.atom)};
    case Move::Kind::Evaluate:
        return {fmt::format("Evaluating {} in clause {}", narrator.atom(first, move.first.atom), one), ""};
    case Move::Kind::Predict:
        return {fmt::format("Starting a lemma from {}", other), " for " + narrator.cite(move.first)};
    case Move::Kind::Review: return {fmt::format("Looking at clause {} as a whole", one), ""};
    default: break;
    }
    if (!session.graph().isOrdered())
        return {fmt::format("Replacing equals in {} by the equation of {}", one, other), ""};
    return {fmt::format("{} in clause {}{}", wordsFor(move.rule).noun, one,
                        one == other ? "" : fmt::format(" with clause {}", other)),
            ""};
}

Wordings wordingsOfMove(const RecordedSearch& session, const Narrator& narrator, const Step& step) {
    const Move move = step.move.value();
    const auto [action, object] = actionOf(session, narrator, move);
    if (move.kind == Move::Kind::Review && step.remarks)
        return {oneAfter(wordsOf(narrator.writer(), step.remarks->front()).sentence,
                         step.result ? fmt::format("That gives clause {}.", numberOf(step.result->id)) : "")};
    if (!step.result)
        return {action + " gives no new clause."};
    const std::string gives = step.result->isEmpty()
                                  ? "gives □, the empty clause"
                                  : fmt::format("gives clause {}", numberOf(step.result->id));
    const UnificationStory match = narrator.unification(step);
    std::string details = match.bindings.empty() ? "" : ", with " + narrator.substitution(match.bindings);
    if (!match.renamings.empty())
        details += ", " + writeRenamings(match.renamings, numberOf(move.second.clause));
    return {fmt::format("{}{} {}{}.", action, object, gives, details),
            fmt::format("{}{} {}.", action, object, gives), fmt::format("{} {}.", action, gives)};
}

/// What waits for a person, or what only the guard has kept. Empty if there is neither.
std::string adviceOnDeleting(RecordedSearch& session) {
    constexpr std::size_t largestLookedAt = 300;
    const Graph& graph = session.graph();
    if (graph.isOrdered() || graph.linkCount() + graph.clauseCount() > largestLookedAt)
        return "";
    const bool byHand = session.options().deletion.byHand;
    std::vector<std::uint32_t> clauses;
    for (const ClauseId id : byHand ? graph.clauses() : std::vector<ClauseId>())
        if (groundsToDelete(session, id))
            clauses.push_back(numberOf(id));
    if (!clauses.empty())
        return capitalised(clausesInProse(clauses)) + " may be deleted.";
    std::size_t free = 0;
    std::size_t guarded = 0;
    for (const Link link : graph.links()) {
        if (session.problem().isBuiltIn(link.condition.clause) ||
            session.problem().isBuiltIn(link.conclusion.clause))
            continue;
        const TautologyStanding standing = tautologyStandingOf(session, link);
        free += standing.mayGo ? 1 : 0;
        guarded += standing.bridge ? 1 : 0;
    }
    if (free > 0 && byHand)
        return free == 1 ? "A link gives a tautology, and may be deleted."
                         : counted(free, "link") + " give tautologies, and may be deleted.";
    if (guarded == 0 || session.position() > 0 || session.task().exercise.isSet)
        return "";
    return guarded == 1
               ? "A link gives a tautology, but stays, as a proof might need it."
               : counted(guarded, "link") + " give tautologies, but stay, as a proof might need them.";
}

bool hasAnEquationToDrag(const RecordedSearch& session) {
    return !session.graph().isOrdered() && ProblemFeatures(session.problem()).concludesEquations;
}

std::string captionOfStart(RecordedSearch& session, const Narrator& narrator) {
    const Step& start = session.history()[0];
    if (start.isBy(StrategyId::WholeProver))
        return "The whole prover took over, and found a proof. This branch plays it from the start.";
    const Wordings deletions = wordingsOfDeletions(narrator, start);
    if (session.hasEnded())
        return fittingPairOf(deletions,
                             {session.answers().all().empty() ? "No link is left to resolve."
                                                              : "The empty clause is among those given."});
    const bool isPlain = session.options().deletion.isPlain;
    const std::string byHand = hasAnEquationToDrag(session) ? "Drag an equation onto a term to replace it"
                               : isPlain ? "Drag an atom onto its partner, or pick two lines of the list"
                                         : "Double-click a link to resolve it";
    std::string advice = session.task().exercise.isSet ? byHand + "."
                         : start.links == 0            ? "Press Step to go on."
                                                       : byHand + ", or press Step.";
    advice = oneAfter(adviceOnDeleting(session), advice);
    if (isPlain && deletions.front().empty())
        return fmt::format("There are {}. {}", counted(start.clauses, "clause"), advice);
    if (!deletions.front().empty())
        return fittingPairOf(deletions, {advice});
    return fittingPairOf({fmt::format("The graph has {} and {}.", counted(start.clauses, "clause"),
                                      counted(start.links, "link")),
                          ""},
                         {advice});
}

std::string asASentence(const std::string& text) {
    return text.empty() || text.ends_with('.') || text.ends_with("…") ? text : text + ".";
}

std::string captionOfRun(const RecordedSearch& session) {
    const Trace& trace = session.run()->trace();
    const Trace::Step& step = trace.steps[session.position()];
    if (session.position() == 0 && !session.hasEnded() && trace.isOfRounds)
        return asASentence(step.heading) + " Press Step to fire one rule, or Run to go on to the end.";
    if (session.position() == 0 && !session.hasEnded()) {
        const bool showsAGoal =
            session.run()->isProlog() && !trace.nodes.empty() && !trace.nodes.front().selected().empty();
        const std::string goal = showsAGoal ? "The goal is " + trace.nodes.front().goal() : "";
        return fittingPairOf({asASentence(goal), ""},
                             {"Press Step to take one step, or Run to look for an answer."});
    }
    const std::string& bound = step.reached == Trace::none ? "" : trace.nodes[step.reached].substitution;
    std::string caption = asASentence(step.heading + (bound.empty() ? "" : ", which binds " + bound));
    if (characterCount(caption) > longestCaption)
        caption = asASentence(step.heading);
    for (const std::string& line : step.lines)
        if (std::string longer = oneAfter(caption, asASentence(line));
            characterCount(longer) <= longestCaption && !caption.ends_with(asASentence(line)))
            caption = std::move(longer);
    return caption;
}

/// Why a step was chosen, and what it has deleted or leaves to be deleted. The reason is the last to be left
/// out.
Wordings wordingsOfSequel(RecordedSearch& session, const Narrator& narrator, const Step& step) {
    Wordings deletions = wordingsOfDeletions(narrator, step);
    if (deletions.front().empty())
        deletions = {adviceOnDeleting(session)};
    const Wordings motives = motiveOf(session, narrator, step);
    Wordings all;
    for (const std::string& deletion : deletions)
        for (const std::string& motive : motives)
            all.push_back(oneAfter(motive, deletion));
    if (!motives.empty())
        all.push_back(motives.back());
    all.insert(all.end(), deletions.begin(), deletions.end());
    return all;
}

std::string captionOfStep(RecordedSearch& session) {
    if (!session.worksheet().question.empty() && (session.position() == 0 || hidesItsClauses(session)))
        return session.worksheet().question;
    if (hidesItsClauses(session))
        return reportOnExercise(session).value().standing;
    if (session.run() != nullptr)
        return captionOfRun(session);
    const Narrator narrator(session, longestTermInACaption);
    const Step& step = session.history()[session.position()];
    if (step.ending.model)
        return "The whole prover took over, and found a model, so there is no proof to find.";
    if (session.position() == 0)
        return captionOfStart(session, narrator);
    if (!step.infers()) {
        const Story story = narrator.tell(step);
        if (step.move && step.move->deletes())
            return fittingPairOf(step.deletions > 0 ? wordingsOfDeletions(narrator, step)
                                                    : Wordings{story.at(1).text},
                                 {adviceOnDeleting(session), ""});
        return story.size() > 1 ? story[1].text : asASentence(story.front().text);
    }
    const Wordings move = wordingsOfMove(session, narrator, step);
    if (step.isBy(StrategyId::WholeProver))
        return fittingPairOf({"The whole prover took over, and this is its proof."}, move);
    if (!step.result || !step.result->isEmpty())
        return fittingPairOf(move, wordingsOfSequel(session, narrator, step));
    const std::string answer = narrator.answerSoFar(*step.result);
    return fittingPairOf(move, {answer.empty() ? "" : "The answer is " + answer + ".", ""});
}

} // namespace

std::string captionOf(RecordedSearch& session, const Story& remarks) {
    const auto warning = std::ranges::find(remarks, StoryLine::Kind::Warning, &StoryLine::kind);
    const std::string caption = captionOfStep(session);
    return warning == remarks.end() ? caption : fittingPairOf({warning->text}, {caption, ""});
}

std::string captionOfDeletion(RecordedSearch& session, std::size_t made) {
    const Narrator narrator(session, longestTermInACaption);
    const Step& step = session.history()[session.position()];
    const std::vector<StepDeletion> deletions = deletionsOf(session.problem(), step);
    Wordings next{session.graph().clauseCount() == 0 ? "No clause is left." : "Nothing more can go.", ""};
    if (const auto* clause =
            made < deletions.size() ? std::get_if<ClauseDeleted>(&deletions[made].what) : nullptr) {
        const std::string due =
            fmt::format("Clause {} will go{}", numberOf(clause->node->clause->id), made > 0 ? " next" : "");
        next = {fmt::format("{}, because {}.", due, narrator.because(*clause->node->clause, clause->why)),
                fmt::format("{}, {}.", due, mannerOf(clause->why))};
    } else if (made < deletions.size()) {
        next = {fmt::format("The marked link will go{}, because its resolvent is a tautology.",
                            made > 0 ? " next" : "")};
    }
    Wordings last{"This is the whole initial graph."};
    if (const auto* clause = made > 0 ? std::get_if<ClauseDeleted>(&deletions[made - 1].what) : nullptr)
        last = {fmt::format("Clause {} is deleted {}, with its links.", numberOf(clause->node->clause->id),
                            mannerOf(clause->why))};
    else if (made > 0)
        last = {narrator.tell(deletions[made - 1].what), "A link is deleted, as it would give a tautology."};
    else if (step.move)
        last = step.infers() ? wordingsOfMove(session, narrator, step)
                             : Wordings{narrator.tell(step).at(1).text, ""};
    return fittingPairOf(last, next);
}

std::array<std::string, 3> captionsOfPhases(RecordedSearch& session) {
    const Narrator narrator(session, longestTermInACaption);
    const Step& step = session.history()[session.position()];
    if (!step.result)
        return {};
    const std::vector<Binding> bindings = narrator.unification(step).bindings;
    const std::string unifier = bindings.empty() ? "Nothing needs to be bound."
                                                 : "The unifier is " + narrator.substitution(bindings) + ".";
    const std::string number = fmt::format("Clause {}", numberOf(step.result->id));
    const bool inherits =
        !step.ordered && !step.options->deletion.isPlain && step.result->from.rule != Rule::Superposition;
    const std::vector<std::string> origins =
        inherits ? originsOfNewLinks(session, narrator, step) : std::vector<std::string>();
    std::string links = number +
                        (!inherits         ? " gets its links. "
                         : origins.empty() ? " inherits no link. "
                                           : " inherits its links. ") +
                        unifier;
    for (const std::string& origin : origins)
        links = oneAfter(links, origin);
    return {"The link goes. " + unifier, number + " is added. " + unifier, links};
}

} // namespace konnex
