#include "core/graph/procedure.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

#include <random>
#include <set>

namespace konnex::test {
namespace {

TEST(Sharing, APartnerSetWithRunsBehavesAsASet) {
    std::mt19937 random(1);
    PartnerSet partners;
    std::set<Occurrence> expected;
    for (std::uint32_t clause = 1; clause <= 6; ++clause) {
        partners.appendRun({ClauseId{clause}, 1}, 8);
        for (AtomPosition atom = 1; atom <= 8; ++atom)
            expected.insert({ClauseId{clause}, atom});
    }
    for (int round = 0; round < 3000; ++round) {
        const Occurrence at{ClauseId(1 + random() % 6), static_cast<AtomPosition>(random() % 10)};
        ASSERT_EQ(partners.contains(at), expected.contains(at));
        if (expected.erase(at) > 0) {
            partners.erase(at);
        } else if (random() % 3 == 0) {
            expected.insert(at);
            partners.insert({at, Term::variable(0)});
        }
        std::vector<Occurrence> listed;
        for (const IndexedAtom& partner : partners)
            listed.push_back(partner.at);
        ASSERT_TRUE(std::ranges::equal(listed, expected));
        ASSERT_EQ(partners.size(), expected.size());
        ASSERT_TRUE(expected.empty() || partners.last() == *expected.rbegin());
    }
}

/// The links that the book's rule gives the new clause, pseudo-links apart.
std::vector<Link> inheritedOneByOne(TermBank& terms, const Graph& before, Link resolved, const Clause& heir) {
    Resolver resolver(terms);
    Unifier unifier(terms);
    std::vector<Link> links;
    for (const Descent descent : descentsOf(resolver, heir)) {
        const Literal literal = heir.literals[descent.atom];
        for (const IndexedAtom& partner : before.state(descent.source).partners)
            if (Link::between(descent.source, literal.side, partner.at) != resolved &&
                unifier.unifyApart(literal.atom, before.literal(partner.at).atom))
                links.push_back(Link::between({heir.id, descent.atom}, literal.side, partner.at));
    }
    std::ranges::sort(links, [](Link a, Link b) { return a.ends() < b.ends(); });
    links.erase(std::unique(links.begin(), links.end()), links.end());
    return links;
}

TEST(Sharing, LongClausesInheritAsIfEachAtomHadItsOwnLinks) {
    std::string chain = "P(x0,x1)";
    for (int i = 1; i < 12; ++i)
        chain += fmt::format(", P(x{},x{})", i, i + 1);
    Task task = taskOf("A(x,z) <- A(x,y), P(y,z)\nP(x,f(y)) <- P(y,x)\nP(B,C)\nP(C,x)\n<- A(B,x0), " + chain +
                       "\n" + chain + " <- A(x3,x3)");
    for (std::uint32_t seed = 0; seed < 8; ++seed) {
        std::mt19937 random(seed);
        Budget budget;
        Procedure procedure(task.problem.terms, budget, {false, false, TautologyMode::Off});
        procedure.start(task.problem.clauses);
        Graph& graph = procedure.graph();
        const std::vector<Link> atTheStart = graph.links();
        Changes changes;
        graph.recordIn(&changes);
        for (int step = 0; step < 8; ++step) {
            const Graph before = graph;
            std::vector<Link> links = graph.links();
            std::erase_if(links, [](Link link) { return link.isPseudo(); });
            const Link chosen = links[random() % links.size()];
            const ClausePtr heir = procedure.resolve(chosen);
            const std::vector<Link> inherited = inheritedOneByOne(task.problem.terms, before, chosen, *heir);
            links = graph.links();
            std::erase_if(
                links, [&](Link link) { return link.isPseudo() || link.ends().second.clause != heir->id; });
            ASSERT_EQ(links, inherited);
            ASSERT_TRUE(std::ranges::all_of(links, [&](Link link) {
                return graph.state(link.condition).partners.contains(link.conclusion) &&
                       graph.state(link.conclusion).partners.contains(link.condition);
            }));
            ASSERT_EQ(graph.linkCount(), before.linkCount() - 1 + inherited.size());
        }
        graph.undo(changes);
        EXPECT_EQ(graph.links(), atTheStart);
    }
}

TEST(Sharing, TheAtomsOfALeftRecursiveGoalShareOneJunction) {
    Session session(taskOf("A(x,z) <- A(x,y), P(y,z)\nA(x,y) <- P(x,y)\nP(B,C)\nP(C,D)\n<- A(B,u)",
                           "--strategy top-down --search depth-first --select leftmost"));
    run(session, "auto 100");
    const Node& goal = session.graph().node(session.graph().clauses().back());
    ASSERT_EQ(goal.atoms.size(), 101);
    EXPECT_TRUE(goal.atoms.share(1, 100));
    EXPECT_EQ(goal.atoms[50].links, 2);
    EXPECT_EQ(goal.atoms[1].traits.age, 100);
    EXPECT_EQ(goal.atoms[100].traits.age, 1);
}

} // namespace
} // namespace konnex::test
