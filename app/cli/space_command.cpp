#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/platform/process.h"
#include "core/prover/least_model.h"
#include "core/session/whole_spaces.h"
#include "core/snapshot/graph_data.h"
#include "core/snapshot/story.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex::cli {
namespace {

struct SpaceRequest {
    std::string file, view;
    std::optional<std::uint64_t> depth, nodes;
    std::vector<Setting> settings;
    bool json = false, graphml = false, compares = false;
};

void print(const WrittenRounds& written) {
    for (std::size_t round = 0; round < written.rounds.size(); ++round)
        std::cout << fmt::format("Round {}: {}\n", round,
                                 written.rounds[round].empty()
                                     ? "nothing"
                                     : fmt::to_string(fmt::join(written.rounds[round], ", ")));
    std::cout << (written.obstacle.empty() ? "That is the least model.\n"
                                           : "There may be more: " + written.obstacle + ".\n")
              << fmt::format("Semi-naive iteration makes {}, and naive iteration {}.\n",
                             counted(written.semiNaiveFirings, "firing"), grouped(written.naiveFirings));
}

void printRounds(SpaceRequest request) {
    if (std::ranges::any_of(request.settings, [](const Setting& own) {
            return own.name == "strategy" && own.value != "rounds";
        }))
        throw BadInput("--strategy", "the rounds are a strategy of their own", "Leave --strategy out.");
    request.settings.push_back({"strategy", "rounds"});
    Budget budget;
    const WrittenRounds written =
        roundsOf(loadAndWarn(request.file, request.settings, budget), budget, request.depth);
    if (request.json)
        printLine({{"rounds", written.rounds},
                   {"complete", written.obstacle.empty()},
                   {"firings", {{"naive", written.naiveFirings}, {"semi_naive", written.semiNaiveFirings}}}});
    else
        print(written);
}

/// The clauses that are new at each level of a calculus.
std::vector<std::vector<std::string>> textsByLevel(const LevelSpace& space,
                                                   const LevelSpace::Calculus& calculus) {
    std::vector<std::vector<std::string>> levels(calculus.levels.size());
    std::vector<bool> isListed(space.clauses.size());
    for (std::size_t i = 0; i < calculus.levels.front().clauses; ++i) {
        levels.front().push_back(space.clauses[i].text);
        isListed[i] = true;
    }
    std::span<const LevelSpace::Step> steps = calculus.steps;
    for (std::size_t level = 1; level < levels.size();
         steps = steps.subspan(calculus.levels[level++].derivations)) {
        for (const LevelSpace::Step& step : steps.first(calculus.levels[level].derivations)) {
            if (!isListed[step.result])
                levels[level].push_back(space.clauses[step.result].text);
            isListed[step.result] = true;
        }
    }
    return levels;
}

Json jsonOfCalculus(const LevelSpace& space, const LevelSpace::Calculus& calculus) {
    std::vector<std::vector<std::string>> levels = textsByLevel(space, calculus);
    while (levels.size() > 1 && levels.back().empty())
        levels.pop_back();
    Json json{{"levels", levels}, {"complete", calculus.obstacle.empty()}, {"calculus", calculus.name}};
    for (const LevelSpace::Count& count : calculus.levels)
        json["derivations"].push_back(count.derivations);
    if (!calculus.obstacle.empty())
        json["message"] = calculus.obstacle;
    return json;
}

void printLevels(const SpaceRequest& request, const LevelSpace& space) {
    if (request.json) {
        Json json = jsonOfCalculus(space, space.calculi[space.own]);
        for (std::size_t i = 0; request.compares && i < space.calculi.size(); ++i)
            json["calculi"].push_back(jsonOfCalculus(space, space.calculi[i]));
        return printLine(json);
    }
    for (const LevelSpace::Calculus& calculus : space.calculi) {
        const std::vector<std::vector<std::string>> levels = textsByLevel(space, calculus);
        for (std::size_t level = 0; level < levels.size(); ++level) {
            std::cout << fmt::format(
                "Level {}: {}{}{}\n", level,
                counted(levels[level].size(), level == 0 ? "clause" : "new clause"),
                level == 0 ? "" : " from " + counted(calculus.levels[level].derivations, "derivation"),
                level + 1 == levels.size() && !calculus.isLastLevelWhole ? " so far" : "");
            for (const std::string& clause : levels[level])
                std::cout << "    " << clause << "\n";
        }
        std::cout << summaryOf(calculus) << (&calculus == &space.calculi.back() ? "\n" : "\n\n");
    }
}

std::string typedInTurn(std::span<const Move> moves) {
    std::string text;
    for (const Move move : moves)
        text += (text.empty() ? "" : "; ") + typed(move);
    return text;
}

void printInWords(Choices& choices) {
    constexpr std::size_t mostListed = 20;
    const ChoiceMap map = choices.map();
    std::map<std::uint32_t, std::size_t> depths;
    for (const ChoiceMap::State& state : map.states)
        ++depths[state.depth];
    for (const auto& [depth, count] : depths)
        std::cout << fmt::format("After {}: {}\n", counted(depth, "step"), counted(count, "new graph"));
    std::cout << fmt::format("{}\n", fmt::join(findingsOf(map), " "));
    if (const std::vector<Move> proof = choices.shortestProof(); !proof.empty())
        std::cout << "A proof: " << typedInTurn(proof) << "\n";
    if (const std::vector<Move> turn = choices.movesOfCycle(map); !turn.empty())
        std::cout << fmt::format("After step {} of these, step {} gives the same graph again: {}\n",
                                 turn.size() + 1 - map.cycle.size(), turn.size(), typedInTurn(turn));
    std::size_t losing = 0;
    for (const ChoiceMap::Choice& choice : map.choices) {
        if (map.losesTheProof(choice) && ++losing <= mostListed) {
            std::vector<Move> moves = map.movesTo(choice.from);
            moves.push_back(choice.move);
            std::cout << "The last of these loses the proof: " << typedInTurn(moves) << "\n";
        }
    }
    if (losing > mostListed)
        std::cout << fmt::format("With --json, the other {} are listed too.\n", grouped(losing - mostListed));
    for (const ChoiceMap::Path& path : map.paths)
        std::cout << fmt::format("{} {} after {}.\n", path.name,
                                 path.states.back() == map.refuted ? "has □"
                                 : path.leavesTheMap               ? "is not followed"
                                                                   : "stops",
                                 counted(path.states.size() - 1, "step"));
}

void printChoices(const SpaceRequest& request, Choices& choices) {
    if (!request.json && !request.graphml)
        return printInWords(choices);
    const ChoiceMap map = choices.mapWithTexts();
    const GraphData data = dataOf(map);
    if (request.graphml) {
        std::cout << graphmlOf(data);
        return;
    }
    Json json{{"states", map.states.size()},
              {"shortest", map.refuted != ChoiceMap::none && map.knowsTheShortest()
                               ? Json(map.states.front().toProof)
                               : Json()},
              {"complete", map.obstacle.empty()},
              {"message", fmt::to_string(fmt::join(findingsOf(map), " "))},
              {"cycle", map.cycle}};
    for (const ChoiceMap::Path& path : map.paths)
        json["paths"][path.name] = path.states;
    // The two long lists are written as they are, since a tree of JSON values would take several times the
    // memory.
    std::string head = json.dump();
    head.pop_back();
    std::cout << head << ",\"nodes\":" << jsonOf(data.nodes) << ",\"moves\":" << jsonOf(data.edges) << "}\n";
}

ExitStatus run(const SpaceRequest& request) {
    if (request.json && request.graphml)
        throw BadInput("konnex", "space takes one of --json and --graphml at most");
    if (request.compares && request.view != "levels")
        throw BadInput("--compare", "only levels are compared");
    if (request.view == "rounds") {
        if (request.graphml || request.nodes)
            throw BadInput(request.graphml ? "--graphml" : "--max-nodes", "it is for levels and choices");
        printRounds(request);
        return ExitStatus::Verdict;
    }
    Budget budget;
    Task task = loadAndWarn(request.file, request.settings, budget);
    task.notation.audience = Audience::Terminal;
    const std::uint64_t nodes = std::min<std::uint64_t>(request.nodes.value_or(SpaceCut().nodes), SIZE_MAX);
    const SpaceCut cut{request.depth, static_cast<std::size_t>(nodes)};
    if (request.view == "choices") {
        Choices choices(std::move(task), cut, &watchForInterrupt());
        printChoices(request, choices);
        return ExitStatus::Verdict;
    }
    const LevelSpace space =
        levelsOf(task, cut, request.compares ? Calculi::Compared : Calculi::Own, &watchForInterrupt());
    if (request.graphml)
        std::cout << graphmlOf(dataOf(space));
    else
        printLevels(request, space);
    return ExitStatus::Verdict;
}

} // namespace

Action declareSpace(Arguments& arguments) {
    auto request = std::make_shared<SpaceRequest>();
    arguments.addFile(request->file, true);
    arguments.addValue("--view", request->view, "The space to print", {"levels", "choices", "rounds"}, true);
    arguments.addNumber(
        "--depth", request->depth,
        "The last level, step or round (default: all, or 20 rounds if the rules can make new terms)");
    arguments.addNumber("--max-nodes", request->nodes,
                        "Stop at this many derived clauses or graphs (default: 10000)");
    arguments.addFlag("--compare", request->compares,
                      "Print the levels of plain resolution, top-down, bottom-up and the connection graph");
    arguments.addFlag("--json", request->json, "Print the result as one JSON object");
    arguments.addFlag("--graphml", request->graphml, "Print the levels or the choices as GraphML");
    arguments.addSettings(request->settings);
    return [request] { return run(*request); };
}

} // namespace konnex::cli
