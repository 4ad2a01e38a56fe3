#include "core/syntax/textbook/textbook_reader.h"

#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/lexing.h"
#include "core/syntax/textbook/signs_of_habits.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex {
namespace {

bool isVacuous(const Expression& quantified) {
    bool occurs = false;
    forEachFreeName(quantified.parts.front(),
                    [&](const Expression& name) { occurs = occurs || name.name == quantified.name; });
    return !occurs;
}

/// Of the blanks that a text starts with, or else of what is not blank.
std::size_t lengthOfRun(std::string_view text, bool ofBlanks) {
    std::size_t length = 0;
    while (length < text.size() && isBlank(foldedAt(text, length).code) == ofBlanks)
        length += foldedAt(text, length).length;
    return std::min(length, text.size());
}

class TextbookReader {
public:
    explicit TextbookReader(Document& document)
        : document_(&document), text_(document.sources.front().text()) {}

    void read(Budget& budget) {
        document_->notation.infixes = textbookInfixes();
        readDirectives();
        Habits& habits = document_->notation.habits;
        if (!isSettled(Habit::AngleImplies, habits) && showsAnAngleForImplies(text_))
            habits.insert(Habit::AngleImplies);
        Sheet sheet = readSheet(text_, habits, budget);
        if (const bool isShown = showsRunTogetherNames(sheet);
            !isSettled(Habit::RunTogether, habits) && (isShown || !sheet.errors.empty())) {
            Habits other = habits;
            other.insert(Habit::RunTogether);
            if (Sheet apart = readSheet(text_, other, budget); isShown || apart.errors.empty()) {
                sheet = std::move(apart);
                habits = std::move(other);
            }
        }
        document_->settings.insert(document_->settings.begin(),
                                   {{"display", sheet.hasSets           ? "set"
                                                : sheet.hasArrowClauses ? "arrow"
                                                                        : "disjunction"},
                                    {"substitutions", "slash"}});
        for (SyntaxError& error : sheet.errors)
            report(Severity::Error, error.offset, std::move(error.cause), std::move(error.mend));
        survey(sheet);
        noteHeadings(sheet);
        questionPropositions();
        refuseRelationsOfFormulas(sheet);
        noteOtherHabits(sheet, *document_);
        noteLoneFormula(sheet);
        noteMacros(sheet);
        StatementMaker maker(document_->terms, [this](const std::string& name) {
            return document_->notation.isVariable(name);
        });
        for (Sheet::Sentence& sentence : sheet.sentences) {
            budget.spend(10);
            if (sentence.isQuery)
                askForItsVariables(sentence.formula);
            if (sentence.isConclusion && sentence.formula.kind == Formula::Kind::False)
                continue; // To prove a contradiction is to ask whether the premises are consistent.
            try {
                document_->statements.push_back(
                    maker.statement(sentence.formula, sentence.isConclusion ? Role::Conjecture
                                                      : sentence.isDenial   ? Role::Denial
                                                                            : Role::Assumption));
                Statement& statement = document_->statements.back();
                statement.label = sentence.label;
                if (sentence.counter !=
                    std::to_string(document_->sources.front().lineOf(statement.place.offset)))
                    statement.counter = sentence.counter;
                warnOfVariables(sentence);
            } catch (SyntaxError& error) {
                report(Severity::Error, error.offset, std::move(error.cause), std::move(error.mend));
            }
        }
    }

private:
    void report(Severity severity, std::size_t offset, std::string cause, std::string mend = {}) {
        document_->report(severity, {0, static_cast<std::uint32_t>(offset)}, std::move(cause),
                          std::move(mend));
    }

    void askForItsVariables(Expression& query) const {
        std::set<std::string> variables;
        forEachFreeName(query, [&](const Expression& name) {
            if (document_->notation.isVariable(name.name))
                variables.insert(name.name);
        });
        for (const std::string& variable : variables) {
            const std::size_t offset = query.offset;
            query = Expression::around(Formula::Kind::Exists, std::move(query), offset);
            query.name = variable;
        }
    }

    void noteMacros(const Sheet& sheet) {
        if (sheet.macros.empty() || !sheet.errors.empty())
            return;
        const auto& [name, offset] =
            *std::ranges::min_element(sheet.macros, {}, [](const auto& own) { return own.second; });
        report(Severity::Warning, offset,
               fmt::format("\\{} is read as a name, as is any other command that is not LaTeX's own", name),
               "Delete the backslash to say so.");
        noteMacro(*document_, name, offset);
    }

