#include "app/cli/commands.h"
#include "app/draw_request.h"
#include "core/platform/process.h"

namespace konnex::cli {

void handOverToDraw(std::vector<std::string> words) {
    const std::filesystem::path helper = folderOfProgram() / "konnex-draw";
    const std::error_code failure = becomeProgram(helper, std::move(words));
    throw BadInput(helper.string(), "cannot start the program that draws: " + failure.message(),
                   "It is built with the workbench, and needs Qt but no display.");
}

Action declareDraw(Arguments& arguments) {
    auto request = std::make_shared<DrawRequest>();
    request->declare(arguments);
    return [request, arguments]() -> ExitStatus {
        handOverToDraw({arguments.words().begin() + 2, arguments.words().end()});
    };
}

} // namespace konnex::cli
