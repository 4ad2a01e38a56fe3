#include "core/history/saving/saved_step.h"

#include "core/logic/rule_words.h"
#include "core/logic/subterms.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/hand_moves.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex {
namespace {

// These words are part of the format, in the order of their enumerations.
constexpr auto moveWords = std::to_array<std::string_view>({"resolve", "factor", "evaluate", "lemma"});
constexpr auto deletionWords = std::to_array<std::string_view>(
    {"pure", "tautology", "subsumed", "variant", "evaluated", "undecided", "simplified", "built-in",
     "too-large", "unused", "rejected", "replaced", "pruned"});

std::array<std::string, 3> threeWords(const std::string& record) {
    const std::vector<std::string> words = absl::StrSplit(record, ' ');
    return words.size() == 3 ? std::array{words[0], words[1], words[2]} : std::array<std::string, 3>{};
}

std::string recordOf(std::string_view word, Link link) {
    return fmt::format("{} {} {}", word, nameOf(link.condition), nameOf(link.conclusion));
}

std::string recordOf(const OrderedLink& link) {
    return fmt::format("{} {} {} {:d}{:d} {}", wordsFor(link.rule).verb, nameOf(link.first),
                       nameOf(link.second), link.reversed[0], link.reversed[1], link.place);
}

std::optional<OrderedLink> orderedLinkIn(const std::string& record) {
    const std::vector<std::string> words = absl::StrSplit(record, ' ');
    const auto first = words.size() == 5 ? occurrenceOf(words[1]) : std::nullopt;
    const auto second = words.size() == 5 ? occurrenceOf(words[2]) : std::nullopt;
    std::uint32_t place = 0;
    if (!first || !second || words[3].size() != 2 || !absl::SimpleAtoi(words[4], &place))
        return std::nullopt;
    for (auto rule = static_cast<std::uint8_t>(Rule::Resolution);
         rule <= static_cast<std::uint8_t>(Rule::Abbreviation); ++rule)
        if (const OrderedLink link{
                Rule{rule}, {words[3][0] == '1', words[3][1] == '1'}, *first, *second, place};
            link.rule != Rule::Redundancy && link.rule != Rule::Surrogate && recordOf(link) == record)
            return link;
    return std::nullopt;
}

std::string recordOf(const ClauseDeleted& clause) {
    return fmt::format("{} {} {}", deletionWords.at(static_cast<std::size_t>(clause.why.cause)),
                       numberOf(clause.node->clause->id), nameOf(clause.why.culprit));
}

/// Nothing is inherited, so all that follows the new clause is recorded.
std::vector<std::string> orderedEffectsOf(const Step& step) {
    std::vector<std::string> effects;
    const auto note = [&](const OrderedLink& link, std::optional<UnlinkCause> departure) {
        if (departure != UnlinkCause::ClauseDeleted)
            effects.push_back((departure ? "withdraw " : "offer ") + recordOf(link));
    };
    for (const Change& change : step.changes)
        std::visit(
            Overloaded{
                [&](const ClauseAdded&) { effects.clear(); },
                [&](const BecameOrdered&) { effects = {"ordered"}; },
                [&](const ClauseDeleted& clause) { effects.push_back(recordOf(clause)); },
                [&](const LinkAdded& added) { note(Move::resolve(added.link).orderedLink(), std::nullopt); },
                [&](const LinkDeleted& gone) { note(Move::resolve(gone.link).orderedLink(), gone.cause); },
                [&](const RuleLinkChanged& changed) { note(changed.link, changed.departure); },
                [&](const TraitsChanged& set) {
                    effects.push_back((set.after.eligible ? "eligible " : "ineligible ") + nameOf(set.at));
                },
                [](const FactorTaken&) {},
            },
            change);
    return effects;
}

std::optional<bool> imposeOnOrderedGraph(const std::string& effect, Search& search, const TermBank& terms) {
    Graph& graph = search.procedure().graph();
    const std::pair<std::string, std::string> parts = absl::StrSplit(effect, absl::MaxSplits(' ', 1));
    const auto& [word, rest] = parts;
    if (effect == "ordered" && !graph.isOrdered()) {
        graph.becomeOrdered();
        return true;
    }
    if (!graph.isOrdered())
        return std::nullopt;
    if (word == "eligible" || word == "ineligible") {
        const Occurrence at = occurrenceOf(rest).value_or(Occurrence{});
        if (refusalIfAbsent(graph, at) || !fitsOrderedRules(terms, graph.clause(at.clause).literals))
            return false;
        graph.setTraits(at, {.arrow = {}, .eligible = word == "eligible"});
        return true;
    }
    if (word != "offer" && word != "withdraw")
        return word == "link" ? std::optional(false) : std::nullopt;
    const std::optional<OrderedLink> link = orderedLinkIn(rest);
    if (!link || link->simplifies() || link->rule == Rule::Abbreviation || !search.resultOf(*link))
        return false;
    word == "offer" ? graph.link(*link) : graph.unlink(*link, UnlinkCause::Ordered);
    return true;
}

bool imposeOnLink(const std::string& word, Link link, Graph& graph, TermBank& terms) {
    if (refusalIfAbsent(graph, link.condition) || refusalIfAbsent(graph, link.conclusion) ||
        graph.literal(link.condition).side != Side::Condition ||
        graph.literal(link.conclusion).side != Side::Conclusion)
        return false;
    if (word == "link") {
        if (!Unifier(terms).unifyApart(graph.literal(link.condition).atom,
                                       graph.literal(link.conclusion).atom))
            return false;
        if (!graph.contains(link))
            graph.link(link);
        return true;
    }
    if (word != "tautology-link" && word != "unguarded-link")
        return false;
    if (!graph.contains(link))
        return false;
    graph.unlink(link, word == "tautology-link" ? UnlinkCause::Tautology : UnlinkCause::UnguardedTautology);
    for (const Occurrence end : {link.condition, link.conclusion}) {
        AtomTraits traits = graph.state(end).traits;
        traits.lostLink = true;
        graph.setTraits(end, traits);
    }
    return true;
}

} // namespace

