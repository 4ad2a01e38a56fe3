#pragma once

#include <cstdint>
#include <string_view>

namespace konnex {

/// Why a search that has run out of moves does not show that the clauses are consistent.
enum class Doubt : std::uint8_t {
    None,
    UnguardedDeletion,
    LinksLeft,
    IncompleteArrows,
    UnreadyPrimitive,
    Floundered,
    CircularNegation,
    DeepNegation,
    EqualityInPrimitives,
    FailedCheck,
    RecordedDeletion,
    PartialSearch,
    LargeClause,
    DroppedLinks,
    NoFiniteModel,
    EqualAnswers,
    Abandoned,
    UnsolvedConditions,
    SkippedRule,
    WithdrawnRule,
};

constexpr std::string_view reasonFor(Doubt doubt) {
    switch (doubt) {
    case Doubt::None: break;
    case Doubt::WithdrawnRule: return "this session was saved with a rule that has been withdrawn as unsound";
    case Doubt::UnguardedDeletion:
        return "the book's tautology rule deleted a link that a proof may have needed";
    case Doubt::LinksLeft: return "the strategy selects none of the links that are left";
    case Doubt::IncompleteArrows: return "the arrows allow none of the links that are left";
    case Doubt::UnreadyPrimitive: return "a primitive never got arguments that it could evaluate";
    case Doubt::Floundered: return "a negation floundered: its atom kept a variable or a Skolem term";
    case Doubt::CircularNegation: return "an atom depends on its own negation";
    case Doubt::DeepNegation: return "negations were nested more than 500 deep";
    case Doubt::EqualityInPrimitives: return "equals cannot be put for equals inside a primitive";
    case Doubt::RecordedDeletion: return "the saved session makes a deletion that the rules do not allow";
    case Doubt::PartialSearch: return "the search left out clauses or links that a proof may have needed";
    case Doubt::LargeClause: return "a clause grew beyond the 4,000 symbols that the ordered rules take";
    case Doubt::DroppedLinks: return "links were dropped to save memory";
    case Doubt::NoFiniteModel: return "there is no model of any size that can be tried";
    case Doubt::EqualAnswers: return "terms that are equal to those given are answers too";
    case Doubt::Abandoned: return "the program ended before its search did";
    case Doubt::UnsolvedConditions: return "some subgoals were left unsolved";
    case Doubt::SkippedRule: return "an immediate look-up passed over a rule that might have answered it";
    case Doubt::FailedCheck: return "a derivation failed its check, which is a fault in Konnex";
    }
    return "";
}

} // namespace konnex
