#include "core/teaching/solutions/stages.h"

#include "core/history/recorded_search.h"
#include "core/prover/least_model.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/solutions/plain_steps.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t mostMembers = 300;

class LevelSaturation {
public:
    LevelSaturation(const Problem& problem, TypedReader& reader) : reader_(&reader), steps_(reader.terms()) {
        steps_.nameVariables();
        for (const InputClause& input : problem.clauses)
            if (!input.isBuiltIn)
                note(input.clause, 0, true, {});
    }

    /// Returns false if there is no need to go on.
    bool addLevel(std::size_t level) {
        const std::vector<Stages::Member> old = stages.members;
        const auto isDue = [&](std::size_t i) { return old[i].dueAt && !clauses_[i]->isTautology(); };
        bool hasGrown = false;
        for (std::size_t i = 0; i < old.size() && stages.members.size() <= mostMembers; ++i) {
            const bool isNew = old[i].stage + 1 == level || old[i].dueAt == level - 1;
            for (std::size_t j = 0; isNew && j < old.size(); ++j)
                for (const ClausePtr& result : steps_.resultsOf(clauses_[i], clauses_[j]))
                    hasGrown |= note(result, level, isDue(i) && isDue(j) && !result->isTautology(),
                                     result->from.rule == Rule::Factoring
                                         ? fmt::format("Look for a factor of {}.", old[i].text)
                                         : fmt::format("Resolve {} with {}.", old[i].text, old[j].text));
        }
        return hasGrown && stages.members.size() <= mostMembers;
    }

    [[nodiscard]] bool hasTheEmptyClause() const { return stages.find(reader_->terms(), {}).has_value(); }

    Stages stages;

private:
    /// Returns whether the clause has become due.
    bool note(const ClausePtr& clause, std::size_t level, bool isDue, std::string hint) {
        plain::Atoms atoms = plainAtomsOf(clause->literals);
        const std::size_t index = stages.find(reader_->terms(), atoms).value_or(clauses_.size());
        if (index == clauses_.size()) {
            clauses_.push_back(clause);
            stages.members.push_back(
                {std::move(atoms), writeClause(reader_->writer(), *clause, "←"), level, {}});
        }
        Stages::Member& member = stages.members[index];
        if (!isDue || member.dueAt)
            return false;
        member.dueAt = level;
        member.hint = std::move(hint);
        return true;
    }

    TypedReader* reader_;
    PlainSteps steps_;
    /// One for each member.
    std::vector<ClausePtr> clauses_;
};

} // namespace

std::optional<std::size_t> Stages::find(const TermBank& terms, const plain::Atoms& atoms) const {
    const auto found = std::ranges::find_if(
        members, [&](const Member& member) { return areTheSameClause(terms, member.atoms, atoms); });
    return found == members.end() ? std::nullopt : std::optional<std::size_t>(found - members.begin());
}

Stages levelsOfResolution(const RecordedSearch& session, TypedReader& reader) {
    constexpr std::size_t mostLevels = 12;
    const std::optional<std::uint64_t> depth = session.task().exercise.depth;
    LevelSaturation saturation(session.problem(), reader);
    std::size_t level = 1;
    while (level <= mostLevels && (depth ? level <= *depth : !saturation.hasTheEmptyClause()) &&
           saturation.addLevel(level))
        ++level;
    if (level > mostLevels || saturation.stages.members.size() > mostMembers)
        saturation.stages.obstacle = "there are too many clauses, so ask for fewer levels, as in: levels 2";
    return std::move(saturation.stages);
}

Stages roundsOfLeastModel(const RecordedSearch& session, TypedReader& reader) {
    Task task = session.wholeTask();
    if (!runsInRounds(task, task.problem))
        return {{}, "the rounds need Horn clauses in which each variable occurs in a condition"};
    task.options = {};
    task.options.choose(StrategyId::Rounds);
    Budget budget({.seconds = 2, .steps = 100 * mostMembers});
    const std::optional<std::uint64_t> depth = task.exercise.depth;
    const WrittenRounds written = roundsOf(std::move(task), budget, depth);
    Stages stages;
    for (std::size_t round = 0; round < written.rounds.size(); ++round)
        for (const std::string& atom : written.rounds[round])
            if (stages.members.size() <= mostMembers)
                stages.members.push_back({reader.readClause(atom), atom, round, round});
    for (Stages::Member& member : stages.members)
        member.hint = fmt::format("Try the rules for {}.", reader.terms().name(member.atoms.front().term));
    if (stages.members.size() > mostMembers ||
        (!written.obstacle.empty() && written.rounds.size() - 1 != depth))
        stages.obstacle = "there are too many atoms, so ask for fewer rounds, as in: rounds 2";
    return stages;
}

} // namespace konnex
