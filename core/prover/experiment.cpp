#include "core/prover/experiment.h"

#include "core/platform/memory.h"
#include "core/syntax/unicode.h"

#include <absl/strings/str_split.h>
#include <absl/strings/strip.h>
#include <fmt/format.h>

#include <mutex>
#include <thread>

namespace konnex {
namespace {

Experiment::Trial trialOf(const std::function<Source()>& read, const Control& control,
                          const std::atomic<bool>* stop) {
    Experiment::Trial trial;
    try {
        Budget budget({}, stop);
        Outcome outcome;
        if (const std::optional<Limit> limit = limitReachedBy([&] {
                const Task task = load(read(), control.settings, budget);
                trial.diagnostics = task.warnings;
                outcome = prove(task, budget, Proofs::Count);
            })) {
            outcome.verdict.status = limit == Limit::Time ? Status::Timeout : Status::ResourceOut;
            outcome.verdict.sentence = fmt::format("Unknown: {}.", LimitReached(*limit).what());
        }
        if (stop == nullptr || !*stop)
            trial.result = {control.name, std::move(outcome.verdict), outcome.usefulSteps, budget.seconds()};
    } catch (const BadInput& bad) {
        trial.diagnostics = bad.diagnostics();
    }
    releaseFreeMemory(); // Or it would count against the next trial's limit.
    return trial;
}

std::string statusOfTrial(const Experiment::Trial& trial) {
    if (trial.result)
        return std::string(nameOf(trial.result->verdict.status));
    return std::ranges::count(trial.diagnostics, Severity::Error, &Diagnostic::severity) > 0 ? "Error"
                                                                                             : "NotTried";
}

} // namespace

Control controlFrom(const std::string& options, std::vector<Setting> shared) {
    const std::vector<std::string> parts = absl::StrSplit(" " + options, " --");
    if (parts.size() == 1 || !absl::StripAsciiWhitespace(parts.front()).empty())
        throw BadInput("--control", "'" + visibleInALine(options) + "' does not start with an option",
                       "Write, for example: --control '--strategy top-down --lemmas on'");
    Control control{std::move(shared), ""};
    for (const std::string& part : std::span(parts).subspan(1)) {
        const std::size_t end = std::min(part.find_first_of(" ="), part.size());
        absl::string_view value =
            absl::StripAsciiWhitespace(absl::string_view(part).substr(std::min(end + 1, part.size())));
        if (value.size() > 1 && value.front() == value.back() &&
            (value.front() == '"' || value.front() == '\''))
            value = value.substr(1, value.size() - 2);
        const Setting& setting =
            control.settings.emplace_back(Setting{part.substr(0, end), std::string(value)});
        if (std::optional<std::string> fault = checkSetting(setting))
            throw BadInput("--control", std::move(*fault));
        control.name += (control.name.empty() ? "" : ", ") +
                        (setting.name == "strategy" ? "" : setting.name + " ") + setting.value;
    }
    return control;
}

Experiment::Experiment(std::vector<std::string> files, std::vector<Control> controls)
    : files_(std::move(files)), controls_(std::move(controls)), trials_(files_.size() * controls_.size()) {}

void Experiment::run(std::size_t threads, const std::function<Source(const std::string&)>& read,
                     const std::function<void(std::size_t, std::size_t)>& done,
                     const std::atomic<bool>* stop) {
    std::mutex mutex;
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t own = next++; own < trials_.size() && (stop == nullptr || !*stop); own = next++) {
            const auto text = [&] {
                const std::scoped_lock lock(mutex);
                return read(files_[own / controls_.size()]);
            };
            trials_[own] = trialOf(text, controls_[own % controls_.size()], stop);
            const std::scoped_lock lock(mutex);
            done(own / controls_.size(), own % controls_.size());
        }
    };
    std::vector<std::jthread> helpers;
    try {
        while (helpers.size() + 1 < std::min(threads, trials_.size()))
            helpers.emplace_back(work);
    } catch (const std::system_error&) {
        // The system has no room for another thread, so fewer share the work.
    }
    work();
}

