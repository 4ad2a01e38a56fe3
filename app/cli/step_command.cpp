#include "app/cli/commands.h"
#include "app/cli/step_json.h"
#include "core/logic/rule_words.h"
#include "core/platform/process.h"
#include "core/session/queries.h"
#include "core/session/saved_session.h"
#include "core/session/sheet.h"
#include "core/session/snapshot.h"
#include "core/snapshot/model_writer.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/source.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex::cli {
namespace {

struct StepRequest {
    std::string file;
    std::vector<Setting> settings;
    bool json = false;
    StepReplies replies;
};

constexpr std::string_view help =
    R"(resolve 1.1 2.2       resolve the link between atom 1 of clause 1 and atom 2 of clause 2
resolve 1 2           take the step that two clauses allow
factor 1.1 1.2        add the factor that merges two atoms of a clause
evaluate 3.2          resolve a primitive that is ready with its next solution
replace 2.1 1.1 [N]   have an equation replace a term of an atom, in way N if there are several
remove 3              delete a clause that the rules allow to go
remove 1.2 2.1        delete a link whose resolvent is a tautology
take 3.1 2.1          in an ordered graph, take the first link between two atoms
round                 under the strategy rounds, the steps to the end of the round
eliminate Np          resolve away every call to a predicate, and show the program that is left
arrow 3.2 ?1          mark an atom: ! sends, ? waits, a number orders, and none unmarks
flip 1.1 2.2          turn the arrow of a link round
auto [N]              let the strategy take N steps, or go on to the end
over, out             in Prolog, run until the goal in hand is done, or the one that called it
solve                 give the problem to the whole prover, and play its proof as a new branch
undo, redo            go back or forth one step
goto N                go back or forth to step N; 0 is the start
branch N              go to the end of a branch
name 2 TEXT           give a branch a name
delete 2              delete the steps that only this branch has
break 3, break Np     set or clear a breakpoint on a clause or a predicate
why 3                 say where a clause came from, and why it went
why                   in Prolog, find the deepest failure, and say why no clause matches there
where 1.1 2.2         say where a link came from
unify 1.1 2.2         compare two atoms pair by pair
hint [1|2|3]          point at a clause, an atom or a link that leads to a proof
predict 1.1 2.2 TEXT  take a step in an exercise that asks for its unifier or resolvent
enter TEXT            write a line of an exercise that is done in writing
part 2                go to a part of a sheet
student NAME          put your name on the work
save FILE             save the session
set OPTION VALUE      change a control option, as in: set strategy top-down
show                  print the graph
help, quit
)";

std::string unifierOf(const ShownLink& link) {
    constexpr auto marks = std::to_array(
        {"", "   gives a tautology", "   gives a tautology, but may be needed", "   may go: tautology"});
    return (link.unifier.empty()
                ? ""
                : "   " + link.unifier + (link.renaming.empty() ? "" : ", " + link.renaming)) +
           marks.at(static_cast<std::size_t>(link.tautology));
}

void printGraph(Session& session) {
    constexpr std::size_t mostShown = 200;
    const GraphSnapshot graph = snapshotOfGraph(session, {mostShown, mostShown, {}, 1000, true});
    for (const ShownClause& clause : graph.clauses)
        if (!clause.hasDeparted())
            std::cout << fmt::format("{:>4}: {}{}\n", numberOf(clause.id),
                                     clause.atoms.empty() ? "□" : clause.text,
                                     clause.doom.empty() ? "" : "   may go: " + clause.doom);
    constexpr auto names = std::to_array<std::string_view>({"link", "pseudo-link", "factor link", "ready"});
    for (const ShownLink& link : graph.links)
        if (!link.departure && !link.isForbidden)
            std::cout << fmt::format("      {} {} {}{}\n",
                                     link.kind == ShownLink::Kind::Rule
                                         ? wordsFor(link.derivation.rule).verb
                                         : names.at(static_cast<std::size_t>(link.kind)),
                                     nameOf(std::min(link.from, link.to)),
                                     link.from == link.to ? "" : nameOf(std::max(link.from, link.to)),
                                     (session.task().notation.isClassical()
                                          ? "   on " + graph.find(link.to.clause)->atoms[link.to.atom].text
                                          : "") +
                                         unifierOf(link));
    if (graph.hiddenClauses + graph.hiddenLinks > 0)
        std::cout << fmt::format("      Not shown: {}{}.\n",
                                 graph.hiddenClauses > 0 ? counted(graph.hiddenClauses, "clause") + " and "
                                                         : "",
                                 counted(graph.hiddenLinks, "link"));
    const Verdict verdict = hidesItsClauses(session) ? Verdict() : session.verdict();
    if (!hidesItsClauses(session))
        std::cout << (verdict.status == Status::Open ? summaryOf(verdict, graph) + "." : verdict.sentence)
                  << "\n";
    for (const WrittenAnswer& answer : verdict.answers)
        std::cout << textOf(answer) << "\n";
    for (const std::string& answer : verdict.conditionalAnswers)
        std::cout << answer << "\n";
    for (const std::string& witness : verdict.witnesses)
        std::cout << witness << "\n";
    if (verdict.model)
        std::cout << textOf(*verdict.model);
    std::vector<std::string_view> kinds;
    for (const Restriction kept : restrictionsKeptByTheProof(session))
        kinds.push_back(wordsFor(kept).adjective);
    if (!kinds.empty())
        std::cout << fmt::format("Its kinds of resolution: {}.\n", fmt::join(kinds, ", "));
    for (const StoryLine& line : remarksOn(session))
        std::cout << line.text << "\n";
    if (const std::optional<ExerciseReport> report = reportOnExercise(session))
        std::cout << fmt::format("Exercise: {} {} {}, {}.\n", report->task, report->standing,
                                 counted(report->hints, "hint"),
                                 counted(report->wrongPredictions, "wrong prediction"));
    if (!session.worksheet().question.empty())
        std::cout << session.worksheet().question << "\n";
}

