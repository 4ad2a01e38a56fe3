// konnex-layout: reads a job on standard input and writes the corners of its boxes. Graphviz is not
// thread-safe and cannot be cancelled, so the window runs it here, where it can be killed.

#include "core/platform/process.h"
#include "views/layout/helper/graphviz.h"

#include <iostream>

int main() {
    using namespace konnex::layout;
    // The window and its search come first, and go on without a layout.
    konnex::lowerPriority();
    const std::optional<Job> job = readJob(std::cin);
    const auto corners = job ? layOut(*job) : std::nullopt;
    if (!corners) {
        std::cerr << (job ? "konnex-layout: Graphviz failed\n"
                          : "konnex-layout: this program is run by konnex-workbench\n");
        return 1;
    }
    write(std::cout, *corners);
    return 0;
}
