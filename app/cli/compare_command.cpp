#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/platform/files.h"
#include "core/platform/process.h"
#include "core/prover/experiment.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

#include <set>

namespace konnex::cli {
namespace {

struct CompareRequest {
    std::vector<std::string> files, controls;
    std::vector<Setting> settings;
    bool json = false, csv = false, latex = false;
    std::string plot, plotBy;
};

void printOneProblem(const Experiment& experiment) {
    std::size_t width = 7;
    for (const Control& control : experiment.controls())
        width = std::max(width, control.name.size());
    constexpr std::string_view columns = "{:<{}}  {:<19}{:>8}{:>9}{:>10}{:>9}{:>14}{:>12}{:>9}\n";
    std::string rows;
    for (std::size_t i = 0; i < experiment.controls().size(); ++i) {
        if (const std::optional<Comparison>& row = experiment.at(0, i).result) {
            const auto& [control, verdict, useful, seconds] = *row;
            rows += fmt::format(columns, control, width, nameOf(verdict.status), verdict.answers.size(),
                                verdict.steps, useful, verdict.steps - useful, verdict.peakClauses,
                                verdict.peakLinks, fmt::format("{:.3f}", seconds));
        }
    }
    if (!rows.empty())
        std::cout << fmt::format(columns, "Control", width, "Status", "Answers", "Steps", "In proof",
                                 "Wasted", "Peak clauses", "Peak links", "Seconds")
                  << rows;
}

void printAsJson(const Experiment& experiment, std::size_t file) {
    Json controls = Json::array();
    for (std::size_t i = 0; i < experiment.controls().size(); ++i) {
        const auto& [result, diagnostics] = experiment.at(file, i);
        Json& json = controls.emplace_back(Json{{"control", experiment.controls()[i].name}});
        if (!result) {
            const auto error = std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
            json["error"] = error != diagnostics.end() ? error->cause : "it was stopped";
            continue;
        }
        json.update(jsonOf(result->verdict, result->seconds));
        json["proof_steps"] = result->usefulSteps;
        json["wasted_steps"] = result->verdict.steps - result->usefulSteps;
    }
    printLine({{"file", experiment.files()[file]}, {"controls", controls}});
}

/// A single `--jobs` is for the trials, each of which then has one thread. Given more often, it is what is
/// compared.
std::size_t takeThreadsFrom(std::vector<Setting>& settings) {
    const auto jobs = std::ranges::find(settings, "jobs", &Setting::name);
    if (std::ranges::count(settings, "jobs", &Setting::name) != 1)
        return 1;
    Options options;
    setOption(options, jobs->name, jobs->value);
    settings.erase(jobs);
    return options.jobs;
}

std::vector<Control> controlsFor(const CompareRequest& request) {
    if (request.controls.empty())
        return controlsOf(request.settings);
    for (const Setting& setting : request.settings)
        if (std::ranges::count(request.settings, setting.name, &Setting::name) > 1)
            throw BadInput("--" + setting.name,
                           "beside --control an option is shared, so it can be given only once");
    std::vector<Control> controls(request.controls.size());
    std::ranges::transform(request.controls, controls.begin(),
                           [&](const std::string& own) { return controlFrom(own, request.settings); });
    return controls;
}

ExitStatus conduct(Experiment& experiment, std::size_t threads) {
    const std::size_t all = experiment.files().size() * experiment.controls().size();
    std::optional<Source> input;
    const auto read = [&](const std::string& file) {
        return file != "-" ? sourceOf(file) : input ? *input : input.emplace(sourceOf(file));
    };
    std::size_t finished = 0;
    std::set<std::string> told;
    ExitStatus worst = ExitStatus::Verdict;
    const auto done = [&](std::size_t file, std::size_t control) {
        const auto& [result, diagnostics] = experiment.at(file, control);
        for (const Diagnostic& diagnostic : diagnostics) {
            worst = diagnostic.severity == Severity::Error ? ExitStatus::BadInput : worst;
            if (told.insert(describe(diagnostic)).second)
                std::cerr << describe(diagnostic);
        }
        worst = std::max(worst, result ? exitStatusOf(result->verdict) : ExitStatus::Unknown);
        ++finished;
        if (result && experiment.files().size() > 1)
            std::cerr << fmt::format("[{}/{}] {}, {}: {}, {:.2f} s\n", finished, all,
                                     visibleInALine(experiment.files()[file]), result->control,
                                     nameOf(result->verdict.status), result->seconds);
    };
    experiment.run(threads, read, done, &watchForInterrupt());
    return finished == all ? worst : std::max(worst, ExitStatus::Unknown);
}

ExitStatus run(CompareRequest request) {
    if (int{request.json} + int{request.csv} + int{request.latex} > 1)
        throw BadInput("konnex", "compare takes one of --json, --csv and --latex at most");
    if (request.plot.empty() ? !request.plotBy.empty() : !request.plot.ends_with(".svg"))
        throw BadInput("--plot", "the plot needs a file whose name ends in .svg");
    for (const std::string& file : request.files)
        refuseToOverwrite(file, request.plot);
    const std::size_t threads = takeThreadsFrom(request.settings);
    Experiment experiment(request.files, controlsFor(request));
    const ExitStatus status = conduct(experiment, threads);
    for (std::size_t file = 0; request.json && file < request.files.size(); ++file)
        printAsJson(experiment, file);
    if (request.csv || request.latex)
        std::cout << (request.csv ? experiment.csv() : latexOf(experiment.paper()));
    else if (!request.json && request.files.size() > 1)
        std::cout << plainTextOf(experiment.paper());
    else if (!request.json)
        printOneProblem(experiment);
    const bool isBySteps = request.plotBy == "steps";
    if (!request.plot.empty())
        writeAtomically(request.plot, cactusPlot(experiment.curves(isBySteps ? Experiment::Cost::Steps
                                                                             : Experiment::Cost::Seconds),
                                                 request.files.size(), isBySteps ? "steps" : "seconds"));
    return status;
}

} // namespace

Action declareCompare(Arguments& arguments) {
    auto request = std::make_shared<CompareRequest>();
    arguments.addFiles(request->files);
    arguments.addValues(
        "--control", request->controls,
        "One control as a whole, such as '--strategy top-down --lemmas on'. Give it once for each");
    arguments.addFlag("--json", request->json, "Print one JSON object a file");
    arguments.addFlag("--csv", request->csv, "Print a line for each file and control, for a spreadsheet");
    arguments.addFlag("--latex", request->latex, "Print the tables as a LaTeX document");
    arguments.addValue("--plot", request->plot, "Write a cactus plot to this .svg file");
    arguments.addValue("--plot-by", request->plotBy, "The cost in the plot (default: seconds)",
                       {"seconds", "steps"});
    arguments.addSettings(request->settings);
    return [request] { return run(*request); };
}

} // namespace konnex::cli
