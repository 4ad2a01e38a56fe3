#include "core/logic/atom_index.h"

#include <algorithm>

namespace konnex {
namespace {

constexpr std::size_t fewEnough = 8;

template <class Map, class Key>
void addBucket(AtomIndex::Candidates& found, const Map& buckets, Key key) {
    if (const auto bucket = buckets.find(key); bucket != buckets.end())
        found.add({bucket->second.data(), bucket->second.size()});
}

} // namespace

void AtomIndex::Candidates::add(std::span<const IndexedAtom> group) {
    if (!group.empty())
        groups.push_back(group);
    count += group.size();
}

std::uint64_t AtomIndex::keyOf(Side side, Term atom) const {
    return 2 * static_cast<std::uint64_t>(terms_->symbol(atom)) + static_cast<std::uint64_t>(side);
}

void AtomIndex::insert(Side side, IndexedAtom entry) {
    shelves_[keyOf(side, entry.atom)][terms_->isGround(entry.atom) ? 1 : 0].atoms.push_back(entry);
}

void AtomIndex::erase(Side side, IndexedAtom entry) {
    Shelf& shelf = shelves_[keyOf(side, entry.atom)][terms_->isGround(entry.atom) ? 1 : 0];
    shelf.erased.push_back(entry.at);
    if (2 * shelf.erased.size() < shelf.atoms.size())
        return;
    std::sort(shelf.erased.begin(), shelf.erased.end());
    std::erase_if(shelf.atoms, [&](const IndexedAtom& atom) {
        return std::binary_search(shelf.erased.begin(), shelf.erased.end(), atom.at);
    });
    shelf.erased.clear();
    shelf.columns.clear();
}

void AtomIndex::clear() {
    shelves_.clear();
}

AtomIndex::Candidates AtomIndex::find(Side side, Term query, Retrieval retrieval) {
    const auto shelves = shelves_.find(keyOf(side, query));
    if (shelves == shelves_.end())
        return {};
    const bool ground = terms_->isGround(query);
    Candidates found;
    if (!ground || retrieval != Retrieval::Instances)
        found = findOn(shelves->second[0], query, retrieval, false);
    if (ground || retrieval != Retrieval::Generalisations)
        for (const auto group : findOn(shelves->second[1], query, retrieval, true).groups)
            found.add(group);
    return found;
}

AtomIndex::Candidates AtomIndex::findOn(Shelf& shelf, Term query, Retrieval retrieval, bool ground) {
    Candidates best;
    best.add(shelf.atoms);
    if (best.count > fewEnough && ground && terms_->isGround(query))
        return findBy(shelf, wholeAtom, query, retrieval);
    for (std::uint32_t i = 0; i < terms_->arity(query) && best.count > fewEnough; ++i) {
        const Term argument = terms_->argument(query, i);
        if (argument.isVariable() && retrieval != Retrieval::Generalisations)
            continue;
        if (Candidates found = findBy(shelf, i, argument, retrieval); found.count < best.count)
            best = std::move(found);
    }
    return best;
}

AtomIndex::Candidates AtomIndex::findBy(Shelf& shelf, std::uint32_t position, Term argument,
                                        Retrieval retrieval) {
    Column& column = shelf.columns[position];
    for (; column.filled < shelf.atoms.size(); ++column.filled) {
        const IndexedAtom entry = shelf.atoms[column.filled];
        const Term key = position == wholeAtom ? entry.atom : terms_->argument(entry.atom, position);
        if (key.isVariable()) {
            column.variables.push_back(entry);
        } else if (!terms_->isGround(key)) {
            column.openByFunction[terms_->symbol(key)].push_back(entry);
        } else {
            column.byGroundTerm[key].push_back(entry);
            if (position != wholeAtom && terms_->arity(key) > 0)
                column.groundByFunction[terms_->symbol(key)].push_back(entry);
        }
    }
    Candidates found;
    const bool ground = terms_->isGround(argument);
    if (retrieval != Retrieval::Instances)
        found.add({column.variables.data(), column.variables.size()});
    if (ground)
        addBucket(found, column.byGroundTerm, argument);
    if (terms_->arity(argument) > 0) {
        if (!ground || retrieval != Retrieval::Instances)
            addBucket(found, column.openByFunction, terms_->symbol(argument));
        if (!ground && retrieval != Retrieval::Generalisations)
            addBucket(found, column.groundByFunction, terms_->symbol(argument));
    }
    return found;
}

} // namespace konnex
