#include "core/homework/marking.h"
#include "core/snapshot/paper.h"
#include "core/syntax/unicode.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <fmt/format.h>

#include <cmath>

namespace konnex {
namespace {

std::string feedbackOn(const Mark& mark) {
    std::vector<std::string> sentences;
    for (const PartMark& own : mark.parts)
        sentences.push_back(fmt::format("{}{:g} of {:g}. {}",
                                        own.part.empty() ? "" : "Part " + own.part + ": ", own.points,
                                        own.outOf, own.feedback));
    return absl::StrJoin(sentences, " ");
}

} // namespace

std::vector<std::string> headingsOfMarks() {
    return {"file", "solved", "steps", "hints", "wrong predictions", "problem changed", "remark"};
}

std::vector<std::string> cellsOf(const Mark& mark) {
    std::vector<std::string> cells{mark.file, "error", "", "", "", "", mark.error.value_or("")};
    if (!mark.error)
        cells = {mark.file,
                 mark.isSolved ? "yes" : "no",
                 std::to_string(mark.steps),
                 std::to_string(mark.hints),
                 std::to_string(mark.wrongPredictions),
                 mark.isProblemChanged ? "yes" : "no",
                 mark.remark + (mark.twin.empty() ? "" : " The file is the same as " + mark.twin + ".")};
    std::ranges::transform(cells, cells.begin(), visibleInALine);
    return cells;
}

std::vector<std::vector<std::string>> tableOf(std::span<const Mark> marks) {
    std::vector<std::vector<std::string>> rows{headingsOfMarks()};
    std::ranges::transform(marks, std::back_inserter(rows), cellsOf);
    return rows;
}

std::string csvLineOf(const Mark& mark) {
    return csvLineOf(cellsOf(mark));
}

std::string csvOf(std::span<const Mark> marks) {
    std::string text = absl::StrReplaceAll(absl::StrJoin(headingsOfMarks(), ","), {{" ", "_"}}) + "\n";
    for (const Mark& mark : marks)
        text += csvLineOf(mark);
    return text;
}

MarkTable::MarkTable(std::span<const Task> set) {
    for (const Task& task : set)
        if (task.sheet.isSet() || task.exercise.points)
            parts_.emplace_back(task.sheet.part(), task.exercise.worth());
}

std::vector<std::string> MarkTable::headings() const {
    if (!hasPoints())
        return headingsOfMarks();
    std::vector<std::string> all{"student", "file"};
    double outOf = 0;
    for (const auto& [name, points] : parts_) {
        if (!name.empty())
            all.push_back(fmt::format("part {} ({:g})", name, points));
        outOf += points;
    }
    all.insert(all.end(),
               {fmt::format("total ({:g})", outOf), "hints", "wrong answers", "same as", "feedback"});
    return all;
}

std::vector<std::string> MarkTable::cells(const Mark& mark) const {
    if (!hasPoints())
        return cellsOf(mark);
    std::vector<std::string> all{mark.student, mark.file};
    for (const PartMark& own : mark.parts)
        if (!own.part.empty())
            all.push_back(fmt::format("{:g}", own.points));
    if (!mark.error)
        all.insert(all.end(), {fmt::format("{:g}", mark.points), std::to_string(mark.hints),
                               std::to_string(mark.wrongPredictions), mark.twin});
    all.resize(headings().size() - 1);
    all.push_back(mark.error ? "Error: " + *mark.error + "." : feedbackOn(mark));
    std::ranges::transform(all, all.begin(), visibleInALine);
    return all;
}

std::string MarkTable::csv(std::span<const Mark> marks) const {
    std::string text = hasPoints() ? std::string(byteOrderMark) + csvLineOf(headings()) : csvOf({});
    for (const Mark& mark : marks)
        text += csvLineOf(cells(mark));
    return text;
}

std::string MarkTable::summary(std::span<const Mark> marks) const {
    if (!hasPoints())
        return fmt::format("{} of {} solved", std::ranges::count(marks, true, &Mark::isSolved), marks.size());
    std::size_t marked = 0;
    double points = 0;
    for (const Mark& mark : marks) {
        marked += mark.error ? 0 : 1;
        points += mark.points;
    }
    return fmt::format("{} of {} marked, with a mean of {:g} points", marked, marks.size(),
                       std::round(100 * points / static_cast<double>(std::max<std::size_t>(marked, 1))) /
                           100);
}

} // namespace konnex
