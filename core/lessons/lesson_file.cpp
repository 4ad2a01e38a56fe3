#include "core/lessons/lesson_file.h"

#include "core/control/commands.h"
#include "core/prover/compare.h"
#include "core/prover/load.h"
#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/arrow/directive_words.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {
namespace {

constexpr auto picturesOfLessons = std::to_array<std::string_view>(
    {"graph", "overview", "levels", "choices", "meeting", "spaces", "graphs", "work"});

/// `key: value`, with the indented lines under it.
struct LessonEntry {
    std::string key, value, comments;
    std::vector<std::string> block = {};
    /// Of its key, and of its value.
    std::size_t offset = 0, start = 0;

    /// As running text.
    [[nodiscard]] std::string words() const {
        const std::string all = value + " " + absl::StrJoin(block, " ");
        return visibleInALine(
            absl::StrJoin(absl::StrSplit(all, absl::ByAnyChar(" \t"), absl::SkipEmpty()), " "));
    }
};

std::vector<LessonEntry> entriesOf(const Source& source) {
    std::vector<LessonEntry> entries;
    std::string comments;
    std::size_t indent = 0;
    for (std::uint32_t number = 1; number <= source.lineCount(); ++number) {
        const std::string line(absl::StripTrailingAsciiWhitespace(std::string(source.line(number))));
        const auto offset = static_cast<std::size_t>(source.line(number).data() - source.text().data());
        const std::size_t blanks = std::min(line.size(), line.find_first_not_of(" \t"));
        if (line.starts_with('%')) {
            comments += line + "\n";
        } else if (!entries.empty() && (blanks > 0 || (line.empty() && !entries.back().block.empty()))) {
            indent = entries.back().block.empty() ? blanks : indent;
            entries.back().block.push_back(line.substr(std::min(indent, blanks)));
        } else if (const std::size_t colon = line.find(':'); colon != std::string::npos) {
            const std::size_t start = std::min(line.size(), line.find_first_not_of(" \t", colon + 1));
            entries.push_back({line.substr(0, colon),
                               line.substr(start),
                               std::exchange(comments, {}),
                               {},
                               offset,
                               offset + start});
        } else if (!line.empty()) {
            throw SyntaxError{offset, "this line has no key, such as stop: or ask:",
                              "Indent a line that goes on from the one above."};
        }
    }
    if (!entries.empty())
        entries.back().comments += comments;
    return entries;
}

class LessonReader {
public:
    LessonReader(const Source& source, const FileReader& reader) : source_(&source), reader_(&reader) {
        lesson_.name = source.name();
    }

    Lecture read() {
        for (const LessonEntry& entry : entriesOf(*source_)) {
            if (entry.key == "stop")
                startStop(entry);
            else if (!keys_.insert(entry.key).second)
                throw SyntaxError{entry.offset, fmt::format("'{}' is given twice", entry.key),
                                  "Start each stop with stop: and its title."};
            else if (entry.key == "lesson" && lesson_.stops.empty())
                lesson_.title = entry.words();
            else if (lesson_.stops.empty())
                throw SyntaxError{entry.offset, "this stands before the first stop",
                                  "Start each stop with stop: and its title."};
            else
                readIntoStop(entry, lesson_.stops.back());
            (lesson_.stops.empty() ? lesson_.comments : lesson_.stops.back().comments) += entry.comments;
        }
        finishStop();
        return std::move(lesson_);
    }

private:
    void startStop(const LessonEntry& entry) {
        finishStop();
        keys_.clear();
        startOfStop_ = entry.offset;
        lesson_.stops.push_back({.title = entry.words(), .line = source_->lineOf(entry.offset)});
    }

    void finishStop() {
        if (lesson_.stops.empty())
            return;
        LectureStop& stop = lesson_.stops.back();
        const auto has = [this](const char* key) { return keys_.contains(key); };
        const auto refuseIf = [this](bool isWrong, const char* cause, const char* mend) {
            if (isWrong)
                throw SyntaxError{startOfStop_, cause, mend};
        };
        refuseIf(has("problem") && has("file"), "this stop has two problems",
                 "Keep either problem: or file:.");
        if (!has("problem") && !has("file")) {
            refuseIf(lesson_.stops.size() == 1, "the first stop has no problem",
                     "Give it with problem: or file:.");
            const LectureStop& before = lesson_.stops[lesson_.stops.size() - 2];
            std::tie(stop.problem, stop.problemName, stop.file) =
                std::tie(before.problem, before.problemName, before.file);
        }
        const bool hasSides = has("left") || has("right");
        stop.picture = hasSides && !has("show") ? "meeting" : stop.picture;
        refuseIf(hasSides && !stop.compares(), "left: and right: are for a comparison",
                 "Show meeting, spaces, graphs or work.");
        refuseIf(stop.compares() && (has("moves") || stop.watchesDeletions),
                 "in a comparison the strategies take all the steps",
                 "Leave moves: and deletions: out, or show the graph.");
        refuseIf(!stop.compares() && has("steps"), "steps: is for a comparison", "Leave it out.");
        for (std::size_t side = 0; side < 2 && stop.compares(); ++side)
            if (stop.sides.at(side).empty())
                stop.sides.at(side) = twoDirections(false).at(side);
        if (!has("to"))
            stop.positionOfAnswer = std::max(stop.position, stepsIn(stop.moves));
        refuseIf(stop.positionOfAnswer < stop.position, "this stop ends before it starts",
                 "Make to: at least as large as from:.");
    }

