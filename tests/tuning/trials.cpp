#include "tests/tuning/trials.h"

#include "core/platform/cores.h"
#include "core/prover/engines.h"
#include "core/prover/load.h"
#include "core/superposition/saturation_options_text.h"

#include <fmt/format.h>

#include <fstream>
#include <future>
#include <sstream>

namespace konnex::tuning {

Sample::Sample(const std::filesystem::path& file, bool kept)
    : name(file.filename().string()), task(load(Source::fromFile(file.string()), {})),
      features(task.problem) {
    // It goes by the name, so that it stays the same when problems are added.
    for (const char letter : name)
        fold = (fold * 31 + static_cast<unsigned char>(letter)) % 1'000'003;
    fold = kept ? foldCount : fold % foldCount;
}

Trials::Trials(std::filesystem::path log, std::span<const std::string> files) : log_(std::move(log)) {
    std::vector<std::optional<Sample>> loaded(files.size());
    forEachOnAllCores(files.size(), [&](std::size_t i) {
        constexpr std::string_view mark = "kept ";
        const bool isKept = files[i].starts_with(mark);
        loaded[i].emplace(files[i].substr(isKept ? mark.size() : 0), isKept);
    });
    std::map<std::string, std::size_t> indexes;
    for (std::optional<Sample>& sample : loaded)
        if (sample->features.allowsEveryMethod() && indexes.emplace(sample->name, samples_.size()).second)
            samples_.push_back(std::move(*sample));

    std::ifstream lines(log_);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::string name;
        std::string search;
        Trial trial;
        words >> std::quoted(name) >> trial.solved >> trial.hasEnded >> trial.seconds >> trial.work >>
            trial.generation >> std::ws;
        // A line that was cut short has no end mark.
        if (std::getline(words, search, ';') && !words.eof() && indexes.contains(name))
            samples_[indexes.at(name)].trials[search] = trial;
    }
}

void Trials::note(Sample& sample, const std::string& search, const Trial& trial) {
    const std::lock_guard lock(mutex_);
    std::ofstream log(log_, std::ios::app);
    log << '\n'
        << std::quoted(sample.name)
        << fmt::format(" {:d} {:d} {:.4f} {} {} {};", trial.solved, trial.hasEnded, trial.seconds, trial.work,
                       trial.generation, search);
    if (!log.flush())
        throw std::runtime_error("cannot write " + log_.string());
    sample.trials[search] = trial;
}

Trial run(const Sample& sample, const PlannedSearch& planned, double seconds) {
    const Budget budget({.seconds = seconds});
    const std::unique_ptr<Engine> engine = makeEngine(setupFor(sample.task, planned, budget));
    limitReachedBy([&] { engine->takeTurn(~std::uint64_t{0} / 2); });
    if (engine->evidence().ending().exhausted == Incompleteness::FailedCheck)
        throw std::logic_error(
            fmt::format("{} has failed its check, with {}", sample.name, textOf(planned.tuning)));
    return {engine->hasWon(), engine->hasEnded(), budget.seconds(), engine->budget().work()};
}

void forEachOnAllCores(std::size_t count, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::future<void>> workers;
    for (std::size_t i = 0; i < coreCount(); ++i)
        workers.push_back(std::async(std::launch::async, [&] {
            for (std::size_t own = next++; own < count; own = next++)
                work(own);
        }));
    for (std::future<void>& worker : workers)
        worker.get();
}

} // namespace konnex::tuning
