#include "core/superposition/guiding/guide.h"
#include "core/superposition/guiding/link_observer.h"
#include "tests/engines/lone_search.h"

#include <cmath>

namespace konnex::test {
namespace {

struct Witnessed : LinkObserver {
    void noteQueued(const OrderedLink&, const LinkDescription& description, std::uint32_t) override {
        queued.push_back(description);
    }
    void noteTaken(const OrderedLink&, ClauseId) override {}
    void noteRefuted(std::span<const ClausePtr>) override {}

    /// Of the first link that was queued. Small counts can be read back from their logarithms.
    [[nodiscard]] long countOf(LinkTrait trait) const {
        return std::lround(std::exp2(queued.at(0).at(static_cast<std::size_t>(trait)) / 24.0)) - 1;
    }

    std::vector<LinkDescription> queued;
};

TEST(Guide, IsToldTheShapeOfAResult) {
    Witnessed seen;
    PlannedSearch planned = tuned("");
    planned.observer = &seen;
    const LoneSearch search(taskOf("cnf(a, axiom, p(f(X),Y)). cnf(b, axiom, ~p(X,Y) | q(g(X,X),Y)).\n"
                                   "cnf(c, negated_conjecture, ~q(g(f(a),f(a)),f(b)) | ~p(b,b)).",
                                   "", "test.p"),
                            planned);
    // That is q(g(f(X),f(X)),Y).
    using enum LinkTrait;
    for (const auto& [trait, count] : std::map<LinkTrait, long>{{Size, 7},
                                                                {Variables, 3},
                                                                {DistinctVariables, 2},
                                                                {RepeatedVariables, 1},
                                                                {Nesting, 3},
                                                                {Conclusions, 1},
                                                                {Conditions, 0},
                                                                {RepeatedSubterms, 1},
                                                                {GoalFunctions, 3},
                                                                {GoalPairs, 3},
                                                                {LargestMatch, 8},
                                                                {FromGoal, 0},
                                                                {FirstAtoms, 2},
                                                                {SecondAtoms, 1}})
        EXPECT_EQ(seen.countOf(trait), count) << static_cast<int>(trait);
}

TEST(Guide, ReadsBackAsItIsWritten) {
    const std::string text = Guide::builtIn().text();
    EXPECT_EQ(Guide::in(text).text(), text);
    EXPECT_THROW(Guide::in(text.substr(0, text.size() / 2)), std::invalid_argument);
}

TEST(Guide, FindsAProofInFewerStepsThanWeightsDo) {
    const Task task = taskOf(
        "cnf(a, axiom, ~t(i(X,Y)) | ~t(X) | t(Y)). cnf(k, axiom, t(i(X,i(Y,X)))).\n"
        "cnf(s, axiom, t(i(i(X,i(Y,Z)),i(i(X,Y),i(X,Z))))). cnf(n, axiom, t(i(i(n(X),n(Y)),i(Y,X)))).\n"
        "cnf(g, negated_conjecture, ~t(i(i(a,i(b,c)),i(b,i(a,c))))).",
        "", "test.p");
    const auto stepsWith = [&](const std::string& queue) {
        const LoneSearch search(
            task, {.tuning = tuningIn("selection=maximal queue turns=10 " + queue + " queue prefers=oldest")},
            false, 2'000'000);
        return std::pair(!search.engine->hasWon(), search.engine->steps());
    };
    const auto guided = stepsWith("guide=10 variable=0 symbol=0 goal-symbol=0");
    EXPECT_FALSE(guided.first);
    EXPECT_LT(guided, stepsWith(""));
}

std::uint64_t stepsOfProof(const std::string& text, const std::string& choices) {
    const LoneSearch search(taskOf(text, "", "test.p"), tuned(choices), false, 500'000);
    return search.engine->hasWon() ? search.engine->steps() : ~std::uint64_t{0};
}

TEST(LookingAhead, TakesAHeavyLastLinkAtOnce) {
    const std::string text =
        "cnf(a, axiom, p(a)). cnf(b, axiom, ~p(X) | p(s(X))).\n"
        "cnf(c, axiom, ~p(X) | q(X,Y,f(Y,Y,Y,Y,Y,Y,Y,Y,Y,Y))). cnf(d, axiom, ~q(s(X),b,Z)).";
    EXPECT_LT(stepsOfProof(text, "looks-ahead=yes"), stepsOfProof(text, ""));
}

TEST(Extensionality, ShowsThatSetsAreEqualByTheirMembers) {
    const std::string text = "fof(u, axiom, ![A,B,X]: (in(X,u(A,B)) <=> (in(X,A) | in(X,B)))).\n"
                             "fof(e, axiom, ![A,B]: (![X]: (in(X,A) <=> in(X,B)) => A = B)).\n"
                             "fof(g, conjecture, u(a,b) = u(b,a)).";
    EXPECT_LT(stepsOfProof(text, "resolves-extensionality=yes splitting=all"),
              stepsOfProof(text, "splitting=all"));
}

TEST(Joinability, EndsACompletionThatOnlyPermutesButClaimsNothing) {
    const Task task = taskOf("cnf(c, axiom, f(X,Y) = f(Y,X)). cnf(a, axiom, f(f(X,Y),Z) = f(X,f(Y,Z))).\n"
                             "cnf(g, negated_conjecture, f(a,a) != a).",
                             "", "test.p");
    EXPECT_FALSE(LoneSearch(task, tuned("")).engine->hasEnded());
    EXPECT_EQ(LoneSearch(task, tuned("skips-joinable=yes")).verdict().status, Status::GaveUp);
}

} // namespace
} // namespace konnex::test