/// Tells the steps from `first` to the one that stands, or the last of them if they are many.
void printSteps(Session& session, std::size_t first) {
    constexpr std::size_t mostTold = 20;
    const std::size_t end = session.position() + 1;
    for (std::size_t i = std::max(first, end - std::min(end, mostTold)); i < end; ++i) {
        const Step& step = session.history()[i];
        const std::string number = step.infers() ? fmt::format("Step {}. ", step.progress.steps) : "";
        for (const StoryLine& line : storyOfStep(session, i, 1000))
            std::cout << (line.kind == StoryLine::Kind::Heading   ? number
                          : line.kind == StoryLine::Kind::Caption ? ""
                                                                  : "  ")
                      << line.text << "\n";
    }
}

void printRun(Session& session) {
    std::cout << fmt::format("Step {}. ", session.position());
    for (const Story& story : {storyOfStep(session, session.position(), 1000), remarksOn(session)})
        for (const StoryLine& line : story)
            std::cout << (line.kind == StoryLine::Kind::Plain ? "  " : "") << line.text << "\n";
    const Verdict verdict = session.verdict();
    std::cout << (verdict.status == Status::Open ? "Open." : verdict.sentence) << "\n";
    for (const WrittenAnswer& answer : verdict.answers)
        std::cout << textOf(answer) << "\n";
    for (const std::string& answer : verdict.conditionalAnswers)
        std::cout << answer << "\n";
}

/// The session, and what else the commands need.
struct Bench {
    /// Another part of a sheet takes its place.
    std::unique_ptr<Session> session;
    Desktop desktop;
    /// The file that was read, unless it is a session, which may be saved again.
    std::string problem;
    bool json = false;
    StepReplies replies = {};
    bool hasLostASave = false;
    /// The verdict whose doubts have been told.
    Status doubted = Status::Open;
};

std::optional<Refusal> save(const Session& session, std::string file, Bench& bench) {
    absl::StripAsciiWhitespace(&file);
    try {
        if (file.empty())
            throw BadInput("save", "it takes the name of a file");
        refuseToOverwrite(bench.problem, file);
        writeAtomically(file, writeSession(session, bench.desktop));
        return std::nullopt;
    } catch (const BadInput& bad) {
        std::cerr << bad.what();
        bench.hasLostASave = true;
        if (file.empty())
            return Refusal{"save takes the name of a file"};
        return Refusal{file + ": " + bad.diagnostics().front().cause};
    }
}

std::optional<Refusal> obey(Session& session, const std::string& line, Bench& bench) {
    if (line == "show" || line == "help")
        return std::nullopt;
    if (line == "save" || line.starts_with("save "))
        return save(session, line.substr(4), bench);
    if (line == "over" || line == "out")
        return session.leap(line == "over" ? Leap::Over : Leap::Out);
    if (line.starts_with("enter "))
        return session.enter(line.substr(6));
    if (line.starts_with("student ")) {
        session.sheetWork().student = visibleInALine(line.substr(line.find_first_not_of(' ', 8)));
        return std::nullopt;
    }
    if (const auto parsed = parseBranchEdit(line)) {
        const auto* edit = std::get_if<BranchEdit>(&*parsed);
        return edit != nullptr ? session.edit(*edit) : std::get<Refusal>(*parsed);
    }
    const auto parsed = parseCommand(line);
    if (const auto* command = std::get_if<Command>(&parsed))
        return session.execute(*command);
    return std::get<Refusal>(parsed);
}

