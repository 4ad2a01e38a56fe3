#include "core/homework/credit.h"

#include "core/homework/own_work.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/solutions/nearness.h"
#include "core/teaching/solutions/sld_tree.h"

#include <fmt/format.h>

namespace konnex {
namespace {

Credit creditForCount(std::size_t found, std::size_t wanted, std::string_view noun) {
    if (found == 0 || wanted == 0)
        return {};
    return {static_cast<double>(found) / static_cast<double>(wanted),
            fmt::format("You have {} of the {}.", found, counted(wanted, noun))};
}

Credit creditTowardsARefutation(Session& session, Nearness& nearness) {
    const std::uint64_t taken = session.history()[session.position()].progress.steps;
    const std::optional<std::size_t> atFirst = nearness.stepsLeft(session, 0);
    const std::optional<std::size_t> left = nearness.stepsLeft(session, session.position());
    if (left != 0 && (!atFirst || !left))
        return {0, "How near these steps come to a refutation could not be measured."};
    if (left != 0 && *left >= *atFirst)
        return {0, "These steps come no nearer to a refutation."};
    const std::uint64_t inAll = taken + *left;
    const std::uint64_t allowed = std::min(inAll, session.task().exercise.within.value_or(inAll));
    const double thrift = static_cast<double>(allowed) / static_cast<double>(inAll);
    const std::string excess = allowed < inAll ? fmt::format(" {} steps in all, where {} {} allowed.", inAll,
                                                             allowed, allowed == 1 ? "is" : "are")
                                               : "";
    if (left == 0)
        return {thrift, excess.empty() ? "" : "The refutation is right, but takes" + excess};
    return {thrift * static_cast<double>(*atFirst - *left) / static_cast<double>(*atFirst),
            fmt::format("A refutation was {} away, and after your steps it is {} away.{}",
                        counted(*atFirst, "step"), *left, excess.empty() ? "" : " That makes" + excess)};
}

} // namespace

std::optional<std::size_t> Nearness::stepsLeft(Session& session, std::size_t position) {
    std::vector<ClausePtr> clauses;
    for (const InputClause& input : session.problem().clauses)
        clauses.push_back(input.clause);
    for (std::size_t step = 1; step <= position; ++step)
        if (const ClausePtr& result = session.history()[step].result)
            clauses.push_back(result);
    const Notation plain;
    std::set<std::string> key;
    for (const ClausePtr& clause : clauses) {
        std::string text = fmt::format("{} {}", clause->fromGoal, clause->from.rule == Rule::Input);
        for (const Literal& literal : clause->literals)
            text += writeWithSign({session.terms(), plain}, literal, {});
        key.insert(std::move(text));
    }
    const auto [known, isNew] = known_.try_emplace(std::move(key));
    const Exercise& rules = session.task().exercise;
    if (isNew)
        known->second = stepsToARefutation(session.terms(), clauses,
                                           std::array{rules.restriction, restrictionOf(rules.direction)});
    return known->second;
}

Credit creditForSteps(Session& session, Nearness& nearness) {
    constexpr std::size_t mostBranches = 50;
    RecordedSearch& search = session;
    const std::deque<History::Branch>& branches = session.history().branches();
    const std::shared_ptr<const Origin>& origin = session.task().origin;
    if (!session.problem().question->disclaimer.empty() ||
        std::ranges::count(origin->settings, "goal", &Setting::name) > 0)
        return {};
    Credit best;
    for (std::size_t branch = branches.size() - std::min(branches.size(), mostBranches);
         branch < branches.size(); ++branch) {
        if (branches[branch].run)
            continue;
        goTo(session, {branch, branches[branch].size() - 1});
        search.goTo(lastPositionWithinTheRules(search));
        if (session.history()[session.position()].progress.steps == 0)
            continue;
        const bool growsATree = session.task().exercise.kind == Exercise::Kind::Tree;
        const TreeGrowth tree = growsATree ? growthOfTree(search) : TreeGrowth();
        Credit own = growsATree ? creditForCount(tree.found, tree.wanted, "arc")
                                : creditTowardsARefutation(session, nearness);
        if (own.share > best.share || best.reason.empty())
            best = std::move(own);
        Ceiling::check();
    }
    return best;
}

Credit creditForLines(const Worksheet& sheet) {
    return creditForCount(sheet.found, sheet.wanted, sheet.noun);
}

} // namespace konnex
