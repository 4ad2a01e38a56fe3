#include "core/lessons/playing.h"

#include "core/explain/profile/listing.h"
#include "core/session/profile.h"
#include "core/session/queries.h"
#include "core/session/side_by_side.h"
#include "core/session/whole_spaces.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t mostListedInALesson = 40;

/// The first and the last are always among them.
std::vector<command::GoTo> someOf(const std::vector<command::GoTo>& clicks) {
    constexpr std::size_t mostPages = 60;
    if (clicks.size() <= mostPages)
        return clicks;
    std::vector<command::GoTo> some;
    for (std::size_t i = 0; i < mostPages; ++i)
        some.push_back(clicks[i * (clicks.size() - 1) / (mostPages - 1)]);
    return some;
}

void tellOneSearch(const LectureStop& stop, ToldStop& told, const std::atomic<bool>* halt) {
    const auto [session, desktop] = startSession({stop.problemName, stop.problem}, stop.control, halt);
    if (const std::optional<Refusal> refusal = takeStepsOf(stop, *session))
        throw BadInput(stop.problemName, refusal->why);
    told.spots = desktop.spots;
    told.listing = listingOf(*session, mostListedInALesson);
    for (const command::GoTo click : someOf(clicksOf(stop, session.get()))) {
        session->execute(click);
        told.snapshots.push_back(std::make_shared<const Snapshot>(snapshotOf(*session)));
        if (stop.picture == "overview")
            told.profiles[0].push_back(std::make_shared<const WorkProfile>(profileOf(*session)));
    }
    if (stop.picture == "levels")
        told.levels = std::make_shared<const LevelSpace>(
            levelsOf(wholeTaskOf(*session), SpaceCut::ofPicturedLevels(SpaceCut::ofAPicture().nodes),
                     Calculi::Compared, halt));
    if (stop.picture == "choices")
        told.choices = std::make_shared<const ChoiceMap>(
            Choices(wholeTaskOf(*session), SpaceCut::ofAPicture(), halt).map(trailsOf(*session)));
}

void tellComparison(const LectureStop& stop, ToldStop& told, const std::atomic<bool>* halt) {
    std::array<Task, 2> tasks;
    for (std::size_t side = 0; side < 2; ++side) {
        std::vector<Setting> settings = stop.control;
        settings.insert(settings.end(), stop.sides.at(side).begin(), stop.sides.at(side).end());
        tasks.at(side) = load({stop.problemName, stop.problem}, settings);
    }
    for (const command::GoTo click : someOf(clicksOf(stop)))
        told.runs.positions.push_back(click.position);
    Extent extent;
    extent.measures = true;
    for (std::size_t side = 0; side < 2; ++side) {
        Session session(tasks.at(side), halt);
        told.listing = listingOf(session, mostListedInALesson);
        told.runs.names.at(side) = nameOfControl(tasks.at(side).options, tasks.at(1 - side).options);
        for (const std::size_t position : told.runs.positions) {
            if (position > session.position())
                session.execute(command::Auto{position - session.position()});
            told.runs.snapshots.at(side).push_back(
                std::make_shared<const Snapshot>(snapshotOf(session, extent)));
            if (stop.picture == "work")
                told.profiles.at(side).push_back(std::make_shared<const WorkProfile>(profileOf(session)));
        }
        if (const std::uint64_t steps = session.verdict(0).steps;
            stop.steps[0] + stop.steps[1] > 0 && steps != stop.steps.at(side))
            throw BadInput(stop.problemName, fmt::format("its {} side takes {}, and steps: says {}",
                                                         side == 0 ? "left" : "right", counted(steps, "step"),
                                                         stop.steps.at(side)));
    }
    if (stop.picture == "meeting")
        told.meeting = std::make_shared<const Meeting>(meetingOf(tasks[0], tasks[1].options, halt));
}

std::vector<Setting> changesBetween(const Options& before, const Options& after) {
    Options made = before;
    std::vector<Setting> changes;
    for (const Setting& setting : inOrderOfEffect(settingsFor(after))) {
        if (findOption(setting.name)->get(made) != setting.value) {
            setOption(made, setting.name, setting.value);
            changes.push_back(setting);
        }
    }
    return changes;
}

std::string commandOf(Move move) {
    const std::string first = nameOf(std::min(move.first, move.second));
    const std::string both = first + " " + nameOf(std::max(move.first, move.second));
    switch (move.kind) {
    case Move::Kind::Factor: return "factor " + both;
    case Move::Kind::Evaluate: return "evaluate " + first;
    case Move::Kind::Remove: return fmt::format("remove {}", numberOf(move.first.clause));
    case Move::Kind::Unlink: return "remove " + both;
    default: return "resolve " + both;
    }
}

/// As far as commands can say them.
std::vector<std::string> movesOfBranch(const History& history) {
    std::vector<std::string> moves;
    std::size_t automatic = 0;
    for (std::size_t position = 1; position < history.size(); ++position) {
        const Step& step = history[position];
        const std::vector<Setting> changes =
            step.options == history[position - 1].options
                ? std::vector<Setting>()
                : changesBetween(*history[position - 1].options, *step.options);
        if (automatic > 0 && (step.isByHand() || !changes.empty()))
            moves.push_back(fmt::format("auto {}", std::exchange(automatic, 0)));
        for (const Setting& change : changes)
            moves.push_back("set " + change.name + " " + change.value);
        if (step.isByHand() && step.move)
            moves.push_back(commandOf(*step.move));
        automatic += step.isByHand() ? 0 : 1;
    }
    return moves;
}