void introduce(Session& session, bool json) {
    session.writeFor(json ? Audience::Program : Audience::Terminal);
    for (const Diagnostic& warning : session.task().warnings)
        std::cerr << describe(warning);
    if (json)
        return;
    if (const PlaceInSheet& sheet = session.task().sheet; sheet.isSet())
        std::cout << fmt::format("Part {}, of the parts {}.\n", sheet.part(), fmt::join(sheet.parts, ", "));
    if (hidesItsClauses(session) && session.task().exercise.kind != Exercise::Kind::Clauses)
        return;
    for (const std::string& line : linesOf(session.task().reading))
        std::cout << line << "\n";
    if (session.run() == nullptr && !hidesItsClauses(session))
        printSteps(session, 0);
}

std::optional<Refusal> turnTo(const std::string& part, Bench& bench) {
    try {
        OpenedSession opened = turnToPart(*bench.session, bench.desktop, part);
        bench.session = std::move(opened.session);
        bench.desktop = std::move(opened.desktop);
        introduce(*bench.session, bench.json);
        return std::nullopt;
    } catch (const BadInput& bad) {
        return Refusal{bad.diagnostics().front().cause};
    }
}

void reply(const std::string& typed, Bench& bench) {
    const bool turns = typed.starts_with("part ");
    const std::optional<Refusal> missing =
        turns ? turnTo(typed.substr(typed.find_first_not_of(' ', 5)), bench) : std::nullopt;
    const std::string line = turns ? "show" : typed;
    Session& session = *bench.session;
    const std::size_t before = session.position();
    const std::size_t branch = session.history().branch();
    const std::optional<Story> answer = answerQuestion(session, line);
    const std::optional<Refusal> refusal = answer || missing ? missing : obey(session, line, bench);
    if (!session.doubts().empty() &&
        std::exchange(bench.doubted, session.verdict(0).status) != session.verdict(0).status)
        for (const Doubt& doubt : session.doubts())
            std::cerr << describe(doubt.warning);
    if (bench.json) {
        const bool hasGoneOn =
            line != "show" && !line.starts_with("set ") && !parseBranchEdit(line) &&
            session.position() >= before &&
            (session.history().branch() == branch || session.history().sharedWith(branch) > before);
        Json state = stateOf(session, bench.replies, hasGoneOn ? std::optional(before) : std::nullopt);
        if (refusal)
            state["error"] = refusal->why;
        if (line == "help")
            state["help"] = help;
        for (const StoryLine& said : answer.value_or(Story{}))
            state["reply"].push_back(said.text);
        printLine(state);
    } else if (answer) {
        for (const StoryLine& said : *answer)
            std::cout << said.text << "\n";
    } else if (refusal) {
        std::cout << "Refused: " << refusal->why << ".\n";
    } else if (line == "help") {
        std::cout << help;
    } else if (line.starts_with("save ")) {
        std::cout << "Saved.\n";
    } else if (session.run() != nullptr) {
        printRun(session);
    } else {
        // A branch that was deleted has no steps to compare with.
        if (!parseBranchEdit(line))
            printSteps(session, session.history().branch() == branch || line.starts_with("branch")
                                    ? before + 1
                                    : std::min(before + 1, session.history().sharedWith(branch)));
        printGraph(session);
    }
}

ExitStatus step(const StepRequest& request) {
    if (request.file == "-")
        throw BadInput("konnex",
                       "step reads its commands from standard input, so the problem must be in a file");
    if (!request.json && (request.replies.hasOnlyChanges || request.replies.hasResolvents))
        throw BadInput("konnex", "--changes and --resolvents shape the replies of --json", "Add --json.");
    Source source = sourceOf(request.file);
    Bench bench{{}, {}, isSavedSession(source) ? "" : request.file, request.json, request.replies};
    OpenedSession opened = startSessionWithinLimits(std::move(source), request.settings);
    bench.session = std::move(opened.session);
    bench.desktop = std::move(opened.desktop);
    introduce(*bench.session, request.json);
    reply("show", bench);
    const bool prompting = !request.json && isTerminal(stdin);
    for (std::string line;
         std::cout << (prompting ? "> " : "") << std::flush && std::getline(std::cin, line);) {
        line = line.substr(0, line.find('%'));
        absl::StripAsciiWhitespace(&line);
        if (line == "quit")
            break;
        if (!line.empty())
            reply(line, bench);
    }
    return bench.hasLostASave ? ExitStatus::BadInput : exitStatusOf(bench.session->verdict(0));
}

} // namespace

Action declareStep(Arguments& arguments) {
    auto request = std::make_shared<StepRequest>();
    arguments.addFile(request->file, true);
    arguments.addFlag("--json", request->json, "Print the graph as one JSON object after each command");
    arguments.addFlag("--changes", request->replies.hasOnlyChanges,
                      "After a step, print only what was added and removed");
    arguments.addFlag("--resolvents", request->replies.hasResolvents, "Print what each link would give");
    arguments.addSettings(request->settings);
    return [request] { return step(*request); };
}

} // namespace konnex::cli
