#include "core/engines/prolog/lemma_tables.h"

// Linear tabling (Zhou and Sato 2003), in which no computation is ever suspended.

namespace konnex::machine {

std::pair<LemmaTables::Id, bool> LemmaTables::enter(Term call) {
    const auto [entry, added] = ids_.try_emplace(call, tables_.size());
    const Id id = entry->second;
    Table& table = added ? tables_.emplace_back() : tables_[id];
    if (table.place != independent) {
        running_.back().oldest = std::min(running_.back().oldest, table.place);
        ++earlyReads_;
    }
    if (table.complete || table.place != independent)
        return {id, false};
    table.place = unfinished_.size();
    unfinished_.push_back(id);
    running_.push_back({id, independent, known_.size(), earlyReads_});
    return {id, true};
}

void LemmaTables::add(Id table, Term answer) {
    if (known_.emplace(table, answer).second)
        tables_[table].answers.push_back(answer);
}

bool LemmaTables::finishRound(Id table) {
    const Running round = running_.back();
    const std::size_t place = tables_[table].place;
    if (round.oldest == place && known_.size() > round.answersBefore) {
        release(place + 1, false);
        running_.back() = {table, independent, known_.size(), round.earlyReadsBefore};
        return true;
    }
    running_.pop_back();
    if (round.oldest >= place) {
        release(place, true);
        earlyReads_ = round.earlyReadsBefore;
    } else {
        running_.back().oldest = std::min(running_.back().oldest, round.oldest);
    }
    return false;
}

void LemmaTables::abandon() {
    release(tables_[running_.back().table].place, false);
    running_.pop_back();
}

// The old tables stay, since a call may still be reading one.
bool LemmaTables::forget() {
    if (running_.empty())
        ids_.clear();
    return running_.empty();
}

void LemmaTables::release(std::size_t from, bool complete) {
    for (; unfinished_.size() > from; unfinished_.pop_back()) {
        tables_[unfinished_.back()].complete = complete;
        tables_[unfinished_.back()].place = independent;
    }
}

void LemmaTables::appendTerms(std::vector<Term>& roots) const {
    for (const auto& [call, id] : ids_)
        roots.push_back(call);
    for (const Table& table : tables_)
        roots.insert(roots.end(), table.answers.begin(), table.answers.end());
}

} // namespace konnex::machine