bool leadsTo(const LectureStop& stop, const History& history) {
    try {
        Source source(stop.problemName, stop.problem);
        source.bundle(std::make_shared<const Source::Bundle>());
        Session trial(load(std::move(source), stop.control));
        const auto isTheSame = [](const Step* a, const Step* b) {
            return a->move == b->move && a->clauses == b->clauses;
        };
        return !takeStepsOf(stop, trial) &&
               std::ranges::equal(trial.history().steps(), history.steps(), isTheSame);
    } catch (const BadInput&) {
        return false;
    }
}

} // namespace

std::optional<Refusal> takeStepsOf(const LectureStop& stop, Session& session) {
    // A lesson shows what an exercise would keep from a student.
    static_cast<RecordedSearch&>(session).setExercise({});
    static_cast<RecordedSearch&>(session).worksheet() = {};
    for (const std::string& move : stop.moves)
        if (const std::optional<Refusal> refusal = session.execute(std::get<Command>(parseCommand(move))))
            return Refusal{fmt::format("its move '{}' is refused: {}", move, refusal->why)};
    if (const std::size_t last = session.history().size() - 1; last < stop.positionOfAnswer) {
        session.execute(command::GoTo{last});
        session.execute(command::Auto{stop.positionOfAnswer - last});
    }
    if (session.history().size() <= stop.position)
        return Refusal{fmt::format("it starts from step {}, but the search ends after {}", stop.position,
                                   counted(session.history().size() - 1, "step"))};
    return std::nullopt;
}

std::vector<command::GoTo> clicksOf(const LectureStop& stop, const Session* session) {
    const std::size_t last = session != nullptr
                                 ? std::min(stop.positionOfAnswer, session->history().size() - 1)
                                 : stop.positionOfAnswer;
    const bool watches = stop.watchesDeletions && session != nullptr && session->run() == nullptr;
    std::vector<command::GoTo> clicks;
    for (std::size_t position = std::min(stop.position, last);;
         position = std::min(last, position + stop.stride)) {
        // The question about a step that has been taken is asked before its deletions.
        for (std::size_t made = 0; watches && made <= session->history()[position].deletions; ++made)
            clicks.push_back({position, made});
        if (!watches)
            clicks.push_back({position});
        if (position == last)
            return clicks;
    }
}

ToldLesson tell(const Lecture& lesson, const std::atomic<bool>* stop) {
    ToldLesson told{lesson.title, {}};
    if (lesson.stops.empty())
        throw BadInput(lesson.name, "this lesson has no stops");
    for (const LectureStop& own : lesson.stops) {
        told.stops.push_back({own.title, own.text, own.question, own.answer, own.picture});
        try {
            (own.compares() ? tellComparison : tellOneSearch)(own, told.stops.back(), stop);
        } catch (const BadInput& bad) {
            Diagnostic fault = bad.diagnostics().front();
            fault.cause = fmt::format(
                "stop {} cannot be played: {}{}", told.stops.size(),
                fault.line > 0 ? fmt::format("in line {} of its problem, ", fault.line) : "", fault.cause);
            std::tie(fault.file, fault.line, fault.column) = std::tuple(lesson.name, own.line, 1);
            throw BadInput({fault});
        }
    }
    return told;
}

LectureStop stopAt(Session& session, const Desktop& desktop, const std::string& picture) {
    const Origin& origin = *session.task().origin;
    const History& history = session.history();
    LectureStop stop{.title = titleOf(session.task()),
                     .picture = picture,
                     .position = session.position(),
                     .positionOfAnswer = history.size() - 1,
                     .problem = origin.source.text(),
                     .problemName = origin.source.name(),
                     .control = origin.settings};
    const Options ofText = load(origin.source, origin.settings).options;
    if (const std::optional<SavedComparison>& comparison = desktop.comparison) {
        Options usual = ofText;
        setOption(usual, keepingTheWaste().name, keepingTheWaste().value);
        for (std::size_t side = 0; side < 2; ++side) {
            const Options& own = comparison->sides.at(side);
            stop.sides.at(side) = {keepingTheWaste(), {"strategy", findOption("strategy")->get(own)}};
            std::ranges::copy_if(changesBetween(usual, own), std::back_inserter(stop.sides.at(side)),
                                 [](const Setting& setting) { return setting.name != "strategy"; });
        }
        stop.picture = comparison->picture;
        stop.position = stop.positionOfAnswer = comparison->position;
        return stop;
    }
    const Options& first = history.size() > 1 ? *history[1].options : session.options();
    std::ranges::move(changesBetween(ofText, first), std::back_inserter(stop.control));
    stop.moves = movesOfBranch(history);
    if (history.size() > 1 && history[1].options != history[0].options)
        stop.moves.erase(stop.moves.begin(),
                         stop.moves.begin() + std::ssize(changesBetween(*history[0].options, first)));
    stop.watchesDeletions =
        session.deletionsMade().value_or(~std::size_t{0}) < history[session.position()].deletions;
    // What commands cannot say, such as the places of the clauses, a saved session can.
    if (!desktop.spots.empty() || !leadsTo(stop, history)) {
        SheetWork others = std::exchange(session.sheetWork(), {});
        stop.problem = writeSession(session, {desktop.spots, {}});
        session.sheetWork() = std::move(others);
        stop.problemName = session.task().name + ".kxs";
        stop.control.clear();
        stop.moves.clear();
    }
    return stop;
}

} // namespace konnex
