#include "app/cli/commands.h"
#include "core/session/sheet.h"

#include <iostream>

namespace konnex::cli {

Action declareHandOut(Arguments& arguments) {
    auto file = std::make_shared<std::string>();
    auto output = std::make_shared<std::string>();
    arguments.addFile(*file, true);
    arguments.addValue("-o,--output", *output, "The file to write (default: standard output)");
    return [file, output] {
        refuseToOverwrite(*file, *output);
        const Source sheet = sourceOf(*file);
        Budget budget;
        for (const Task& part : loadEveryPart(sheet, {}, budget))
            warnAbout(part);
        const std::string copy = copyToHandOut(sheet);
        if (output->empty())
            std::cout << copy;
        else
            writeAtomically(*output, copy);
        return ExitStatus::Verdict;
    };
}

} // namespace konnex::cli
