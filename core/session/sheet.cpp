#include "core/session/sheet.h"

#include "core/session/session_json.h"
#include "core/syntax/sheet_parts.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex {
namespace {

Json withoutTheSheet(Json session) {
    for (const char* shared : {"format", "version", "problem", "student", "parts"})
        session.erase(shared);
    return session;
}

/// The work on a part, with what all parts share taken from the session that holds it.
Source sessionOfPart(const std::string& file, const Json& holder, const std::string& part, Json work) {
    for (const char* shared : {"format", "version", "problem"})
        work[shared] = holder.at(shared);
    work["problem"]["settings"]["part"] = part;
    return {file, lineOf(work)};
}

} // namespace

PartProgress progressOf(const Session& session) {
    const Worksheet& sheet = session.worksheet();
    if (sheet.isSolved || (sheet.isUnjudged && !sheet.entries.empty()))
        return PartProgress::Done;
    return session.history().handSteps() > 0 || !sheet.entries.empty() || session.help().wrongPredictions > 0
               ? PartProgress::Started
               : PartProgress::Untouched;
}

SheetStanding standingOfSheet(const Session& session) {
    const SheetWork& work = session.sheetWork();
    SheetStanding standing{session.task().sheet, {}, work.student};
    for (const std::string& part : standing.place.parts) {
        const auto other = work.otherParts.find(part);
        standing.progress.push_back(part == standing.place.part()    ? progressOf(session)
                                    : other != work.otherParts.end() ? other->second.progress
                                                                     : PartProgress::Untouched);
    }
    return standing;
}

OpenedSession turnToPart(const Session& session, const Desktop& desktop, const std::string& part,
                         const std::atomic<bool>* stop) {
    const Origin& origin = *session.task().origin;
    const std::size_t index = SheetParts(origin.source).indexOf(part);
    const Json holder = Json::parse(writeSession(session, {desktop.spots, {}}));
    SheetWork work = session.sheetWork();
    work.otherParts[session.task().sheet.part()] = {lineOf(withoutTheSheet(holder)), progressOf(session)};
    OpenedSession opened;
    std::optional<Diagnostic> loss;
    if (const auto earlier = work.otherParts.extract(part)) {
        try {
            opened = openSession(
                sessionOfPart(origin.source.name(), holder, part, Json::parse(earlier.mapped().saved)), stop);
        } catch (const BadInput& bad) {
            if (earlier.mapped().progress != PartProgress::Untouched)
                loss = origin.source.diagnose(
                    Severity::Warning, SheetParts(origin.source).spanOf(index).start,
                    "the work on this part no longer fits its text, so the part starts afresh",
                    "A session that was saved before still has it.");
        }
    }
    if (!opened.session)
        opened = startProblem(origin.source, withPart(origin.settings, part), stop);
    if (loss)
        static_cast<RecordedSearch&>(*opened.session).warn(std::move(*loss));
    opened.session->sheetWork() = std::move(work);
    opened.desktop.draft = desktop.draft;
    return opened;
}

std::vector<Setting> settingsForEdited(const Source& text, std::span<const Setting> settings,
                                       const Session& earlier) {
    const std::vector<std::string> parts = SheetParts(text).place().parts;
    const PlaceInSheet& before = earlier.task().sheet;
    if (parts.empty() || std::ranges::count(parts, before.part()) > 0)
        return withPart(settings, parts.empty() ? "" : before.part());
    return withPart(settings, parts[std::min(before.index, parts.size() - 1)]);
}

bool keepOtherParts(const Session& earlier, Session& later) {
    later.sheetWork() = earlier.sheetWork();
    return std::ranges::any_of(later.sheetWork().otherParts, [](const auto& part) {
        return part.second.progress != PartProgress::Untouched;
    });
}

SavedParts savedPartsIn(const Source& file) {
    return reading(file, [&](const Json& json) {
        SavedParts saved{json.value("student", ""), {}};
        const std::string own = json.at("problem").at("settings").value("part", "");
        saved.parts.emplace(own, own.empty() ? file
                                             : sessionOfPart(file.name(), json, own, withoutTheSheet(json)));
        const Json others = json.value("parts", Json::object());
        for (const auto& other : others.items())
            saved.parts.emplace(other.key(), sessionOfPart(file.name(), json, other.key(), other.value()));
        return saved;
    });
}

std::string copyToHandOut(const Source& file) {
    Budget budget;
    const SheetParts parts(file);
    std::string text;
    std::size_t copied = 0;
    for (const Task& task : loadEveryPart(file, {}, budget)) {
        if (task.exercise.kind != Exercise::Kind::Translate)
            continue;
        const SheetParts::Span span =
            task.sheet.isSet() ? parts.spanOf(task.sheet.index) : SheetParts::Span{0, file.text().size()};
        text += file.text().substr(copied, span.start - copied);
        copied = span.end;
        // A comment may hold an answer too, so only the directives stay.
        const std::vector<std::string> lines =
            absl::StrSplit(file.text().substr(span.start, span.end - span.start), '\n');
        for (std::string line : lines)
            if (absl::StripAsciiWhitespace(&line); line.starts_with('@') && !line.starts_with("@symbols"))
                text += line + "\n";
        text += "@symbols " + absl::StrJoin(symbolsOfTranslation(task, task.problem), " ") + "\n\n";
    }
    return text + file.text().substr(copied);
}

} // namespace konnex
