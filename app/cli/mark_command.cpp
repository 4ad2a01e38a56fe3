#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/homework/marking.h"
#include "core/homework/paper.h"

#include <fmt/format.h>

namespace konnex::cli {
namespace {

struct MarkRequest {
    /// The problem, and then the submissions.
    std::vector<std::string> files;
    std::vector<Setting> settings;
    bool json = false, csv = false;
};

Json jsonOfMark(const Mark& mark) {
    if (mark.error)
        return {{"file", mark.file}, {"error", *mark.error}};
    return {{"file", mark.file},
            {"solved", mark.isSolved},
            {"steps", mark.steps},
            {"hints", mark.hints},
            {"wrong_predictions", mark.wrongPredictions},
            {"problem_changed", mark.isProblemChanged},
            {"message", mark.remark}};
}

ExitStatus markAll(const MarkRequest& request) {
    if (request.files.size() < 2 || (request.json && request.csv))
        throw BadInput("konnex", "mark takes the problem that was set, and then saved sessions, with one of "
                                 "--json and --csv at most");
    Budget budget;
    const Task set = loadAndWarn(request.files.front(), request.settings, budget);
    std::vector<Mark> marks;
    for (const std::string& file : std::span(request.files).subspan(1)) {
        marks.push_back(markSubmission(set, file));
        if (request.json)
            printLine(jsonOfMark(marks.back()));
    }
    if (request.csv)
        std::cout << csvOf(marks);
    else if (!request.json)
        std::cout << plainTextOf({fmt::format("{}: {} of {} solved", titleOf(set),
                                              std::ranges::count(marks, true, &Mark::isSolved), marks.size()),
                                  {{Paper::Block::Kind::Table, {}, tableOf(marks)}}});
    return std::ranges::any_of(marks, [](const Mark& mark) { return mark.error.has_value(); })
               ? ExitStatus::BadInput
               : ExitStatus::Verdict;
}

} // namespace

Action declareMark(Arguments& arguments) {
    auto request = std::make_shared<MarkRequest>();
    arguments.addFiles(request->files);
    arguments.addFlag("--json", request->json, "Print one JSON object a session");
    arguments.addFlag("--csv", request->csv, "Print the table for a spreadsheet");
    arguments.addSettings(request->settings);
    return [request] { return markAll(*request); };
}

} // namespace konnex::cli