    void noteLoneFormula(const Sheet& sheet) {
        if (sheet.sentences.size() == 1 && !sheet.sentences.front().isConclusion && !sheet.hasSets &&
            !document_->exercise.isSet && sheet.sentences.front().formula.kind != Formula::Kind::And &&
            !sheet.sentences.front().formula.isLiteral() && sheet.errors.empty())
            report(Severity::Warning, sheet.sentences.front().formula.offset,
                   "there is no conclusion, so the question is whether this formula can be true",
                   "To ask whether it is valid, put ⊢ before it.");
    }

    /// They hold for the whole sheet, wherever they stand.
    void readDirectives() {
        const Source& source = document_->sources.front();
        for (std::uint32_t number = 1; number <= source.lineCount(); ++number) {
            std::string_view line = source.line(number);
            line = line.substr(0, line.find('\n'));
            line.remove_prefix(lengthOfRun(line, true));
            if (!line.starts_with('@'))
                continue;
            const auto offset = static_cast<std::size_t>(line.data() - text_.data());
            const std::size_t end = lengthOfRun(line, false);
            const std::string_view name = line.substr(1, end - 1);
            try {
                if (name == "infix" || !readDirective(*document_, name, line.substr(end), offset + end))
                    throw SyntaxError{
                        offset, "textbook notation has no directive " + describeToken(line.substr(0, end)),
                        "Its directives are @title, @note, @variables, @constants, @habit, @control, "
                        "@part, @exercise, @sentence and @symbols."};
            } catch (SyntaxError& error) {
                report(Severity::Error, error.offset, std::move(error.cause), std::move(error.mend));
            }
        }
    }

    /// Sees whether the predicates are in lower case, and which names are free.
    void survey(const Sheet& sheet) {
        bool areSmall = true;
        std::optional<std::size_t> arithmetic;
        for (const Sheet::Sentence& sentence : sheet.sentences) {
            forEachPart(sentence.formula, [&](const Expression& own) {
                if (own.kind != Formula::Kind::Atom)
                    return;
                predicates_.insert(own.name);
                if (own.isBare())
                    propositions_.try_emplace(own.name, own.offset);
                areSmall = areSmall && (own.parts.empty() || !isCapital(characterAt(own.name, 0).code));
                hasSmallPredicate_ =
                    hasSmallPredicate_ || (!own.parts.empty() && isLetter(characterAt(own.name, 0).code));
                const bool compares = !own.isQuoted && textbookInfixes().contains(own.name);
                forEachFreeName(own, [&](const Expression& name) {
                    arithmetic = !arithmetic && compares && isDigit(characterAt(name.name, 0).code)
                                     ? std::optional(name.offset)
                                     : arithmetic;
                });
            });
            forEachFreeName(sentence.formula, [&](const Expression& name) {
                if (isLetter(characterAt(name.name, 0).code))
                    document_->freeNames.insert(name.name);
            });
        }
        document_->notation.hasCapitalVariables = areSmall && hasSmallPredicate_;
        if (arithmetic)
            report(Severity::Warning, *arithmetic,
                   "numbers and their signs are names like any other here, so only what the sentences say of "
                   "them is known",
                   "Arrow notation has arithmetic.");
    }

    /// Some names of propositions mean something else on other sheets.
    void questionPropositions() {
        const auto has = [this](const std::string& name) { return propositions_.contains(name); };
        for (const auto& [name, offset] : propositions_) {
            const std::vector<std::string> parts = absl::StrSplit(name, 'v');
            const auto isLetterAlone = [](const std::string& part) {
                return !part.empty() && part.find_first_not_of("0123456789", 1) == std::string::npos;
            };
            if (parts.size() > 1 && std::ranges::all_of(parts, isLetterAlone) &&
                std::ranges::any_of(parts, has))
                report(Severity::Error, offset,
                       name + " can be read in two ways: as one name, or as " + absl::StrJoin(parts, " ∨ "),
                       "Put blanks round the v, or quotes round the name.");
            else if (name.ends_with('\'') && has(name.substr(0, name.size() - 1)))
                report(Severity::Warning, offset,
                       name + " is read as an atom of its own, and not as a negation", "Write ¬ for not.");
            else if (((name == "T" && !has("S")) || (name == "F" && !has("E") && !has("G"))) &&
                     !isSettled(Habit::PlainLetters, document_->statedHabits))
                questionTruthLetter(name, offset);
        }
    }

