#include "app/cli/commands.h"
#include "app/draw_request.h"
#include "core/platform/process.h"

#include <unistd.h>

namespace konnex::cli {

void handOverToDraw(std::vector<std::string> words) {
    std::string helper = folderOfProgram() / "konnex-draw";
    std::vector<char*> pointers{helper.data()};
    for (std::string& word : words)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);
    execv(helper.c_str(), pointers.data());
    throw BadInput(helper, "cannot start the program that draws: " + std::generic_category().message(errno),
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
