#include "core/engines/prolog/functions.h"

#include "core/engines/prolog/errors.h"
#include "core/syntax/prolog/prolog_lexer.h"

#include <cmath>
#include <numbers>

namespace konnex::machine {

struct Functions::Operands {
    [[nodiscard]] bool areIntegers() const {
        return std::holds_alternative<mpz_class>(values[0]) && std::holds_alternative<mpz_class>(values[1]);
    }

    [[nodiscard]] const mpz_class& integer(std::size_t i) const {
        if (const auto* value = std::get_if<mpz_class>(&values.at(i)))
            return *value;
        expected(*heap, "integer", heap->makeNumber(values.at(i)));
    }

    // GMP would round towards 0, and the hardware rounds to the nearest.
    [[nodiscard]] double real(std::size_t i) const {
        const auto* value = std::get_if<mpz_class>(&values.at(i));
        if (value == nullptr)
            return std::get<double>(values.at(i));
        const double converted = value->fits_slong_p() ? static_cast<double>(value->get_si())
                                 : mpz_sizeinbase(value->get_mpz_t(), 2) > 1024 ? HUGE_VAL
                                                                                : floatIn(value->get_str());
        if (std::isinf(converted))
            fail("float_overflow");
        return converted;
    }

    [[nodiscard]] const mpz_class& divisor() const {
        if (integer(1) == 0)
            fail("zero_divisor");
        return integer(1);
    }

    [[noreturn]] void fail(std::string_view why) const {
        raise(heap->terms(), "evaluation_error", {heap->terms().make(why)});
    }

    /// To be called before a result of about this many bits is made.
    void allow(double bits) const {
        constexpr double mostBits = 1U << 24U;
        if (bits > mostBits)
            throw LimitReached(Limit::Digits);
        heap->budget().spend(static_cast<std::uint64_t>(bits) / 64);
    }
    [[nodiscard]] double bits(std::size_t i) const {
        return static_cast<double>(mpz_sizeinbase(integer(i).get_mpz_t(), 2));
    }

