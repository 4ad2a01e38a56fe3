#include "core/logic/answer.h"
#include "core/logic/atom_index.h"
#include "core/logic/matcher.h"
#include "core/logic/term_walk.h"
#include "core/logic/unifier.h"
#include "core/proof/plain_logic.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

namespace konnex::test {
namespace {

constexpr Term x = Term::variable(0);
constexpr Term y = Term::variable(1);

Term randomTerm(TermBank& terms, std::mt19937& random, int depth) {
    switch (below(random, depth == 0 ? 4 : 7)) {
    case 0:
    case 1: return Term::variable(static_cast<std::uint32_t>(below(random, 3)));
    case 2: return terms.make(below(random, 2) == 0 ? "a" : "b");
    case 3: return Term::smallInteger(static_cast<int>(below(random, 2)));
    case 4: return terms.make("g", {randomTerm(terms, random, depth - 1)});
    default:
        return terms.make("f", {randomTerm(terms, random, depth - 1), randomTerm(terms, random, depth - 1)});
    }
}

Term randomAtom(TermBank& terms, std::mt19937& random) {
    return terms.make("P", {randomTerm(terms, random, 2), randomTerm(terms, random, 2)});
}

Term doubled(TermBank& terms, Term term, int times) {
    for (; times > 0; --times)
        term = terms.make("f", {term, term});
    return term;
}

TEST(Terms, AreShared) {
    TermBank terms;
    EXPECT_EQ(terms.make("f", {x, terms.make("a")}), terms.make("f", {x, terms.make("a")}));
    EXPECT_NE(terms.make("f", {x}), terms.make("f", {y}));
    EXPECT_NE(terms.make("1"), terms.integer("1"));
    EXPECT_EQ(terms.integer("007"), Term::smallInteger(7));
    EXPECT_EQ(terms.integer("-0012345678901234567890"), terms.integer("-12345678901234567890"));
    EXPECT_NE(terms.integer("12345678901234567890"), terms.integer("-12345678901234567890"));
}

TEST(Terms, CollectionKeepsJustWhatIsReached) {
    TermBank terms;
    const Term kept = terms.make("f", {terms.make("a"), x});
    terms.make("f", {terms.make("b"), y});
    terms.collect({kept});
    EXPECT_EQ(terms.termCount(), 2U);
    const Term reused = terms.make("g", {kept, y});
    EXPECT_EQ(terms.argument(reused, 0), kept);
    EXPECT_EQ(terms.make("f", {terms.make("a"), x}), kept);
}

TEST(Unifier, HasTheOccursCheck) {
    TermBank terms;
    Unifier unifier(terms);
    EXPECT_FALSE(unifier.unifyApart(terms.make("R", {x, terms.make("g", {x})}), terms.make("R", {y, y})));
    EXPECT_FALSE(unifier.unify({x}, {terms.make("g", {x})}));
    EXPECT_TRUE(unifier.unifyApart(x, terms.make("g", {x})));
}

TEST(Unifier, AgreesWithTheCheckersOnRandomAtoms) {
    TermBank terms;
    Unifier unifier(terms);
    std::mt19937 random(1);
    int matching = 0;
    for (int i = 0; i < 20'000; ++i) {
        const Term a = randomAtom(terms, random);
        const Term b = randomAtom(terms, random);
        plain::Atoms atoms{{plain::Part::Condition, plain::renamed(terms, a, false)}};
        const bool expected =
            plain::unifyAndApply(terms, atoms[0].term, plain::renamed(terms, b, true), atoms);
        ASSERT_EQ(unifier.unifyApart(a, b), expected);
        if (!expected)
            continue;
        ++matching;
        const Term instance = unifier.instance({a, Copy::First});
        ASSERT_EQ(instance, unifier.instance({b, Copy::Second}));
        ASSERT_EQ(instance, normalised(terms, atoms[0].term));
    }
    EXPECT_GT(matching, 1000);
}

TEST(Unifier, CopesWithExponentialAndDeepTerms) {
    TermBank terms;
    Unifier unifier(terms);
    const Term a = terms.make("a");
    ASSERT_TRUE(unifier.unifyApart(doubled(terms, x, 200), doubled(terms, terms.make("h", {y, a}), 200)));
    EXPECT_EQ(unifier.instance({doubled(terms, x, 200)}), doubled(terms, terms.make("h", {x, a}), 200));
    Term deep = x;
    for (int i = 0; i < 300'000; ++i)
        deep = terms.make("s", {deep});
    EXPECT_TRUE(unifier.unifyApart(deep, deep));
    EXPECT_EQ(unifier.instance({deep}), deep);
    EXPECT_FALSE(unifier.unify({x}, {deep}));
}

TEST(AtomIndex, MissesNothingAndLeavesMostOut) {
    TermBank terms;
    std::mt19937 random(2);
    AtomIndex index(terms);
    Unifier unifier(terms);
    Matcher matcher(terms);
    std::vector<Term> atoms;
    std::size_t retrieved = 0;
    for (std::uint32_t i = 0; i < 400; ++i) {
        atoms.push_back(randomAtom(terms, random));
        index.insert(Side::Condition, {{ClauseId{i}, 0}, atoms.back()});
        const Term query = randomAtom(terms, random);
        EXPECT_EQ(index.find(Side::Conclusion, query, Retrieval::Unifiable).count, 0U);
        for (const Retrieval retrieval :
             {Retrieval::Unifiable, Retrieval::Generalisations, Retrieval::Instances}) {
            std::set<std::uint32_t> found;
            for (const auto group : index.find(Side::Condition, query, retrieval).groups)
                for (const IndexedAtom& entry : group)
                    ASSERT_TRUE(found.insert(numberOf(entry.at.clause)).second);
            retrieved += found.size();
            for (std::uint32_t j = 0; j <= i; ++j) {
                matcher.restart(1000);
                const bool wanted = retrieval == Retrieval::Unifiable   ? unifier.unifyApart(query, atoms[j])
                                    : retrieval == Retrieval::Instances ? matcher.match(query, atoms[j])
                                                                        : matcher.match(atoms[j], query);
                ASSERT_TRUE(!wanted || found.contains(j));
            }
        }
    }
    EXPECT_LT(retrieved, 3 * 400 * 200 / 2);
}

TEST(Answers, UnfoldToWhatWasFolded) {
    TermBank terms;
    const Term a = terms.make("a");
    const auto answer = [&](Term value) { return terms.tuple(std::array{value}); };
    Term folded = fold(terms, answer(terms.make("f", {y, terms.make("g", {x})})));
    folded = fold(terms, substitute(terms, folded,
                                    [&](Term variable) { return variable == y ? a : terms.make("h", {y}); }));
    EXPECT_EQ(unfold(terms, folded), answer(terms.make("f", {a, terms.make("g", {terms.make("h", {y})})})));
}

} // namespace
} // namespace konnex::test
