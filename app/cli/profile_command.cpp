#include "app/cli/commands.h"
#include "app/cli/json.h"
#include "core/platform/process.h"
#include "core/prover/advice.h"
#include "core/session/profile.h"
#include "core/session/queries.h"
#include "core/session/saved_session.h"

#include <fmt/format.h>

#include <iostream>

namespace konnex::cli {
namespace {

struct ProfileRequest {
    std::string file;
    std::vector<Setting> settings;
    bool json = false;
    bool withoutAdvice = false;
};

Json withWork(Json json, Work work) {
    json["steps"] = work.steps;
    json["useful"] = work.useful;
    return json;
}

Json jsonOfProfile(const WorkProfile& profile, const AdviceReport& counsel) {
    Json json;
    for (const char* list : {"clauses", "predicates", "depths", "repeats", "loops", "advice"})
        json[list] = Json::array();
    for (const auto& [clause, work] : profile.clauses)
        json["clauses"].push_back(
            withWork({{"id", numberOf(clause.id)}, {"line", clause.line}, {"text", clause.text}}, work));
    for (const auto& [name, work] : profile.predicates)
        json["predicates"].push_back(withWork({{"name", name}}, work));
    std::vector<DepthWork> depths = profile.depths;
    std::ranges::stable_sort(depths, std::greater(), [](const DepthWork& band) { return band.work.steps; });
    for (const auto& [from, to, work] : depths)
        json["depths"].push_back(withWork({{"from", from}, {"to", to}}, work));
    for (const Repeat& repeat : profile.repeats)
        json["repeats"].push_back({{"subgoal", repeat.atom}, {"times", repeat.times}});
    for (const Loop& loop : profile.loops) {
        Json clauses = Json::array();
        for (const ListedClause& clause : loop.clauses)
            clauses.push_back(numberOf(clause.id));
        json["loops"].push_back({{"clauses", clauses},
                                 {"instances", loop.instances},
                                 {"turns", loop.turns},
                                 {"message", loop.sentence}});
    }
    for (const Advice& advice : counsel.advice)
        json["advice"].push_back(
            {{"options", advice.options()}, {"status", nameOf(advice.status)}, {"steps", advice.steps}});
    if (profile.lateFailure)
        json["late_failure"] = *profile.lateFailure;
    json["advice_message"] = counsel.summary;
    return json;
}

/// Prints the busiest of some rows, and sums the others up.
template <class Row, class Name>
void printWork(std::string_view heading, const std::vector<Row>& rows, Work total, Name nameOfRow) {
    constexpr std::size_t mostRows = 12;
    constexpr std::string_view columns = "{:>11} {:>6} {:>10}  {}\n";
    const auto print = [&](Work work, const std::string& name) {
        std::cout << fmt::format(columns, grouped(work.steps), percentOf(work.steps, total.steps),
                                 grouped(work.useful), name);
    };
    std::cout << "\n" << fmt::format(columns, "Steps", "Share", "In proof", heading);
    Work rest;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        if (i < mostRows)
            print(rows[i].work, nameOfRow(rows[i]));
        else
            rest = {rest.steps + rows[i].work.steps, rest.useful + rows[i].work.useful};
    }
    if (rows.size() > mostRows)
        print(rest, fmt::format("{} more", rows.size() - mostRows));
}

void printProfile(const WorkProfile& profile, const AdviceReport& counsel) {
    printWork("Clause", profile.clauses, profile.total,
              [](const ClauseWork& row) { return row.clause.label + ": " + row.clause.text; });
    printWork("Predicate", profile.predicates, profile.total,
              [](const PredicateWork& row) { return row.name; });
    std::cout << "\nWhy\n";
    for (const StoryLine& line : findingsOf(profile))
        std::cout << "  " << line.text << "\n";
    if (!counsel.summary.empty())
        std::cout << "\nWhat would help\n  " << counsel.summary << "\n";
    for (const Advice& advice : counsel.advice)
        std::cout << fmt::format("{:>11} {} with {}\n", grouped(advice.steps),
                                 advice.steps == 1 ? "step " : "steps", advice.options());
}

ExitStatus runProfile(const ProfileRequest& request) {
    const std::atomic<bool>& interrupted = watchForInterrupt();
    Source source = sourceOf(request.file);
    const bool wasSaved = isSavedSession(source);
    // It is left to the operating system, which frees a long history far sooner.
    static Session* const session =
        startSessionWithinLimits(std::move(source), request.settings, &interrupted).session.release();
    session->writeFor(request.json ? Audience::Program : Audience::Terminal);
    for (const Diagnostic& warning : session->task().warnings)
        std::cerr << describe(warning);
    Task task = wholeTaskOf(*session);
    if (wasSaved)
        session->execute(command::GoTo{session->history().size() - 1});
    else
        runForAProfile(*session);
    const WorkProfile profile = profileOf(*session);
    const Verdict verdict = session->verdict(0);
    const std::string strategy =
        session->run() != nullptr ? std::string(session->run()->strategy()) : session->options().strategy;
    const TrialLimits limits{std::min(task.options.limits.seconds, TrialLimits{}.seconds),
                             profile.hasEnded ? std::optional(profile.total.steps) : std::nullopt,
                             &interrupted, profile.total.steps};
    const AdviceReport counsel = request.withoutAdvice ? AdviceReport{} : adviceFor(std::move(task), limits);
    if (request.json) {
        Json json{{"file", request.file},
                  {"status", nameOf(verdict.status)},
                  {"message", verdict.sentence},
                  {"strategy", strategy}};
        json = withWork(std::move(json), profile.total);
        json.update(jsonOfProfile(profile, counsel));
        printLine(json);
    } else {
        std::cout << verdict.sentence << "\n"
                  << fmt::format("Steps under {}: {}, of which a proof uses {}.\n", strategy,
                                 grouped(profile.total.steps), grouped(profile.total.useful));
        printProfile(profile, counsel);
    }
    return exitStatusOf(verdict);
}

} // namespace

Action declareProfile(Arguments& arguments) {
    auto request = std::make_shared<ProfileRequest>();
    arguments.addFile(request->file, true);
    arguments.addFlag("--json", request->json, "Print the profile as one JSON object");
    arguments.addFlag("--no-advice", request->withoutAdvice, "Do not try other controls");
    arguments.addSettings(request->settings);
    return [request] { return runProfile(*request); };
}

} // namespace konnex::cli
