#include "core/session/sheet.h"
#include "tests/benchmarks/measure.h"
#include "tests/support/helpers.h"
#include "tests/support/solver.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>
#include <random>

namespace konnex::benchmark {
namespace {

/// Gives up on a third of the parts, after a few steps, of which some lead nowhere.
std::string workOfAStudent(const Source& sheet, std::mt19937& random) {
    OpenedSession opened = startSession(sheet, {});
    for (const std::string& part : std::vector(opened.session->task().sheet.parts)) {
        opened = turnToPart(*opened.session, {}, part);
        Session& session = *opened.session;
        const bool givesUp = random() % 3 == 0;
        test::workOn(session, givesUp ? random() % 5 : 30, test::linesFor(session.task()));
        for (int tries = 0; givesUp && tries < 10; ++tries)
            session.execute(command::Combine{ClauseId(1 + random() % 12), ClauseId(1 + random() % 12)});
    }
    return writeSession(*opened.session);
}

} // namespace

// The peer is the loop over `konnex step` that a marker would otherwise write, which only opens each part.
void benchmarkMarking(const std::vector<std::string>& /*arguments*/) {
    constexpr int students = 300;
    constexpr int waysOfWorking = 30;
    std::mt19937 random(1);
    std::cout << "| 300 sessions on | Parts | `mark` | A loop of `step` | Ratio |\n|---|--:|--:|--:|--:|\n";
    for (const char* name :
         {"1-propositions.txt", "2-unification.txt", "3-quantifiers.txt", "4-programs.txt"}) {
        const Source sheet = Source::fromFile(KONNEX_SOURCE_DIR "/samples/sheets/" + std::string(name));
        const std::vector<std::string> parts = startSession(sheet, {}).session->task().sheet.parts;
        test::Scratch scratch;
        std::vector<std::string> works;
        for (int i = 0; i < students; ++i)
            scratch.write(fmt::format("{}.kxs", i), i < waysOfWorking
                                                        ? works.emplace_back(workOfAStudent(sheet, random))
                                                        : works[i % waysOfWorking]);
        const std::string commands =
            scratch.write("commands", fmt::format("part {}\n", fmt::join(parts, "\npart ")));
        const Measurement own = measure({"konnex", "mark", "--csv", sheet.name(), scratch.path()});
        const Measurement loop = measure(
            {"sh", "-c",
             "for f in " + scratch.path() + "*.kxs; do konnex step --json $f <" + commands + "; done; true"});
        std::cout << fmt::format("| {} | {} | {:.2f} s | {:.2f} s | {:.2f} |\n", name, parts.size(),
                                 own.seconds, loop.seconds, own.seconds / loop.seconds)
                  << std::flush;
    }
}

} // namespace konnex::benchmark
