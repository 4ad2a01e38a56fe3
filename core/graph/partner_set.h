#pragma once

#include "core/logic/atom_index.h"

#include <algorithm>

namespace konnex {

/// The atoms that one atom is linked to, in the order of their numbers. New clauses have the highest
/// numbers, so insertion is mostly an append. Erasing leaves a gap, so that it is cheap in a long list too.
class PartnerSet {
public:
    class Iterator {
    public:
        Iterator(const IndexedAtom* at, const IndexedAtom* end) : at_(at), end_(end) { skipGaps(); }
        const IndexedAtom& operator*() const { return *at_; }
        Iterator& operator++() {
            ++at_;
            skipGaps();
            return *this;
        }
        bool operator==(const Iterator&) const = default;

    private:
        void skipGaps() {
            while (at_ != end_ && at_->atom.isNull())
                ++at_;
        }
        const IndexedAtom* at_;
        const IndexedAtom* end_;
    };

    [[nodiscard]] Iterator begin() const { return {entries_.begin(), entries_.end()}; }
    [[nodiscard]] Iterator end() const { return {entries_.end(), entries_.end()}; }
    [[nodiscard]] std::size_t size() const { return entries_.size() - gaps_; }
    [[nodiscard]] bool empty() const { return entries_.empty(); }
    [[nodiscard]] Occurrence last() const { return entries_.back().at; }

    [[nodiscard]] bool contains(Occurrence at) const {
        const std::size_t place = placeOf(at);
        return place < entries_.size() && entries_[place].at == at && !entries_[place].atom.isNull();
    }

    void insert(IndexedAtom partner) {
        if (entries_.empty() || entries_.back().at < partner.at) {
            entries_.push_back(partner);
        } else if (const std::size_t place = placeOf(partner.at); entries_[place].at == partner.at) {
            entries_[place] = partner;
            --gaps_;
        } else {
            entries_.insert(entries_.begin() + place, partner);
        }
    }

    void erase(Occurrence at) {
        entries_[entries_.back().at == at ? entries_.size() - 1 : placeOf(at)].atom = {};
        for (++gaps_; !entries_.empty() && entries_.back().atom.isNull(); --gaps_)
            entries_.pop_back();
        if (gaps_ > size()) {
            entries_.erase(std::remove_if(entries_.begin(), entries_.end(),
                                          [](const IndexedAtom& entry) { return entry.atom.isNull(); }),
                           entries_.end());
            gaps_ = 0;
        }
    }

private:
    [[nodiscard]] std::size_t placeOf(Occurrence at) const {
        const auto before = [&](const IndexedAtom& entry) { return entry.at < at; };
        return static_cast<std::size_t>(std::partition_point(entries_.begin(), entries_.end(), before) -
                                        entries_.begin());
    }

    absl::InlinedVector<IndexedAtom, 2> entries_;
    std::uint32_t gaps_ = 0;
};

} // namespace konnex
