#include "core/prover/plan.h"
#include "core/prover/portfolio.h"
#include "core/superposition/saturation_options_text.h"
#include "tests/tuning/exploring.h"
#include "tests/tuning/scheduling.h"

#include <absl/strings/numbers.h>
#include <fmt/format.h>

#include <fstream>
#include <iostream>
#include <regex>

namespace konnex::tuning {
namespace {

constexpr std::string_view usage = R"(usage: konnex-tune FOLDER ACTION... < PROBLEMS
PROBLEMS names a file on each line, after the word `kept` if it must not be lost. FOLDER holds all that is found
out, so that runs add up. The actions are:
  explore SECONDS LIMIT   try new tunings for so long, each for up to LIMIT seconds on a problem
  learn                   learn new guides from the proofs
  confirm SECONDS         fill in the trials that the best schedule rests on
  without WORDS SECONDS   say how many problems the built-in schedule solves with some words of its tunings
                          struck out. WORDS is a regular expression
  write FOLDER            write schedule.txt and guide.txt there
)";

void writeTo(const std::filesystem::path& file, const std::string& text) {
    if (!(std::ofstream(file) << text << std::flush))
        throw std::runtime_error("cannot write " + file.string());
}

void writeResources(Workshop& workshop, const std::filesystem::path& folder) {
    const std::vector<Sample>& samples = workshop.trials().samples();
    const Caution caution = bestCaution(samples);
    std::cout << fmt::format(
        "Unseen folds: {:.1f} of {}, with slack {}, repeat {}, kinship {} and toll {}.\n",
        unseenSolved(samples, caution), std::ssize(samples) - std::ranges::count_if(samples, &Sample::isKept),
        caution.slack, caution.repeat, caution.kinship, caution.toll);
    writeTo(folder / "schedule.txt", scheduleFrom(samples, caution));
    writeTo(folder / "guide.txt", workshop.finalGuide().text());
}

void reportWithout(Workshop& workshop, const std::string& words, double seconds) {
    const std::regex struck(words);
    const std::vector<Sample>& samples = workshop.trials().samples();
    std::atomic<std::size_t> solved = 0;
    forEachOnAllCores(samples.size(), [&](std::size_t i) {
        const Task& task = samples[i].task;
        std::vector<PlannedSearch> plan = planFor(task.options, task, task.problem);
        for (PlannedSearch& planned : plan)
            if (!planned.stages.empty())
                planned.tuning = tuningIn(std::regex_replace(textOf(planned.tuning), struck, ""));
        Portfolio portfolio(task, std::move(plan), Budget({.seconds = seconds}), {});
        portfolio.play();
        solved += portfolio.best() != nullptr && portfolio.best()->hasWon() ? 1 : 0;
    });
    std::cout << fmt::format("{} of {} without {}\n", solved.load(), samples.size(), words) << std::flush;
}

/// Throws std::invalid_argument before anything is done.
std::vector<std::function<void(Workshop&)>> actionsIn(std::span<const std::string> words) {
    const auto word = [&] {
        if (words.empty())
            throw std::invalid_argument("an argument is missing");
        return std::exchange(words, words.subspan(1)).front();
    };
    const auto seconds = [&] {
        double value = 0;
        if (const std::string text = word(); !absl::SimpleAtod(text, &value) || !(value > 0))
            throw std::invalid_argument(text + " is not a number of seconds");
        return value;
    };
    std::vector<std::function<void(Workshop&)>> actions;
    do {
        if (const std::string action = word(); action == "explore")
            actions.emplace_back([times = std::array{seconds(), seconds()}](Workshop& workshop) {
                explore(workshop, times[0], times[1], std::cout);
            });
        else if (action == "learn")
            actions.emplace_back([](Workshop& workshop) { workshop.learn(std::cout); });
        else if (action == "confirm")
            actions.emplace_back(
                [time = seconds()](Workshop& workshop) { confirm(workshop, time, std::cout); });
        else if (const std::string struck = action == "without" ? word() : ""; !struck.empty())
            actions.emplace_back(
                [struck, time = seconds()](Workshop& workshop) { reportWithout(workshop, struck, time); });
        else if (action == "write")
            actions.emplace_back([folder = word()](Workshop& workshop) { writeResources(workshop, folder); });
        else
            throw std::invalid_argument("there is no action " + action);
    } while (!words.empty());
    return actions;
}

} // namespace
} // namespace konnex::tuning

int main(int argc, char** argv) {
    using namespace konnex::tuning;
    const std::vector<std::string> arguments(argv + std::min(argc, 2), argv + argc);
    try {
        const auto actions = actionsIn(arguments);
        std::vector<std::string> problems;
        for (std::string line; std::getline(std::cin, line);)
            problems.push_back(line);
        Workshop workshop(argv[1], problems);
        for (const auto& action : actions)
            action(workshop);
        return 0;
    } catch (const std::invalid_argument& misuse) {
        std::cerr << "konnex-tune: " << misuse.what() << "\n" << usage;
        return 2;
    } catch (const std::exception& failure) {
        std::cerr << "konnex-tune: " << failure.what() << "\n";
        return 1;
    }
}
