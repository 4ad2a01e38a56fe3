#pragma once

#include "app/arguments.h"

namespace konnex {

/// The arguments of `konnex draw`. The command line has no Qt, so it only checks them, and hands them to
/// `konnex-draw`.
struct DrawRequest {
    void declare(Arguments& arguments) {
        arguments.addFile(file, true);
        arguments.addValue("--view", view,
                           "The picture (default: graph). run is the steps in turn, as .pdf or .html. A "
                           "lesson gives slides, or a handout",
                           {"graph", "map", "neighbourhood", "tree", "proof", "and-or", "derivation",
                            "network", "overview", "meeting", "rounds", "levels", "choices", "derived", "run",
                            "resolution-tree", "written-proof", "handout"});
        arguments.addValue("-o,--output", output,
                           "The file to write: .svg, .pdf, .png, .dot, .tex, .json or .graphml", {}, true);
        arguments.addValue("--size", size,
                           "Lay the picture out for a frame of WIDTHxHEIGHT pixels, such as 1280x720");
        arguments.addValue("--shape", shape, "The shape of the clauses in a graph (default: whichever fits)",
                           {"rows", "stacked"});
        arguments.addValue("--deletions-made", deletionsMade,
                           "Draw the graph with only this many of its last step's deletions made. With 0 and "
                           "no step, it is the whole initial graph");
        arguments.addNumber("--depth", depth, "The last level or step of a whole space");
        arguments.addNumber("--max-nodes", nodes, "Cut a whole space at this many clauses or graphs");
        arguments.addFlag("--compare", compares,
                          "Draw two controls side by side. Give an option twice, as for compare");
        arguments.addFlag("--merge", merged, "Draw equal nodes once");
        arguments.addFlag("--fold-guards", foldGuards, "Leave out the branches whose first test fails");
        arguments.addFlag("--fold-failures", foldFailures, "Draw a subtree that has failed as its root");
        arguments.addSettings(settings);
    }

    std::string file, output;
    std::string view = "graph";
    bool merged = false, foldGuards = false, foldFailures = false, compares = false;
    std::vector<Setting> settings;
    std::string size, shape, deletionsMade;
    std::optional<std::uint64_t> depth, nodes;
};

} // namespace konnex
