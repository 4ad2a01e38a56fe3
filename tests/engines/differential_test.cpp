#include "tests/engines/random_equations.h"
#include "tests/support/helpers.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <regex>

namespace konnex::test {
namespace {

/// E's verdict on each text, or Open.
std::vector<Status> statusesByE(const Strings& texts) {
    Scratch scratch;
    for (std::size_t i = 0; i < texts.size(); ++i)
        scratch.write(fmt::format("{:05}.p", i), texts[i]);
    const Finished run = shell("for f in " + scratch.path() +
                               "*.p; do eprover --auto -s --processed-clauses-limit=300 --cpu-limit=5 $f "
                               "2>&1 | grep -m1 'SZS status' || echo; done");
    std::vector<Status> statuses;
    std::istringstream lines(run.out);
    for (std::string line; std::getline(lines, line);) {
        const auto says = [&](const char* word) { return line.find(word) != std::string::npos; };
        statuses.push_back(says("Unsatisfiable") || says("Theorem") || says("Contradictory")
                               ? Status::Unsatisfiable
                           : says("Satisfiable") ? Status::Satisfiable
                                                 : Status::Open);
    }
    return statuses;
}

Verdict verdictOfSearch(const Task& task, const PlannedSearch& planned) {
    Portfolio portfolio(task, {planned}, Budget({0.05, 300}), {});
    const std::optional<Limit> limit = portfolio.play();
    return judge(portfolio.best()->report(limit), task.notation);
}

TEST(Differential, EverySearchAgreesWithEOnRandomSetsWithEquality) {
    std::mt19937 random(6);
    Strings texts(400);
    std::ranges::generate(texts, [&] { return randomSetWithEquality(random); });
    const std::vector<Status> expected = statusesByE(texts);
    ASSERT_EQ(expected.size(), texts.size());
    std::map<Status, int> agreed;
    for (std::size_t i = 0; i < texts.size() && !HasFailure(); ++i) {
        SCOPED_TRACE(texts[i]);
        const Task task = taskOf(texts[i], "--strategy ordered --max-steps 60", "test.p");
        Session session(task);
        session.execute(command::Auto{60});
        std::vector<Verdict> verdicts{session.verdict()};
        for (const PlannedSearch& planned : planFor({}, task, task.problem))
            verdicts.push_back(verdictOfSearch(task, planned));
        std::set<Status> found;
        for (const Verdict& verdict : verdicts) {
            EXPECT_THAT(verdict.sentence, Not(HasSubstr("fault in Konnex")));
            if (isRefuted(verdict.status) || isConsistent(verdict.status))
                found.insert(verdict.status);
        }
        agreed[expected[i]] += found.contains(expected[i]) ? 1 : 0;
        if (expected[i] != Status::Open)
            found.insert(expected[i]);
        EXPECT_LE(found.size(), 1U);
    }
    EXPECT_GT(agreed[Status::Unsatisfiable], 60);
    EXPECT_GT(agreed[Status::Satisfiable], 60);
}

std::string closureOf(const std::string& clause) {
    static const std::regex variable(R"(\b[A-Z_]\w*)");
    const std::set<std::string> variables(std::sregex_token_iterator(clause.begin(), clause.end(), variable),
                                          {});
    return variables.empty() ? "(" + clause + ")"
                             : fmt::format("![{}]: ({})", fmt::join(variables, ","), clause);
}

/// For each step of a TSTP proof: its rule, and the problem of showing that it follows from its parents.
std::vector<std::pair<std::string, std::string>> obligationsOf(const std::string& proof) {
    static const std::regex line(
        R"(cnf\((c\d+), \w+, (.*), (?:file.*|introduced.*|inference\((\w+), \[status\(thm\)\], \[(c\d+)(?:, (c\d+))?\]\))\)\.)");
    std::map<std::string, std::string> clauses;
    std::vector<std::pair<std::string, std::string>> obligations;
    for (std::sregex_iterator step(proof.begin(), proof.end(), line); step != std::sregex_iterator();
         ++step) {
        const std::smatch& parts = *step;
        clauses[parts[1]] = closureOf(parts[2]);
        if (parts[3].matched)
            obligations.emplace_back(
                parts[3], fmt::format("fof(a, axiom, {}).\nfof(b, axiom, {}).\nfof(c, conjecture, {}).\n",
                                      clauses.at(parts[4]), clauses.at(parts[parts[5].matched ? 5 : 4]),
                                      clauses[parts[1]]));
    }
    return obligations;
}

TEST(Differential, EReadsTheProofsAndConfirmsEachStepFromItsParents) {
    constexpr int mostOfARule = 25;
    std::mt19937 random(7);
    std::map<std::string, int> rules;
    Strings problems;
    for (int i = 0; i < 3000; ++i) {
        const Outcome outcome =
            prove(taskOf(randomSetWithEquality(random), "--strategy ordered --max-steps 60", "test.p"),
                  Proofs::Write);
        for (const std::string& proof : outcome.proofs) {
            const auto obligations = obligationsOf(proof);
            if (std::ranges::all_of(obligations,
                                    [&](const auto& step) { return rules[step.first] >= mostOfARule; }))
                continue;
            problems.push_back(proof);
            for (const auto& [rule, problem] : obligations) {
                ++rules[rule];
                problems.push_back(problem);
            }
        }
    }
    for (const char* rule : {"resolution", "superposition", "rewriting", "equality_resolution",
                             "equality_factoring", "subsumption_resolution", "condensation"})
        EXPECT_GT(rules[rule], 0) << rule;
    const std::vector<Status> statuses = statusesByE(problems);
    ASSERT_EQ(statuses.size(), problems.size());
    for (std::size_t i = 0; i < problems.size(); ++i)
        EXPECT_EQ(statuses[i], Status::Unsatisfiable) << problems[i];
}

} // namespace

} // namespace konnex::test
