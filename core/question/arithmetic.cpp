#include "core/question/arithmetic.h"

#include "core/logic/integer.h"

#include <array>
#include <cmath>

namespace konnex {
namespace {

using Number = std::optional<mpz_class>;

/// An answer too long to store is a memory limit, not a wrong answer.
void guardProduct(const mpz_class& a, const mpz_class& b, Budget& budget) {
    constexpr std::size_t mostWords = 1U << 18U;
    const std::size_t words = mpz_size(a.get_mpz_t()) + mpz_size(b.get_mpz_t());
    if (words > mostWords)
        throw LimitReached(Limit::Digits);
    budget.spend(words);
}

Number apply(std::string_view operation, const mpz_class& a, const mpz_class& b, Budget& budget) {
    if (operation == "+" || operation == "-")
        return operation == "+" ? mpz_class(a + b) : mpz_class(a - b);
    if (operation == "*") {
        guardProduct(a, b, budget);
        return mpz_class(a * b);
    }
    if (b == 0 || (operation != "/" && operation != "//" && operation != "mod"))
        return std::nullopt;
    if (operation != "mod")
        return mpz_class(a / b);
    const mpz_class remainder = a % b;
    return remainder != 0 && sgn(remainder) != sgn(b) ? mpz_class(remainder + b) : remainder;
}

/// Nothing if the variable-free term is no integer expression, or divides by zero.
Number valueOf(const TermBank& terms, Term expression, Budget& budget) {
    if (Number plain = integerOf(terms, expression))
        return plain;
    absl::flat_hash_map<Term, mpz_class> values;
    for (std::vector<Term> pending{expression}; !pending.empty();) {
        budget.spend();
        const Term term = pending.back();
        const std::size_t waiting = pending.size();
        for (const Term argument : terms.arguments(term))
            if (!values.contains(argument))
                pending.push_back(argument);
        if (pending.size() > waiting)
            continue;
        Number value = integerOf(terms, term);
        if (terms.is(term, "-", 1))
            value = -values.at(terms.argument(term, 0));
        else if (terms.arity(term) == 2)
            value = apply(terms.name(term), values.at(terms.argument(term, 0)),
                          values.at(terms.argument(term, 1)), budget);
        if (!value)
            return std::nullopt;
        values[term] = *value;
        pending.pop_back();
    }
    return values.at(expression);
}

/// `a + b = c` or `a * b = c` over the natural numbers, with some of the three known.
class Equation {
public:
    Equation(TermBank& terms, Primitive primitive, Term atom, Budget& budget)
        : terms_(&terms), budget_(&budget), atom_(atom), product_(primitive == Primitive::Times) {
        for (std::size_t i = 0; i < 3; ++i) {
            arguments_.at(i) = terms.argument(atom, i);
            known_.at(i) = integerOf(terms, arguments_.at(i));
            hopeless_ = hopeless_ || (known_.at(i) ? *known_.at(i) < 0 : !arguments_.at(i).isVariable());
        }
        // From here on b is known only if a is, and b is the unknown c only if a is known or c too.
        swapped_ = !known_[0] && (known_[1] || arguments_[1] == arguments_[2]);
        if (swapped_) {
            std::swap(arguments_[0], arguments_[1]);
            std::swap(known_[0], known_[1]);
        }
    }

    [[nodiscard]] bool isFinite() const {
        const auto& [a, b, c] = known_;
        const bool twins = arguments_[0] == arguments_[1];
        if (hopeless_ || b)
            return true;
        if (c)
            return !product_ || *c != 0 || twins || (a && *a != 0);
        // The result is unknown, so there are few rows only if it is one of the operands as well.
        return arguments_[1] == arguments_[2] && (a ? *a != (product_ ? 1 : 0) : twins);
    }

    [[nodiscard]] bool enumerates() const {
        return !hopeless_ && !known_[0] && known_[2] && arguments_[0] != arguments_[1];
    }
    [[nodiscard]] double estimate() const {
        return product_ ? std::log2(known_[2]->get_d() + 1) + 1 : known_[2]->get_d() + 1;
    }

