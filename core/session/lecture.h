#pragma once

#include "core/syntax/document.h"

#include <array>

namespace konnex {

/// One stop of a guided lecture: a sample under two controls, a question for the class, and its answer.
struct LectureStop {
    std::string title;
    /// A path under `samples`.
    std::string sample;
    std::array<std::vector<Setting>, 2> sides;
    /// The name of the picture that is in front.
    std::string picture;
    /// The step that stands while the class thinks, and the one that shows the answer.
    std::size_t position = 0, positionOfAnswer = 0;
    std::string text, question, answer;
    /// The steps that the answer says each side has taken by then. A test holds the lecture to them.
    std::array<std::uint64_t, 2> steps{};
};

struct Lecture {
    std::string title;
    std::vector<LectureStop> stops;
};

/// "Top-down and bottom-up", from `resources/lectures`.
Lecture firstLecture();

} // namespace konnex
