#include "core/explain/narration/narrator.h"
#include "core/history/saving/replay.h"
#include "core/history/saving/saved_step.h"
#include "core/session/session_json.h"
#include "core/session/sheet.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formats.h"

#include <fmt/format.h>

namespace konnex {
namespace {

Json changedOptions(const Options& options, const Options* before) {
    Json changed = Json::object();
    for (const OptionSpec& spec : &options == before ? std::span<const OptionSpec>{} : optionSpecs())
        if (before == nullptr || options.deletion.isPlain != before->deletion.isPlain ||
            spec.get(options) != spec.get(*before))
            changed[spec.name] = spec.get(options);
    return changed;
}

Json stepJsonOf(const Session& session, const Step& step, const Options* before) {
    const SymbolTable& symbols = session.problem().terms.symbols();
    Json json = Json::object();
    if (step.move)
        json["move"] = recordOf(*step.move);
    if (!step.isByHand())
        json["by"] = step.strategy;
    if (step.motive != Motive::Usual)
        json["why"] = motiveRecords.at(static_cast<std::size_t>(step.motive));
    if (Json options = changedOptions(*step.options, before); !options.empty())
        json["options"] = std::move(options);
    if (const std::vector<std::string> effects = effectsOf(step, session.problem()); !effects.empty())
        json["effects"] = effects;
    if (step.prediction)
        json["prediction"] = symbols.name(*step.prediction);
    if (step.eliminated)
        json["eliminated"] = symbols.name(*step.eliminated);
    if (step.ending.exhausted == Incompleteness::None || step.exhaustion == Incompleteness::None)
        json["exhausted"] = true;
    return json;
}

Json problemOf(const Session& session) {
    const Origin& origin = *session.task().origin;
    Json problem{{"name", std::filesystem::path(origin.source.name()).filename().string()},
                 {"text", origin.source.text()},
                 {"includes", *origin.source.bundle()},
                 {"settings", Json::object()}};
    for (const Setting& setting : origin.settings)
        problem["settings"][setting.name] = setting.value;
    // Each part of a sheet has a notation of its own.
    if (session.task().sheet.isSet())
        problem["settings"]["part"] = session.task().sheet.part();
    else
        problem["settings"]["format"] =
            std::ranges::find(readers(), session.task().notation.format, &Reader::format)->name;
    return problem;
}

Json placesOf(const Session& session, const std::vector<Spot>& spots) {
    absl::flat_hash_map<std::uint64_t, Spot> waiting;
    for (const Spot& spot : spots)
        waiting[spot.key] = spot;
    Json places = Json::array();
    const auto place = [&](std::size_t branch, const ClausePtr& clause) {
        if (const auto spot = clause && !waiting.empty() ? waiting.extract(keyOf(*clause))
                                                         : decltype(waiting)::node_type{}) {
            places.push_back({{"branch", branch},
                              {"clause", numberOf(clause->id)},
                              {"x", spot.mapped().x},
                              {"y", spot.mapped().y},
                              {"pinned", spot.mapped().pinned}});
            if (!spot.mapped().isForNarrowerRow)
                places.back()["stacked"] = spot.mapped().stacked;
        }
    };
    for (const InputClause& input : session.problem().clauses)
        place(0, input.clause);
    for (std::size_t branch = 0; branch < session.history().branches().size(); ++branch)
        for (const Step& step : session.history().branches()[branch].steps)
            place(branch, step.result);
    return places;
}

void addHomework(const Session& session, Json& head) {
    if (!session.worksheet().entries.empty())
        head["entries"] = session.worksheet().entries;
    if (!session.sheetWork().student.empty())
        head["student"] = session.sheetWork().student;
    if (session.task().sheet.isSet())
        head["progress"] = progressRecords.at(static_cast<std::size_t>(progressOf(session)));
    for (const auto& [name, part] : session.sheetWork().otherParts)
        if (session.task().sheet.isSet() && name != session.task().sheet.part())
            head["parts"][name] = Json::parse(part.saved);
}

} // namespace

std::string writeSession(const Session& session, const Desktop& desktop) {
    Json head{
        {"format", sessionFormatName},
        {"version", sessionFormatVersion},
        {"release", KONNEX_VERSION},
        {"problem", problemOf(session)},
        {"clauses", inputClausesOf(session)},
        {"options", changedOptions(session.options(), nullptr)},
        {"branch", session.history().branch()},
        {"position", session.position()},
        {"breakpoints",
         {{"clauses", session.breakpoints().clauses}, {"predicates", session.breakpoints().predicates}}},
        {"hints", session.help().hints},
        {"wrong_predictions", session.help().wrongPredictions},
        {"places", placesOf(session, desktop.spots)}};

    if (!session.problem().question->disclaimer.empty())
        head["from_stored_clauses"] = true;
    if (const Step& step = session.history()[session.position()];
        session.run() == nullptr && !step.ending.exhausted && session.verdict(0).exhausted)
        head["no_move_left"] = true;
    if (const std::string stop = stopRecordOf(session); !stop.empty())
        head["stopped"] = stop;
    addHomework(session, head);
    if (desktop.draft)
        head["draft"] = *desktop.draft;
    if (const std::optional<SavedComparison>& comparison = desktop.comparison)
        head["comparison"] = {
            {"sides",
             {changedOptions(comparison->sides[0], nullptr), changedOptions(comparison->sides[1], nullptr)}},
            {"position", comparison->position},
            {"picture", comparison->picture}};
    // One step a line, so that a long history is never held as one JSON value, and files can be compared.
    std::string text = "{\n";
    for (const auto& entry : head.items())
        text += fmt::format("\"{}\": {},\n", entry.key(), lineOf(entry.value()));
    text += "\"branches\": [";
    const Options* before = nullptr;
    for (const History::Branch& branch : session.history().branches()) {
        text += fmt::format("{}\n{{\"parent\": {}, \"shared\": {}, {}\"steps\": [",
                            before == nullptr ? "" : ",", branch.parent, branch.shared,
                            branch.name.empty() ? "" : "\"name\": " + lineOf(branch.name) + ", ");
        for (std::size_t i = 0; i < branch.steps.size(); ++i) {
            const Step& step = branch.steps[i];
            Json json = stepJsonOf(session, step, std::exchange(before, step.options));
            const bool startsRun = branch.run && branch.shared + i == 1;
            if (startsRun) {
                json.erase("exhausted");
                json["run"] = branch.size() - 1;
            }
            text += (i == 0 ? "\n" : ",\n") + lineOf(json);
            if (startsRun)
                break;
        }
        text += "\n]}";
    }
    return text + "\n]}\n";
}

std::vector<std::string> inputClausesOf(const Session& session) {
    Notation undisplayed = session.task().notation;
    undisplayed.show(Display::Arrow, SubstitutionStyle::Equals);
    const TermWriter writer = TermWriter(session.problem().terms, undisplayed).remembering();
    std::vector<std::string> clauses;
    for (const InputClause& input : session.problem().clauses)
        clauses.push_back(writeWithArrow(writer, *input.clause));
    return clauses;
}

} // namespace konnex
