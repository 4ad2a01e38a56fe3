#include "core/control/weight.h"

#include "core/syntax/unicode.h"

#include <absl/container/inlined_vector.h>
#include <absl/strings/numbers.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <stdexcept>

namespace konnex {

class Weight::Reader {
public:
    Reader(std::string_view text, Weight& weight) : text_(text), weight_(&weight) {}

    void readAll() {
        // This also bounds the depth of the recursion.
        if (constexpr std::size_t longest = 500; text_.size() > longest)
            throw std::invalid_argument(fmt::format("it has more than {} characters", longest));
        weight_->agesEvenly_ = sum() != Dependence::Uneven;
        if (next() != 0)
            fail(next() == ')' ? "this bracket closes nothing"
                               : "expected +, -, * or /, but found " + spell(next()));
    }

private:
    using Kind = Instruction::Kind;
    /// How a part of the expression depends on the age. Each includes those before it.
    enum class Dependence : std::uint8_t { Constant, Ageless, Even, Uneven };

    [[noreturn]] void fail(const std::string& cause) const {
        throw std::invalid_argument(fmt::format("at character {} of '{}', {}",
                                                characterCount(text_.substr(0, at_)) + 1,
                                                visibleInALine(text_), cause));
    }
    char32_t next() {
        while (at_ < text_.size() && isBlank(foldedAt(text_, at_).code))
            at_ += foldedAt(text_, at_).length;
        return at_ == text_.size() ? 0 : std::max<char32_t>(foldedAt(text_, at_).code, 1);
    }
    bool accept(char32_t sign) {
        const bool isThere = next() == sign;
        at_ += isThere ? foldedAt(text_, at_).length : 0;
        return isThere;
    }
    void expect(char32_t sign) {
        if (!accept(sign))
            fail(fmt::format("expected {}, but found {}", spell(sign),
                             next() == 0 ? "the end" : spell(next())));
    }
    void emit(Instruction instruction) { weight_->program_.push_back(instruction); }

    Dependence sum() {
        Dependence all = product();
        for (bool adds = false; (adds = accept('+')) || accept('-');
             emit({adds ? Kind::Add : Kind::Subtract}))
            all = std::max(all, product());
        return all;
    }

    Dependence product() {
        Dependence all = factor();
        for (bool multiplies = false; (multiplies = accept('*')) || accept('/');
             emit({multiplies ? Kind::Multiply : Kind::Divide})) {
            const Dependence other = factor();
            const bool onlyScales =
                other == Dependence::Constant || (multiplies && all == Dependence::Constant);
            all = onlyScales ? std::max(all, other) : ofAnyOtherFunction(all, other);
        }
        return all;
    }

    static Dependence ofAnyOtherFunction(Dependence a, Dependence b) {
        return std::max(a, b) >= Dependence::Even ? Dependence::Uneven : std::max(a, b);
    }

    Dependence factor() {
        if (accept('-')) {
            emit({Kind::Number});
            const Dependence inner = factor();
            emit({Kind::Subtract});
            return inner;
        }
        if (!accept('('))
            return word();
        const Dependence inner = sum();
        expect(')');
        return inner;
    }

    Dependence word() {
        const bool isNumber = isDigit(next()) || next() == '.';
        std::size_t end = at_;
        while (end < text_.size() &&
               (isNumber ? isDigit(static_cast<unsigned char>(text_[end])) || text_[end] == '.'
                         : continuesName(characterAt(text_, end).code)))
            end += characterAt(text_, end).length;
        const std::string word(text_.substr(at_, end - at_));
        const auto* trait = std::ranges::find(namesOfLinkTraits, word);
        double number = 0;
        if (word.empty())
            fail("expected a number or a name, but found " + (next() == 0 ? "the end" : spell(next())));
        if (isNumber && !absl::SimpleAtod(word, &number))
            fail("'" + word + "' is no number");
        if (!isNumber && trait == namesOfLinkTraits.end() && word != "min" && word != "max")
            fail(fmt::format("'{}' is none of {}, min and max", word, fmt::join(namesOfLinkTraits, ", ")));
        at_ = end;
        if (isNumber) {
            emit({Kind::Number, number});
            return Dependence::Constant;
        }
        return trait == namesOfLinkTraits.end()
                   ? call(word == "min" ? Kind::Least : Kind::Greatest)
                   : use(static_cast<LinkTrait>(trait - namesOfLinkTraits.begin()));
    }

    Dependence use(LinkTrait trait) {
        emit({Kind::Trait, 0, trait});
        weight_->used_ |= 1U << static_cast<unsigned>(trait);
        return trait == LinkTrait::Age ? Dependence::Even : Dependence::Ageless;
    }

    Dependence call(Kind function) {
        expect('(');
        const Dependence first = sum();
        expect(',');
        const Dependence second = sum();
        expect(')');
        emit({function});
        return ofAnyOtherFunction(first, second);
    }

    std::string_view text_;
    Weight* weight_;
    std::size_t at_ = 0;
};

Weight::Weight(std::string_view expression) {
    Reader(expression, *this).readAll();
}

std::optional<std::string> Weight::faultIn(std::string_view expression) {
    try {
        [[maybe_unused]] const Weight weight(expression);
        return std::nullopt;
    } catch (const std::invalid_argument& fault) {
        return fault.what();
    }
}

double Weight::of(const LinkTraits& traits) const {
    using Kind = Instruction::Kind;
    absl::InlinedVector<double, 16> stack;
    for (const auto& [kind, number, trait] : program_) {
        if (kind == Kind::Number || kind == Kind::Trait) {
            stack.push_back(kind == Kind::Number ? number : traits[trait]);
            continue;
        }
        const double right = stack.back();
        stack.pop_back();
        double& left = stack.back();
        switch (kind) {
        case Kind::Add: left += right; break;
        case Kind::Subtract: left -= right; break;
        case Kind::Multiply: left *= right; break;
        case Kind::Divide: left /= right; break;
        case Kind::Least: left = std::min(left, right); break;
        default: left = std::max(left, right);
        }
    }
    return std::isnan(stack.back()) ? HUGE_VAL : stack.back();
}

} // namespace konnex
