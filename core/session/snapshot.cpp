#include "core/session/snapshot.h"

#include "core/explain/narration/caption.h"
#include "core/explain/narration/clause_list.h"
#include "core/explain/narration/finding.h"
#include "core/explain/narration/narrator.h"
#include "core/explain/narration/refusals.h"
#include "core/explain/narration/step_account.h"
#include "core/explain/profile/listing.h"
#include "core/explain/profile/measures.h"
#include "core/explain/profile/telling_steps.h"
#include "core/explain/records/run_records.h"
#include "core/explain/spaces/graph_snapshot.h"
#include "core/explain/spaces/link_details.h"
#include "core/explain/spaces/rounds_pictures.h"
#include "core/explain/spaces/space.h"
#include "core/explain/whole/levels.h"
#include "core/history/deletions.h"
#include "core/logic/rule_words.h"
#include "core/session/queries.h"
#include "core/session/sheet.h"
#include "core/teaching/exercise_rules.h"
#include "core/teaching/look_ahead.h"

#include <fmt/format.h>

#include <numeric>

namespace konnex {
namespace {

constexpr std::size_t longestTermInAStory = 160;

void measure(Session& session, Snapshot& shot) {
    shot.measures = measuresOf(session.ledger(), static_cast<Ledger::Position>(session.position()));
    shot.usefulSteps = 0;
    for (const Measure& own : shot.measures)
        shot.usefulSteps += own.usefulSteps;
}

void describeStep(RecordedSearch& session, Snapshot& shot) {
    StepAccount account = accountOf(session, session.position(), longestTermInAStory);
    shot.story = std::move(account.story);
    shot.machine = std::move(account.state);
    shot.chooser = std::move(account.chooser);
    StepFootprint footprint = session.footprint();
    shot.cited = std::move(footprint.used);
    shot.place = footprint.place;
    const Run* run = session.run();
    shot.isCompiled = run != nullptr;
    shot.hasMachine = run != nullptr && !run->trace().isOfRounds;
    if (run == nullptr)
        std::erase_if(shot.cited, [&](ClauseId id) { return session.problem().input(id) == nullptr; });
    else if (run->trace().isOfRounds)
        shot.leastModel = std::make_shared<const LeastModel>(leastModelAt(*run, session.position()));
    else if (const auto step = static_cast<std::uint32_t>(session.position()); shot.answerCount > 0)
        shot.usefulSteps = std::min(
            std::max(RunRecords(run->trace(), step, RunRecords::Part::Proofs).count(), 1U) - 1, step);
}

void describeBranches(const History& history, Snapshot& shot) {
    shot.branch = history.branch();
    shot.handSteps = history.handSteps();
    shot.edits = history.edits();
    for (std::size_t i = 0; i < history.branches().size() && history.branches().size() > 1; ++i) {
        const History::Branch& branch = history.branches()[i];
        const Step& last = branch.steps.back();
        const std::string_view end = branch.isSolved()   ? (branch.run ? ", solved" : ", refuted")
                                     : branch.hasEnded() ? ", ended"
                                                         : "";
        shot.branches.push_back(fmt::format("{}: {}, {}{}", i + 1,
                                            !branch.name.empty() ? branch.name
                                            : last.isByHand()    ? "by hand"
                                                                 : last.strategy,
                                            counted(last.progress.steps, "step"), end));
        shot.branchNames.push_back(branch.name);
        if (const std::size_t shared = history.sharedWith(i); i != history.branch() && shared > 0)
            shot.forks.push_back(shared - 1);
    }
}

std::string lineOfUnifier(const Narrator& narrator, Move move) {
    const UnificationStory match = narrator.unification(move);
    const std::string renaming = writeRenamings(match.renamings, numberOf(move.second.clause));
    return "Unifier: " +
           (match.bindings.empty() ? "nothing needs to be bound" : narrator.substitution(match.bindings)) +
           (renaming.empty() ? "" : ", " + renaming);
}

void listClauses(RecordedSearch& session, Snapshot& shot) {
    if (!session.task().impurity) {
        ClauseList list = clauseListOf(session, shot.cited);
        shot.clauses = std::move(list.lines);
        shot.unlistedClauses = list.unlisted;
        return;
    }
    // A program that is not pure has no clauses but those of its text.
    std::vector<ListedClause> listing = listingOf(session, ClauseList::mostOfAKind);
    for (const ClauseId id : shot.cited)
        if (id != ClauseId{} && std::ranges::count(listing, id, &ListedClause::id) == 0)
            listing.push_back(listed(session, id));
    for (ListedClause& clause : listing)
        shot.clauses.push_back({.id = clause.id,
                                .text = std::move(clause.text),
                                .label = std::move(clause.label),
                                .isInput = true});
    std::size_t lines = 0;
    ClauseId previous{};
    for (const Program::Procedure& procedure : session.task().program->clauses)
        lines += std::exchange(previous, procedure.number) == procedure.number ? 0 : 1;
    shot.unlistedClauses = lines - std::min(lines, listing.size());
}

void showResult(Session& session, const Extent& extent, Snapshot& shot) {
    // A model would give away what an exercise asks the student to write.
    const bool keepsItsModel =
        session.task().exercise.kind == Exercise::Kind::Countermodel && !session.worksheet().isSolved;
    if (keepsItsModel && !shot.verdict.model && session.position() == 0)
        return;
    const bool wantsAModel = extent.result && isConsistent(shot.verdict.status) && session.run() == nullptr;
    // Any other interpretation in a verdict is a diagram, which need not satisfy the clauses.
    const bool hasAModel = static_cast<RecordedSearch&>(session).report().ending.model != nullptr;
    std::optional<WrittenModel> model =
        wantsAModel && !keepsItsModel ? session.smallestModel() : std::nullopt;
    if (wantsAModel && !model && hasAModel)
        model = shot.verdict.model;
    shot.finding = findingOf(session, shot.verdict, model.has_value());
    if (!extent.result)
        return;
    if (shot.finding)
        shot.doubts = session.doubts();
    if (shot.finding && !shot.doubts.empty()) {
        const Diagnostic& first = shot.doubts.front().warning;
        shot.finding->kind = Finding::Kind::Unknown;
        shot.finding->sentence =
            fmt::format("But see line {}: {}. As read: {}", first.line, first.cause, shot.finding->sentence);
    }
    if (isRefuted(shot.verdict.status)) {
        SpaceExtent whole;
        whole.kind = SpaceKind::Proof;
        shot.proof = snapshotOfSpace(session, whole);
    }
    if (!wantsAModel && !(shot.finding && shot.finding->namesItsAnswer))
        shot.outcome = storyOfAnswers(shot.verdict, shot.answerCount);
    else if (wantsAModel && (!keepsItsModel || model))
        shot.outcome = storyOfModel(session, model);
    if (shot.verdict.model && !hasAModel)
        std::ranges::move(storyOfTables(*shot.verdict.model, "The diagram"),
                          std::back_inserter(shot.outcome));
}

void countDeletions(const Session& session, Snapshot& shot) {
    constexpr std::size_t longestHistory = 100;
    const bool areInSight = session.run() == nullptr && !session.task().impurity && !hidesItsClauses(session);
    shot.deletions = areInSight ? session.history()[session.position()].deletions : 0;
    shot.deletionsMade = std::min(shot.deletions, session.deletionsMade().value_or(shot.deletions));
    shot.isWatchingDeletions = shot.deletions > 0 && session.deletionsMade();
    for (std::size_t i = 0;
         areInSight && session.history().size() <= longestHistory && i < session.history().size(); ++i)
        shot.deletionsOfSteps.push_back(session.history()[i].deletions);
}

/// Makes a snapshot tell of one deletion, and of nothing that comes after it.
void tellOfDeletion(RecordedSearch& session, Snapshot& shot) {
    const Step& step = session.history()[session.position()];
    const Narrator narrator(session, longestTermInAStory);
    shot.caption = captionOfDeletion(session, shot.deletionsMade);
    shot.story = narrator.tell(stepUpTo(session.problem(), step, 0));
    if (shot.deletionsMade > 0)
        shot.story = {shot.story.front(),
                      {StoryLine::Kind::Deletion,
                       narrator.tell(deletionsOf(session.problem(), step)[shot.deletionsMade - 1].what)}};
}

std::vector<std::shared_ptr<const Snapshot>> snapshotsOfMoments(Session& session, const Extent& extent,
                                                                std::span<const command::GoTo> moments) {
    const command::GoTo standing{session.position(), session.deletionsMade()};
    std::vector<std::shared_ptr<const Snapshot>> shots;
    for (const command::GoTo moment : moments) {
        session.execute(moment);
        shots.push_back(std::make_shared<const Snapshot>(snapshotOf(session, extent)));
    }
    session.execute(standing);
    return shots;
}

} // namespace

Story remarksOn(Session& session) {
    Story remarks;
    if (const std::vector<std::string>& lines = session.worksheet().lines;
        !lines.empty() && session.position() == 0) {
        remarks.push_back({StoryLine::Kind::Caption, "Your work"});
        for (const std::string& line : lines)
            remarks.push_back({StoryLine::Kind::Plain, line});
    }
    if (session.pause())
        remarks.push_back({StoryLine::Kind::Warning, session.pause().value()});
    for (const Diagnostic& omission : session.omissions())
        remarks.push_back({StoryLine::Kind::Warning, omission.cause + "."});
    if (const std::optional<std::size_t> position = stepThatLostTheProof(session)) {
        const Step& step = session.history()[*position];
        const std::string when =
            step.progress.steps == 0
                ? "at the start"
                : fmt::format("{} step {}", step.infers() ? "in" : "after", step.progress.steps);
        const bool wasThen = std::ranges::any_of(step.changes, [](const Change& change) {
            const auto* deleted = std::get_if<LinkDeleted>(&change);
            return deleted != nullptr && deleted->cause == UnlinkCause::UnguardedTautology;
        });
        remarks.push_back(
            {StoryLine::Kind::Warning,
             fmt::format("The clauses are in fact inconsistent. The proof was lost {}, {}.", when,
                         wasThen ? "when a link was deleted as a tautology"
                                 : "for want of a link that had been deleted as a tautology"),
             position});
    }
    return remarks;
}

Snapshot snapshotOf(Session& session, const Extent& extent) {
    constexpr std::size_t mostAnswers = 200;
    Snapshot shot;
    countDeletions(session, shot);
    RecordedSearch& search = session;
    std::optional<DeletionsWithheld> withheld;
    if (shot.withholdsDeletions()) {
        withheld.emplace(search.problem(), search.search().procedure().graph(), search.standingStep(),
                         shot.deletionsMade);
        shot.graph = snapshotOfGraph(search, extent.graph, shot.deletionsMade);
    } else {
        shot.graph = session.task().impurity ? snapshotOfOutline(session, extent.graph)
                                             : snapshotOfGraph(session, extent.graph);
    }
    if (!hidesItsClauses(session))
        shot.space = snapshotOfSpace(session, extent.space);
    if (extent.levels && extent.space.kind == SpaceKind::Fitting &&
        shot.space.kind == SpaceKind::Derivation && session.run() == nullptr && shot.space.title.empty() &&
        !shot.space.nodes.empty())
        shot.levels = std::make_shared<const LevelSpace>(levelsOfRun(search, extent.space.steps));
    if (!hidesItsClauses(session))
        shot.verdict = session.verdict(mostAnswers);
    if (withheld && shot.verdict.answers.empty()) {
        const std::uint64_t steps = shot.verdict.steps;
        shot.verdict = {};
        shot.verdict.steps = steps;
    }
    shot.answerCount = search.report().answers.size();
    shot.options = session.options();
    shot.position = session.position();
    shot.lastPosition = session.history().size() - 1;
    shot.hasEnded = session.hasEnded() && !withheld;
    shot.hasHitALimit = session.hasHitALimit();
    shot.hasPaused = session.pause().has_value();
    if (!hidesItsClauses(session))
        describeStep(session, shot);
    const Story remarks = withheld ? Story() : remarksOn(session);
    shot.caption = captionOf(session, remarks);
    if (shot.isWatchingDeletions &&
        std::ranges::count(remarks, StoryLine::Kind::Warning, &StoryLine::kind) == 0)
        tellOfDeletion(search, shot);
    shot.story.insert(shot.story.begin(), remarks.begin(), remarks.end());
    describeBranches(session.history(), shot);
    shot.edits += session.worksheet().entries.size();
    shot.exercise = reportOnExercise(session);
    shot.sheet = standingOfSheet(session);
    if (!hidesItsClauses(session) && !withheld)
        showResult(session, extent, shot);
    if (extent.clauses && !hidesItsClauses(session))
        listClauses(session, shot);
    if (extent.measures)
        measure(session, shot);
    return shot;
}

std::vector<std::shared_ptr<const Snapshot>> snapshotsOfRun(Session& session, const Extent& extent,
                                                            std::size_t most) {
    std::vector<std::size_t> positions(std::min(session.position() + 1, most));
    std::iota(positions.begin(), positions.end(), 0);
    return snapshotsAt(session, extent, positions);
}

std::vector<std::size_t> tellingStepsOf(Session& session, std::size_t most) {
    return tellingSteps(session, session.ledger(), static_cast<Ledger::Position>(session.position()), most);
}

std::vector<std::shared_ptr<const Snapshot>> snapshotsAt(Session& session, const Extent& extent,
                                                         std::span<const std::size_t> positions) {
    std::vector<command::GoTo> moments;
    for (const std::size_t position : positions)
        moments.push_back({std::min(position, session.position())});
    return snapshotsOfMoments(session, extent, moments);
}

std::vector<std::shared_ptr<const Snapshot>> snapshotsOfAFilm(Session& session, const Extent& extent) {
    constexpr std::size_t mostFrames = 201;
    constexpr std::size_t framesOfALongRun = 48;
    std::vector<command::GoTo> moments;
    for (std::size_t position = 0; position <= session.position() && moments.size() <= mostFrames;
         ++position) {
        const std::size_t deletions = session.run() == nullptr ? session.history()[position].deletions : 0;
        for (std::size_t made = 0; made <= deletions; ++made)
            moments.push_back({position, made});
    }
    if (moments.size() <= mostFrames)
        return snapshotsOfMoments(session, extent, moments);
    return snapshotsAt(
        session, extent,
        tellingStepsOf(session, session.position() < mostFrames ? mostFrames : framesOfALongRun));
}

std::optional<Preview> previewOf(Session& session, Move move) {
    const Graph& graph = session.graph();
    RecordedSearch& drawn = static_cast<RecordedSearch&>(session).drawn();
    if (!isOpen(drawn, move))
        return std::nullopt;
    if (session.task().impurity)
        return Preview{move, lineOfUnifier(Narrator(drawn, longestTermInAStory), move), {}};
    if (move.kind == Move::Kind::Evaluate)
        return Preview{
            move, "This primitive is ready. Double-click to resolve it with its next solution.", {}};
    if (needsPrediction(session.task().exercise, move))
        return Preview{move, "Double-click to make your prediction.", {}};
    const Narrator narrator(session, longestTermInAStory);
    if (graph.isOrdered())
        return Preview{move,
                       fmt::format("{}: {}\nResult: {}", wordsFor(move.rule).noun,
                                   narrator.explain(move.orderedLink()),
                                   narrator.clause(*session.preview(move).result)),
                       {}};
    Preview preview{move, lineOfUnifier(narrator, move), {}};
    if (const auto broken =
            restrictionBrokenBy(session, session.options().restriction, move, session.position())) {
        preview.text += "\nIt is forbidden: " + *broken + ".";
        return preview;
    }
    if (const std::string words =
            move.kind == Move::Kind::Resolve ? wordsOnTautology(session, move.link()) : "";
        !words.empty())
        preview.text += "\n" + words;
    if (move.kind == Move::Kind::Resolve && move.link().isPseudo() && !session.options().deletion.isPlain) {
        preview.text +=
            "\nA pseudo-link joins two copies of one clause. It is inherited, and never selected.";
        return preview;
    }
    if (constexpr std::size_t largestCopied = 50'000; graph.atomCount() + graph.linkCount() > largestCopied)
        return preview;
    const Step step = session.preview(move);
    preview.text +=
        fmt::format("\n{}: {}\nIt {}, and leaves {} and {}.",
                    move.kind == Move::Kind::Factor ? "Factor" : "Resolvent", narrator.clause(*step.result),
                    Narrator::effect(step), counted(step.clauses, "clause"), counted(step.links, "link"));
    for (const Change& change : step.changes)
        if (const auto* deleted = std::get_if<ClauseDeleted>(&change))
            preview.deleted.push_back(deleted->node->clause->id);
    return preview;
}

} // namespace konnex
