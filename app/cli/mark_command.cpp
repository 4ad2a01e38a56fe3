#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/homework/marking.h"
#include "core/platform/memory.h"
#include "core/syntax/unicode.h"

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
    Json json{{"file", mark.file},
              {"solved", mark.isSolved},
              {"steps", mark.steps},
              {"hints", mark.hints},
              {"wrong_predictions", mark.wrongPredictions},
              {"problem_changed", mark.isProblemChanged},
              {"message", mark.remark},
              {"points", mark.points},
              {"out_of", mark.outOf}};
    for (const PartMark& own : mark.parts)
        json["parts"].push_back({{"part", own.part},
                                 {"points", own.points},
                                 {"out_of", own.outOf},
                                 {"solved", own.isSolved},
                                 {"steps", own.steps},
                                 {"hints", own.hints},
                                 {"wrong_predictions", own.wrongPredictions},
                                 {"problem_changed", own.isProblemChanged},
                                 {"message", own.feedback}});
    if (!mark.student.empty())
        json["student"] = mark.student;
    if (!mark.twin.empty())
        json["same_as"] = mark.twin;
    return json;
}

/// The columns of a table whose rows are written one by one.
class Columns {
public:
    Columns(const MarkTable& table, std::span<const std::filesystem::path> files) : table_(&table) {
        constexpr std::size_t widthOfNames = 18;
        std::size_t widthOfFiles = 0;
        for (const std::filesystem::path& file : files)
            widthOfFiles = std::max(widthOfFiles, characterCount(visibleInALine(file.string())));
        for (const std::string& heading : table.headings())
            widths_.push_back(std::max(characterCount(heading), heading == "file"      ? widthOfFiles
                                                                : heading == "student" ? widthOfNames
                                                                                       : 0));
    }

    /// The feedback on a sheet is too long for a terminal.
    [[nodiscard]] std::string lineOf(std::vector<std::string> cells, bool isAnError = false) const {
        if (table_->hasPoints() && !isAnError)
            cells.pop_back();
        std::string line;
        for (std::size_t i = 0; i < cells.size(); ++i)
            line += "  " + cells[i] +
                    std::string(widths_[i] - std::min(widths_[i], characterCount(cells[i])), ' ');
        return line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    }

private:
    const MarkTable* table_;
    std::vector<std::size_t> widths_;
};

ExitStatus markAll(const MarkRequest& request) {
    if (request.files.size() < 2 || (request.json && request.csv))
        throw BadInput("konnex", "mark takes the problem that was set, and then saved sessions or folders of "
                                 "them, with one of --json and --csv at most");
    Budget budget;
    Marker marker(loadEveryPart(sourceOf(request.files.front()), request.settings, budget));
    for (const Task& task : marker.set())
        warnAbout(task);
    const std::vector<std::filesystem::path> files = marker.collect(std::span(request.files).subspan(1));
    const MarkTable table(marker.set());
    const Columns columns(table, files);
    const Task& first = marker.set().front();
    const std::string title = !first.sheet.isSet()        ? titleOf(first)
                              : first.sheet.title.empty() ? first.name
                                                          : first.sheet.title;
    const bool isText = !request.json && !request.csv;
    std::cout << (request.csv ? table.csv({})
                  : isText    ? title + "\n\n" + columns.lineOf(table.headings())
                              : "")
              << std::flush;
    // Each row is written when it is known, so that none is lost to a later file.
    std::vector<Mark> marks;
    for (const std::filesystem::path& file : files) {
        const Mark& mark = marks.emplace_back(marker.mark(file));
        if (request.json)
            printLine(jsonOfMark(mark));
        else
            std::cout << (request.csv ? csvLineOf(table.cells(mark))
                                      : columns.lineOf(table.cells(mark), mark.error.has_value()))
                      << std::flush;
        if (mark.error)
            releaseFreeMemory(); // Or it would count against the next file's limit.
    }
    if (isText)
        std::cout << "\n"
                  << table.summary(marks)
                  << (table.hasPoints() ? ". With --csv, each has its feedback.\n" : "\n");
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