std::string recordOf(Move move) {
    if (move.kind == Move::Kind::Relink)
        return "relink";
    if (move.kind == Move::Kind::Review)
        return recordOf("review", move.link());
    if (move.deletes())
        return recordOf(move.kind == Move::Kind::Remove ? "remove" : "unlink", move.link());
    if (move.kind == Move::Kind::Derive)
        return recordOf(move.orderedLink());
    return recordOf(moveWords.at(static_cast<std::size_t>(move.kind)), move.link());
}

std::optional<Move> moveIn(const std::string& record) {
    if (record == "relink")
        return Move::relink();
    if (const std::optional<OrderedLink> link = orderedLinkIn(record))
        return Move::along(*link);
    const auto [word, a, b] = threeWords(record);
    const auto* kind = std::ranges::find(moveWords, word);
    const std::optional<Occurrence> first = occurrenceOf(a);
    const std::optional<Occurrence> second = occurrenceOf(b);
    if (word == "review" && first && first == second)
        return Move::review(first->clause);
    if (word == "remove" && first && first == second)
        return Move::remove(first->clause);
    if (word == "unlink" && first && second)
        return Move::unlink({*first, *second});
    if (kind == moveWords.end() || !first || !second)
        return std::nullopt;
    return Move{static_cast<Move::Kind>(kind - moveWords.begin()), *first, *second};
}

std::vector<std::string> effectsOf(const Step& step, const Problem& problem) {
    std::vector<std::string> effects;
    const bool setsArrows =
        !step.move && step.changes.size() > 0 && std::holds_alternative<TraitsChanged>(*step.changes.begin());
    if (step.ordered && !setsArrows)
        return orderedEffectsOf(step);
    for (const Change& change : step.changes) {
        if (const auto* clause = std::get_if<ClauseDeleted>(&change)) {
            effects.push_back(recordOf(*clause));
        } else if (const auto* gone = std::get_if<LinkDeleted>(&change)) {
            if (gone->cause == UnlinkCause::Tautology || gone->cause == UnlinkCause::UnguardedTautology)
                effects.push_back(recordOf(
                    gone->cause == UnlinkCause::Tautology ? "tautology-link" : "unguarded-link", gone->link));
        } else if (const auto* added = std::get_if<LinkAdded>(&change);
                   added != nullptr && step.options->lemmas && step.options->hasTheUsualCalculus() &&
                   !step.isByHand()) {
            // Only a lemma gets links that it has not inherited.
            if (problem.input(added->link.conclusion.clause) == nullptr)
                effects.push_back(recordOf("link", added->link));
        } else if (const auto* set = std::get_if<TraitsChanged>(&change); set != nullptr && setsArrows) {
            effects.push_back(fmt::format("arrow {} {}", nameOf(set->at),
                                          set->after.arrow.direction == Arrow::Direction::Unmarked
                                              ? "none"
                                              : writeArrow(set->after.arrow)));
        }
    }
    return effects;
}

bool impose(const std::string& effect, Search& search, TermBank& terms) {
    if (const std::optional<bool> done = imposeOnOrderedGraph(effect, search, terms))
        return *done;
    Graph& graph = search.procedure().graph();
    const auto [word, a, b] = threeWords(effect);
    const std::optional<Occurrence> second = occurrenceOf(b);
    if (const std::optional<Occurrence> first = occurrenceOf(a); first && second)
        return imposeOnLink(word, {*first, *second}, graph, terms);
    const auto* found = std::ranges::find(deletionWords, word);
    std::uint32_t number = 0;
    if (found == deletionWords.end() || !second || !absl::SimpleAtoi(a, &number))
        return false;
    const Deletion why{static_cast<Deletion::Cause>(found - deletionWords.begin()), *second};
    const ClauseId id{number};
    const bool byAnother = why.cause == Deletion::Cause::Subsumed || why.cause == Deletion::Cause::Variant ||
                           why.cause == Deletion::Cause::Simplified || why.cause == Deletion::Cause::Replaced;
    if (graph.find(id) == nullptr)
        return false;
    if (byAnother ? second->clause >= graph.nextId()
                  : second->clause != id || refusalIfAbsent(graph, *second))
        return false;
    graph.remove(id, why);
    return true;
}

std::optional<command::SetArrow> arrowIn(const std::string& effect) {
    const std::variant<Command, Refusal> parsed = parseCommand(effect);
    const auto* mark = std::get_if<command::SetArrow>(std::get_if<Command>(&parsed));
    return mark != nullptr ? std::optional(*mark) : std::nullopt;
}

} // namespace konnex
