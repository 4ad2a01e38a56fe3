// konnex check and konnex assimilate.

#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/session/assimilation.h"
#include "core/syntax/source.h"
#include "core/syntax/unicode.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>

namespace konnex::cli {
namespace {

struct BeliefRequest {
    std::string file, sentence, givenUp, output;
    std::vector<Setting> settings;
    bool json = false;
};

Json jsonOfCitations(const std::vector<Citation>& citations) {
    Json list = Json::array();
    for (const Citation& citation : citations)
        list.push_back({{"line", citation.line}, {"text", citation.text}});
    return list;
}

ExitStatus runCheck(const BeliefRequest& request) {
    Budget budget;
    std::vector<Setting> settings = request.settings;
    settings.push_back({"properties", "off"}); // Here they are checked, and guide no search.
    const IntegrityReport report = checkIntegrity(loadAndWarn(request.file, settings, budget));
    Json violations = Json::array();
    for (const IntegrityReport::Violation& violation : report.violations)
        violations.push_back({{"line", violation.constraint.line},
                              {"instance", violation.instance},
                              {"assertions", jsonOfCitations(violation.assertions)}});
    if (request.json)
        printLine({{"violations", violations}, {"undecided", report.undecided.size()}});
    else
        for (const std::string& sentence : report.sentences())
            std::cout << sentence << "\n";
    return report.violations.empty() && report.undecided.empty() ? ExitStatus::Verdict : ExitStatus::Unknown;
}

ExitStatus runAssimilate(const BeliefRequest& request) {
    std::vector<std::uint32_t> lines;
    for (const std::string& line :
         std::vector<std::string>(absl::StrSplit(request.givenUp, ',', absl::SkipEmpty())))
        if (!absl::SimpleAtoi(line, &lines.emplace_back()))
            throw BadInput("konnex", "--give-up takes the numbers of lines, as in: 3,7");
    const Source source = sourceOf(request.file);
    const Assimilation result = assimilate(source, request.sentence, lines, request.settings);
    if (request.json) {
        printLine({{"case", result.name()},
                   {"message", result.sentence},
                   {"assumptions", jsonOfCitations(result.assumptions)}});
    } else {
        std::cout << result.sentence << "\n";
        for (const Citation& citation : result.assumptions)
            std::cout << "    line " << citation.line << ": " << citation.text << "\n";
    }
    if (!request.output.empty() && !result.revised)
        std::cerr << "konnex: nothing is written to " << visibleInALine(request.output) << "\n";
    else if (!request.output.empty() && !writeText(request.output, *result.revised, source.form()))
        std::cerr << "konnex: the file is written in UTF-8, because its own encoding lacks some characters\n";
    return result.outcome == Assimilation::Case::Unknown ? ExitStatus::Unknown : ExitStatus::Verdict;
}

std::shared_ptr<BeliefRequest> declareBeliefRequest(Arguments& arguments) {
    auto request = std::make_shared<BeliefRequest>();
    arguments.addFile(request->file, true);
    arguments.addFlag("--json", request->json, "Print the result as one JSON object");
    arguments.addSettings(request->settings);
    return request;
}

} // namespace

Action declareCheck(Arguments& arguments) {
    return [request = declareBeliefRequest(arguments)] { return runCheck(*request); };
}

Action declareAssimilate(Arguments& arguments) {
    const std::shared_ptr<BeliefRequest> request = declareBeliefRequest(arguments);
    arguments.addValue("SENTENCE", request->sentence, "A clause, or @assume and a formula", {}, true);
    arguments.addValue("--give-up", request->givenUp, "The lines of assumptions to do without, as in: 3,7");
    arguments.addValue("-o,--output", request->output, "Write the file with the sentence taken in");
    return [request] { return runAssimilate(*request); };
}

} // namespace konnex::cli