    Term row(std::uint32_t index) {
        if (hopeless_)
            return {};
        const auto& [a, b, c] = known_;
        if (enumerates())
            return product_ ? divisorRow(index) : rowIfTrue(index, *c - index);
        if (!a && !c)
            return index <= 1 ? rowIfTrue(index, index) : Term{}; // x + x = x, or x * x = x.
        if (index > 0)
            return {};
        if (b || !c)
            return rowIfTrue(*a, b.value_or(0));
        if (!a) {
            const mpz_class half = product_ ? mpz_class(sqrt(*c)) : mpz_class(*c / 2);
            return rowIfTrue(half, half);
        }
        return rowIfTrue(*a, !product_ ? mpz_class(*c - *a) : *a != 0 ? mpz_class(*c / *a) : mpz_class(0));
    }

private:
    Term divisorRow(std::uint32_t index) {
        const mpz_class& c = *known_[2];
        for (mpz_class divisor = 1; divisor * divisor <= c; ++divisor) {
            budget_->spend();
            if (c % divisor != 0)
                continue;
            if (index <= 1)
                return index == 0              ? rowIfTrue(divisor, c / divisor)
                       : divisor * divisor < c ? rowIfTrue(c / divisor, divisor)
                                               : Term{};
            index -= 2;
        }
        return {};
    }

    Term rowIfTrue(const mpz_class& a, const mpz_class& b) {
        if (a < 0 || b < 0)
            return {};
        if (product_)
            guardProduct(a, b, *budget_);
        std::array row{termOf(*terms_, a), termOf(*terms_, b),
                       termOf(*terms_, product_ ? mpz_class(a * b) : mpz_class(a + b))};
        if ((known_[2] && row[2] != arguments_[2]) || (arguments_[1] == arguments_[2] && row[1] != row[2]))
            return {};
        if (swapped_)
            std::swap(row[0], row[1]);
        return terms_->make(terms_->symbol(atom_), row);
    }

    TermBank* terms_;
    Budget* budget_;
    Term atom_;
    std::array<Term, 3> arguments_;
    std::array<Number, 3> known_;
    bool product_, hopeless_ = false, swapped_ = false;
};

bool isEquation(Primitive primitive) {
    return primitive == Primitive::Plus || primitive == Primitive::Times;
}

bool holds(Primitive comparison, int order) {
    switch (comparison) {
    case Primitive::Less: return order < 0;
    case Primitive::AtMost: return order <= 0;
    case Primitive::Greater: return order > 0;
    default: return order >= 0;
    }
}

} // namespace

std::optional<double> estimateRows(TermBank& terms, Primitive primitive, Term atom, Budget& budget) {
    if (isEquation(primitive)) {
        const Equation equation(terms, primitive, atom, budget);
        if (!equation.isFinite())
            return std::nullopt;
        if (equation.enumerates())
            return equation.estimate();
    } else if (!terms.isGround(primitive == Primitive::Is ? terms.argument(atom, 1) : atom)) {
        return std::nullopt;
    }
    return arithmeticRow(terms, primitive, atom, 0, budget).isNull() ? 0 : 1;
}

Term arithmeticRow(TermBank& terms, Primitive primitive, Term atom, std::uint32_t index, Budget& budget) {
    if (isEquation(primitive))
        return Equation(terms, primitive, atom, budget).row(index);
    const Term left = terms.argument(atom, 0);
    const Term right = terms.argument(atom, 1);
    const Number value = index == 0 ? valueOf(terms, right, budget) : std::nullopt;
    if (!value)
        return {};
    if (primitive == Primitive::Is) {
        const Term result = termOf(terms, *value);
        return left.isVariable() || left == result ? terms.make(terms.symbol(atom), std::array{result, right})
                                                   : Term{};
    }
    const Number other = valueOf(terms, left, budget);
    return other && holds(primitive, cmp(*other, *value)) ? atom : Term{};
}

bool hasValue(const TermBank& terms, Term expression, Budget& budget) {
    return valueOf(terms, expression, budget).has_value();
}

} // namespace konnex
