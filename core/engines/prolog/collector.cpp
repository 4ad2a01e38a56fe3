#include "core/engines/prolog/collector.h"

#include <bit>
#include <utility>

namespace konnex::machine {

void Collector::mark(Cell root) {
    Heap& heap = *heap_;
    Stack<Cell>& pending = heap.pending_;
    pending.resize(0);
    if (isPointer(root))
        pending.push(root);
    while (!pending.empty()) {
        heap.budget().spend();
        const Cell cell = pending.pop();
        const Address first = addressOf(cell);
        if (tagOf(cell) == Tag::Box) {
            for (Address address = first; address <= first + wordsIn(heap[first]); ++address)
                setMark(address);
            continue;
        }
        if (tagOf(cell) == Tag::Structure && isMarked(first))
            continue;
        const std::size_t size = tagOf(cell) == Tag::Structure ? 1 + arityIn(heap[first])
                                 : tagOf(cell) == Tag::List    ? 2
                                                               : 1;
        for (Address address = first + size; address-- > first;) {
            if (!isMarked(address) && isPointer(heap[address]))
                pending.push(heap[address]);
            setMark(address);
        }
    }
}

void Collector::markWaits(Address boundary) {
    Heap& heap = *heap_;
    std::erase_if(heap.waits_, [&](Cell own) {
        return addressOf(own) >= boundary &&
               heap.argument(own, 0) != cellOf(Tag::Variable, addressOf(own) + 1);
    });
    for (const Cell own : heap.waits_)
        mark(own);
}

void Collector::finish() {
    Heap& heap = *heap_;
    heap.trail_.resize(heap.scanned_ = kept_);
    for (Cell& own : heap.waits_)
        own = moved(own);
    heap.watchedBelow_ = heap.waits_.empty() ? 0 : addressOf(heap.waits_.back()) + 3;
}

Address Collector::moved(Address address) const {
    return before_[address / 64] + static_cast<Address>(std::popcount(
                                       marks_[address / 64] & ((std::uint64_t{1} << (address % 64)) - 1)));
}

void Collector::compact() {
    Heap& heap = *heap_;
    setMark(0);
    Address live = 0;
    before_.reserve(marks_.size());
    for (const std::uint64_t word : marks_)
        before_.push_back(std::exchange(live, live + static_cast<Address>(std::popcount(word))));
    Address target = 0;
    std::size_t rawLeft = 0;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        heap.budget().spend();
        for (std::uint64_t word = marks_[i]; word != 0; word &= word - 1) {
            const Cell cell = heap[64 * i + static_cast<Address>(std::countr_zero(word))];
            heap[target++] = rawLeft > 0 ? cell : moved(cell);
            rawLeft = rawLeft > 0 ? rawLeft - 1 : tagOf(cell) == Tag::Raw ? wordsIn(cell) : 0;
        }
    }
    heap.cells_.resize(live);
}

std::size_t Collector::siftTrail(std::size_t end, Address boundary) {
    for (Stack<Address>& trail = heap_->trail_; sifted_ < end; ++sifted_)
        if (const Address address = trail[sifted_]; address < boundary && isMarked(address))
            trail[kept_++] = moved(address);
    return kept_;
}

} // namespace konnex::machine
