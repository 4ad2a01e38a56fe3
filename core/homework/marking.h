#pragma once

#include "core/homework/credit.h"
#include "core/homework/own_work.h"

namespace konnex {

/// How the work on one exercise stands against what was set.
struct PartMark {
    /// Empty unless it is a part of a sheet.
    std::string part;
    double points = 0, outOf = 1;
    bool isSolved = false;
    std::uint64_t steps = 0;
    std::uint32_t hints = 0, wrongPredictions = 0;
    bool isProblemChanged = false;
    /// Why it is solved or not, as a sentence, and the same for the student, with what has earned the points.
    std::string remark = {}, feedback = {};
    std::optional<Milestone> proof = {};
};

/// How one saved session stands against the problem that was set. For a sheet the counts are sums.
struct Mark {
    std::string file;
    bool isSolved = false;
    std::uint64_t steps = 0;
    std::uint32_t hints = 0, wrongPredictions = 0;
    bool isProblemChanged = false;
    /// Why it is solved or not, as a sentence.
    std::string remark = {};
    /// Set if the file cannot be marked, and then nothing else is.
    std::optional<std::string> error = {};
    /// Where the proof that was marked ends.
    std::optional<Milestone> proof = {};
    std::string student = {};
    double points = 0, outOf = 0;
    std::vector<PartMark> parts = {};
    /// Another file that is the same but for the student's name.
    std::string twin = {};
};

/// Every step is replayed and judged by the rules of what was set, whatever a file says. With no rules, the
/// task is to refute by hand. The limits of what was set bind all that a file can cause.
class Marker {
public:
    /// A task for each part. See loadEveryPart.
    explicit Marker(std::vector<Task> set, const std::atomic<bool>* stop = nullptr);

    /// Returns the files among the paths, and the sessions in the folders, at any depth. It notes which of
    /// them are twins.
    std::vector<std::filesystem::path> collect(std::span<const std::string> paths);
    Mark mark(const std::filesystem::path& file);

    [[nodiscard]] const std::vector<Task>& set() const { return set_; }

private:
    PartMark markPart(std::size_t index, const Source& saved);

    std::vector<Task> set_;
    const std::atomic<bool>* stop_;
    std::map<std::filesystem::path, std::string> twins_;
    std::vector<Nearness> nearness_;
};

/// If `set` is a part of a sheet, the whole sheet is marked.
Mark markSubmission(const Task& set, const std::filesystem::path& file,
                    const std::atomic<bool>* stop = nullptr);

std::vector<std::string> headingsOfMarks();
/// Each is one line, whatever the student has written.
std::vector<std::string> cellsOf(const Mark& mark);
/// The headings, and then a row for each.
std::vector<std::vector<std::string>> tableOf(std::span<const Mark> marks);
/// A spreadsheet takes no cell of it for a formula.
std::string csvOf(std::span<const Mark> marks);
std::string csvLineOf(const Mark& mark);

/// The table that suits what was set. If that has parts or points, it has a column for each part. Otherwise
/// it is the one above.
class MarkTable {
public:
    explicit MarkTable(std::span<const Task> set);

    [[nodiscard]] bool hasPoints() const { return !parts_.empty(); }
    [[nodiscard]] std::vector<std::string> headings() const;
    [[nodiscard]] std::vector<std::string> cells(const Mark& mark) const;
    /// With points, it starts with the byte order mark by which a spreadsheet knows UTF-8.
    [[nodiscard]] std::string csv(std::span<const Mark> marks) const;
    /// `3 of 5 solved`, or `5 sheets, with a mean of 6.2 points out of 10`
    [[nodiscard]] std::string summary(std::span<const Mark> marks) const;

private:
    std::vector<std::pair<std::string, double>> parts_;
};

constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

} // namespace konnex