    Heap* heap;
    gmp_randclass* random;
    std::array<Number, 2> values;
};

namespace {

using Operands = Functions::Operands;

Number whole(mpz_class value) {
    return value;
}

Number withGmp(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const mpz_class& a, const mpz_class& b) {
    mpz_class result;
    operation(result.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    return result;
}

Number product(const Operands& x) {
    if (!x.areIntegers())
        return x.real(0) * x.real(1);
    x.allow(x.bits(0) + x.bits(1));
    return whole(x.integer(0) * x.integer(1));
}

Number quotient(const Operands& x) {
    if (x.areIntegers() && x.integer(0) % x.divisor() == 0)
        return whole(x.integer(0) / x.divisor());
    if (x.real(1) == 0)
        x.fail(x.real(0) == 0 ? "undefined" : "zero_divisor");
    return x.real(0) / x.real(1);
}

Number power(const Operands& x) {
    if (x.areIntegers() && abs(x.integer(0)) == 1)
        return whole(x.integer(1) % 2 == 0 ? 1 : x.integer(0));
    if (x.areIntegers() && x.integer(1) >= 0) {
        x.allow(x.bits(0) * x.real(1));
        mpz_class result;
        mpz_pow_ui(result.get_mpz_t(), x.integer(0).get_mpz_t(), x.integer(1).get_ui());
        return result;
    }
    if (x.real(0) == 0 && x.real(1) < 0)
        x.fail("zero_divisor");

    return std::pow(x.real(0), x.real(1));
}

Number shifted(const Operands& x, const mpz_class& left) {
    if (left < 0)
        return whole(x.integer(0) >> static_cast<mp_bitcnt_t>(std::min(-left.get_d(), x.bits(0) + 1)));
    x.allow(x.bits(0) + left.get_d());
    return whole(x.integer(0) << left.get_ui());
}

Number rounded(const Operands& x, double (*round)(double)) {
    return x.areIntegers() ? x.values[0] : whole(mpz_class(round(x.real(0))));
}

Number logarithm(const Operands& x) {
    if (x.real(0) <= 0)
        x.fail("undefined");
    return std::log(x.real(0));
}

struct FunctionSpec {
    const char* name;
    std::uint32_t arity;
    Functions::Function apply;
};

// clang-format off
const auto functionSpecs = std::to_array<FunctionSpec>({
    {"+", 2, [](const Operands& x) { return x.areIntegers() ? whole(x.integer(0) + x.integer(1)) : x.real(0) + x.real(1); }},
    {"-", 2, [](const Operands& x) { return x.areIntegers() ? whole(x.integer(0) - x.integer(1)) : x.real(0) - x.real(1); }},
    {"*", 2, product},
    {"/", 2, quotient},
    {"//", 2, [](const Operands& x) { return whole(x.integer(0) / x.divisor()); }},
    {"rem", 2, [](const Operands& x) { return whole(x.integer(0) % x.divisor()); }},
    {"div", 2, [](const Operands& x) { return withGmp(mpz_fdiv_q, x.integer(0), x.divisor()); }},
    {"mod", 2, [](const Operands& x) { return withGmp(mpz_fdiv_r, x.integer(0), x.divisor()); }},
    {"gcd", 2, [](const Operands& x) { return withGmp(mpz_gcd, x.integer(0), x.integer(1)); }},
    {"**", 2, power},
    {"^", 2, power},
    {"min", 2, [](const Operands& x) { return x.values[compareNumbers(x.values[0], x.values[1]) <= 0 ? 0 : 1]; }},
    {"max", 2, [](const Operands& x) { return x.values[compareNumbers(x.values[0], x.values[1]) >= 0 ? 0 : 1]; }},
    {"<<", 2, [](const Operands& x) { return shifted(x, x.integer(1)); }},
    {">>", 2, [](const Operands& x) { return shifted(x, -x.integer(1)); }},
    {"/\\", 2, [](const Operands& x) { return whole(x.integer(0) & x.integer(1)); }},
    {"\\/", 2, [](const Operands& x) { return whole(x.integer(0) | x.integer(1)); }},
    {"xor", 2, [](const Operands& x) { return whole(x.integer(0) ^ x.integer(1)); }},
    {"\\", 1, [](const Operands& x) { return whole(~x.integer(0)); }},
    {"+", 1, [](const Operands& x) { return x.values[0]; }},
    {"-", 1, [](const Operands& x) { return x.areIntegers() ? whole(-x.integer(0)) : -x.real(0); }},
    {"abs", 1, [](const Operands& x) { return x.areIntegers() ? whole(abs(x.integer(0))) : std::abs(x.real(0)); }},
    {"sign", 1, [](const Operands& x) {
        return x.areIntegers() ? whole(sgn(x.integer(0))) : std::copysign(x.real(0) == 0 ? 0.0 : 1.0, x.real(0)); }},
    {"float", 1, [](const Operands& x) { return Number(x.real(0)); }},
    {"integer", 1, [](const Operands& x) { return rounded(x, std::round); }},
    {"round", 1, [](const Operands& x) { return rounded(x, std::round); }},
    {"truncate", 1, [](const Operands& x) { return rounded(x, std::trunc); }},
    {"floor", 1, [](const Operands& x) { return rounded(x, std::floor); }},
    {"ceiling", 1, [](const Operands& x) { return rounded(x, std::ceil); }},
    {"sqrt", 1, [](const Operands& x) { return Number(std::sqrt(x.real(0))); }},
    {"exp", 1, [](const Operands& x) { return Number(std::exp(x.real(0))); }},
    {"log", 1, logarithm},
    {"sin", 1, [](const Operands& x) { return Number(std::sin(x.real(0))); }},
    {"cos", 1, [](const Operands& x) { return Number(std::cos(x.real(0))); }},
    {"tan", 1, [](const Operands& x) { return Number(std::tan(x.real(0))); }},
    {"asin", 1, [](const Operands& x) { return Number(std::asin(x.real(0))); }},
    {"acos", 1, [](const Operands& x) { return Number(std::acos(x.real(0))); }},
    {"atan", 1, [](const Operands& x) { return Number(std::atan(x.real(0))); }},
    {"atan2", 2, [](const Operands& x) { return Number(std::atan2(x.real(0), x.real(1))); }},
    {"pi", 0, [](const Operands&) { return Number(std::numbers::pi); }},
    {"e", 0, [](const Operands&) { return Number(std::numbers::e); }},
    {"random", 1, [](const Operands& x) {
        if (x.integer(0) <= 0)
            x.fail("undefined");
        return whole(x.random->get_z_range(x.integer(0))); }},
});
// clang-format on

} // namespace

Functions::Functions(Heap& heap) : heap_(&heap) {
    for (const FunctionSpec& spec : functionSpecs)
        functions_[heap.terms().symbols().intern(spec.name, spec.arity)] = spec.apply;
}

Cell Functions::apply(Symbol function, std::span<const Cell> arguments) {
    Operands operands{heap_, &random_, {}};
    for (std::size_t i = 0; i < arguments.size(); ++i)
        operands.values.at(i) = heap_->number(evaluate(arguments[i]));
    const Number result = functions_.at(function)(operands);
    if (const double* real = std::get_if<double>(&result); real != nullptr && !std::isfinite(*real))
        operands.fail(std::isnan(*real) ? "undefined" : "float_overflow");
    return heap_->makeNumber(result);
}

int Functions::compare(Cell a, Cell b) {
    const Number first = heap_->number(evaluate(a));
    return compareNumbers(first, heap_->number(evaluate(b)));
}

Cell Functions::evaluateCompound(Cell expression) {
    std::vector<std::pair<Cell, std::uint32_t>> frames{{expression, 0}};
    std::vector<Cell> values;
    while (!frames.empty()) {
        heap_->budget().spend();
        const auto [term, done] = frames.back();
        const std::uint32_t arity = heap_->arity(term);
        if (isNumber(term)) {
            values.push_back(term);
        } else if (!heap_->isCallable(term)) {
            expected(*heap_, "evaluable", term);
        } else if (!has(heap_->symbol(term))) {
            raise(heap_->terms(), "type_error",
                  {heap_->terms().make("evaluable"), indicatorOf(heap_->terms(), heap_->symbol(term))});
        } else if (done < arity) {
            ++frames.back().second;
            frames.emplace_back(heap_->argument(term, done), 0);
            continue;
        } else {
            const Cell value = apply(heap_->symbol(term), std::span(values).last(arity));
            values.resize(values.size() - arity);
            values.push_back(value);
        }
        frames.pop_back();
    }
    return values.back();
}

} // namespace konnex::machine
