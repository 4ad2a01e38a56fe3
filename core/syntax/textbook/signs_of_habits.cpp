#include "core/syntax/textbook/signs_of_habits.h"

#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>

namespace konnex {
namespace {

using Names = std::set<std::string>;

bool startsWithACapital(const std::string& name) {
    return isCapital(characterAt(name, 0).code);
}

/// A letter, perhaps with digits or primes.
bool isALetter(const std::string& name) {
    return absl::ascii_isalpha(static_cast<unsigned char>(name[0])) &&
           name.find_first_not_of("0123456789'_", 1) == std::string::npos;
}

bool isALateLetter(const std::string& name) {
    return isALetter(name) && absl::ascii_tolower(static_cast<unsigned char>(name[0])) >= 'u';
}

bool looksRunTogether(const Expression& atom) {
    constexpr std::size_t longest = 4;
    return atom.isBare() && atom.name.size() > 1 && atom.name.size() <= longest &&
           absl::ascii_isupper(static_cast<unsigned char>(atom.name[0])) &&
           atom.name.find_first_not_of("abcdefghijklmnopqrstuvwxyz", 1) == std::string::npos;
}

/// The names of a sheet, by how they are used.
struct Vocabulary {
    explicit Vocabulary(const Sheet& sheet) {
        for (const Sheet::Sentence& sentence : sheet.sentences) {
            noteFreeNamesOf(sentence.formula);
            forEachPart(sentence.formula, [&](const Expression& own) {
                if (isQuantified(own))
                    quantified.insert(own.name);
                hasQuantifiedPremise = hasQuantifiedPremise || (isQuantified(own) && !sentence.isConclusion);
                hasArguments = hasArguments ||
                               (own.kind == Formula::Kind::Atom && !own.parts.empty() && own.name != "=");
                if (looksRunTogether(own))
                    runTogether.try_emplace(own.name, own.offset);
            });
        }
    }

    void noteFreeNamesOf(const Expression& formula) {
        std::map<std::string, int> uses;
        Names fresh;
        forEachFreeName(formula, [&](const Expression& name) {
            ++uses[name.name];
            if (isLetter(characterAt(name.name, 0).code) && free.try_emplace(name.name, name.offset).second)
                fresh.insert(name.name);
        });
        const bool hasAVariable = std::ranges::any_of(
            uses, [](const auto& own) { return !own.first.empty() && isALateLetter(own.first); });
        for (const auto& [name, count] : uses) {
            if (hasAVariable && count > 1 && fresh.contains(name))
                joiningWords.insert(name);
            else
                joiningWords.erase(name);
        }
    }

