#pragma once

#include "core/syntax/document.h"

#include <array>

namespace konnex {

/// One stop of a lesson: a problem under a control or two, a question for the class, and its answer.
struct LectureStop {
    static constexpr std::size_t mostSteps = 100'000;

    /// The others are pictures of one search.
    [[nodiscard]] bool compares() const {
        return picture == "meeting" || picture == "spaces" || picture == "graphs" || picture == "work";
    }

    std::string title;
    /// The path of the problem under `samples`, if it is in a lesson that comes with Konnex.
    std::string sample = {};
    /// The settings of the two searches of a comparison. They go on top of `control`.
    std::array<std::vector<Setting>, 2> sides = {};
    /// The name of the picture that is in front.
    std::string picture = "graph";
    /// The step that stands while the class thinks, and the one that shows the answer.
    std::size_t position = 0, positionOfAnswer = 0;
    std::string text = {}, question = {}, answer = {};
    /// The steps that the answer says each side has taken by then, if it says so.
    std::array<std::uint64_t, 2> steps{};

    /// The text of the problem, or of a saved session, and the name that tells its notation.
    std::string problem = {}, problemName = {};
    /// Where the text was read from, as the lesson has it. Empty if the lesson holds the text.
    std::string file = {};
    std::vector<Setting> control = {};
    /// Commands of `konnex step`. The strategy takes any further steps up to the answer.
    std::vector<std::string> moves = {};
    /// How many steps a click takes, and whether each deletion takes one too.
    std::size_t stride = 1;
    bool watchesDeletions = false;
    /// The lines of comment before it, and the number of its own first line.
    std::string comments = {};
    std::uint32_t line = 0;
};

struct Lecture {
    std::string title;
    std::vector<LectureStop> stops;
    /// The file that it was read from, and the lines of comment at its start.
    std::string name = {}, comments = {};
};

/// "Top-down and bottom-up", from `lessons`. Its stops name their samples, but do not hold them.
Lecture firstLecture();

} // namespace konnex
