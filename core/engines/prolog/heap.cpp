#include "core/engines/prolog/heap.h"

#include "core/logic/integer.h"

#include <absl/container/flat_hash_set.h>

#include <bit>
#include <cmath>
#include <optional>

namespace konnex::machine {

Heap::Heap(TermBank& terms, Budget& budget, bool checksOccurs)
    : terms_(&terms), budget_(&budget), checksOccurs_(checksOccurs),
      listSymbol_(terms.symbols().intern("[|]", 2)), nil_(makeAtom("[]")),
      waitFunctor_(functorCell(terms.symbols().intern("wait", 2, SymbolKind::Internal), 2)),
      pendingFunctor_(functorCell(terms.symbols().intern("$pending", 4), 4)) {
    makeRoom(1);
    put(nil_);
}

bool Heap::unifyWithCheck(Cell a, Cell b) {
    const bool hadMetACycle = hasMetACycle_;
    const bool unified =
        a == b || (isCompound(a) && isCompound(b) ? unifyCompounds(a, b, true) : unifySimple(a, b, true));
    hasMetACycle_ = hadMetACycle;
    return unified;
}

bool Heap::unifyCompounds(Cell a, Cell b, bool checking) {
    pairs_.resize(0);
    for (std::size_t steps = 1;; ++steps) {
        if (tagOf(a) != tagOf(b) ||
            (tagOf(a) == Tag::Structure && cells_[addressOf(a)] != cells_[addressOf(b)]))
            return false;
        for (std::uint32_t i = arity(a); i-- > 0;) {
            const Cell left = argument(a, i);
            const Cell right = argument(b, i);
            if (left == right)
                continue;
            if (isCompound(left) && isCompound(right)) {
                pairs_.push(right);
                pairs_.push(left);
            } else if (!unifySimple(left, right, checking)) {
                return false;
            }
        }
        if (pairs_.empty())
            return true;
        a = pairs_.pop();
        b = pairs_.pop();
        if (steps % 1024 == 0)
            budget_->spend(256);
    }
}

bool Heap::contains(Cell term, Cell part) {
    // Sharing can make a term exponentially large, so a long walk remembers where it has been.
    constexpr std::size_t shortWalk = 1U << 16U;
    std::optional<absl::flat_hash_set<Cell>> seen;
    pending_.resize(0);
    for (std::size_t steps = 1; term != part; ++steps) {
        // Only the tracer's own variables are bound to its statement, and they never occur in it.
        if (arity(term) == 4 && cells_[addressOf(term)] == pendingFunctor_)
            return false;
        if (steps == shortWalk)
            seen.emplace();
        if (steps % 1024 == 0)
            budget_->spend(256);
        for (std::uint32_t i = seen && !seen->insert(term).second ? 0 : arity(term); i-- > 0;) {
            const Cell inner = argument(term, i);
            if (inner == part)
                return true;
            if (isCompound(inner))
                pending_.push(inner);
        }
        if (pending_.empty())
            return false;
        term = pending_.pop();
    }
    return true;
}

std::vector<Cell> Heap::variablesIn(Cell term) {
    std::vector<Cell> variables;
    absl::flat_hash_set<Cell> seen;
    for (std::vector<Cell> pending{term}; !pending.empty();) {
        budget_->spend();
        const Cell part = pending.back();
        pending.pop_back();
        if (!isPointer(part) || !seen.insert(part).second)
            continue;
        if (isVariable(part))
            variables.push_back(part);
        for (std::uint32_t i = arity(part); i-- > 0;)
            pending.push_back(argument(part, i));
    }
    return variables;
}

int compareNumbers(const Number& a, const Number& b) {
    return std::visit(
        [](const auto& first, const auto& second) { return first < second   ? -1
                                                           : second < first ? 1
                                                                            : 0; }, a,
        b);
}

int Heap::compareAtomic(Cell a, Cell b) const {
    const auto rank = [&](Cell term) {
        return isVariable(term) ? 0 : isNumber(term) ? 1 : isCompound(term) ? 4 : isString(term) ? 2 : 3;
    };
    if (isSmall(a) && isSmall(b))
        return integerIn(a) < integerIn(b) ? -1 : 1;
    if (rank(a) != rank(b))
        return rank(a) - rank(b);
    if (isVariable(a))
        return a < b ? -1 : 1;
    if (!isNumber(a))
        return name(a).compare(name(b));
    if (const int order = compareNumbers(number(a), number(b)); order != 0)
        return order;
    if (isFloat(a) && isFloat(b))
        return int{std::signbit(std::get<double>(number(b)))} -
               int{std::signbit(std::get<double>(number(a)))};
    return int{isFloat(b)} - int{isFloat(a)};
}

int Heap::compare(Cell a, Cell b) {
    for (pairs_.resize(0);;) {
        budget_->spend();
        if (a != b && isCompound(a) && isCompound(b)) {
            if (arity(a) != arity(b))
                return arity(a) < arity(b) ? -1 : 1;
            if (const int order = symbol(a) == symbol(b) ? 0 : name(a).compare(name(b)); order != 0)
                return order;
            for (std::uint32_t i = arity(a); i-- > 0;) {
                pairs_.push(argument(b, i));
                pairs_.push(argument(a, i));
            }
        } else if (const int order = a == b ? 0 : compareAtomic(a, b); order != 0) {
            return order;
        }
        if (pairs_.empty())
            return 0;
        a = pairs_.pop();
        b = pairs_.pop();
    }
}

Number Heap::number(Cell term) const {
    if (isSmall(term))
        return wholeNumber(integerIn(term));
    const Cell raw = cells_[addressOf(term)];
    if (kindIn(raw) == BoxKind::Float)
        return std::bit_cast<double>(cells_[addressOf(term) + 1]);
    mpz_class value;
    mpz_import(value.get_mpz_t(), wordsIn(raw), -1, sizeof(Cell), 0, 0, &cells_[addressOf(term) + 1]);
    return kindIn(raw) == BoxKind::Negative ? mpz_class(-value) : value;
}

Cell Heap::makeNumber(const Number& number) {
    const auto* integer = std::get_if<mpz_class>(&number);
    if (const auto small = integer != nullptr ? inSixtyFourBits(*integer) : std::nullopt;
        small && fitsInCell(*small))
        return integerCell(*small);
    const std::size_t words = integer != nullptr ? (mpz_sizeinbase(integer->get_mpz_t(), 2) + 63) / 64 : 1;
    makeRoom(words + 1);
    const Address start = top();
    put(rawCell(integer == nullptr  ? BoxKind::Float
                : sgn(*integer) < 0 ? BoxKind::Negative
                                    : BoxKind::Positive,
                words));
    cells_.resize(start + 1 + words);
    if (integer != nullptr)
        mpz_export(&cells_[start + 1], nullptr, -1, sizeof(Cell), 0, 0, integer->get_mpz_t());
    else
        cells_[start + 1] = std::bit_cast<Cell>(std::get<double>(number));
    return cellOf(Tag::Box, start);
}

Cell Heap::make(Symbol symbol, std::span<const Cell> arguments) {
    if (arguments.empty())
        return atomCell(symbol);
    makeRoom(arguments.size() + 1);
    const Cell made = cellOf(symbol == listSymbol_ ? Tag::List : Tag::Structure, top());
    if (symbol != listSymbol_)
        put(functorCell(symbol, static_cast<std::uint32_t>(arguments.size())));
    for (const Cell argument : arguments)
        put(argument);
    return made;
}

Cell Heap::makeList(std::span<const Cell> items, Cell rest) {
    for (std::size_t i = items.size(); i-- > 0;)
        rest = make(listSymbol_, std::array{items[i], rest});
    return rest;
}

} // namespace konnex::machine
