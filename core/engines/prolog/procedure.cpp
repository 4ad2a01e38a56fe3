#include "core/engines/prolog/procedure.h"

#include <algorithm>

namespace konnex::machine {

void Procedure::Chain::add(CompiledClause& clause, std::size_t link, bool atFront) {
    clause.next.at(link) = atFront ? first : nullptr;
    if (first == nullptr)
        first = last = &clause;
    else if (atFront)
        first = &clause;
    else
        last = last->next.at(link) = &clause;
}

void Procedure::Chain::skipErased(std::size_t link) {
    while (first != nullptr && first->died != CompiledClause{}.died)
        first = first->next.at(link);
}

CompiledClause* Procedure::firstWith(Cell key) const {
    const auto found = byKey_.find(key);
    return found == byKey_.end() ? nullptr : found->second.first;
}

const CompiledClause* Procedure::clauseHolding(const Instruction* instruction) const {
    for (const CompiledClause* clause : clauses()) {
        const auto holds = [&](const std::unique_ptr<Procedure>& branch) {
            return branch->clauseHolding(instruction) != nullptr;
        };
        if ((!std::less{}(instruction, clause->code.data()) &&
             std::less{}(instruction, clause->code.data() + clause->code.size())) ||
            std::ranges::any_of(clause->branches, holds))
            return clause;
    }
    return nullptr;
}

void Procedure::add(std::unique_ptr<CompiledClause> clause, bool atFront) {
    clause->order = atFront ? -++added_ : ++added_;
    CompiledClause& own = *owned_.emplace_back(std::move(clause));
    all_.add(own, 0, atFront);
    byKey_[own.key].add(own, 1, atFront);
    makeShortlists();
}

void Procedure::makeShortlists() {
    shortlists_.clear();
    forOtherKeys_ = nullptr;
    if (isDynamic || owned_.size() > longestScanned)
        return;
    // Lists come first, since most loops go along one.
    std::vector<Cell> keys;
    for (const std::unique_ptr<CompiledClause>& clause : owned_)
        if (clause->key != noCell && std::ranges::count(keys, clause->key) == 0)
            keys.insert(tagOf(clause->key) == Tag::List ? keys.begin() : keys.end(), clause->key);
    if (!keys.empty())
        keys.push_back(noCell);
    shortlisted_.clear();
    shortlisted_.reserve((keys.size() + 1) * (owned_.size() + 1));
    const auto shortlist = [&](Cell key) {
        const Instruction* const* start = shortlisted_.data() + shortlisted_.size();
        for (Cursor cursor = clausesFor(key, ~Generation{0} - 1); !cursor.isDone();)
            shortlisted_.push_back(cursor.take()->code.data());
        shortlisted_.push_back(nullptr);
        return start;
    };
    for (const Cell key : keys)
        shortlists_.push_back({key, shortlist(key)});
    forOtherKeys_ = shortlist(cellOf(Tag::Raw, 0));
}

std::vector<const CompiledClause*> Procedure::clauses() const {
    std::vector<const CompiledClause*> found;
    for (Cursor cursor = clausesFor(noCell, ~Generation{0} - 1); !cursor.isDone();)
        found.push_back(cursor.take());
    return found;
}

void Procedure::erase(CompiledClause& clause, Generation generation) {
    clause.died = generation;
    ++erased_;
    all_.skipErased(0);
    byKey_[clause.key].skipErased(1);
}

void Procedure::sweep() {
    std::vector<std::unique_ptr<CompiledClause>> clauses = std::exchange(owned_, {});
    std::ranges::sort(clauses, {}, [](const auto& clause) { return clause->order; });
    all_ = {};
    byKey_.clear();
    erased_ = 0;
    for (std::unique_ptr<CompiledClause>& clause : clauses) {
        if (clause->died == CompiledClause{}.died)
            add(std::move(clause), false);
        else if (!clause->isFact)
            retired_.push_back(std::move(clause));
    }
}

void Procedure::appendTerms(std::vector<Term>& roots) const {
    for (const auto* clauses : {&owned_, &retired_})
        for (const std::unique_ptr<CompiledClause>& clause : *clauses)
            roots.push_back(clause->source);
}

} // namespace konnex::machine
