#include "app/cli/commands.h"
#include "core/homework/written_proof.h"
#include "core/platform/files.h"
#include "core/session/saved_session.h"

#include <iostream>

namespace konnex::cli {
namespace {

struct ProofRequest {
    std::string file, output;
    std::string format = "text";
    std::vector<Setting> settings;
};

ExitStatus drawProof(const ProofRequest& request) {
    if (request.output.empty())
        throw BadInput("--to " + request.format, "this is written to a file", "Name the file with -o.");
    std::vector<std::string> words{"--view", request.format == "pdf" ? "written-proof" : "resolution-tree",
                                   "--output=" + request.output};
    for (const Setting& setting : request.settings)
        words.insert(words.end(), {"--" + setting.name, setting.value});
    words.insert(words.end(), {"--", request.file});
    handOverToDraw(std::move(words));
}

ExitStatus writeProofOf(const ProofRequest& request) {
    refuseToOverwrite(request.file, request.output);
    if (request.format == "pdf" || request.format == "tree")
        return drawProof(request);
    Source source = sourceOf(request.file);
    const bool wasSaved = isSavedSession(source);
    const std::unique_ptr<Session> session =
        startSessionWithinLimits(std::move(source), request.settings).session;
    for (const Diagnostic& warning : session->task().warnings)
        std::cerr << describe(warning);
    if (!wasSaved)
        searchForAProof(*session);
    const WrittenProof proof = writtenWorkOf(*session);
    const std::string text = (request.format == "latex"      ? latexOf
                              : request.format == "markdown" ? markdownOf
                                                             : plainTextOf)(proof.paper);
    if (request.output.empty())
        std::cout << text;
    else
        writeAtomically(request.output, text);
    return proof.isComplete || (wasSaved && session->task().sheet.isSet()) ? ExitStatus::Verdict
                                                                           : ExitStatus::Unknown;
}

} // namespace

Action declareProof(Arguments& arguments) {
    auto request = std::make_shared<ProofRequest>();
    arguments.addFile(request->file, true);
    arguments.addValue("--to", request->format,
                       "The format (default: text). tree is a picture, in the format of the output's ending",
                       {"text", "markdown", "latex", "pdf", "tree"});
    arguments.addValue("-o,--output", request->output, "The file to write (default: standard output)");
    arguments.addSettings(request->settings);
    return [request] { return writeProofOf(*request); };
}

} // namespace konnex::cli
