#pragma once

#include "core/logic/atom_index.h"

#include <algorithm>

namespace konnex {

/// The atoms that one atom is linked to, in the order of their numbers. New clauses have the highest
/// numbers, so insertion is mostly an append. Erasing leaves a gap, so that it is cheap in a long list too.
///
/// Neighbouring atoms of one clause may be kept as a run, in a single entry. Those come without their terms,
/// which Graph::atomOf finds.
class PartnerSet {
    struct Entry {
        Occurrence at;
        /// The atom, or the length of a run as a small integer, or null for a gap.
        Term content;

        [[nodiscard]] std::uint32_t length() const {
            if (content.isSmallInteger())
                return content.number();
            return content.isNull() ? 0 : 1;
        }
        static Entry run(Occurrence first, std::uint32_t length) {
            return {first, length == 0 ? Term{} : Term::smallInteger(static_cast<std::int32_t>(length))};
        }
    };

public:
    class Iterator {
    public:
        Iterator(const Entry* at, const Entry* end) : at_(at), end_(end) { skipGaps(); }
        IndexedAtom operator*() const {
            return {{at_->at.clause, at_->at.atom + offset_},
                    at_->content.isSmallInteger() ? Term{} : at_->content};
        }
        Iterator& operator++() {
            if (at_->content.isSmallInteger() && ++offset_ < at_->length())
                return *this;
            offset_ = 0;
            ++at_;
            skipGaps();
            return *this;
        }
        bool operator==(const Iterator&) const = default;

    private:
        void skipGaps() {
            while (at_ != end_ && at_->content.isNull())
                ++at_;
        }
        const Entry* at_;
        const Entry* end_;
        std::uint32_t offset_ = 0;
    };

    [[nodiscard]] Iterator begin() const { return {entries_.begin(), entries_.end()}; }
    [[nodiscard]] Iterator end() const { return {entries_.end(), entries_.end()}; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    [[nodiscard]] Occurrence last() const {
        return {entries_.back().at.clause, entries_.back().at.atom + entries_.back().length() - 1};
    }

    [[nodiscard]] bool contains(Occurrence at) const {
        const std::size_t place = placeAfter(at);
        return place > 0 && at.key() - entries_[place - 1].at.key() < entries_[place - 1].length();
    }

    void insert(IndexedAtom partner) {
        ++size_;
        const Entry entry{partner.at, partner.atom};
        if (entries_.empty() || entries_.back().at < partner.at)
            entries_.push_back(entry);
        else if (const std::size_t place = placeAfter(partner.at);
                 place > 0 && entries_[place - 1].at == partner.at)
            entries_[place - 1] = entry;
        else
            entries_.insert(entries_.begin() + place, entry);
    }

    /// `first` must come after every partner so far.
    void appendRun(Occurrence first, std::uint32_t length) {
        size_ += length;
        entries_.push_back(Entry::run(first, length));
    }

    void erase(Occurrence at) {
        --size_;
        const std::size_t place = at < entries_.back().at ? placeAfter(at) - 1 : entries_.size() - 1;
        Entry& entry = entries_[place];
        const std::uint32_t before = at.atom - entry.at.atom;
        const Entry after = Entry::run({at.clause, at.atom + 1}, entry.length() - before - 1);
        entry = before == 0 && after.length() > 0 ? after : Entry::run(entry.at, before);
        if (before > 0 && after.length() > 0)
            entries_.insert(entries_.begin() + place + 1, after);
        dropGaps();
    }

private:
    [[nodiscard]] std::size_t placeAfter(Occurrence at) const {
        const auto startsBy = [&](const Entry& entry) { return !(at < entry.at); };
        return static_cast<std::size_t>(std::partition_point(entries_.begin(), entries_.end(), startsBy) -
                                        entries_.begin());
    }

    void dropGaps() {
        const auto isGap = [](const Entry& entry) { return entry.content.isNull(); };
        while (!entries_.empty() && isGap(entries_.back()))
            entries_.pop_back();
        if (entries_.size() > 2 * std::size_t{size_})
            entries_.erase(std::remove_if(entries_.begin(), entries_.end(), isGap), entries_.end());
    }

    absl::InlinedVector<Entry, 2> entries_;
    std::uint32_t size_ = 0;
};

} // namespace konnex
