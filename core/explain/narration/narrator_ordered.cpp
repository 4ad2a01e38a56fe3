// The steps of the ordered calculus in words.

#include "core/explain/narration/narrator.h"
#include "core/logic/rule_words.h"
#include "core/logic/subterms.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {

std::array<Term, 2> Narrator::termsOf(const OrderedLink& link) const {
    const TermBank& terms = session_->terms();
    const Term first = session_->clause(link.first.clause)->literals[link.first.atom].atom;
    const Term second = session_->clause(link.second.clause)->literals[link.second.atom].atom;
    switch (link.rule) {
    case Rule::Superposition:
    case Rule::Rewriting: return {subtermAt(terms, first, link.place), terms.side(second, link.reversed[1])};
    case Rule::EqualityResolution: return {terms.side(first, false), terms.side(first, true)};
    case Rule::EqualityFactoring:
        return {terms.side(first, link.reversed[0]), terms.side(second, link.reversed[1])};
    default: return {first, second};
    }
}

UnificationStory Narrator::orderedUnification(const OrderedLink& link) const {
    TermBank& terms = session_->terms();
    const auto [a, b] = termsOf(link);
    // Each term is dressed as the one atom of its clause.
    Clause first;
    first.names = session_->clause(link.first.clause)->names;
    first.answers = session_->clause(link.first.clause)->answers;
    first.literals = {{terms.make("=", {a, a}), Side::Condition}};
    Clause second;
    second.names = session_->clause(link.second.clause)->names;
    second.literals = {{terms.make("=", {b, b}), link.hasTwoParents() ? Side::Conclusion : Side::Condition}};
    UnificationStory story =
        tellUnification(terms, writer_, first, 0, second, 0, session_->problem().goalVariables);
    return story.failure.empty() ? story : UnificationStory{};
}

std::string Narrator::explain(const OrderedLink& link) const {
    const Clause& first = *session_->clause(link.first.clause);
    const Clause& second = *session_->clause(link.second.clause);
    const auto [a, b] = termsOf(link);
    const UnificationStory match = orderedUnification(link);
    const std::string when = condition(match.bindings);
    const std::string one = literal(first, link.first.atom);
    const std::vector<Symbol>& apart = match.secondNames.empty() ? second.names : match.secondNames;
    const std::string other = writeAsDisplayed(writer_, second.literals[link.second.atom], apart);
    std::string renaming = explainRenamings(match.renamings, numberOf(second.id));
    renaming += renaming.empty() ? "" : " ";
    switch (link.rule) {
    case Rule::Superposition:
    case Rule::Rewriting:
        return fmt::format(
            "{}{} in clause {} matches {}{}, so {} lets {} replace it.", renaming,
            writer_.write(a, first.names), numberOf(first.id), writer_.write(b, apart), when, other,
            writer_.write(session_->terms().side(second.literals[link.second.atom].atom, !link.reversed[1]),
                          apart));
    case Rule::EqualityResolution: return fmt::format("The two sides of {} are the same{}.", one, when);
    case Rule::EqualityFactoring:
        return fmt::format("{} and {} share a side{}. If their other sides are equal, one of them is enough.",
                           one, other, when);
    case Rule::SubsumptionResolution:
        return first.size() == 1
                   ? fmt::format("Clause {} contradicts clause {}.", numberOf(second.id), numberOf(first.id))
                   : fmt::format("Clause {} shows that clause {} holds without {}.", numberOf(second.id),
                                 numberOf(first.id), one);
    case Rule::Split:
        return fmt::format("The part with {} shares no variable with the rest of clause {}, so it is a case "
                           "of its own, and a name takes its place.",
                           one, numberOf(first.id));
    case Rule::Case:
        return fmt::format(
            "Suppose the part of clause {} with {}. All that follows from it carries the name of that case.",
            numberOf(first.id), one);
    case Rule::Abbreviation:
        return fmt::format("{} in clause {} gets a short name, which can then take its place.",
                           writer_.write(subtermAt(session_->terms(), a, link.place), first.names),
                           numberOf(first.id));
    case Rule::Condensation: return fmt::format("{} and {} can be merged, and nothing is lost.", one, other);
    case Rule::Evaluation:
        return fmt::format("{} is resolved with row {} of its table.", one, link.place + 1);
    default: return renaming + matching(Move::along(link), match);
    }
}

void Narrator::tellOrdered(const Step& step, Story& story) const {
    if (!step.infers()) {
        story.push_back({StoryLine::Kind::Heading, "Link in the ordered way"});
        story.push_back({StoryLine::Kind::Plain,
                         "From here on only the eligible atoms, which have a bold outline, get links."});
        return;
    }
    const OrderedLink link = step.move.value().orderedLink();
    std::string where = fmt::format("in clause {}", numberOf(link.first.clause));
    if (numbersAtoms())
        where = "at " + cite(link.first) + (link.first == link.second ? "" : " with " + cite(link.second));
    else if (link.first.clause != link.second.clause)
        where += fmt::format(" with clause {}", numberOf(link.second.clause));
    story.push_back({StoryLine::Kind::Heading, step.ordered
                                                   ? fmt::format("{} {}", wordsFor(link.rule).noun, where)
                                                   : nameOfMove(step.move.value())});
    story.push_back({StoryLine::Kind::Plain, explain(link)});
    if (step.result)
        story.push_back(
            {StoryLine::Kind::Addition,
             fmt::format("Clause {} is {}", numberOf(step.result->id),
                         step.result->isEmpty() ? "□, the empty clause." : clause(*step.result))});
}

} // namespace konnex
