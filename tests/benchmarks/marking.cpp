#include "core/session/saved_session.h"
#include "tests/benchmarks/measure.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>

#include <iostream>

namespace konnex::benchmark {

// The peer is the loop over `konnex step` that a marker would otherwise write.
void benchmarkMarking(const std::vector<std::string>& /*arguments*/) {
    constexpr int students = 300;
    const std::string problem = KONNEX_SOURCE_DIR "/samples/homework/07-three-pigeons.txt";
    test::Scratch scratch;
    Session solver(load(Source::fromFile(problem)));
    solver.execute(command::Auto{command::Auto::untilTheEnd});
    Session student(load(Source::fromFile(problem)));
    for (std::size_t position = 1; position <= solver.position(); ++position)
        student.execute(commandFor(solver.history()[position].move.value()));
    test::run(student, "goto 0; auto");
    std::vector<std::string> command{"konnex", "mark", "--csv", problem};
    for (int i = 0; i < students; ++i)
        command.push_back(scratch.write(fmt::format("{}.kxs", i), writeSession(student)));
    const Measurement own = measure(command);
    const Measurement loop =
        measure({"sh", "-c",
                 "for f in " + scratch.path() + "*.kxs; do konnex step --json $f </dev/null; done; true"});
    std::cout << fmt::format("| Sessions | Steps in each | `mark` | A loop of `step` | Ratio "
                             "|\n|---|---|---|---|---|\n| {} | {} | {:.2f} s | {:.2f} s | {:.2f} |\n",
                             std::ranges::count(own.output, '\n') - 1, 2 * solver.position(), own.seconds,
                             loop.seconds, own.seconds / loop.seconds);
}

} // namespace konnex::benchmark
