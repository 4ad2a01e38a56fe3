#include "core/explain/narration/narrator.h"
#include "core/history/saving/replay.h"
#include "core/history/saving/stored_clauses.h"
#include "core/session/session_json.h"
#include "core/session/sheet.h"
#include "core/syntax/sheet_parts.h"
#include "core/syntax/unicode.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex {
namespace {

SavedStep recordIn(const Json& json) {
    const auto text = [&](const char* key) {
        return json.contains(key) ? std::optional(json[key].get<std::string>()) : std::nullopt;
    };
    return {json.value("move", ""),
            json.value("by", ""),
            json.value("effects", std::vector<std::string>{}),
            settingsIn(json.value("options", Json::object())),
            text("prediction"),
            text("eliminated"),
            json.value("exhausted", false),
            json.value("run", std::uint64_t{0}),
            text("why")};
}

void takePlaces(const Json& places, std::size_t branch, const Session& session, std::vector<Spot>& spots) {
    constexpr double furthest = 1e7;
    for (const Json& place : places) {
        const ClauseId id = place.at("clause");
        if (place.at("branch") == branch && id != ClauseId{} && id < session.graph().nextId())
            spots.push_back({keyOf(*session.clause(id)),
                             std::clamp<double>(place.at("x"), -furthest, furthest),
                             std::clamp<double>(place.at("y"), -furthest, furthest), place.at("pinned"),
                             place.value("stacked", false), !place.contains("stacked")});
    }
}

void replayAll(const Source& file, const Json& json, OpenedSession& opened) {
    Session& session = *opened.session;
    Replay replay(session);
    std::string where = "at its start";
    try {
        const Json& branches = json.at("branches");
        for (std::size_t branch = 0; branch < branches.size(); ++branch) {
            const Json& steps = branches.at(branch).at("steps");
            const std::size_t shared = branch == 0 ? 0 : branches[branch].at("shared").get<std::size_t>();
            where = fmt::format("in branch {}", branch + 1);
            if (steps.empty())
                throw UnplayableStep{"there are no steps"};
            if (branch > 0)
                replay.startBranch(branches[branch].at("parent"), shared);
            for (std::size_t i = 0; i < steps.size(); ++i) {
                where = fmt::format("in branch {}, step {}", branch + 1, shared + i);
                branch + i == 0 ? replay.adoptStart(recordIn(steps.at(i)))
                                : replay.play(recordIn(steps.at(i)));
            }
            if (branches[branch].contains("name"))
                session.edit({BranchEdit::Kind::Name, branch, branches[branch]["name"]});
            takePlaces(json.at("places"), branch, session, opened.desktop.spots);
        }
        where = "at its end";
        Options options;
        for (const Setting& setting : settingsIn(json.at("options")))
            if (std::optional<std::string> fault = setOption(options, setting.name, setting.value))
                throw UnplayableStep{std::move(*fault)};
        replay.finish(json.at("branch"), json.at("position"),
                      {json.at("breakpoints").at("clauses"), json.at("breakpoints").at("predicates")},
                      options);
        if (json.value("no_move_left", false))
            replay.askTheStrategy();
        // Format version 1 had one run, and kept it apart from the branches.
        if (const auto steps = json.value("executed", std::uint64_t{0}); steps > 0)
            replay.playRun(steps);
        if (json.contains("stopped"))
            replay.stopAs(json["stopped"]);
    } catch (const UnplayableStep& step) {
        damaged(file, where + ", " + step.why);
    }
}

/// Whatever keeps today's reading from giving a task is set aside.
/// What another release has read may be refused today. Such lines are left out, since their clauses are
/// stored.
Task taskOfReadableLines(const Origin& origin) {
    constexpr int mostTries = 50;
    std::vector<Setting> settings = origin.settings;
    settings.push_back({"strategy", "auto"});
    std::string text = origin.source.text();
    for (int tries = 0;; ++tries) {
        try {
            Task task = load(tries < 2 ? origin.source : Source(origin.source.name(), text), settings);
            if (tries >= 2)
                task.origin = std::make_shared<const Origin>(origin);
            return task;
        } catch (const BadInput& bad) {
            if (tries == mostTries)
                throw;
            std::vector<std::string> lines = absl::StrSplit(text, '\n');
            for (const Diagnostic& fault : bad.diagnostics())
                if (tries > 0 && fault.severity == Severity::Error && fault.line > 0 &&
                    fault.line <= lines.size())
                    lines[fault.line - 1].clear();
            text = absl::StrJoin(lines, "\n");
            settings.push_back({"only-if", "off"});
        }
    }
}

Task taskOfStoredClauses(const Source& file, const Json& json, const Origin& origin, GoalInNegations goal) {
    Task task = taskOfReadableLines(origin);
    for (const Setting& setting : origin.settings)
        setOption(task.options, setting.name, setting.value);
    if (!adoptStoredClauses(task, json.at("clauses").get<std::vector<std::string>>(), goal))
        damaged(file, "its text does not give the clauses that its steps were taken on");
    return task;
}

SavedComparison comparisonIn(const Source& file, const Json& json) {
    SavedComparison comparison{{}, json.at("position"), json.at("picture")};
    for (std::size_t side = 0; side < comparison.sides.size(); ++side)
        for (const Setting& setting : settingsIn(json.at("sides").at(side)))
            if (const std::optional<std::string> fault =
                    setOption(comparison.sides.at(side), setting.name, setting.value))
                damaged(file, "in its comparison, " + *fault);
    return comparison;
}

PartProgress progressIn(const Json& json) {
    const auto* found = std::ranges::find(progressRecords, json.value("progress", ""));
    return static_cast<PartProgress>(found == progressRecords.end() ? 0 : found - progressRecords.begin());
}

// The progress is only for the student to see. Marking judges the steps again.
void takeSheetWork(const Json& json, Session& session) {
    session.sheetWork().student = visibleInALine(json.value("student", ""));
    const Json parts = json.value("parts", Json::object());
    for (const auto& part : parts.items())
        session.sheetWork().otherParts[part.key()] = {lineOf(part.value()), progressIn(part.value())};
    if (!session.task().exercise.isInWriting() && progressIn(json) == PartProgress::Done)
        static_cast<RecordedSearch&>(session).worksheet().isSolved = true;
}

/// The settings, with a part that the sheet has.
std::vector<Setting> settingsOfSheet(const Source& source, std::span<const Setting> settings,
                                     const std::atomic<bool>* stop) {
    const PlaceInSheet sheet = SheetParts(source).place();
    if (!sheet.isSet())
        return {settings.begin(), settings.end()};
    // An author hears of the faults of every part at once.
    Budget budget({}, stop);
    loadEveryPart(source, settings, budget);
    return std::ranges::count(settings, "part", &Setting::name) > 0
               ? std::vector(settings.begin(), settings.end())
               : withPart(settings, sheet.parts.front());
}

OpenedSession replayed(const Source& file, const Json& json, Task task, const std::atomic<bool>* stop) {
    OpenedSession opened{std::make_unique<Session>(std::move(task), stop), {}};
    if (json.at("clauses") != inputClausesOf(*opened.session))
        damaged(file, "its text does not give the clauses that its steps were taken on");
    for (const char* count : {"hints", "wrong_predictions"})
        if (!json.at(count).is_number_unsigned() || json.at(count) > std::numeric_limits<std::int32_t>::max())
            damaged(file, fmt::format("its entry '{}' is no count", count));
    for (const std::string& entry : json.value("entries", std::vector<std::string>{})) {
        const std::optional<Refusal> refusal = opened.session->enter(entry);
        Ceiling::check();
        if (refusal)
            damaged(file, fmt::format("its line '{}' is refused: {}", visibleInALine(entry), refusal->why));
    }
    replayAll(file, json, opened);
    Ceiling::check();
    opened.session->help() = {json.at("hints"), json.at("wrong_predictions")};
    takeSheetWork(json, *opened.session);
    if (json.contains("draft"))
        opened.desktop.draft = json["draft"].get<std::string>();
    if (json.contains("comparison"))
        opened.desktop.comparison = comparisonIn(file, json["comparison"]);
    return opened;
}

} // namespace

