#include "core/engines/prolog/functions.h"

#include "core/engines/prolog/errors.h"
#include "core/logic/integer.h"
#include "core/syntax/prolog/prolog_lexer.h"
#include "core/syntax/unicode.h"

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

    [[nodiscard]] const mpz_class& positive() const {
        if (integer(0) < 1)
            outOfDomain(*heap, "not_less_than_one", heap->makeNumber(values[0]));
        return integer(0);
    }

    [[nodiscard]] gmp_randclass& random() const {
        ++functions->draws_;
        return functions->random_;
    }

    Heap* heap;
    Functions* functions;
    std::array<Number, 3> values;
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
    return x.areIntegers() || std::isinf(x.real(0)) ? x.values[0] : whole(mpz_class(round(x.real(0))));
}

Number realOf(double value) {
    return value;
}

/// Of two that are equal it is the float.
Number extreme(const Operands& x, int sign) {
    const int order = sign * compareNumbers(x.values[0], x.values[1]);
    return x.values[order > 0 || (order == 0 && std::holds_alternative<double>(x.values[0])) ? 0 : 1];
}

Number modularPower(const Operands& x) {
    if (x.integer(1) < 0 || x.integer(2) <= 0)
        x.fail("undefined");
    x.allow(x.bits(1) * x.bits(2) / 64);
    mpz_class result;
    mpz_powm(result.get_mpz_t(), x.integer(0).get_mpz_t(), x.integer(1).get_mpz_t(),
             x.integer(2).get_mpz_t());
    return result;
}

Number withSignOf(const Operands& x) {
    if (x.areIntegers())
        return whole(x.integer(1) < 0 ? mpz_class(-abs(x.integer(0))) : mpz_class(abs(x.integer(0))));
    return std::copysign(x.real(0), x.real(1));
}

Number refuseRationals(const Operands& x) {
    refuse(x.heap->terms(), "Konnex has no rationals");
}

Number refuseExactComparison(const Operands& x) {
    refuse(x.heap->terms(), "Konnex has no cmpr, maxr or minr: use compare/3, max or min");
}

