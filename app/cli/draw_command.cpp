#include "app/cli/commands.h"
#include "app/draw_request.h"
#include "core/platform/process.h"

#include <unistd.h>

namespace konnex::cli {

Action declareDraw(Arguments& arguments) {
    auto request = std::make_shared<DrawRequest>();
    request->declare(arguments);
    return [request, arguments]() -> ExitStatus {
        std::string helper = folderOfProgram() / "konnex-draw";
        std::vector<char*> words(arguments.words().begin() + 1, arguments.words().end());
        words.front() = helper.data();
        words.push_back(nullptr);
        execv(helper.c_str(), words.data());
        throw BadInput(helper,
                       "cannot start the program that draws: " + std::generic_category().message(errno),
                       "It is built with the workbench, and needs Qt but no display.");
    };
}

} // namespace konnex::cli
