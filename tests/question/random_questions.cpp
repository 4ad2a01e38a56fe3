#include "tests/question/random_questions.h"

#include "tests/support/random_sets.h"

#include <fmt/format.h>

namespace konnex::test {

RandomProgram::RandomProgram(std::mt19937& random) {
    const auto upTo = [&](int bound) {
        return static_cast<int>(below(random, static_cast<std::size_t>(bound)));
    };
    assertions_ = {1 + upTo(3), 1 + upTo(3)};
    for (int predicate = 1; predicate <= last; ++predicate) {
        for (int count = 1 + upTo(2); count > 0; --count) {
            Procedure& procedure = procedures_.emplace_back(Procedure{predicate, {}});
            for (int conditions = 1 + upTo(2); conditions > 0; --conditions) {
                const auto kind = static_cast<Condition::Kind>(upTo(3) > 0 ? upTo(3) : upTo(6));
                procedure.body.push_back(
                    {kind, kind < Condition::Kind::Less ? upTo(predicate) : 1 + upTo(3)});
            }
            procedure.body.insert(procedure.body.begin() + upTo(2), Condition{});
        }
    }
}

std::string RandomProgram::textOf(Condition condition, Format format) {
    constexpr std::array arrow{"P{}(x)",     "not P{}(x)", "not not P{}(x)", "x < {}", "x >= {}",
                               "Diff(x,{})", "D(x)"};
    constexpr std::array prolog{"p{}(X)",    "\\+ p{}(X)", "\\+ \\+ p{}(X)", "X < {}", "X >= {}",
                                "dif(X,{})", "d(X)"};
    return fmt::format(
        fmt::runtime(
            (format == Format::Prolog ? prolog : arrow).at(static_cast<std::size_t>(condition.kind))),
        condition.operand);
}

std::string RandomProgram::text(Format format) const {
    const bool isProlog = format == Format::Prolog;
    std::string text = isProlog ? "d(1).\nd(2).\nd(3).\n" : "D(1).\nD(2).\nD(3).\n";
    for (const int value : assertions_)
        text += fmt::format("{}0({}).\n", isProlog ? 'p' : 'P', value);
    for (const Procedure& procedure : procedures_) {
        text += textOf({Condition::Kind::Call, procedure.predicate}, format) + (isProlog ? " :- " : " <- ");
        for (const Condition& condition : procedure.body)
            text += textOf(condition, format) + (&condition == &procedure.body.back() ? ".\n" : ", ");
    }
    return text;
}

RandomProgram::Values RandomProgram::solutions(const Values& base) const {
    std::array<Values, last + 1> holds{base};
    for (const Procedure& procedure : procedures_) {
        for (int x = 1; x <= 3; ++x) {
            const auto isTrue = [&](Condition condition) {
                if (condition.kind < Condition::Kind::Less)
                    return holds.at(static_cast<std::size_t>(condition.operand)).contains(x) !=
                           (condition.kind == Condition::Kind::Negation);
                return std::array{x < condition.operand, x >= condition.operand, x != condition.operand, true}
                    .at(static_cast<std::size_t>(condition.kind) - 3);
            };
            if (std::ranges::all_of(procedure.body, isTrue))
                holds.at(static_cast<std::size_t>(procedure.predicate)).insert(x);
        }
    }
    return holds.back();
}

} // namespace konnex::test
