#pragma once

#include <cstdlib>
#include <new>
#include <type_traits>

namespace konnex::machine {

/// A vector of plain values that grows by realloc. A large one is then remapped instead of copied, and its
/// unused pages are never touched, so a deep recursion can use nearly all of the memory limit.
template <class Item>
class Stack {
    static_assert(std::is_trivially_copyable_v<Item>);

public:
    Stack() = default;
    Stack(const Stack&) = delete;
    Stack& operator=(const Stack&) = delete;
    ~Stack() { std::free(items_); }

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] bool empty() const { return size_ == 0; }
    Item& operator[](std::size_t index) { return items_[index]; }
    const Item& operator[](std::size_t index) const { return items_[index]; }
    Item* begin() { return items_; }
    Item* end() { return items_ + size_; }
    Item& back() { return items_[size_ - 1]; }

    void makeRoom(std::size_t more) {
        if (size_ + more > capacity_) [[unlikely]]
            grow(size_ + more);
    }
    /// There must be room.
    void put(const Item& item) { items_[size_++] = item; }
    void push(const Item& item) {
        makeRoom(1);
        put(item);
    }
    Item pop() { return items_[--size_]; }
    /// Within the room. New items have no value yet.
    void resize(std::size_t size) { size_ = size; }

private:
    [[gnu::noinline]] void grow(std::size_t needed) {
        const std::size_t capacity = needed + needed / 2 + 64;
        void* moved = std::realloc(items_, capacity * sizeof(Item));
        if (moved == nullptr)
            throw std::bad_alloc();
        items_ = static_cast<Item*>(moved);
        capacity_ = capacity;
    }

    Item* items_ = nullptr;
    std::size_t size_ = 0, capacity_ = 0;
};

} // namespace konnex::machine