std::size_t Experiment::solversOf(std::size_t file) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        std::span(trials_).subspan(file * controls_.size(), controls_.size()), &Trial::isSolved));
}

std::vector<std::string> Experiment::summaryOf(std::size_t control) const {
    std::size_t solved = 0;
    std::size_t alone = 0;
    std::uint64_t steps = 0;
    double seconds = 0;
    for (std::size_t file = 0; file < files_.size(); ++file) {
        const Trial& trial = at(file, control);
        solved += trial.isSolved() ? 1 : 0;
        alone += trial.isSolved() && solversOf(file) == 1 ? 1 : 0;
        if (trial.result && solversOf(file) == controls_.size()) {
            steps += trial.result->verdict.steps;
            seconds += trial.result->seconds;
        }
    }
    return {std::string(1, static_cast<char>('A' + control % 26)) +
                (control < 26 ? "" : std::to_string(control / 26)),
            controls_[control].name,
            grouped(solved),
            grouped(alone),
            grouped(steps),
            fmt::format("{:.3f}", seconds)};
}

Paper Experiment::paper() const {
    using Kind = Paper::Block::Kind;
    Paper::Block summary{Kind::Table, "", {{"", "Control", "Solved", "By it alone", "Steps", "Seconds"}}};
    Paper::Block details{Kind::Table, "", {{"Problem"}}};
    for (std::size_t control = 0; control < controls_.size(); ++control)
        details.rows.front().push_back(summary.rows.emplace_back(summaryOf(control)).front());
    std::size_t common = 0;
    for (std::size_t file = 0; file < files_.size(); ++file) {
        common += solversOf(file) == controls_.size() ? 1 : 0;
        std::vector<std::string>& row = details.rows.emplace_back(1, visibleInALine(files_[file]));
        for (const Trial& trial : std::span(trials_).subspan(file * controls_.size(), controls_.size()))
            row.push_back(trial.result && trial.isSolved() ? grouped(trial.result->verdict.steps)
                                                           : statusOfTrial(trial));
    }
    return {
        fmt::format("{} under {}", counted(files_.size(), "problem"), counted(controls_.size(), "control")),
        {std::move(summary),
         {Kind::Paragraph,
          fmt::format("The steps and the seconds are summed over the {} that every control solves.",
                      counted(common, "problem"))},
         {Kind::Heading, "The steps to a verdict"},
         std::move(details)}};
}

std::string Experiment::csv() const {
    std::string text = "file,control,status,answers,steps,proof_steps,peak_clauses,peak_links,seconds\n";
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        std::vector cells{files_[i / controls_.size()], controls_[i % controls_.size()].name,
                          statusOfTrial(trials_[i])};
        if (const std::optional<Comparison>& result = trials_[i].result) {
            const Verdict& verdict = result->verdict;
            for (const std::uint64_t count : std::initializer_list<std::uint64_t>{
                     verdict.answers.size(), verdict.steps, result->usefulSteps, verdict.peakClauses,
                     verdict.peakLinks})
                cells.push_back(std::to_string(count));
            cells.push_back(fmt::format("{:.6f}", result->seconds));
        }
        cells.resize(9);
        text += csvLineOf(std::move(cells));
    }
    return text;
}

std::vector<CactusCurve> Experiment::curves(Cost cost) const {
    std::vector<CactusCurve> all(controls_.size());
    for (std::size_t i = 0; i < trials_.size(); ++i) {
        CactusCurve& curve = all[i % controls_.size()];
        curve.name = controls_[i % controls_.size()].name;
        if (const std::optional<Comparison>& result = trials_[i].result; result && trials_[i].isSolved())
            curve.costs.push_back(cost == Cost::Seconds ? result->seconds
                                                        : static_cast<double>(result->verdict.steps));
    }
    return all;
}

} // namespace konnex
