#include "core/graph/journal.h"

namespace konnex {

namespace {

// A number takes seven bits a byte. The eighth says that more follow.
constexpr unsigned bitsInAByte = 7;
constexpr std::uint32_t moreFollow = 1U << bitsInAByte;

template <class T>
concept Number = std::is_integral_v<T> || std::is_enum_v<T>;

// The fields of each type are listed once, for packing and unpacking alike.
auto fieldsOf(Occurrence& x) {
    return std::tie(x.clause, x.atom);
}
auto fieldsOf(Link& x) {
    return std::tie(x.condition, x.conclusion);
}
auto fieldsOf(FactorLink& x) {
    return std::tie(x.first, x.second);
}
auto fieldsOf(OrderedLink& x) {
    return std::tie(x.rule, x.reversed[0], x.reversed[1], x.first, x.second, x.place);
}
auto fieldsOf(AtomTraits& x) {
    return std::tie(x.arrow.direction, x.arrow.number, x.lostLink, x.kept, x.eligible, x.age, x.rowsTaken);
}
auto fieldsOf(BareNode& x) {
    return std::tie(x.clause, x.traits, x.factorsTaken);
}
auto fieldsOf(ClauseAdded& x) {
    return std::tie(x.node);
}
auto fieldsOf(ClauseDeleted& x) {
    return std::tie(x.node, x.why.cause, x.why.culprit);
}
auto fieldsOf(LinkAdded& x) {
    return std::tie(x.link);
}
auto fieldsOf(LinkDeleted& x) {
    return std::tie(x.link, x.cause);
}
auto fieldsOf(FactorTaken& x) {
    return std::tie(x.link);
}
auto fieldsOf(TraitsChanged& x) {
    return std::tie(x.at, x.before, x.after);
}
auto fieldsOf(RuleLinkChanged& x) {
    return std::tie(x.link, x.departure);
}
auto fieldsOf(BecameOrdered& /*x*/) {
    return std::tie();
}

struct Packer {
    template <class T>
    void put(T value) {
        if constexpr (Number<T>) {
            auto rest = static_cast<std::uint32_t>(value);
            for (; rest >= moreFollow; rest >>= bitsInAByte)
                bytes->push_back(static_cast<std::uint8_t>(rest | moreFollow));
            bytes->push_back(static_cast<std::uint8_t>(rest));
        } else if constexpr (std::ranges::range<T>) {
            put(value.size());
            for (const auto& item : value)
                put(item);
        } else {
            std::apply([this](const auto&... fields) { (this->put(fields), ...); }, fieldsOf(value));
        }
    }
    void put(const ClausePtr& clause) { clauses->push_back(clause); }
    void put(const std::shared_ptr<const BareNode>& node) { put(*node); }
    void put(std::optional<UnlinkCause> cause) {
        put(cause.has_value());
        put(cause.value_or(UnlinkCause{}));
    }

    std::vector<std::uint8_t>* bytes;
    absl::InlinedVector<ClausePtr, 1>* clauses;
};

struct Unpacker {
    template <class T>
    void take(T& value) {
        if constexpr (Number<T>) {
            std::uint32_t number = *byte & (moreFollow - 1);
            for (unsigned shift = bitsInAByte; *byte++ >= moreFollow; shift += bitsInAByte)
                number |= (*byte & (moreFollow - 1)) << shift;
            value = static_cast<T>(number);
        } else if constexpr (std::ranges::range<T>) {
            value.resize(next<std::size_t>());
            for (auto& item : value)
                take(item);
        } else {
            std::apply([this](auto&... fields) { (this->take(fields), ...); }, fieldsOf(value));
        }
    }
    void take(ClausePtr& own) { own = *clause++; }
    void take(std::shared_ptr<const BareNode>& node) {
        node = std::make_shared<const BareNode>(next<BareNode>());
    }
    void take(std::optional<UnlinkCause>& cause) {
        const bool present = next<bool>();
        const auto value = next<UnlinkCause>();
        cause = present ? std::optional(value) : std::nullopt;
    }
    template <class T>
    T next() {
        T value{};
        take(value);
        return value;
    }
    template <std::size_t Kind = 0>
    void takeChange(std::size_t kind, Change& change) {
        if (kind == Kind)
            take(change.emplace<Kind>());
        else if constexpr (Kind + 1 < std::variant_size_v<Change>)
            takeChange<Kind + 1>(kind, change);
    }

    const std::uint8_t* byte;
    const ClausePtr* clause;
};

} // namespace

Journal::Journal(const Changes& changes) {
    constexpr std::size_t usualBytes = 12;
    bytes_.reserve(usualBytes * changes.size());
    for (const Change& change : changes)
        append(change);
    bytes_.shrink_to_fit();
}

void Journal::append(const Change& change) {
    Packer packer{&bytes_, &clauses_};
    packer.put(change.index());
    std::visit([&](const auto& own) { packer.put(own); }, change);
    ++size_;
}

Journal::Iterator& Journal::Iterator::operator++() {
    if (--left_ > 0) {
        Unpacker unpacker{byte_, clause_};
        unpacker.takeChange(unpacker.next<std::size_t>(), change_);
        byte_ = unpacker.byte;
        clause_ = unpacker.clause;
    }
    return *this;
}

Changes Journal::unpacked() const {
    Changes changes;
    changes.reserve(size_);
    for (const Change& change : *this)
        changes.push_back(change);
    return changes;
}

} // namespace konnex