bool passesInfinityOn(const SymbolTable& symbols, Symbol function) {
    constexpr auto names =
        std::to_array<std::string_view>({"inf", "min", "max", "abs", "eval", "float", "copysign", "truncate",
                                         "integer", "round", "floor", "ceiling"});
    return std::ranges::count(names, symbols.name(function)) > 0 || symbols.is(function, "-", 1) ||
           symbols.is(function, "+", 1);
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
    {"min", 2, [](const Operands& x) { return extreme(x, -1); }},
    {"max", 2, [](const Operands& x) { return extreme(x, 1); }},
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
    {"log", 1, [](const Operands& x) { return realOf(std::log(x.real(0))); }},
    {"log2", 1, [](const Operands& x) { return realOf(std::log2(x.real(0))); }},
    {"log10", 1, [](const Operands& x) { return realOf(std::log10(x.real(0))); }},
    {"sinh", 1, [](const Operands& x) { return realOf(std::sinh(x.real(0))); }},
    {"cosh", 1, [](const Operands& x) { return realOf(std::cosh(x.real(0))); }},
    {"tanh", 1, [](const Operands& x) { return realOf(std::tanh(x.real(0))); }},
    {"asinh", 1, [](const Operands& x) { return realOf(std::asinh(x.real(0))); }},
    {"acosh", 1, [](const Operands& x) { return realOf(std::acosh(x.real(0))); }},
    {"atanh", 1, [](const Operands& x) { return realOf(std::atanh(x.real(0))); }},
    {"erf", 1, [](const Operands& x) { return realOf(std::erf(x.real(0))); }},
    {"erfc", 1, [](const Operands& x) { return realOf(std::erfc(x.real(0))); }},
    {"lgamma", 1, [](const Operands& x) { return realOf(std::lgamma(x.real(0))); }},
    {"log", 2, [](const Operands& x) { return realOf(std::log(x.real(1)) / std::log(x.real(0))); }},
    {"cot", 1, [](const Operands& x) { return realOf(1 / std::tan(x.real(0))); }},
    {"acot", 1, [](const Operands& x) { return realOf(std::atan(1 / x.real(0))); }},
    {"atan", 2, [](const Operands& x) { return realOf(std::atan2(x.real(0), x.real(1))); }},
    {"ceil", 1, [](const Operands& x) { return rounded(x, std::ceil); }},
    {"trunc", 1, [](const Operands& x) { return rounded(x, std::trunc); }},
    {"float_integer_part", 1, [](const Operands& x) { return x.areIntegers() ? x.values[0] : std::trunc(x.real(0)); }},
    {"float_fractional_part", 1, [](const Operands& x) { return x.areIntegers() ? whole(0) : x.real(0) - std::trunc(x.real(0)); }},
    {"copysign", 2, withSignOf},
    {"nexttoward", 2, [](const Operands& x) { return realOf(std::nextafter(x.real(0), x.real(1))); }},
    {"lcm", 2, [](const Operands& x) { x.allow(x.bits(0) + x.bits(1)); return withGmp(mpz_lcm, x.integer(0), x.integer(1)); }},
    {"powm", 3, modularPower},
    {"msb", 1, [](const Operands& x) { return whole(static_cast<mp_bitcnt_t>(mpz_sizeinbase(x.positive().get_mpz_t(), 2) - 1)); }},
    {"lsb", 1, [](const Operands& x) { return whole(mpz_scan1(x.positive().get_mpz_t(), 0)); }},
    {"popcount", 1, [](const Operands& x) { return whole(x.integer(0) == 0 ? 0 : mpz_popcount(x.positive().get_mpz_t())); }},
    {"getbit", 2, [](const Operands& x) { return whole(std::get<mpz_class>(shifted(x, -x.integer(1))) & 1); }},
    {"succ", 1, [](const Operands& x) { return whole(x.integer(0) + 1); }},
    {"eval", 1, [](const Operands& x) { return x.values[0]; }},
    {"numerator", 1, [](const Operands& x) { return whole(x.integer(0)); }},
    {"denominator", 1, [](const Operands& x) { return whole(x.integer(0) * 0 + 1); }},
    {"epsilon", 0, [](const Operands&) { return realOf(std::numeric_limits<double>::epsilon()); }},
    {"inf", 0, [](const Operands&) { return realOf(HUGE_VAL); }},
    {"max_integer", 0, [](const Operands&) { return whole(wholeNumber(std::numeric_limits<std::int64_t>::max())); }},
    {"min_integer", 0, [](const Operands&) { return whole(wholeNumber(std::numeric_limits<std::int64_t>::min())); }},
    {"random_float", 0, [](const Operands& x) { return realOf(std::ldexp(mpz_class(x.random().get_z_bits(52)).get_d() + 0.5, -52)); }},
    {"rdiv", 2, refuseRationals},
    {"rational", 1, refuseRationals},
    {"rationalize", 1, refuseRationals},
    {"cmpr", 2, refuseExactComparison},
    {"maxr", 2, refuseExactComparison},
    {"minr", 2, refuseExactComparison},
    {"nan", 0, [](const Operands& x) -> Number { refuse(x.heap->terms(), "Konnex has no float that is not a number"); }},
    {"roundtoward", 2, [](const Operands& x) -> Number { refuse(x.heap->terms(), "Konnex rounds floats only to the nearest, and has no roundtoward/2"); }},
    {"cputime", 0, [](const Operands& x) -> Number { refuse(x.heap->terms(), "Konnex has no function cputime: use statistics(cputime, T)"); }},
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
        return whole(x.random().get_z_range(x.integer(0))); }},
});
// clang-format on

} // namespace

Functions::Functions(Heap& heap) : heap_(&heap) {
    for (const FunctionSpec& spec : functionSpecs)
        functions_[heap.terms().symbols().intern(spec.name, spec.arity)] = spec.apply;
}

Cell Functions::apply(Symbol function, std::span<const Cell> arguments) {
    Operands operands{heap_, this, {}};
    for (std::size_t i = 0; i < arguments.size(); ++i)
        operands.values.at(i) = heap_->number(evaluate(arguments[i]));
    const Number result = functions_.at(function)(operands);
    if (const double* real = std::get_if<double>(&result);
        real != nullptr && !std::isfinite(*real) && !passesInfinityOn(heap_->terms().symbols(), function))
        operands.fail(std::isnan(*real) ? "undefined" : "float_overflow");
    return heap_->makeNumber(result);
}

int Functions::compare(Cell a, Cell b) {
    const Number first = heap_->number(evaluate(a));
    return compareNumbers(first, heap_->number(evaluate(b)));
}

Cell Functions::onlyItemOf(Cell term) {
    const bool isList = tagOf(term) == Tag::List;
    const Cell item = isList ? heap_->argument(term, 0) : term;
    if (isList && heap_->argument(term, 1) != heap_->nil())
        expected(*heap_, "[]", heap_->argument(term, 1));
    if (isNumber(item))
        return item;
    if (tagOf(item) != Tag::Atom || characterCount(heap_->name(item)) != 1)
        expected(*heap_, isList ? "character" : "[]", item);
    return integerCell(characterAt(heap_->name(item), 0).code);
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
        } else if (tagOf(term) == Tag::List || heap_->isString(term)) {
            values.push_back(onlyItemOf(term));
        } else if (!heap_->isCallable(term) || term == heap_->nil()) {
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