OpenedSession openSession(const Source& file, const std::atomic<bool>* stop) {
    return reading(file, [&](const Json& json) -> OpenedSession {
        const Origin origin = originIn(json, json.at("branches").at(0).at("steps").at(0).at("options"));
        std::exception_ptr failure;
        const bool isFromStoredClauses = json.value("from_stored_clauses", false);
        try {
            if (Budget budget({}, stop); !isFromStoredClauses)
                return replayed(
                    file, json,
                    load(origin.source, origin.settings, budget, isWorthExplaining(origin.source)), stop);
        } catch (const BadInput&) {
            // Another release may have read the text differently.
            if (json.value("release", "") == KONNEX_VERSION)
                throw;
            failure = std::current_exception();
        }
        for (const GoalInNegations goal : {GoalInNegations::Unused, GoalInNegations::Used}) {
            try {
                return replayed(file, json, taskOfStoredClauses(file, json, origin, goal), stop);
            } catch (const BadInput&) {
                failure = failure ? failure : std::current_exception();
            }
        }
        std::rethrow_exception(failure);
    });
}

OpenedSession startSessionWithinLimits(Source source, std::span<const Setting> settings,
                                       const std::atomic<bool>* stop) {
    if (!isSavedSession(source))
        return startSession(std::move(source), settings, stop);
    Options own;
    for (const Setting& setting : settings)
        setOption(own, setting.name, setting.value);
    const std::string name = source.name();
    try {
        OpenedSession opened = [&] {
            const Ceiling ceiling(own.limits);
            return startSession(std::move(source), settings, stop);
        }();
        static_cast<RecordedSearch&>(*opened.session).budget().renew(opened.session->options().limits);
        return opened;
    } catch (const LimitReached& reached) {
        if (reached.limit() != Limit::Time && reached.limit() != Limit::Memory)
            throw;
        throw BadInput(name, fmt::format("this session could not be played again: {}", reached.what()),
                       reached.limit() == Limit::Time ? "Raise it with --time-limit."
                                                      : "Raise it with --memory-limit.");
    }
}

OpenedSession startProblem(Source source, std::span<const Setting> settings, const std::atomic<bool>* stop) {
    Budget budget({}, stop);
    const bool explaining = isWorthExplaining(source);
    auto session = std::make_unique<Session>(load(std::move(source), settings, budget, explaining), stop);
    if (std::optional<Diagnostic> warning = warningAboutExercise(*session))
        static_cast<RecordedSearch&>(*session).warn(std::move(*warning));
    return {std::move(session), {}};
}

OpenedSession startSession(Source source, std::span<const Setting> settings, const std::atomic<bool>* stop) {
    if (!isSavedSession(source)) {
        const std::vector<Setting> own = settingsOfSheet(source, settings, stop);
        return startProblem(std::move(source), own, stop);
    }
    OpenedSession opened = openSession(source, stop);
    for (const Setting& setting : settings)
        if (setting.name == "part")
            opened = turnToPart(*opened.session, opened.desktop, setting.value, stop);
    for (const Setting& setting : inOrderOfEffect(withPart(settings, {})))
        if (opened.session->execute(command::SetOption{setting.name, setting.value}))
            throw BadInput(source.name(),
                           fmt::format("--{} cannot be changed in a saved session", setting.name));
    return opened;
}

} // namespace konnex
