// Files as people save and type them, their slips, and their size.

#include "core/syntax/unicode.h"
#include "tests/support/helpers.h"

#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>

namespace konnex::test {
namespace {

const std::string clean = "@control --answers all\nLikes(Zoé, 'first prize') <-\nFine(x1,y') <- "
                          "Likes(x1,y'), 1-1 < 2\n<- Fine(u,v)\n";

std::string asUtf16(const std::string& text, bool bigEndian) {
    std::string bytes;
    for (std::size_t at = 0; at < text.size(); at += characterAt(text, at).length) {
        const char32_t code = characterAt(text, at).code;
        bytes += {static_cast<char>(bigEndian ? code >> 8U : code),
                  static_cast<char>(bigEndian ? code : code >> 8U)};
    }
    return bytes;
}

TEST(SavedFiles, AllGiveTheResultOfTheCleanFile) {
    const auto with = [](std::initializer_list<std::pair<absl::string_view, absl::string_view>> changes) {
        return absl::StrReplaceAll(clean, changes);
    };
    for (const std::string& variant :
         {clean,
          "\uFEFF" + clean,
          asUtf16("\uFEFF" + clean, false),
          asUtf16("\uFEFF" + clean, true),
          asUtf16(clean, false),
          asUtf16(clean, true),
          with({{"é", "\xE9"}}),
          with({{"\n", "\r\n"}}),
          with({{"\n", "\r"}}),
          with({{", ", ",\t"}, {" <-", "\t<-"}}),
          clean.substr(0, clean.size() - 1),
          clean + "\x1A",
          with({{"é", "e\u0301"}}),
          with({{" <", "\u00A0<"}, {" all", "\u202Fall"}}),
          with({{"'first prize'", "‘first prize’"}, {"y'", "y’"}}),
          with({{"y'", "y′"}, {"x1", "x₁"}}),
          with({{"<-", "<–"}, {"1-1", "1−1"}, {"--", "–"}}),
          with({{"<-", "⟵"}}),
          with({{"<-", "\uF0DF"}}),
          with({{"x1", "𝑥₁"}, {"Likes(Z", "Li\u00ADkes（Z"}, {"<- Fine", "\u200B<- Fine"}}),
          with({{"é", "\xE9"}, {"<-", "<\x96"}})})
        EXPECT_THAT(answersOf(verdictOf(variant, "", "TEST.KX")), ElementsAre("u = Zoé, v = 'first prize'"))
            << variant;
    EXPECT_EQ(verdictOf("\uFEFFfof(a,axiom,‘ﬁne’(é)).\r\nfof(b,\u00A0conjecture,'ﬁne'(e\u0301)).", "", "A.P")
                  .status,
              Status::Theorem);
    EXPECT_THAT(errorsOf(std::string("PK\3\4\0\0\0\0 zip", 12)), HasSubstr("not a plain text file"));
    EXPECT_THAT(errorsOf(asUtf16("\uFEFFP\r\nQé(", false)), HasSubstr("test.kx:2:3: error"));
}

std::string warningsOf(const std::string& text, const std::string& name = "test.kx") {
    std::string all;
    for (const Diagnostic& warning : taskOf(text, "", name).warnings)
        all += describe(warning);
    return all;
}

TEST(Slips, AreReportedWithTheirPlace) {
    for (const auto& [text, warning] : std::vector<std::pair<std::string, std::string>>{
             {"human(socrates)\nmortal(X) <- human(X)\n<- mortal(socrates)",
              "2:1: warning: X is a constant here, not a variable"},
             {"Human(Bob)\nMortal(x) <- Human(x)\n<- Mortal(Y)", "3:4: warning: Y is a constant here"},
             {"P(a,b)\n<- P(x)", "2:4: warning: P has 1 argument here, but 2 on line 1"},
             {"Red(a)\nP(a) <- Red(Red(a))\n<- P(x)",
              "2:9: warning: Red is a function here, but a predicate on line 1"},
             {"Parent(a,b)\n<- Parnet(x,b)", "2:4: warning: nothing concludes Parnet"},
             {"Parent(a,b)\n<- parent(x,b)", "Did you mean Parent?"},
             {"Man(Socrates)\nMortal(p) <- Man(p)\n<- Mortal(Socrates)",
              "2:1: warning: p is a constant here"},
             {"Man(Socrates)\n<- Man(who)", "2:4: warning: who is a constant here"},
             {"Man(socrates)\n<- Man(Socrates)", "Did you mean socrates?"},
             {"Man(Bob)\nMortal(x) <= Man(x)\n<- Mortal(Bob)", "The arrow of a clause is <-"},
             {"P(a)", "1:1: warning: there is no goal"},
             {"@assume forall x P(x) -> Q(x)\n@prove Q(a)",
              "x also occurs outside the scope of its quantifier"},
             {"P(a)\n@prove P(x)", "x has no quantifier"},
             {"P(\xE9)\n<- P(x)", "1:3: warning: the file is not UTF-8"}})
        EXPECT_THAT(warningsOf(text), HasSubstr(warning));
    EXPECT_THAT(warningsOf("h(a).\nm(x) :- h(x).\n?- m(a).", "a.pl"),
                HasSubstr("2:1: warning: x is a constant here"));
    EXPECT_THAT(warningsOf("cnf(a,axiom,m(x) | ~h(x)). cnf(b,axiom,~m(a)).", "a.p"),
                HasSubstr("x is a constant here"));
    EXPECT_THAT(verdictOf("P\n<- P\nQ <- R\n<- Q").sentence, HasSubstr("never used the goal"));
}

TEST(Slips, AreNotFoundInHonestConstants) {
    EXPECT_EQ(warningsOf(happy), "");
    EXPECT_EQ(warningsOf("Go(A)\nGo(X) <- Go(A)\nGo(Z) <- Go(X)\n<- Go(Z)"), "");
    EXPECT_EQ(warningsOf("S(U,U,D)\nS(x,y,z) <- S(y,x,z)\nO(U,D)\n<- S(U,D,D)"), "");
}

TEST(Slips, AreNotFoundInAPredicateThatIsLeftUnsolved) {
    EXPECT_EQ(warningsOf("@unsolved Professor/1\nTeaches(x) <- Professor(x)\n<- Teaches(Bob)"), "");
}

TEST(Size, LongListsAndManyFactsLoadAndRun) {
    constexpr std::size_t items = 100'000;
    const std::string last = "Last(x.nil,x)\nLast(x.y,z) <- Last(y,z)\n<- Last(";
    EXPECT_THAT(answersOf(verdictOf(last + repeated("A.", items) + "B.nil,u)", "--strategy top-down")),
                ElementsAre("u = B"));
    EXPECT_EQ(clausesOf(taskOf("P([" + repeated("x,", items) + "B])")).front().size(), 2 * items + 11);
    EXPECT_EQ(taskOf("p([" + repeated("a,", items) + "b]).", "", "a.pl").problem.clauses.size(), 1U);
    std::string facts;
    for (std::size_t i = 0; i < items; ++i)
        facts += fmt::format("Next({},{})\n", i, i + 1);
    EXPECT_THAT(answersOf(verdictOf(facts + "<- Next(500,x), Next(x,y)")), ElementsAre("x = 501, y = 502"));
}

TEST(Size, DeepNestingIsRefusedAndJustBelowTheLimitWorks) {
    const std::size_t deep = 100'000;
    for (const auto& [name, text] :
         std::vector<std::pair<std::string, std::string>>{{"a.kx", "P(" + repeated("[", deep)},
                                                          {"a.kx", "P(" + repeated("- ", deep)},
                                                          {"a.kx", "@assume " + repeated("~", deep)},
                                                          {"a.kx", "@assume " + repeated("P -> ", deep)},
                                                          {"a.kx", "@assume " + repeated("P <-> ", deep)},
                                                          {"a.kx", "@assume " + repeated("(~", deep)},
                                                          {"a.p", "fof(a,axiom," + repeated("(", deep)},
                                                          {"a.p", "fof(a,axiom," + repeated("![X]:", deep)},
                                                          {"a.p", "cnf(a,axiom," + repeated("f(", deep)},
                                                          {"a.p", "cnf(a,axiom," + repeated("~", deep)},
                                                          {"a.pl", "p :- " + repeated("\\+ ", deep)},
                                                          {"a.pl", repeated("f(", deep)}})
        EXPECT_THAT(errorsOf(text, name), HasSubstr("nested more than 2000 deep")) << text.substr(0, 30);
    EXPECT_EQ(verdictOf("@prove " + repeated("P -> ", 1900) + "P").status, Status::Theorem);
}

TEST(Size, AnExponentialAnswerIsElided) {
    const Verdict verdict =
        verdictOf("D(0,x,x)\nD(x,y,z) <- Plus(u,1,x), D(u,f(y,y),z)\n<- D(200,_,w)", "--strategy top-down");
    ASSERT_EQ(verdict.status, Status::Unsatisfiable);
    EXPECT_THAT(answersOf(verdict).front(),
                testing::AllOf(testing::StartsWith("w = f(f(f("), testing::EndsWith("…"),
                               testing::SizeIs(testing::Lt(2000))));
}

// The help inside the window is these same pages.
TEST(Manual, EveryExampleIsRead) {
    const std::map<std::string, std::string> endings{
        {"kx", "a.kx"}, {"tptp", "a.p"}, {"prolog", "a.pl"}, {"dimacs", "a.cnf"}};
    std::size_t examples = 0;
    for (const auto& page : std::filesystem::directory_iterator(KONNEX_SOURCE_DIR "/docs")) {
        const Strings parts = absl::StrSplit(page.is_regular_file() ? textOfFile(page.path()) : "", "```");
        for (std::size_t i = 1; i < parts.size(); i += 2) {
            const std::pair<std::string, std::string> block =
                absl::StrSplit(parts[i], absl::MaxSplits('\n', 1));
            if (block.first == "cpp" || block.first == "json")
                continue;
            EXPECT_EQ(warningsOf(block.second, endings.at(block.first)), "") << page.path();
            ++examples;
        }
    }
    EXPECT_GE(examples, 6U);
}

} // namespace
} // namespace konnex::test
