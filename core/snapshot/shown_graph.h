#pragma once

#include "core/control/move.h"
#include "core/logic/input_clause.h"
#include "core/snapshot/predicate_map.h"

#include <optional>
#include <string>

namespace konnex {

struct ShownAtom {
    /// With its sign, if clauses are shown so, and its arrow.
    std::string text;
    std::string predicate;
    bool primitive = false;
    Arrow arrow;
    bool breakpoint = false;
    /// In an ordered graph: it may have links.
    bool eligible = false;
    /// In the whole graph, whether or not the snapshot holds them. Only links for resolution are counted.
    std::size_t links = 0;
    /// It is an asserted equation, and so can replace a term.
    bool replaces = false;
};

struct ShownClause {
    /// The same for the same clause in every snapshot. A number alone is not: undo frees it for another.
    std::uint64_t key = 0;
    ClauseId id{};
    ClauseKind kind = ClauseKind::Rule;
    /// With `<-`, as it could be typed.
    std::string text;
    std::string label;
    std::vector<ShownAtom> atoms;
    AtomPosition conclusions = 0;
    std::string answer;
    std::vector<ClauseId> parents;
    /// Its line in the file, or 0.
    std::uint32_t line = 0;
    /// Where an input clause is from, if the user did not write it as a clause.
    std::string origin;
    /// The last step added it.
    bool fresh = false;
    bool breakpoint = false;
    /// Its arrows let it send now. Set only while the graph is `directed`.
    bool active = false;
    /// Set if the last step deleted it: the reason in a few words, and the atom to blame, if any.
    std::string departure;
    std::optional<AtomPosition> culprit;
    /// Its place in the cascade of deletions, from 1.
    std::size_t departureOrder = 0;
    /// It is part of the question, or descends from it.
    bool fromGoal = false;
    bool isEqualityAxiom = false;
    /// See jointsOf.
    std::vector<std::string> joints = {};
    /// See displayOrderOf. Empty if the atoms are displayed as they are numbered.
    std::vector<AtomPosition> order = {};
    /// Set if it may be deleted, or is about to be: the reason in a few words. `culprit` may be set too.
    std::string doom = {};

    [[nodiscard]] AtomPosition atomDisplayedAt(AtomPosition place) const {
        return order.size() == atoms.size() ? order[place] : place;
    }

    [[nodiscard]] bool hasDeparted() const { return !departure.empty(); }
};

struct ShownLink {
    enum class Kind : std::uint8_t {
        Link,
        Pseudo,
        Factor,
        Evaluation, ///< From a primitive that is ready to its table. Both ends are the primitive.
        Rule,       ///< In an ordered graph, any link but a resolution.
    };
    enum class Head : std::uint8_t { None, AtFrom, AtTo };
    /// Whether its resolvent is one, and then whether it is kept by the rules or only by the guard, or may
    /// go.
    enum class Tautology : std::uint8_t { None, Kept, Guarded, Doomed };

    [[nodiscard]] Move move() const {
        if (kind == Kind::Rule)
            return derivation;
        if (kind == Kind::Evaluation)
            return Move::evaluate(from);
        return {kind == Kind::Factor ? Move::Kind::Factor : Move::Kind::Resolve, from, to};
    }
    /// It leads from one atom to nowhere else.
    [[nodiscard]] bool isStub() const { return from == to; }
    [[nodiscard]] bool canBeTaken() const {
        return (kind != Kind::Pseudo || resolvesWithACopy) && !departure && !isForbidden;
    }

    Kind kind = Kind::Link;
    /// The condition and the conclusion, or the two atoms of a factor link.
    Occurrence from, to;
    /// Set if the last step deleted it.
    std::optional<UnlinkCause> departure;
    // Filled in only while the graph is small.
    std::string unifier, resolvent, effect;
    /// The end that waits, if the other sends and the graph is `directed`.
    Head head = Head::None;
    /// Of a rule link.
    Move derivation = {};
    /// `reading x as x1 in clause 3`, if the unifier or the resolvent has a variable that neither clause
    /// shows.
    std::string renaming = {};
    Tautology tautology = Tautology::None;
    /// If it is guarded: a condition and a conclusion that might be joined in no other way.
    std::optional<Link> bridge = {};
    /// It is a pseudo-link that plain resolution can take.
    bool resolvesWithACopy = false;
    /// By the restriction.
    bool isForbidden = false;
    /// Its place in the strategy's order, from 1, or 0 if it has none. Only if the extent asks for turns.
    std::size_t turn = 0;
    /// Its value by the user's own weight, if that is in use. It comes with the effect.
    std::optional<double> weight = {};
};

struct GraphExtent {
    static constexpr std::size_t unlimited = ~std::size_t{0};

    /// A larger graph is shown only round `focus`, or else round its newest clause.
    std::size_t clauses = unlimited, links = unlimited;
    std::optional<ClauseId> focus;
    std::size_t longestTerm = unlimited;
    /// Adds the links' details, the map, and what the last step deleted.
    bool detailed = false;
    /// Replaces `longestTerm` for the atoms that a picture is likely to draw, since it cuts them in the
    /// middle and shows them whole on hover.
    std::size_t longestDrawnAtom = 0;
    bool turns = false;
};

struct GraphSnapshot {
    /// In the order of their numbers.
    std::vector<ShownClause> clauses;
    std::vector<ShownLink> links;
    /// Of the whole graph, without pseudo-links.
    std::size_t clauseCount = 0, linkCount = 0;
    std::size_t hiddenClauses = 0, hiddenLinks = 0;
    /// Whether arrows are in use, and whether clauses are written with signs.
    bool directed = false, withSigns = false;

    /// What to say while there are no clauses.
    std::string placeholder;
    /// Of the whole graph. Only if the extent is `detailed`.
    PredicateMap map = {};
    /// Set for the outline of a program that is not pure: what it leaves out. No step is taken on it, and its
    /// clauses go by their lines.
    std::string note = {};
    /// It is a graph of plain resolution.
    bool isPlain = false;
    bool hasTurns = false, hasWeights = false;
    /// What has happened when the last step's link has gone, when its result has come, and when that has its
    /// links.
    std::array<std::string, 3> phases = {};

    [[nodiscard]] const ShownClause* find(ClauseId id) const;
};

/// Some rows of a table of links: `count` from `first` on in the list of all, and then those that it has.
struct LinkPage {
    std::vector<ShownLink> links = {};
    std::size_t first = 0, count = 0;
    /// For the asker to know it by.
    std::pair<std::uint64_t, int> ticket = {};
    /// How many of its links have had their effects worked out.
    std::size_t tried = 0;
};

} // namespace konnex
