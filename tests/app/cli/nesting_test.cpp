#include "core/platform/stack.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

namespace konnex::test {

namespace {

struct DeepProblem {
    const char* name;
    std::string text;
};

std::string nested(const std::string& open, const std::string& middle, const std::string& close,
                   std::size_t depth) {
    return repeated(open, depth) + middle + repeated(close, depth);
}

/// With `times` at 1, each is just within the limit of its notation.
std::vector<DeepProblem> deepProblems(std::size_t times) {
    const std::size_t depth = 1990 * times;
    const std::string term = nested("f(", "a", ")", depth);
    const auto inTptp = [](const std::string& axiom) {
        return "fof(a,axiom," + axiom + ").\nfof(c,conjecture,p).";
    };
    const auto inProver9 = [](const std::string& sentence) {
        return "formulas(assumptions). " + sentence + ". end_of_list. formulas(goals). P. end_of_list.";
    };
    return {
        {"term.kx", "P(" + term + ")\n<- P(" + nested("f(", "x", ")", depth) + ")"},
        {"not.kx", "@assume " + repeated("~", depth) + "P\n@prove P"},
        {"brackets.kx", "@assume " + nested("(", "P", ")", depth) + "\n@prove P"},
        {"implies.kx", "@assume " + repeated("P -> ", depth) + "Q\n@prove P -> Q"},
        {"forall.kx", "@assume " + repeated("forall x ", depth) + "P(x)\n@prove P(A)"},
        {"and-or.p", inTptp(nested("(p & (q | ", "p", "))", depth / 2))},
        {"forall.p", inTptp(repeated("![X]:", depth) + "p")},
        {"equation.p", "cnf(a,axiom," + term + "=b).\ncnf(b,axiom,f(X)=X).\ncnf(c,negated_conjecture,a!=b)."},
        {"list.pl", "p(" + nested("[", "a", "]", depth) + ").\n?- p(X)."},
        {"not.pl", "q.\np :- " + repeated("\\+ ", depth) + "q.\n?- p."},
        {"brackets.txt", nested("(", "P ∧ Q", ")", depth) + "\n⊢ P"},
        {"argument.txt", "P(" + nested("(", "a", ")", depth) + ")\n⊢ P(a)"},
        {"not.txt", repeated("¬¬", 245 * times) + "P\n⊢ P"},
        {"implies.txt", repeated("P → ", 490 * times) + "Q\n⊢ P → Q"},
        {"brackets.in", inProver9(nested("(", "P", ")", depth))}};
}

int descend(int levels, bool fails) {
    if (isStackLow())
        return onAFreshStack([&] { return descend(levels, fails); });
    if (levels == 0 && fails)
        throw std::range_error("at the bottom");
    std::array<volatile char, 4096> ballast{};
    return levels == 0 ? 0 : descend(levels - 1, fails) + 1 + ballast.back();
}

TEST(Nesting, ARecursionGoesOnInFreshStacks) {
    EXPECT_EQ(descend(4000, false), 4000);
    EXPECT_THROW(descend(4000, true), std::range_error);
}

TEST(Nesting, TheDeepestInputFitsAStackOfOneMegabyte) {
    if (hasAddressSanitizer)
        GTEST_SKIP() << "AddressSanitizer's frames are several times larger";
    Scratch scratch;
    for (const auto& [name, text] : deepProblems(1)) {
        const std::string file = scratch.write(name, text);
        for (const char* command : {"prove --time-limit 600", "convert --clausify"}) {
            const Finished run = shell(fmt::format("ulimit -s 1024; konnex {} {}", command, file));
            // Arrow notation has no negation of a negation.
            EXPECT_TRUE(run.status == 0 || (run.status == 2 && name == std::string("not.pl")))
                << name << " " << command << run.err;
        }
    }
}

TEST(Nesting, DeeperInputIsRefusedWithLittleMemory) {
    if (hasAddressSanitizer)
        GTEST_SKIP() << "AddressSanitizer reserves terabytes";
    Scratch scratch;
    for (const auto& [name, text] : deepProblems(500)) {
        const Finished run = shell("ulimit -s 1024; ulimit -v 200000; ulimit -t 20; konnex prove " +
                                   scratch.write(name, text));
        EXPECT_EQ(run.status, 2) << name;
        EXPECT_THAT(run.err, HasSubstr("nested more than")) << name;
    }
    EXPECT_THAT(shell(fmt::format("truncate -s 300M {0}; ulimit -v 100000; konnex prove {0}",
                                  scratch.path("huge.kx")))
                    .err,
                HasSubstr("larger than the limit"));
}

} // namespace

} // namespace konnex::test