    void questionTruthLetter(const std::string& name, std::size_t offset) {
        report(Severity::Warning, offset, name + " is read as an ordinary atom, and not as a truth value",
               "Write true or false for that.");
        const bool othersAreSmall = std::ranges::none_of(propositions_, [](const auto& own) {
            return own.first != "T" && own.first != "F" && isCapital(characterAt(own.first, 0).code);
        });
        if (othersAreSmall || std::ranges::count(text_, name.front()) == 1)
            noteHabit(*document_, Habit::TruthLetters, offset);
    }

    /// A relation between formulas is a connective or a definition, in some course's signs.
    void refuseRelationsOfFormulas(const Sheet& sheet) {
        const auto isAFormula = [this](const Expression& side, bool byItsFirstLetter) {
            return !side.isQuoted &&
                   (side.isBare()
                        ? std::ranges::any_of(propositions_,
                                              [&](const auto& own) {
                                                  return own.first == side.name ||
                                                         (byItsFirstLetter && own.first.size() == 2 &&
                                                          side.name.size() == 2 &&
                                                          own.first[0] == side.name[0] &&
                                                          isCapital(characterAt(side.name, 0).code));
                                              })
                        : byItsFirstLetter && predicates_.contains(side.name) &&
                              isLetter(characterAt(side.name, 0).code));
        };
        for (const Sheet::Sentence& sentence : sheet.sentences)
            forEachPart(sentence.formula, [&](const Expression& own) {
                if (own.kind != Formula::Kind::Atom || own.isQuoted || own.parts.size() != 2 ||
                    (own.name != "=" && own.name != ">"))
                    return;
                const auto side = std::ranges::find_if(
                    own.parts, [&](const Expression& part) { return isAFormula(part, own.name == ">"); });
                if (side != own.parts.end())
                    report(
                        Severity::Error, side->offset,
                        fmt::format("{} stands beside {} as a term, and elsewhere as a formula", side->name,
                                    own.name),
                        own.name == ">"
                            ? "Write → for implies."
                            : "Write out a formula in the place of its name, or write ↔ between formulas.");
            });
    }

    /// `If P then Q` has a connective in words, and an atom of the sheet.
    [[nodiscard]] bool isASentenceInWords(const std::string& text) const {
        constexpr auto connectives =
            std::to_array<std::string_view>({"if", "then", "unless", "xor", "nor", "nand", "and", "or", "not",
                                             "implies", "iff", "either", "neither"});
        const std::vector<std::string> words = absl::StrSplit(text, absl::ByAnyChar(" \t,.()"));
        return std::ranges::any_of(words,
                                   [&](const std::string& word) { return predicates_.contains(word); }) &&
               std::ranges::any_of(words, [&](const std::string& word) {
                   return std::ranges::count(connectives, absl::AsciiStrToLower(word)) > 0;
               });
    }

    [[nodiscard]] bool mentionsAName(const std::string& text) const {
        const std::vector<std::string> words = absl::StrSplit(text, absl::ByAnyChar(" \t,.;:()"));
        return std::ranges::any_of(words, [&](const std::string& word) {
            return word != "A" && word != "a" &&
                   (predicates_.contains(word) || document_->freeNames.contains(word));
        });
    }

    void noteHeadings(const Sheet& sheet) {
        std::optional<std::size_t> doubtful;
        for (const auto& [text, offset] : sheet.headings) {
            const bool isAbove = sheet.sentences.empty() || offset < sheet.sentences.front().formula.offset;
            const bool startsWithAnAtom = predicates_.contains(text.substr(0, text.find(' ')));
            const bool isAHeading = text.ends_with(':') || text.ends_with("：");
            if (isASentenceInWords(text) && !isAHeading)
                report(Severity::Error, offset, "this looks like a sentence in words, which cannot be read",
                       "Write it with ¬ ∧ ∨ → ↔, or put % before a remark.");
            else if (document_->title.empty() && isAbove && offset == sheet.headings.front().second &&
                     !startsWithAnAtom && !isAHeading)
                document_->title = text;
            else if (!isAHeading || mentionsAName(text))
                report(Severity::Warning, offset, "this line is prose, and is not read as a sentence",
                       "Put % before it, or write it with connectives.");
            if (!doubtful && !isAHeading && (!isAbove || mentionsAName(text)))
                doubtful = offset;
        }
        for (const SheetRemark& remark : sheet.remarks) {
            const std::string_view rest = text_.substr(remark.offset);
            if (remark.part == Part::Unknown && !doubtful &&
                (remark.isProse || mentionsAName(std::string(rest.substr(0, rest.find_first_of("$\n"))))))
                doubtful = remark.offset;
        }
        if (const auto first = std::ranges::find(sheet.remarks, Part::Unknown, &SheetRemark::part);
            first != sheet.remarks.end())
            report(Severity::Warning, first->offset,
                   "this is taken for a remark, as is the like in other lines, and is not read",
                   "Put % before a remark to say so.");
        if (doubtful)
            noteProse(*document_, *doubtful);
    }

