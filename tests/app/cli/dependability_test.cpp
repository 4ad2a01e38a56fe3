#include "core/platform/memory.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>
#include <unistd.h>

namespace konnex::test {
namespace {

const std::string endlessCounting = "N(0)\nN(s(x)) <- N(x)\n<- N(x)\n";

/// Root may write anywhere, unless it gives that up.
std::string asAUser() {
    return geteuid() == 0 ? "setpriv --bounding-set=-dac_override " : "";
}

TEST(Dependability, AKillDuringASaveLeavesAWholeFile) {
    Scratch scratch;
    const std::string problem = scratch.write("count.kx", endlessCounting + "@control --answers all");
    const std::string saved = scratch.path("count.kxs");
    const std::string commands =
        scratch.write("commands", "auto 300\n" + repeated("save " + saved + "\n", 100'000));
    for (int round = 0; round < 5; ++round) {
        shell(fmt::format("rm -f {2}; konnex step {0} <{1} >/dev/null & while [ ! -e {2} ] && kill -0 $!; do "
                          "sleep 0.01; done; sleep 0.0{3}; kill -9 $!; wait",
                          problem, commands, saved, round));
        EXPECT_THAT(shell("konnex step --json " + saved).out, HasSubstr(R"("steps":300)"));
    }
}

TEST(Dependability, AFullDiskIsNamedAndTheOldFileStays) {
    Scratch scratch;
    const std::string problem = scratch.write("happy.kx", happy + "% " + repeated("long ", 2000));
    const std::string saved = scratch.write("old.kxs", "old");
    EXPECT_THAT(shell("ulimit -f 4; konnex step " + problem, "save " + saved + "\n").out,
                HasSubstr("cannot write the file: File too large"));
    EXPECT_EQ(textOfFile(saved), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 2);
    EXPECT_THAT(shell("konnex step " + problem, "save /dev/full\n").out,
                HasSubstr("No space left on device"));
    const Finished printing = shell("konnex prove " + problem + " >/dev/full");
    EXPECT_EQ(printing.status, 2);
    EXPECT_THAT(printing.err, HasSubstr("cannot write to standard output: No space left on device"));
}

TEST(Dependability, AReadOnlyFolderIsNamed) {
    Scratch scratch;
    const std::string problem = scratch.write("happy.kx", happy);
    const Finished run = shell(
        fmt::format("chmod a-w {0}; {1}konnex step {2}; chmod u+w {0}", scratch.path(), asAUser(), problem),
        "save " + scratch.path("new.kxs") + "\nauto\n");
    EXPECT_THAT(run.out, AllOf(HasSubstr("cannot write the file: Permission denied"),
                               HasSubstr("u = Bob or u = John")))
        << run.err;
}

TEST(Dependability, AProblemSurvivesAFullDiskAReadOnlyFolderAndAKill) {
    Scratch scratch;
    const std::string old = "P\r\n" + repeated("% A long comment.\r\n", 200'000);
    const std::string file = scratch.write("a.kx", old);
    const std::string revise = fmt::format("konnex assimilate {0} Q -o {0}", file);
    EXPECT_THAT(shell("ulimit -f 4; " + revise).err, HasSubstr("File too large"));
    EXPECT_THAT(
        shell(fmt::format("chmod a-w {0}; {1}{2}; chmod u+w {0}", scratch.path(), asAUser(), revise)).err,
        HasSubstr("Permission denied"));
    EXPECT_TRUE(textOfFile(file) == old);

    shell(revise);
    const std::string revised = textOfFile(file);
    EXPECT_TRUE(revised.starts_with(old) && revised.ends_with("\r\n") && revised.size() > old.size());
    for (int round = 0; round < 5; ++round) {
        scratch.write("a.kx", old);
        shell(fmt::format("rm -f {1}.konnex-*; {0} & while kill -0 $!; do for draft in {1}.konnex-*; do [ -e "
                          "$draft ] && kill -9 $!; done; done; wait",
                          revise, scratch.path()));
        EXPECT_TRUE(textOfFile(file) == old || textOfFile(file) == revised);
    }
}

TEST(Dependability, ControlCharactersNeverReachTheTerminal) {
    Scratch scratch;
    const std::string file =
        scratch.write("a\x1B[2J\n\x9B.kx", "@title \x07\nP('\x1B]0;x\x07\xC2\x9B\x7F')\n<- P(u), Q\nQ\nQ(A)");
    for (const char* command :
         {"prove --proof", "prove --json", "step", "convert", "proof", "profile --no-advice", "compile",
          "compare", "prove --no-such-option", "assimilate '\x1B'"}) {
        const Finished run = shell(fmt::format("konnex {} '{}'", command, file), "auto\n\x1B\n");
        for (const char* raw : {"\x1B", "\x07", "\x9B", "\x7F", "[2J\n"})
            EXPECT_THAT(run.out + run.err, Not(HasSubstr(raw))) << command;
    }
    const std::string answer = R"(u = '\u001b]0;x\u0007\u009b\u007f')";
    EXPECT_THAT(shell("konnex prove '" + file + "'").out,
                AllOf(HasSubstr(answer), HasSubstr(R"(for a\u001b[2J\u000a\x9b)")));
    EXPECT_THAT(shell("konnex convert '" + file + "' | konnex prove -").out, HasSubstr(answer));
    EXPECT_THAT(shell("konnex prove --format prolog -", "?- write('\\e[1m').").out,
                testing::StartsWith("\x1B[1m"))
        << "a program's own output is its own affair";
}

TEST(Dependability, PathsMayHaveSpacesAndOtherScripts) {
    Scratch scratch;
    const std::string problem = scratch.write("λογική 論理 1.kx", happy);
    const std::string saved = scratch.path("сеанс 1.kxs");
    shell("LC_ALL=C konnex step '" + problem + "'", "auto\nsave " + saved + "\n");
    EXPECT_THAT(shell("konnex step '" + saved + "'").out, HasSubstr("u = Bob or u = John"));
}

TEST(Dependability, ADecimalCommaChangesNothing) {
    Scratch scratch;
    ASSERT_EQ(shell("localedef -i de_DE -f UTF-8 " + scratch.path("de_DE.UTF-8")).status, 0);
    const std::string german = "export LOCPATH=" + scratch.path() + " LC_ALL=de_DE.UTF-8; ";
    ASSERT_EQ(shell(german + "env printf %.1f 1").out, "1,0");
    EXPECT_THAT(shell(german + "konnex prove --format prolog --time-limit 599.5 -", "?- X is 1.5 * 3.").out,
                HasSubstr("X = 4.5"));
    if (!std::filesystem::exists(KONNEX_BIN_DIR "/konnex-draw"))
        return;
    for (const char* ending : {"svg", "tex", "dot"}) {
        const std::string draw =
            fmt::format("konnex draw - -o {0}.{1} && cat {0}.{1}", scratch.path("picture"), ending);
        EXPECT_EQ(shell(german + draw, happy).out, shell("export LC_ALL=C.UTF-8; " + draw, happy).out)
            << ending;
    }
}

TEST(Dependability, AClosedPipeEndsTheRun) {
    for (const char* signals : {"", "trap '' PIPE; "})
        EXPECT_EQ(shell(std::string(signals) + "konnex prove --format prolog --time-limit 6000 - | head -c 3",
                        "?- repeat, write(a), fail.")
                      .out,
                  "aaa");
}

TEST(Dependability, EveryLimitGivesAVerdictWhenAddressSpaceIsShort) {
    if (hasAddressSanitizer)
        GTEST_SKIP() << "AddressSanitizer reserves terabytes";
    if (!canMeasureMemory())
        GTEST_SKIP() << "this build has no memory limit";
    const std::string equations = "Less(x,s(x))\nLess(x,z) <- Less(x,y), Less(y,z)\n<- "
                                  "Less(x,x)\nF(F(x,y),F(x,z)) = F(x,F(s(y),z))\n<- F(A,B) = A\n";
    const std::string growing =
        "P(x) <- P(f(x)), P(g(x))\nP(f(x)) <- P(x), Q(x)\nP(f(f(A)))\nQ(g(x))\n<- P(B)\n";
    const std::vector<std::pair<std::string, std::string>> searches{
        {equations, ""},
        {equations, "--jobs 8"},
        {equations, "--strategy ordered"},
        {growing, "--strategy top-down --purity off --subsumption off --loops off"},
        {growing, "--strategy operators"},
        {growing, "--strategy top-down --split on --purity off"},
        {"p(X) :- p(s(X)), p(X).\n?- p(0).", ""}};
    for (const auto& [text, options] : searches) {
        for (const char* limit :
             {"--time-limit 0.2", "--max-steps 300", "--memory-limit 20", "--time-limit 4"}) {
            const Finished run =
                shell(fmt::format("ulimit -v 60000; konnex prove - {} {}", options, limit), text);
            EXPECT_EQ(run.status, 1) << options << " " << limit << run.err;
            EXPECT_THAT(run.out, HasSubstr("limit was reached")) << options << " " << limit;
        }
    }
}

TEST(Dependability, TakesTenTimesTheUsualSize) {
    std::string facts;
    std::string formulas;
    for (int i = 0; i < 20'000; ++i) {
        facts += fmt::format("edge({},{}).\n", i, i + 1);
        formulas +=
            fmt::format("fof(a{0}, axiom, ![X]: (p{0}(X) => ?[Y]: (p{1}(Y) & f{0}(X) = Y))).\n", i, i + 1);
    }
    const std::string program = facts + "path(X,X).\npath(X,Z) :- edge(X,Y), path(Y,Z).\n?- path(0,20000).";
    for (const char* strategy : {"prolog", "operators", "top-down"})
        EXPECT_EQ(verdictOf(program, std::string("--strategy ") + strategy, "big.pl").status,
                  Status::Unsatisfiable)
            << strategy;
    EXPECT_EQ(verdictOf(formulas + "fof(c, conjecture, p7(a) => ?[X]: p10(X)).", "", "big.p").status,
              Status::Theorem);
}

} // namespace

} // namespace konnex::test
