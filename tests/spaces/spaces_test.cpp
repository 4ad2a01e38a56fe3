#include "tests/support/helpers.h"

namespace konnex::test {
namespace {

Space spaceOf(const std::string& sample, const std::string& options, SpaceKind kind, bool merged = false,
              bool folded = false) {
    Session session(taskOf(textOfFile(KONNEX_SOURCE_DIR "/samples/" + sample), options));
    run(session, "auto");
    return snapshotOfSpace(session, {kind, 1500, merged, folded, false, {}, {}});
}

std::string outline(const Space& space, std::uint32_t node = 0) {
    std::string children;
    for (const SpaceArc& arc : space.arcs)
        if (arc.from == node)
            children += (children.empty() ? "" : " ") + outline(space, arc.to);
    return space.nodes[node].before + (children.empty() ? "" : "[" + children + "]");
}

TEST(ProofTree, IsTheParseTreeWhicheverStrategyFoundIt) {
    for (const char* strategy :
         {"top-down", "bottom-up", "simplest", "bidirectional", "middle-out", "top-down --lemmas on"})
        EXPECT_EQ(outline(spaceOf("graphs/mixed-parsing.kx", std::string("--strategy ") + strategy,
                                  SpaceKind::Proof)),
                  "← Sent(1,6)[Sent(1,6)[Np(1,4)[Det(1,2) Adj(2,3) Noun(3,4)] Vp(4,6)[Aux(4,5) Verb(5,6)]]]")
            << strategy;
}

TEST(ProofTree, SharesEqualAtomsWhenMerged) {
    const auto calls = [](bool merged) {
        const Space space =
            spaceOf("programs/fibonacci.kx", "--strategy bottom-up", SpaceKind::Proof, merged);
        return std::ranges::count_if(space.nodes,
                                     [](const SpaceNode& node) { return node.before.starts_with("Fib"); });
    };
    EXPECT_EQ(calls(false), 25);
    EXPECT_EQ(calls(true), 7);
}

TEST(ProofTree, OfANonHornProofIsItsDerivation) {
    EXPECT_EQ(spaceOf("graphs/happy.kx", "", SpaceKind::Proof).nodes.size(), 10U);
}

TEST(AndOrTree, ShowsEachSubgoalOnce) {
    const Space space = spaceOf("search/and-or.kx", "", SpaceKind::AndOr);
    EXPECT_EQ(
        outline(space),
        "Happy(John)[1[Rich(John)] 2[Likes(Mary,John)[3[Likes(John,Mary)[5[Pretty(Mary)[6[□]]]] Kind(John)] "
        "4[Handsome(John)[8[□]] Strong(John)[9[□]]]]]]");
    EXPECT_EQ(std::ranges::find(space.nodes, "Rich(John)", &SpaceNode::before)->state,
              SpaceNode::State::Failed);
}

TEST(MergedSpaces, HoldNoNodeTwice) {
    for (const auto& [sample, options, kind] :
         {std::tuple{"search/and-or-loop.kx", "", SpaceKind::AndOr},
          std::tuple{"search/and-or-loop.kx", "", SpaceKind::TopDown},
          std::tuple{"search/containers.kx", "", SpaceKind::BottomUp}}) {
        const auto repeats = [](const Space& space) {
            std::set<std::string> texts;
            return std::ranges::count_if(space.nodes, [&](const SpaceNode& node) {
                return node.state != SpaceNode::State::Bundle &&
                       !texts.insert(node.before + node.selected + node.after).second;
            });
        };
        EXPECT_GT(repeats(spaceOf(sample, options, kind, false)), 0) << sample;
        EXPECT_EQ(repeats(spaceOf(sample, options, kind, true)), 0) << sample;
    }
}

TEST(GoalTree, WithGuardsFoldedQuicksortIsOnePath) {
    const auto forks = [](const Space& space) {
        std::set<std::uint32_t> parents;
        return std::ranges::count_if(space.arcs,
                                     [&](const SpaceArc& arc) { return !parents.insert(arc.from).second; });
    };
    EXPECT_EQ(forks(spaceOf("programs/quicksort.kx", "", SpaceKind::TopDown)), 3);
    const Space folded = spaceOf("programs/quicksort.kx", "", SpaceKind::TopDown, false, true);
    EXPECT_EQ(forks(folded), 0);
    EXPECT_EQ(folded.arcs[1].rule, "5 if 8 > 1");
}

TEST(GoalTree, ShowsTheAnswerSoFar) {
    Strings notes;
    for (const SpaceNode& node :
         spaceOf("programs/append.kx", "--goal Append(2.1.nil,3.nil,w)", SpaceKind::TopDown).nodes)
        notes.push_back(node.note);
    EXPECT_THAT(notes, ElementsAre("", "w = 2.u", "w = 2.1.u1", "w = 2.1.3.nil"));
}

} // namespace
} // namespace konnex::test