    static std::size_t stepsIn(const std::vector<std::string>& moves) {
        std::size_t steps = 0;
        for (const std::string& move : moves) {
            const Command own = std::get<Command>(parseCommand(move));
            const auto* automatic = std::get_if<command::Auto>(&own);
            steps += automatic != nullptr ? std::min<std::uint64_t>(automatic->steps, LectureStop::mostSteps)
                     : std::holds_alternative<command::SetOption>(own) ? 0
                                                                       : 1;
        }
        return steps;
    }

    static std::size_t numberIn(const LessonEntry& entry, const std::string& text) {
        std::size_t number = 0;
        if (!absl::SimpleAtoi(text, &number) || number > LectureStop::mostSteps)
            throw SyntaxError{entry.start, fmt::format("{}: takes a number of steps, up to {}", entry.key,
                                                       grouped(LectureStop::mostSteps))};
        return number;
    }

    static std::vector<Setting> settingsIn(const LessonEntry& entry) {
        std::vector<Setting> settings = settingsAmong(wordsOf(entry.words(), entry.start));
        for (const Setting& setting : settings)
            if (std::optional<std::string> fault = checkSetting(setting))
                throw SyntaxError{setting.place.offset, std::move(*fault)};
        return settings;
    }

    static void readMoves(const LessonEntry& entry, LectureStop& stop) {
        const std::vector<std::string> moves =
            absl::StrSplit(entry.value + ";" + absl::StrJoin(entry.block, ";"), ';', absl::SkipWhitespace());
        for (std::string move : moves) {
            absl::StripAsciiWhitespace(&move);
            if (const auto parsed = parseCommand(move); std::holds_alternative<Refusal>(parsed))
                throw SyntaxError{entry.start, fmt::format("'{}' is no move: {}", visibleInALine(move),
                                                           std::get<Refusal>(parsed).why)};
            stop.moves.push_back(std::move(move));
        }
    }

    void readProblem(const LessonEntry& entry, LectureStop& stop) const {
        if (entry.key == "problem") {
            stop.problem = absl::StrJoin(entry.block, "\n");
            absl::StripTrailingAsciiWhitespace(&stop.problem);
            if (stop.problem.empty())
                throw SyntaxError{entry.offset, "the problem has no text",
                                  "Indent its lines under problem:."};
            stop.problem += "\n";
            stop.problemName = entry.value.empty() ? "untitled" : entry.value;
            return;
        }
        stop.file = entry.value;
        stop.problemName = (std::filesystem::path(source_->name()).parent_path() / stop.file)
                               .lexically_normal()
                               .generic_string();
        try {
            stop.problem =
                (*reader_ ? (*reader_)(stop.problemName) : Source::fromFile(stop.problemName)).text();
        } catch (const BadInput& bad) {
            throw SyntaxError{entry.start, bad.diagnostics().front().cause,
                              "The path starts from the lesson's folder."};
        }
    }

