#pragma once

#include "core/engines/prolog/heap.h"

namespace konnex::machine {

/// Frees the cells that cannot be reached, and slides the others down, so that they keep their order of age.
class Collector {
public:
    explicit Collector(Heap& heap) : heap_(&heap), marks_(heap.top() / 64 + 1) {}

    // In this order: mark each root and the waits, compact, and then have the roots and the trail moved.
    void mark(Cell root);
    /// A variable above `boundary` that has been bound can never be waited for again.
    void markWaits(Address boundary);
    void compact();
    [[nodiscard]] Address moved(Address address) const;
    [[nodiscard]] Cell moved(Cell cell) const {
        return isPointer(cell) ? cellOf(tagOf(cell), moved(addressOf(cell))) : cell;
    }
    /// Of the trail's next entries up to `end`, keeps those for live cells below `boundary`. Returns the new
    /// end.
    std::size_t siftTrail(std::size_t end, Address boundary);
    void finish();

private:
    [[nodiscard]] bool isMarked(Address address) const {
        return (marks_[address / 64] >> (address % 64) & 1U) != 0;
    }
    void setMark(Address address) { marks_[address / 64] |= std::uint64_t{1} << (address % 64); }

    Heap* heap_;
    std::vector<std::uint64_t> marks_;
    /// For each word of marks, how many cells before it are marked.
    std::vector<Address> before_;
    std::size_t sifted_ = 0, kept_ = 0;
};

} // namespace konnex::machine
