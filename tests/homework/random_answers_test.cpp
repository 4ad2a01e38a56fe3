// Each kind of exercise against an oracle that shares no code with it.

#include "core/session/queries.h"
#include "tests/support/helpers.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <fmt/format.h>

#include <random>

namespace konnex::test {
namespace {

class RandomAnswers : public testing::Test {
protected:
    std::size_t below(std::size_t end) { return random() % end; }

    /// Counts both outcomes, since a test that saw only one would show little.
    void expectJudged(Session& session, const std::string& line, bool isRight) {
        const std::optional<Refusal> refusal = session.enter(line);
        EXPECT_EQ(!refusal, isRight) << session.task().origin->source.text() << "\n"
                                     << line << "\n"
                                     << refusal.value_or(Refusal{}).why;
        ++outcomes.at(isRight ? 1 : 0);
    }
    void TearDown() override { EXPECT_GE(std::ranges::min(outcomes), 5); }

    std::mt19937 random{31};
    std::array<int, 2> outcomes{};
};

// A term is written in prefix form, with the variables x to z, the constants a and b, and f of one argument.
using Values = std::map<char, std::string>;

std::string instanceOf(const std::string& terms, const Values& values) {
    std::string instance;
    for (const char own : terms)
        instance += values.contains(own) ? values.at(own) : std::string(1, own);
    return instance;
}

std::string inBrackets(const std::string& term) {
    return absl::StrReplaceAll(term, {{"f", "f("}}) + std::string(term.size() - 1, ')');
}

/// Robinson's algorithm on strings.
std::optional<std::string> commonInstance(std::string a, std::string b) {
    while (a != b) {
        auto [i, j] = std::ranges::mismatch(a, b);
        if (*i < 'x')
            std::swap(i, j);
        std::string value;
        do
            value += *j;
        while (*j++ == 'f');
        if (*i < 'x' || value.back() == *i)
            return std::nullopt;
        const Values binding{{*i, value}};
        a = instanceOf(a, binding);
        b = instanceOf(b, binding);
    }
    return a;
}

std::string upToRenaming(const std::string& terms) {
    Values names;
    for (const char own : terms)
        if (own >= 'x')
            names.try_emplace(own, std::to_string(names.size()));
    return instanceOf(terms, names);
}

TEST_F(RandomAnswers, Unifiers) {
    const auto term = [&] { return std::string(below(3) == 0 ? 1 : 0, 'f') + "xyzxyab"[below(7)]; };
    for (int trial = 0; trial < 150; ++trial) {
        const std::array parts{term(), term(), term(), term()};
        const std::string a = parts[0] + parts[1];
        const std::string b = parts[2] + parts[3];
        const std::optional<std::string> common = commonInstance(a, b);
        Session session(
            taskOf(fmt::format("@exercise unify\nP({},{}), P({},{})", inBrackets(parts[0]),
                               inBrackets(parts[1]), inBrackets(parts[2]), inBrackets(parts[3]))));
        for (int guess = 0; guess < 25 && !session.worksheet().isSolved; ++guess) {
            Values values;
            Strings bindings;
            for (const char variable : std::string("xyz"))
                if ((a + b).find(variable) != std::string::npos && below(2) == 0)
                    bindings.push_back(fmt::format("{} {} {}", variable, guess % 2 == 0 ? "↦" : ":=",
                                                   inBrackets(values[variable] = term())));
            std::ranges::shuffle(bindings, random);
            const std::string instance = instanceOf(a, values);
            expectJudged(session, "{" + absl::StrJoin(bindings, ", ") + "}",
                         instance == instanceOf(b, values) &&
                             upToRenaming(instance) == upToRenaming(*common));
        }
        if (!session.worksheet().isSolved)
            expectJudged(session, "none", !common);
    }
}

TEST_F(RandomAnswers, Levels) {
    // A clause is a set of bits: the first four are the positive literals, and the next four the negative
    // ones.
    const auto textOf = [&](unsigned clause) {
        Strings literals;
        for (unsigned bit = 0; bit < 8; ++bit)
            if ((clause >> bit & 1U) != 0)
                literals.push_back(std::string(bit < 4 ? "" : "~") + "ABCD"[bit % 4]);
        std::ranges::shuffle(literals, random);
        return clause == 0     ? "[]"
               : below(2) == 0 ? absl::StrJoin(literals, " | ")
                               : "{" + absl::StrJoin(literals, ", ") + "}";
    };
    const auto isTautology = [](unsigned clause) { return (clause & clause >> 4U) != 0; };
    for (int trial = 0; trial < 25; ++trial) {
        std::set<unsigned> given{0b0000'0011, 0b0001'1100};
        while (given.size() < 4)
            if (const unsigned clause = random() & random() & 0xFFU; clause != 0 && !isTautology(clause))
                given.insert(clause);
        std::string text = "@exercise levels 1\n";
        std::set<unsigned> level;
        for (const unsigned a : given) {
            text += absl::StrReplaceAll(textOf(a), {{"{", ""}, {"}", ""}, {",", " |"}}) + "\n";
            for (const unsigned b : given)
                for (unsigned bit = 1; bit < 16; bit *= 2)
                    if ((a & bit) != 0 && (b & bit << 4U) != 0 &&
                        !given.contains((a & ~bit) | (b & ~(bit << 4U))))
                        level.insert((a & ~bit) | (b & ~(bit << 4U)));
        }
        Session session(taskOf(text, "", "a.txt"));
        for (int guess = 0; guess < 30 && !session.worksheet().isSolved; ++guess) {
            const unsigned clause = guess % 3 == 0
                                        ? *std::next(level.begin(), std::ptrdiff_t(below(level.size())))
                                        : random() & random() & 0xFFU;
            expectJudged(session, textOf(clause), level.erase(clause) > 0);
            ASSERT_EQ(session.worksheet().isSolved, std::ranges::all_of(level, isTautology)) << text;
        }
    }
}

TEST_F(RandomAnswers, Rounds) {
    using Pairs = std::set<std::pair<std::size_t, std::size_t>>;
    for (int trial = 0; trial < 12; ++trial) {
        Pairs edges;
        std::string text = "@exercise rounds\nT(x,y) <- E(x,y)\nT(x,z) <- T(x,y), E(y,z)\n";
        while (edges.size() < 4)
            if (const auto [edge, isNew] = edges.emplace(below(4), below(4)); isNew)
                text += fmt::format("E(N{},N{}) <-\n", edge->first, edge->second);
        Session session(taskOf(text));
        Pairs known;
        for (Pairs due = edges; !due.empty();) {
            const std::pair guess(below(4), below(4));
            const bool isRight = due.erase(guess) > 0;
            expectJudged(session, fmt::format("T(N{}, N{})", guess.first, guess.second), isRight);
            if (isRight)
                known.insert(guess);
            for (const auto& [from, via] : due.empty() ? known : Pairs())
                for (const auto& edge : edges)
                    if (edge.first == via && !known.contains({from, edge.second}))
                        due.emplace(from, edge.second);
            ASSERT_EQ(session.worksheet().isSolved, due.empty()) << text;
        }
    }
}

TEST_F(RandomAnswers, Trees) {
    for (int trial = 0; trial < 12; ++trial) {
        // A body has later letters than its head, so the tree ends. Goals hold each letter once, in order.
        Strings rules{"AB", "B"};
        std::string text = "@exercise tree\nA <- B\nB <-\n";
        while (rules.size() < 5) {
            const char head = "ABC"[below(3)];
            const std::string body = below(2) == 0 ? "" : std::string(1, char(head + 1));
            rules.push_back(head + body);
            text += fmt::format("{} <- {}\n", head, body);
        }
        Session session(taskOf(text + "<- A, Z\nZ <-"));
        Strings goals(8);
        goals[6] = "AZ";
        rules.insert(rules.end(), {"", "Z"});
        std::set<std::pair<std::size_t, std::size_t>> taken;
        const auto isAnArc = [&](std::size_t goal, std::size_t rule) {
            return !goals[goal].empty() && rules[rule - 1].starts_with(goals[goal][0]) &&
                   !taken.contains({goal, rule});
        };
        for (bool isWhole = false; !isWhole;) {
            const std::size_t goal = 6 + below(goals.size() - 6);
            const std::size_t rule = 1 + below(7);
            const bool isRight = isAnArc(goal, rule);
            ASSERT_EQ(!session.execute(command::Combine{ClauseId(goal), ClauseId(rule)}), isRight)
                << text << goal << " " << rule;
            ++outcomes.at(isRight ? 1 : 0);
            if (isRight) {
                taken.emplace(goal, rule);
                goals.push_back(rules[rule - 1].substr(1) + goals[goal].substr(1));
            }
            isWhole = true;
            for (std::size_t i = 0; i < 7 * goals.size(); ++i)
                isWhole = isWhole && !isAnArc(i / 7, 1 + i % 7);
            ASSERT_EQ(reportOnExercise(session).value().solved, isWhole) << text;
        }
    }
}

/// `Qx Qy (P(x) ∘ R(y))`, or `Qx P(x) ∘ Qy R(y)`. Its truth depends only on which of the predicates hold of
/// some and of all, so worlds of two individuals tell any two such sentences apart.
struct Monadic {
    [[nodiscard]] bool holds(unsigned p, unsigned r) const {
        const auto joined = [&](bool a, bool b) { return std::array{a && b, a || b, !a || b}.at(sign); };
        const auto over = [](bool isUniversal, const auto& body) {
            return isUniversal ? body(0U) && body(1U) : body(0U) || body(1U);
        };
        const auto in = [](unsigned set) { return [set](unsigned x) { return (set >> x & 1U) != 0; }; };
        if (!isPrenex)
            return joined(over(first, in(p)), over(second, in(r)));
        return over(first, [&](unsigned x) {
            return over(second, [&](unsigned y) { return joined(in(p)(x), in(r)(y)); });
        });
    }
    [[nodiscard]] bool meansTheSameAs(const Monadic& other) const {
        for (unsigned world = 0; world < 16; ++world)
            if (holds(world % 4, world / 4) != other.holds(world % 4, world / 4))
                return false;
        return true;
    }
    [[nodiscard]] std::string text() const {
        return fmt::format(
            fmt::runtime(isPrenex ? "{0}x {1}y (P(x) {2} R(y))" : "({0}x P(x)) {2} ({1}y R(y))"),
            first ? "∀" : "∃", second ? "∀" : "∃", std::array{"∧", "∨", "→"}.at(sign));
    }

