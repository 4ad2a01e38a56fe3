#include "core/syntax/arrow/exercise_directive.h"

#include <absl/strings/numbers.h>
#include <fmt/format.h>

namespace konnex {
namespace {

struct KindOfExercise {
    std::string_view word;
    Exercise::Kind kind;
    bool takesADepth = false;
};

constexpr auto kindsOfExercise =
    std::to_array<KindOfExercise>({{"clauses", Exercise::Kind::Clauses},
                                   {"countermodel", Exercise::Kind::Countermodel},
                                   {"prenex", Exercise::Kind::Prenex},
                                   {"skolem", Exercise::Kind::Skolem},
                                   {"translate", Exercise::Kind::Translate},
                                   {"unify", Exercise::Kind::Unify},
                                   {"levels", Exercise::Kind::Levels, true},
                                   {"rounds", Exercise::Kind::Rounds, true},
                                   {"tree", Exercise::Kind::Tree, true}});

class ExerciseReader {
public:
    explicit ExerciseReader(Document& document) : document_(&document), exercise_(&document.exercise) {}

    /// Returns whether the rule has taken the next word too.
    bool read(const DirectiveWord& word, const std::string& next) {
        const auto* kind = std::ranges::find(kindsOfExercise, word.text, &KindOfExercise::word);
        const auto restriction = std::ranges::find(restrictions(), word.text, &RestrictionWords::name);
        if (kind != kindsOfExercise.end())
            return readKind(*kind, word, next);
        if (restriction != restrictions().end())
            readRestriction(*restriction, word);
        else if (word.text == "top-down" || word.text == "bottom-up")
            exercise_->direction =
                word.text == "top-down" ? Exercise::Direction::TopDown : Exercise::Direction::BottomUp;
        else
            return readRuleWithAValue(word, next);
        return false;
    }

    void refuseIdleRules(const DirectiveWord& word) const {
        const bool hasRulesOfARefutation = exercise_->within || exercise_->restriction != Restriction::None ||
                                           exercise_->direction != Exercise::Direction::Any;
        const bool predicts = exercise_->prediction != Exercise::Prediction::None;
        if (exercise_->kind != Exercise::Kind::Refute &&
            (hasRulesOfARefutation || (predicts && exercise_->isInWriting())))
            throw SyntaxError{
                word.offset,
                fmt::format("the exercise '{}' takes no other rule but {}points",
                            std::ranges::find(kindsOfExercise, exercise_->kind, &KindOfExercise::kind)->word,
                            exercise_->isInWriting() ? "" : "predict and ")};
    }

private:
    void imply(const char* name, const std::string& value, const DirectiveWord& word) {
        document_->settings.push_back({name, value, {0, static_cast<std::uint32_t>(word.offset)}});
    }

    bool readKind(const KindOfExercise& kind, const DirectiveWord& word, const std::string& next) {
        if (exercise_->kind != Exercise::Kind::Refute)
            throw SyntaxError{word.offset, "an exercise is of one kind, and takes no other rule of that sort",
                              "To set several, start each with @part and its name."};
        exercise_->kind = kind.kind;
        if (exercise_->needsTextbookNotation() && document_->notation.format != Format::Textbook)
            throw SyntaxError{word.offset,
                              fmt::format("the exercise '{}' is for textbook notation", word.text),
                              "Write the sentences with ¬ ∧ ∨ →, or give --format textbook."};
        if (kind.kind == Exercise::Kind::Tree || kind.kind == Exercise::Kind::Levels)
            imply("links", "all", word);
        if (kind.kind == Exercise::Kind::Tree)
            imply("answers", "all", word);
        if (std::uint64_t depth = 0; kind.takesADepth && absl::SimpleAtoi(next, &depth))
            exercise_->depth = depth;
        return exercise_->depth.has_value();
    }

    void readRestriction(const RestrictionWords& words, const DirectiveWord& word) {
        if (exercise_->restriction != Restriction::None)
            throw SyntaxError{word.offset, "an exercise can have only one restriction"};
        exercise_->restriction = words.restriction;
        imply("links", "all", word);
        imply("restriction", word.text, word);
    }

    bool readRuleWithAValue(const DirectiveWord& word, const std::string& next) {
        constexpr double mostPoints = 1e6;
        if (std::uint64_t steps = 0; word.text == "within" && absl::SimpleAtoi(next, &steps))
            exercise_->within = steps;
        else if (double points = 0; word.text == "points" && absl::SimpleAtod(next, &points) && points >= 0 &&
                                    points <= mostPoints)
            exercise_->points = points;
        else if (word.text == "predict" && (next == "unifier" || next == "resolvent"))
            exercise_->prediction =
                next == "unifier" ? Exercise::Prediction::Unifier : Exercise::Prediction::Resolvent;
        else
            throw SyntaxError{
                word.offset,
                fmt::format("an exercise has no rule '{}{}'", word.text, next.empty() ? "" : " " + next),
                "The rules are: within N, top-down, bottom-up, unit, input, linear, support, positive, "
                "negative, predict unifier, predict resolvent, points N. The other kinds are: clauses, "
                "prenex, skolem, countermodel, translate, unify, levels N, rounds N, tree N."};
        return true;
    }

    Document* document_;
    Exercise* exercise_;
};

} // namespace

void readExercise(Document& document, const std::vector<DirectiveWord>& words, std::size_t offset) {
    Exercise& exercise = document.exercise;
    const auto start =
        static_cast<std::uint32_t>(offset - std::min(offset, std::string_view("@exercise").size()));
    if (std::exchange(exercise.isSet, true))
        document.report(Severity::Warning, {0, start},
                        fmt::format("these rules are added to those of the exercise on line {}",
                                    document.sources.front().lineOf(exercise.offset)),
                        "Write them on one line. To set two exercises, start each with @part and its name.");
    else
        exercise.offset = start;
    ExerciseReader reader(document);
    for (auto word = words.begin(); word != words.end(); ++word) {
        const auto rule = word;
        exercise.text += " " + word->text;
        if (reader.read(*word, word + 1 == words.end() ? "" : (word + 1)->text))
            exercise.text += " " + (++word)->text;
        reader.refuseIdleRules(*rule);
    }
}

void checkExercise(Document& document) {
    const Exercise& exercise = document.exercise;
    const Place place{0, static_cast<std::uint32_t>(exercise.offset)};
    if (exercise.kind != Exercise::Kind::Translate) {
        if (!exercise.sentence.empty() || !exercise.symbols.empty())
            document.report(Severity::Error, place, "@sentence and @symbols belong to a translation",
                            "Add: @exercise translate");
    } else if (exercise.sentence.empty()) {
        document.report(Severity::Error, place, "there is no sentence to translate",
                        "Add a line such as: @sentence Every owl is a bird.");
    } else if (document.statements.empty() && exercise.symbols.empty()) {
        document.report(Severity::Error, place, "the translation has no formula to be compared with",
                        "Write your own formula under it.");
    }
}

} // namespace konnex
