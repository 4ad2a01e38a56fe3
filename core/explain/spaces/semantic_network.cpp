#include "core/explain/spaces/semantic_network.h"

#include "core/logic/wide_hash.h"
#include "core/syntax/diagnostic.h"

#include <fmt/format.h>

namespace konnex {

Space semanticNetworkOf(const Problem& problem, const TermWriter& writer) {
    constexpr std::size_t mostArcs = 200;
    const TermBank& terms = problem.terms;
    Space space;
    space.kind = SpaceKind::Network;
    space.placeholder = "No atom has one or two arguments.";
    // A term with a variable belongs to its clause alone.
    std::map<std::pair<std::string, ClauseId>, std::uint32_t> places;
    const auto nodeOf = [&](std::string text, ClauseId owner) {
        const auto [entry, added] = places.try_emplace({text, owner}, space.nodes.size());
        if (added) {
            SpaceNode& node = space.nodes.emplace_back();
            node.key = wideHashOf(text, owner);
            node.before = std::move(text);
            node.clause = owner;
            node.numbered = owner != ClauseId{};
            node.kind = node.numbered ? ClauseKind::Rule : ClauseKind::Assertion;
            node.fromGoal = false;
        }
        return entry->second;
    };
    std::size_t leftOut = 0;
    for (const InputClause& input : problem.clauses) {
        const Clause& clause = *input.clause;
        const auto nodeOfTerm = [&](Term term) {
            return nodeOf(writer.write(term, clause.names), terms.isGround(term) ? ClauseId{} : clause.id);
        };
        for (const Literal& literal : input.isBuiltIn ? std::span<const Literal>{}
                                                      : std::span(clause.literals.data(), clause.size())) {
            const std::uint32_t arity = terms.arity(literal.atom);
            if (arity == 0 || arity > 2 || terms.is(literal.atom, "not", 1) ||
                space.arcs.size() == mostArcs) {
                ++leftOut;
                continue;
            }
            const std::uint32_t from = nodeOfTerm(terms.argument(literal.atom, 0));
            const std::uint32_t to = arity == 2 ? nodeOfTerm(terms.argument(literal.atom, 1))
                                                : nodeOf(terms.name(literal.atom), {});
            const std::string name = arity == 2 ? terms.name(literal.atom) : "Isa";
            const bool isFact = clause.size() == 1 && clause.isAssertion();
            space.arcs.push_back({from,
                                  to,
                                  isFact
                                      ? name
                                      : fmt::format("{} {} {}", numberOf(clause.id),
                                                    literal.side == Side::Conclusion ? "then" : "if", name),
                                  {},
                                  SpaceArc::noBundle,
                                  literal.side == Side::Conclusion});
        }
    }
    if (leftOut > 0)
        space.title = counted(leftOut, "atom") + " could not be drawn.";
    return space;
}

} // namespace konnex
