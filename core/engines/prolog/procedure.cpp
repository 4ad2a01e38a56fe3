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

void Procedure::add(std::unique_ptr<CompiledClause> clause, bool atFront) {
    clause->order = atFront ? -++added_ : ++added_;
    CompiledClause& own = *owned_.emplace_back(std::move(clause));
    all_.add(own, 0, atFront);
    byKey_[own.key].add(own, 1, atFront);
    findShortcuts();
}

void Procedure::findShortcuts() {
    shortcutCount_ = 0;
    otherwise_ = nullptr;
    if (isDynamic || owned_.size() > longestScanned)
        return;
    const auto onlyFor = [&](Cell key) -> const Instruction* {
        Cursor cursor = clausesFor(key, ~Generation{0} - 1);
        const CompiledClause* clause = cursor.isDone() ? nullptr : cursor.take();
        return clause != nullptr && cursor.isDone() ? clause->code.data() : nullptr;
    };
    if (owned_.size() == 1)
        otherwise_ = onlyFor(noCell);
    if (owned_.size() == 1 || byKey_.size() > shortcuts_.size())
        return;
    // Lists come first, since most loops go along one.
    for (const bool ofLists : {true, false})
        for (const auto& [key, chain] : byKey_)
            if (key != noCell && (tagOf(key) == Tag::List) == ofLists && onlyFor(key) != nullptr)
                shortcuts_.at(shortcutCount_++) = {key, onlyFor(key)};
}

std::vector<const CompiledClause*> Procedure::clauses() const {
    std::vector<const CompiledClause*> found;
    for (Cursor cursor = clausesFor(noCell, ~Generation{0} - 1); !cursor.isDone();)
        found.push_back(cursor.take());
    return found;
}

void Procedure::erase(CompiledClause& clause, Generation generation) {
    findShortcuts();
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
