#include "core/syntax/arrow/arrow_directives.h"

#include "core/syntax/arrow/arrow_lexer.h"
#include "core/syntax/arrow/exercise_directive.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <fmt/format.h>

namespace konnex {
namespace {

std::string trimmed(std::string_view text) {
    std::string plain;
    for (Character next = characterAt(text, 0); next.length > 0; next = characterAt(text, 0)) {
        appendCharacter(plain, next.code < ' ' || next.code == U'\u00A0' ? U' ' : next.code);
        text.remove_prefix(next.length);
    }
    absl::StripAsciiWhitespace(&plain);
    return plain;
}

void readNames(std::set<std::string, std::less<>>& names, const std::vector<DirectiveWord>& words) {
    for (DirectiveWord word : words) {
        std::replace(word.text.begin(), word.text.end(), ',', ' ');
        for (const DirectiveWord& name : wordsOf(word.text, word.offset)) {
            if (!isLetter(characterAt(name.text, 0).code))
                throw SyntaxError{name.offset, "the name of a variable starts with a letter"};
            // A loose accent is folded to a blank, and no variable can be written with one.
            if (std::string plain = plainName(name.text); plain.find(' ') == std::string::npos)
                names.insert(std::move(plain));
        }
    }
}

void readHabits(Document& document, const std::vector<DirectiveWord>& words) {
    for (const DirectiveWord& word : words) {
        const auto spec = std::ranges::find(habitSpecs(), word.text, &HabitSpec::name);
        if (spec == habitSpecs().end()) {
            std::string names;
            for (const HabitSpec& own : habitSpecs())
                names += fmt::format("{}{}", names.empty() ? "" : ", ", own.name);
            throw SyntaxError{word.offset, fmt::format("there is no habit '{}'", word.text),
                              "The habits are " + names + "."};
        }
        if (isSettled(spec->habit, document.statedHabits) && !document.statedHabits.contains(spec->habit))
            throw SyntaxError{word.offset, "this habit contradicts an earlier one", "Delete one of them."};
        if (document.notation.format != Format::Textbook && spec->usual != Habit::OneLineRules)
            throw SyntaxError{word.offset, "this habit is for textbook notation",
                              "Delete it, or give --format textbook."};
        document.statedHabits.insert(spec->habit);
        document.notation.habits.insert(spec->habit);
    }
}

void readInfixes(Document& document, std::vector<DirectiveWord> words) {
    constexpr int loosest = 999;
    Infix infix;
    for (const DirectiveWord& word : words) {
        if (isDigit(characterAt(word.text, 0).code) &&
            (!absl::SimpleAtoi(word.text, &infix.priority) || infix.priority < 1 || infix.priority > loosest))
            throw SyntaxError{word.offset, "a priority is a number from 1 to 999",
                              "= has 700, + has 500 and * has 400."};
        if (word.text.empty() || word.text.find_first_of("()[],|.:@'") != std::string::npos ||
            word.text == "<-" || word.text == "←" || word.text == "!" || word.text == "?" ||
            document.notation.isVariable(word.text) || Notation::standardInfixes().contains(word.text))
            throw SyntaxError{word.offset,
                              fmt::format("'{}' already has a meaning, and cannot be made infix", word.text)};
    }
    infix.grouping = infix.priority == Infix::relation ? Infix::Grouping::None : Infix::Grouping::Right;
    for (DirectiveWord& word : words)
        if (!isDigit(characterAt(word.text, 0).code))
            document.notation.infixes[std::move(word.text)] = infix;
}

} // namespace

bool readDirective(Document& document, std::string_view name, std::string_view text, std::size_t offset) {
    if (name == "title")
        document.title = trimmed(text);
    else if (name == "note")
        document.notes.push_back(trimmed(text));
    else if (name == "variables")
        readNames(document.notation.variables, wordsOf(text, offset));
    else if (name == "constants")
        readNames(document.notation.constants, wordsOf(text, offset));
    else if (name == "habit")
        readHabits(document, wordsOf(text, offset));
    else if (name == "infix")
        readInfixes(document, wordsOf(text, offset));
    else if (name == "exercise")
        readExercise(document, wordsOf(text, offset), offset);
    else if (name == "sentence")
        document.exercise.sentence += (document.exercise.sentence.empty() ? "" : " ") + trimmed(text);
    else if (name == "symbols")
        std::ranges::transform(wordsOf(text, offset), std::back_inserter(document.exercise.symbols),
                               &DirectiveWord::text);
    else if (name == "control")
        std::ranges::move(settingsAmong(wordsOf(text, offset)), std::back_inserter(document.settings));
    else
        return false;
    return true;
}

void readLessonInComments(Document& document) {
    const std::string& text = document.sources.front().text();
    for (std::size_t start = text.find("% @"); start != std::string::npos;
         start = text.find("% @", start + 1)) {
        const std::string_view line =
            std::string_view(text).substr(start + 3, text.find('\n', start) - start - 3);
        const std::string_view name = line.substr(0, line.find(' '));
        if (name == "title" || name == "note")
            readDirective(document, name, line.substr(name.size()), start);
    }
}

std::string writeDirectiveWord(const std::string& word) {
    const std::vector<DirectiveWord> read = wordsOf(word, 0);
    return read.size() == 1 && read.front().text == word ? word : '"' + word + '"';
}

} // namespace konnex