    void warnOfVariables(const Sheet::Sentence& sentence) {
        std::set<std::string> quantified;
        forEachPart(sentence.formula, [&](const Expression& own) {
            if (isQuantified(own) && quantified.insert(own.name).second && isVacuous(own))
                report(Severity::Warning, own.offset,
                       fmt::format("the quantifier of {} binds nothing", own.name),
                       "Check its variable, and the brackets after it.");
        });
        std::set<std::string> warned;
        forEachFreeName(sentence.formula, [&](const Expression& free) {
            const bool isVariable = document_->notation.isVariable(free.name);
            if (quantified.contains(free.name) && warned.insert(free.name).second)
                report(Severity::Warning, free.offset,
                       fmt::format("this {} is outside the scope of its quantifier, and is read as {}",
                                   free.name, isVariable ? "another variable" : "a constant"),
                       "Move the closing bracket to cover it.");
            else if (sentence.isConclusion && isVariable && warned.insert(free.name).second)
                report(
                    Severity::Warning, free.offset,
                    fmt::format("{0} has no quantifier, so this is to be proved for all {0}", free.name),
                    fmt::format("To ask for a value, start with ∃{0}. If it is a name, add: @constants {0}",
                                free.name));
        });
    }

    Document* document_;
    std::string_view text_;
    std::set<std::string> predicates_;
    /// The atoms with no arguments, each with its first place.
    std::map<std::string, std::size_t> propositions_;
    bool hasSmallPredicate_ = false;
};

} // namespace

bool looksLikeTextbook(std::string_view text) {
    const std::vector<TextbookToken> tokens = readTextbookTokens(text);
    const auto isOfTextbook = [](const TextbookToken& own) {
        return (own.kind > TextbookToken::Kind::Quoted && own.kind <= TextbookToken::Kind::Turnstile) ||
               own.is("{") || (own.text == "v" && own.afterBlank);
    };
    const auto isArrow = [](const TextbookToken& own) { return own.kind == TextbookToken::Kind::ImpliedBy; };
    return text.find("@assume") == std::string_view::npos && text.find("@prove") == std::string_view::npos &&
           std::ranges::none_of(tokens, isArrow) && std::ranges::any_of(tokens, isOfTextbook);
}

void readTextbook(Document& document, Budget& budget) {
    TextbookReader(document).read(budget);
}

Statement readTextbookGoal(Document& document) {
    TextbookParser parser(document.sources.back().text(), document.notation.habits);
    std::vector<Expression> parts;
    do
        parts.push_back(parser.formula());
    while (parser.accept(","));
    parser.accept(".");
    if (!parser.token().endsLine())
        parser.fail("a connective or the end of the goal");
    return StatementMaker(document.terms,
                          [&](const std::string& name) { return document.notation.isVariable(name); })
        .goal(Expression::compound(Formula::Kind::And, std::move(parts), 0),
              static_cast<std::uint32_t>(document.sources.size() - 1));
}

Expression readTextbookTerm(std::string_view text) {
    TextbookParser parser(text);
    Expression term = parser.term();
    if (!parser.token().endsLine())
        parser.fail("the end of the term");
    return term;
}

std::vector<Expression> readTextbookSentences(std::string_view text, const Habits& habits) {
    Budget budget;
    const std::string asALine = "⊤\n" + std::string(text); // So that no part of it is taken for a title.
    Sheet sheet = readSheet(asALine, habits, budget);
    if (!sheet.errors.empty())
        throw SyntaxError(sheet.errors.front());
    if (!sheet.headings.empty())
        throw SyntaxError{0, "it is in words, and not in the signs of logic"};
    std::vector<Expression> sentences;
    for (Sheet::Sentence& sentence : std::span(sheet.sentences).subspan(1))
        sentences.push_back(std::move(sentence.formula));
    return sentences;
}

} // namespace konnex
