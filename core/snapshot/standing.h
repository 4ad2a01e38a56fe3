#pragma once

// How a session stands with its question.

#include "core/logic/clause.h"
#include "core/snapshot/verdict.h"
#include "core/syntax/diagnostic.h"
#include "core/syntax/exercise.h"

namespace konnex {

/// What a run has ended on, in the terms of the question that was asked.
struct Finding {
    enum class Kind : std::uint8_t {
        Proved,    ///< What was asked for has been found.
        Disproved, ///< It does not follow, or the clauses are consistent.
        Unknown,   ///< The run has stopped without knowing, or its proof is not what was asked for.
    };

    Kind kind = Kind::Unknown;
    /// `Proved.`, `Yes: Y = b.`, `No.`, `Consistent.` or `Stopped.`
    std::string headline;
    std::string sentence;
    /// The headline holds the only answer, whole.
    bool namesItsAnswer = false;
    /// The search has stopped only because no more answers were asked for.
    bool mayHaveMoreAnswers = false;
};

/// Another reading of the text, under which the verdict may not hold.
struct Doubt {
    /// Its cause says what the other reading is and gives, and its mend how to choose.
    Diagnostic warning;
    /// Under the other reading. Unknown if that cannot be settled quickly.
    Status status = Status::GaveUp;
    /// The text that says it is meant that way, if there is one.
    std::optional<std::string> text;

    /// `Line 2: if X is a variable, the verdict is the opposite.`
    [[nodiscard]] std::string sentence() const;
};

/// How a student stands with an exercise, on the steps that stand.
struct ExerciseReport {
    /// The rules, as a sentence.
    std::string task;
    bool solved = false;
    /// Why it is solved or not, as a sentence.
    std::string standing;
    std::uint64_t steps = 0;
    std::uint32_t hints = 0, wrongPredictions = 0;
    Exercise::Prediction prediction = Exercise::Prediction::None;
    /// What the student is to type now, in an exercise that is not done on the graph.
    std::string question = {};
    /// How to write what is typed.
    std::string example = {};
    /// The lines so far, if they stand in the place of the graph. The student's own are indented.
    std::vector<std::string> work = {};
    bool growsATree = false;
};

/// How far a student has got with a part of a sheet.
enum class PartProgress : std::uint8_t { Untouched, Started, Done };

struct SheetStanding {
    PlaceInSheet place;
    /// One for each part.
    std::vector<PartProgress> progress;
    std::string student;
};

struct Hint {
    static constexpr int clearest = 3;

    std::string text;
    /// The atoms that it points at.
    std::vector<Occurrence> atoms;
    /// It has found no proof to point to, so there is no clearer one.
    bool isFinal = false;
};

} // namespace konnex
