#pragma once

#include "core/graph/change.h"

#include <iterator>

namespace konnex {

/// Changes, packed for keeping: a few bytes each. A long history is mostly these.
class Journal {
public:
    /// Unpacks one change at a time, which lasts until the iterator moves on.
    class Iterator {
    public:
        using value_type = Change;              // NOLINT(readability-identifier-naming)
        using difference_type = std::ptrdiff_t; // NOLINT(readability-identifier-naming)

        explicit Iterator(const Journal& journal)
            : byte_(journal.bytes_.data()), clause_(journal.clauses_.data()), left_(journal.size_ + 1) {
            ++*this;
        }
        const Change& operator*() const { return change_; }
        Iterator& operator++();
        void operator++(int) { ++*this; }
        bool operator==(std::default_sentinel_t /*end*/) const { return left_ == 0; }

    private:
        const std::uint8_t* byte_;
        const ClausePtr* clause_;
        std::size_t left_;
        Change change_;
    };

    Journal() = default;
    explicit Journal(const Changes& changes);
    void append(const Change& change);

    [[nodiscard]] Iterator begin() const { return Iterator(*this); }
    [[nodiscard]] static std::default_sentinel_t end() { return {}; }
    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] Changes unpacked() const;

private:
    std::vector<std::uint8_t> bytes_;
    /// Those that are added or deleted, in order.
    absl::InlinedVector<ClausePtr, 1> clauses_;
    std::size_t size_ = 0;
};

} // namespace konnex
