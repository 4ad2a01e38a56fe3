#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/question/determinism.h"

namespace konnex::cli {
namespace {

struct ModesRequest {
    std::string file;
    std::vector<Setting> settings;
    bool json = false;
};

ExitStatus run(const ModesRequest& request) {
    Budget budget;
    Task task = loadAndWarn(request.file, request.settings, budget);
    if (task.impurity)
        throw BadInput({*task.impurity});
    const ModeReport report =
        testDeterminism(task.problem.terms, task.problem, {task.problem.terms, task.notation});
    if (request.json) {
        Json faults = Json::array();
        for (const ModeFault& fault : report.faults)
            faults.push_back(
                {{"clause", numberOf(fault.clause)}, {"variable", fault.variable}, {"message", fault.text}});
        printLine(
            {{"deterministic", report.faults.empty()}, {"faults", faults}, {"reordered", report.reordered}});
    } else {
        for (const std::string& sentence : sentencesOf(report))
            std::cout << sentence << "\n";
    }
    return report.faults.empty() ? ExitStatus::Verdict : ExitStatus::Unknown;
}

} // namespace

Action declareModes(Arguments& arguments) {
    auto request = std::make_shared<ModesRequest>();
    arguments.addFile(request->file, true);
    arguments.addFlag("--json", request->json, "Print the result as one JSON object");
    arguments.addSettings(request->settings);
    return [request] { return run(*request); };
}

} // namespace konnex::cli