    bool first, second, isPrenex;
    std::size_t sign;
};

TEST_F(RandomAnswers, TranslationsAndPrenexForms) {
    for (int trial = 0; trial < 60; ++trial) {
        const Monadic meant{below(2) == 0, below(2) == 0, false, below(3)};
        const Monadic typed{below(2) == 0, meant.second, true, below(4) == 0 ? below(3) : meant.sign};
        Session session(
            taskOf((trial % 2 == 0 ? "@exercise prenex\n" : "@exercise translate\n@sentence It is so.\n") +
                   meant.text()));
        expectJudged(session, typed.text(), typed.meansTheSameAs(meant));
        EXPECT_EQ(session.worksheet().isSolved, typed.meansTheSameAs(meant));
    }
}

TEST_F(RandomAnswers, SkolemForms) {
    for (int trial = 0; trial < 24; ++trial) {
        // The witness takes just the universal variables before it.
        const std::size_t before = below(3);
        const std::string prefix =
            std::string("∀x ∀y ").insert(before * std::string_view("∀x ").size(), "∃w ");
        const std::size_t arguments = below(4);
        const std::string witness = std::array{"k", "k(x)", "k(y)", "k(y,x)"}.at(arguments);
        Session session(taskOf("@exercise skolem\n" + prefix + "P(x,y,w)"));
        const std::size_t needed = std::array{0, 1, 3}.at(before);
        expectJudged(session, (trial % 2 == 0 ? "∀x ∀y P(x,y," : "P(x,y,") + witness + ")",
                     arguments == needed);
    }
}

} // namespace

} // namespace konnex::test