    /// Each with its first place.
    std::map<std::string, std::size_t> free, runTogether;
    Names quantified;
    /// Each occurs several times in one sentence that has a free late letter, and in no other.
    Names joiningWords;
    bool hasQuantifiedPremise = false, hasArguments = false;
};

void noteScopes(const ScopeSigns& signs, Document& document) {
    const bool hasStretched = signs.stretchedInFront || signs.stretchedWithin;
    if (signs.couldReachWithADot)
        noteHabit(document, Habit::DottedQuantifiers, *signs.couldReachWithADot);
    // Brackets that only a narrow quantifier needs show that habit, unless another quantifier shows the
    // opposite.
    if (const auto wider = signs.couldReach ? signs.couldReach
                           : hasStretched   ? signs.couldReachOverItsName
                                            : std::nullopt;
        wider && (hasStretched || !signs.bracketed))
        noteHabit(document, Habit::WideQuantifiers, *wider);
    // Nobody starts a sentence with a quantifier that is to leave its variable free.
    if (signs.stretchedWithin && !signs.stretchedInFront)
        noteHabit(document, Habit::NarrowQuantifiers, *signs.stretchedWithin);
}

/// A sheet tells its variables from its constants by their case, or else by their place in the alphabet.
void noteFreeNames(const Vocabulary& names, Document& document) {
    const Notation& notation = document.notation;
    const auto any = [&](const auto& test) {
        return std::ranges::any_of(names.free, [&](const auto& own) { return test(own.first); });
    };
    const auto note = [&](bool asVariables, const auto& test) {
        Names chosen;
        std::size_t first = std::string::npos;
        for (const auto& [name, offset] : names.free)
            if (test(name) && notation.isVariable(name) != asVariables &&
                !notation.variables.contains(name) && !notation.constants.contains(name)) {
                chosen.insert(name);
                first = std::min(first, offset);
            }
        noteNames(document, chosen, asVariables, first);
    };
    const auto isSmall = [](const std::string& name) { return !startsWithACapital(name); };
    const auto isSmallConstant = [&](const std::string& name) {
        return isSmall(name) && !notation.isVariable(name);
    };
    const bool hasSmallVariables =
        std::ranges::any_of(names.quantified, isSmall) ||
        any([&](const std::string& name) { return isSmall(name) && notation.isVariable(name); });
    const bool hasCapitalVariables = std::ranges::any_of(names.quantified, startsWithACapital);
    // As in Prolog.
    if (!hasSmallVariables || hasCapitalVariables)
        note(true, [&, all = any(isSmallConstant)](const std::string& name) {
            return startsWithACapital(name) &&
                   (isALateLetter(name) || (all && (isALetter(name) || notation.hasCapitalVariables)));
        });
    // As Russell and Norvig write.
    if (!hasCapitalVariables && (hasSmallVariables || !any(isSmallConstant)))
        note(false, [&](const std::string& name) {
            return startsWithACapital(name) && (hasSmallVariables || !isALateLetter(name));
        });
    if (!hasCapitalVariables && any([&](const std::string& name) {
            return startsWithACapital(name) && !notation.isVariable(name) && !isALateLetter(name);
        }))
        note(true, [&](const std::string& name) {
            return isSmall(name) && (isALetter(name) || !notation.hasCapitalVariables);
        });
    // Where variables have quantifiers or capitals, a late letter with neither may be a name.
    if (names.hasQuantifiedPremise || any([&](const std::string& name) {
            return startsWithACapital(name) && isALateLetter(name) && notation.isVariable(name);
        }))
        note(false,
             [&](const std::string& name) { return isSmall(name) && !names.quantified.contains(name); });
    // A word that only joins the atoms of one rule, beside a variable, is likely to be one too.
    note(true, [&](const std::string& name) {
        return isSmall(name) && !isALetter(name) && names.joiningWords.contains(name);
    });
    // A name that is quantified elsewhere may be meant as a variable here too.
    note(true, [&](const std::string& name) { return names.quantified.contains(name); });
}

void noteRunTogetherNames(const Vocabulary& names, Document& document) {
    const auto areOfOnePredicate = [](const auto& a, const auto& b) {
        return a.first[0] == b.first[0] && a.first.size() == b.first.size() &&
               (a.first + b.first).find_first_of("xyz") != std::string::npos;
    };
    if (const auto pair = std::ranges::adjacent_find(names.runTogether, areOfOnePredicate);
        !names.hasArguments && pair != names.runTogether.end())
        noteHabit(document, Habit::RunTogether, pair->second);
}

void noteGoal(const Sheet& sheet, Document& document) {
    const auto isAClause = [](const Sheet::Sentence& own) {
        return own.formula.isLiteral() || (own.formula.kind == Formula::Kind::Or &&
                                           std::ranges::all_of(own.formula.parts, &Expression::isLiteral));
    };
    if (!sheet.goal || !std::ranges::all_of(sheet.sentences, isAClause))
        return;
    bool hasADenial = false;
    for (const Sheet::Sentence& sentence : sheet.sentences)
        forEachPart(sentence.formula, [&](const Expression& own) {
            hasADenial = hasADenial || (sentence.isConclusion && own.kind == Formula::Kind::Not);
        });
    if (hasADenial)
        noteHabit(document, Habit::DeniedGoal, *sheet.goal);
}

/// Prose may ask whether the last of some sentences follows, and mark none of them.
void noteConclusion(const Sheet& sheet, Document& document) {
    if (sheet.concludingArrow)
        noteArrow(document, sheet.concludingArrow->first, sheet.concludingArrow->second);
    if (sheet.sentences.empty() || sheet.hasArrowClauses ||
        std::ranges::any_of(sheet.sentences, &Sheet::Sentence::isConclusion))
        return;
    std::vector<std::pair<std::string, std::size_t>> prose = sheet.headings;
    const std::string& text = document.sources.front().text();
    for (std::size_t at = text.find('#'); at != std::string::npos; at = text.find('#', text.find('\n', at))) {
        const std::size_t words = std::min(text.find_first_not_of('#', at), text.size());
        prose.emplace_back(text.substr(words, text.find('\n', words) - words), at);
    }
    for (const auto& [line, offset] : prose) {
        const std::vector<TextbookToken> words = readTextbookTokens(line);
        if (!asksForConsistency(words) &&
            (partNamedBy(words) == Part::Conclusion || asksForValidity(words) ||
             hasWordOf(words, {"follow", "follows", "entail", "consequence", "argument"})))
            return noteHabit(document, Habit::LastLineConcludes, offset);
    }
    // Nobody asks whether a valid formula can be true. But whoever has refuted one has meant that.
    if (sheet.sentences.size() == 1 && !sheet.hasSets &&
        !isSettled(Habit::LastLineConcludes, document.statedHabits)) {
        noteHabit(document, Habit::LastLineConcludes, sheet.sentences.front().formula.offset);
        document.otherReadings.back().castsDoubtOnlyOnANo = true;
    }
}

} // namespace

bool showsRunTogetherNames(const Sheet& sheet) {
    const Vocabulary names(sheet);
    const auto isATerm = [&](char letter) {
        return names.free.contains({letter}) || names.quantified.contains({letter});
    };
    bool found = !names.hasArguments && std::ranges::any_of(names.runTogether, [&](const auto& atom) {
        return std::all_of(atom.first.begin() + 1, atom.first.end(), isATerm);
    });
    // Or a quantifier binds nothing, unless an atom's name is taken apart.
    for (const Sheet::Sentence& sentence : sheet.sentences)
        forEachPart(sentence.formula, [&](const Expression& own) {
            if (found || !isQuantified(own) || own.name.size() != 1)
                return;
            bool occurs = false;
            forEachFreeName(own.parts.front(),
                            [&](const Expression& name) { occurs = occurs || name.name == own.name; });
            forEachPart(own, [&](const Expression& atom) {
                found = found || ((!occurs || (!names.hasArguments && atom.name.size() <= 3)) &&
                                  looksRunTogether(atom) && atom.name.find(own.name, 1) != std::string::npos);
            });
        });
    return found;
}

bool showsAnAngleForImplies(std::string_view text) {
    if (text.find('>') == std::string_view::npos && text.find("＞") == std::string_view::npos)
        return false;
    const std::vector<TextbookToken> tokens = readTextbookTokens(text);
    bool hasAnAngle = false;
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        const TextbookToken& own = tokens[i];
        const TextbookToken& after = tokens[i + 1];
        const bool isAnAngle = own.is(">") && !tokens[i - 1].endsLine();
        const bool precedesATerm = after.kind == TextbookToken::Kind::Name &&
                                   (!startsWithACapital(after.text) || after.text.size() > 3);
        if (own.kind == TextbookToken::Kind::Implies || own.is("<") || own.is("≥") ||
            (isAnAngle && precedesATerm))
            return false;
        hasAnAngle = hasAnAngle || isAnAngle;
    }
    return hasAnAngle;
}

void noteOtherHabits(const Sheet& sheet, Document& document) {
    const Vocabulary names(sheet);
    noteFreeNames(names, document);
    noteScopes(sheet.scopes, document);
    noteGoal(sheet, document);
    noteConclusion(sheet, document);
    if (const std::size_t angle = document.sources.front().text().find(" > ");
        angle != std::string::npos && names.quantified.empty() &&
        !document.notation.habits.contains(Habit::AngleImplies))
        noteHabit(document, Habit::AngleImplies, angle);
    noteRunTogetherNames(names, document);
}

} // namespace konnex
