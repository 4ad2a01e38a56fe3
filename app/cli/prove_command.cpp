#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/platform/memory.h"
#include "core/platform/process.h"
#include "core/session/prove.h"
#include "core/verdict/judge.h"
#include "core/verdict/model_writer.h"

#include <absl/strings/match.h>
#include <fmt/core.h>

namespace konnex::cli {
namespace {

struct ProveRequest {
    std::vector<std::string> files;
    std::vector<Setting> settings;
    bool json = false;
    bool proof = false;
};

void printJson(const std::string& file, const Outcome& outcome, double seconds, const HowRead& reading) {
    Json json = jsonOf(outcome.verdict, seconds);
    json["file"] = file;
    json["strategy"] = outcome.strategy;
    if (outcome.verdict.model)
        json["model"] = jsonOf(*outcome.verdict.model);
    if (!outcome.proofs.empty())
        json["proofs"] = outcome.proofs;
    if (!reading.notation.empty())
        json["reading"] = jsonOf(reading);
    printLine(json);
}

void printText(const std::string& name, const Outcome& outcome, bool tptp) {
    // For TPTP every line but the proof's is a comment, so that the whole output can be read as TPTP.
    const std::string_view margin = tptp && (!outcome.proofs.empty() || outcome.verdict.model) ? "% " : "";
    std::cout << margin << outcome.verdict.sentence << "\n";
    for (const WrittenAnswer& answer : outcome.verdict.answers)
        std::cout << margin << textOf(answer) << "\n";
    for (const std::string& answer : outcome.verdict.conditionalAnswers)
        std::cout << margin << answer << "\n";
    for (const std::string& witness : outcome.verdict.witnesses)
        std::cout << margin << witness << "\n";
    if (outcome.verdict.model)
        std::cout << textOf(*outcome.verdict.model, margin) << margin.substr(0, 1) << "\n";
    std::cout << fmt::format("% SZS status {} for {}\n", nameOf(outcome.verdict.status), name);
    for (const std::string& proof : outcome.proofs)
        std::cout << fmt::format(
            "% SZS output start CNFRefutation for {0}\n{1}% SZS output end CNFRefutation for {0}\n", name,
            proof);
    std::cout.flush();
}

/// One line on a terminal, which is rewritten as a long search goes on and wiped at its end.
class ProgressLine {
public:
    ProgressLine() = default;
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine() { std::cerr << (shown_ ? wipe : ""); }

    void show(const Pulse& pulse) {
        if (pulse.seconds < 1 || !isTerminal(stderr))
            return;
        std::cerr << wipe << textOf(pulse) << std::flush;
        shown_ = true;
    }

private:
    static constexpr const char* wipe = "\r\033[K";
    bool shown_ = false;
};

/// `inLine` says whether the program has left a line unfinished.
machine::Console consoleFor(const ProveRequest& request, bool& inLine) {
    machine::Console console;
    console.read = []() -> std::optional<std::string> {
        std::string line;
        return std::getline(std::cin, line) ? std::optional(line + "\n") : std::nullopt;
    };
    console.complain = [](std::string_view text) { std::cerr << text; };
    if (!request.json)
        console.write = [&inLine, terminal = isTerminal(stdout)](std::string_view text) {
            inLine = text.empty() ? inLine : !text.ends_with('\n');
            if (!(std::cout << text) || (terminal && !std::cout.flush()))
                throw LimitReached(Limit::Stopped);
        };
    return console;
}

ExitStatus proveFile(const std::string& file, const ProveRequest& request,
                     const std::atomic<bool>& interrupted, std::shared_ptr<void>& remains) {
    Budget budget({}, &interrupted);
    Outcome outcome;
    bool inLine = false;
    bool tptp = false;
    HowRead reading;
    try {
        Task task = loadAndWarn(file, request.settings, budget);
        task.console = consoleFor(request, inLine);
        tptp = task.notation.format == Format::Tptp;
        reading = task.reading;
        if (request.proof && absl::EndsWithIgnoreCase(file, ".kxs"))
            std::cerr << file
                      << ": note: this has searched afresh. konnex proof writes the session's own proof.\n";
        for (const std::string& line : request.json ? std::vector<std::string>() : linesOf(reading))
            std::cout << line << "\n";
        ProgressLine line;
        outcome = prove(task, budget, request.proof ? Proofs::Write : Proofs::Omit,
                        [&](const Pulse& pulse) { line.show(pulse); });
    } catch (const BadInput& bad) {
        std::cerr << bad.what();
        return ExitStatus::BadInput;
    } catch (const LimitReached& reached) {
        outcome.verdict = judge(reached.limit());
    } catch (const std::bad_alloc&) {
        outcome.verdict = judge(Limit::Memory);
    }
    std::cout << (inLine ? "\n" : "");
    if (request.json)
        printJson(file, outcome, budget.seconds(), reading);
    else
        printText(file == "-" ? "stdin" : taskNameOf(file), outcome, tptp);
    remains = std::move(outcome.remains);
    return exitStatusOf(outcome.verdict);
}

ExitStatus proveAll(const ProveRequest& request) {
    const std::atomic<bool>& interrupted = watchForInterrupt();
    // The last search is left to the operating system, which frees it far sooner.
    static auto* const remains = new std::shared_ptr<void>();
    ExitStatus worst = ExitStatus::Verdict;
    for (const std::string& file : request.files) {
        if (std::exchange(*remains, nullptr))
            releaseFreeMemory(); // Or it would count against the next file's memory limit.
        worst = std::max(worst, proveFile(file, request, interrupted, *remains));
        if (interrupted)
            break;
    }
    return worst;
}

} // namespace

Action declareProve(Arguments& arguments) {
    auto request = std::make_shared<ProveRequest>();
    arguments.addFiles(request->files);
    arguments.addFlag("--json", request->json, "Print one JSON object a file");
    arguments.addFlag("--proof", request->proof, "Print the derivation; for TPTP input, as TSTP");
    arguments.addSettings(request->settings);
    return [request] { return proveAll(*request); };
}

} // namespace konnex::cli