    void readIntoStop(const LessonEntry& entry, LectureStop& stop) const {
        const std::string& key = entry.key;
        const std::string words = entry.words();
        if (key == "say" || key == "ask" || key == "answer") {
            (key == "say" ? stop.text : key == "ask" ? stop.question : stop.answer) = words;
        } else if (key == "from" || key == "to") {
            (key == "from" ? stop.position : stop.positionOfAnswer) = numberIn(entry, words);
        } else if (key == "stride") {
            stop.stride = std::max<std::size_t>(1, numberIn(entry, words));
        } else if (key == "problem" || key == "file") {
            readProblem(entry, stop);
        } else if (key == "control") {
            stop.control = settingsIn(entry);
        } else if (key == "left" || key == "right") {
            std::vector<Setting>& side = stop.sides.at(key == "left" ? 0 : 1) = settingsIn(entry);
            side.insert(side.begin(), keepingTheWaste());
        } else if (key == "moves") {
            readMoves(entry, stop);
        } else if (key == "steps") {
            const std::pair<std::string, std::string> sides = absl::StrSplit(words, absl::MaxSplits(' ', 1));
            stop.steps = {numberIn(entry, sides.first), numberIn(entry, sides.second)};
        } else if (key == "show") {
            if (std::ranges::count(picturesOfLessons, stop.picture = words) == 0)
                throw SyntaxError{entry.start, fmt::format("there is no picture '{}'", words),
                                  fmt::format("The pictures are {}.", fmt::join(picturesOfLessons, ", "))};
        } else if (key == "deletions") {
            if (words != "one by one" && words != "at once")
                throw SyntaxError{entry.start, "deletions are made 'one by one' or 'at once'"};
            stop.watchesDeletions = words == "one by one";
        } else {
            throw SyntaxError{
                entry.offset, fmt::format("a stop has no key '{}'", visibleInALine(key)),
                "The keys are problem, file, control, left, right, show, moves, from, to, stride, "
                "deletions, steps, say, ask and answer. Indent a line that goes on from the one above."};
        }
    }

    const Source* source_;
    const FileReader* reader_;
    Lecture lesson_;
    /// Those that the stop in hand has had.
    std::set<std::string> keys_;
    std::size_t startOfStop_ = 0;
};

std::string wordsOfSettings(std::span<const Setting> settings) {
    std::vector<std::string> words;
    for (const Setting& setting : settings)
        words.push_back("--" + setting.name + " " + writeDirectiveWord(setting.value));
    return absl::StrJoin(words, " ");
}

std::string textOfStop(const LectureStop& stop, const std::string& problem) {
    std::string text = "\n" + stop.comments + "stop: " + visibleInALine(stop.title) + "\n" + problem;
    const auto add = [&](const char* key, const std::string& value, bool isWanted = true) {
        text += isWanted && !value.empty() ? fmt::format("{}: {}\n", key, visibleInALine(value)) : "";
    };
    add("control", wordsOfSettings(stop.control));
    for (std::size_t side = 0; side < 2; ++side) {
        const std::span<const Setting> own = stop.sides.at(side);
        const bool keepsTheWaste = !own.empty() && own.front().name == "purity" && own.front().value == "off";
        add(side == 0 ? "left" : "right", wordsOfSettings(own.subspan(keepsTheWaste ? 1 : 0)));
    }
    add("show", stop.picture, stop.picture != "graph");
    add("moves", absl::StrJoin(stop.moves, "; "));
    add("from", std::to_string(stop.position));
    add("to", std::to_string(stop.positionOfAnswer));
    add("stride", std::to_string(stop.stride), stop.stride > 1);
    add("deletions", "one by one", stop.watchesDeletions);
    add("steps", fmt::format("{} {}", stop.steps[0], stop.steps[1]), stop.steps[0] + stop.steps[1] > 0);
    add("say", stop.text);
    add("ask", stop.question);
    add("answer", stop.answer);
    return text;
}

} // namespace

bool isLesson(const Source& source) {
    return absl::EndsWithIgnoreCase(source.name(), ".kxl") ||
           (source.text().starts_with("lesson: ") && source.text().find("\nstop:") != std::string::npos);
}

Lecture readLesson(const Source& source, const FileReader& reader) {
    try {
        return LessonReader(source, reader).read();
    } catch (const SyntaxError& error) {
        throw BadInput({source.diagnose(Severity::Error, error.offset, error.cause, error.mend)});
    }
}

std::string writeLesson(const Lecture& lesson, const std::string& path) {
    std::string text = lesson.comments + "lesson: " + visibleInALine(lesson.title) + "\n";
    std::string before;
    for (const LectureStop& stop : lesson.stops) {
        std::string problem = "file: " + stop.file + "\n";
        if (stop.file.empty() || path != lesson.name) {
            const std::string name = std::filesystem::path(stop.problemName).filename().string();
            const std::string lines(absl::StripAsciiWhitespace(stop.problem));
            problem =
                fmt::format("problem:{}\n    {}\n", name == "untitled" ? "" : " " + visibleInALine(name),
                            absl::StrReplaceAll(lines, {{"\n\n", "\n\n    "}, {"\n", "\n    "}}));
        }
        text += textOfStop(stop, std::exchange(before, problem) == problem ? "" : problem);
    }
    return text;
}

Lecture firstLecture() {
    const Source source("lessons/top-down-and-bottom-up.kxl",
#include "top-down-and-bottom-up.kxl.inc"
    );
    Lecture lesson = readLesson(source, [](const std::string& path) { return Source(path, ""); });
    for (LectureStop& stop : lesson.stops)
        stop.sample = stop.problemName.substr(std::string_view("samples/").size());
    return lesson;
}

} // namespace konnex
