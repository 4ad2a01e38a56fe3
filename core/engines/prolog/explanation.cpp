#include "core/engines/prolog/explanation.h"

#include "core/engines/prolog/library/builtins.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

namespace konnex::machine {

namespace {

/// Insertions, deletions, replacements and swaps of neighbours (Damerau 1964).
std::size_t slipsBetween(std::string_view a, std::string_view b) {
    std::vector<std::vector<std::size_t>> slips(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    for (std::size_t i = 0; i <= a.size(); ++i) {
        for (std::size_t j = 0; j <= b.size(); ++j) {
            std::size_t& own = slips[i][j] = i + j;
            if (i > 0 && j > 0)
                own = std::min(
                    {slips[i - 1][j] + 1, slips[i][j - 1] + 1,
                     slips[i - 1][j - 1] + (absl::ascii_tolower(static_cast<unsigned char>(a[i - 1])) ==
                                                    absl::ascii_tolower(static_cast<unsigned char>(b[j - 1]))
                                                ? 0
                                                : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                own = std::min(own, slips[i - 2][j - 2] + 1);
        }
    }
    return slips.back().back();
}

/// Of the program's and then the library's, the first with the fewest slips in its name and its arity.
std::optional<Symbol> nearestTo(Machine& machine, const std::string& name, std::uint32_t arity) {
    constexpr std::size_t longestName = 100;
    constexpr std::uint32_t widest = 8;
    SymbolTable& symbols = machine.terms().symbols();
    const std::size_t mostSlips = name.size() <= 2 ? 0 : name.size() <= 5 ? 1 : 2;
    const auto isNear = [&](std::string_view other) {
        return std::max(name.size(), other.size()) <= longestName && slipsBetween(name, other) <= mostSlips;
    };
    std::vector<Symbol> near;
    for (const Procedure* procedure : machine.database().ofTheProgram())
        if (isNear(symbols.name(procedure->symbol)))
            near.push_back(procedure->symbol);
    std::vector<std::string_view> names = Library::names();
    for (const BuiltinSpec& spec : allBuiltins())
        names.emplace_back(spec.name);
    for (const std::string_view other : near.empty() ? std::span(names) : std::span<std::string_view>())
        for (std::uint32_t own = isNear(other) ? 0 : widest + 1; own <= widest; ++own)
            if ((other == name || own == arity) &&
                machine.database().offered(symbols.intern(other, own)) != nullptr)
                near.push_back(symbols.intern(other, own));
    const auto best = std::ranges::min_element(near, {}, [&](Symbol other) {
        return std::pair(slipsBetween(name, symbols.name(other)),
                         std::max(arity, symbols.arity(other)) - std::min(arity, symbols.arity(other)));
    });
    return best == near.end() ? std::nullopt : std::optional(*best);
}

class Explainer {
public:
    explicit Explainer(Machine& machine) : machine_(&machine), terms_(&machine.terms()) {}

    std::string explain(Term ball) {
        if (terms_->is(ball, "$halted", 0))
            return "the program halted";
        if (terms_->is(ball, "$refused", 1))
            return text(terms_->argument(ball, 0), false);
        if (!terms_->is(ball, "error", 2))
            return "nothing caught " + text(ball);
        const Term error = terms_->argument(ball, 0);
        const auto detail = [&](std::size_t position) { return text(terms_->argument(error, position)); };
        if (terms_->is(error, "existence_error", 2) && detail(0) == "procedure")
            return "there is no predicate " + detail(1) + adviceOn(terms_->argument(error, 1));
        if (terms_->is(error, "instantiation_error", 0))
            return "a built-in needed a value where there was still a variable";
        if (terms_->is(error, "type_error", 2) && detail(0) == "evaluable")
            return detail(1) + " is no arithmetic function";
        if (terms_->is(error, "type_error", 2) || terms_->is(error, "domain_error", 2))
            return fmt::format("a built-in expected {}, but got {}", detail(0), detail(1));
        if (terms_->is(error, "evaluation_error", 1) && detail(0) == "zero_divisor")
            return "there was a division by zero";
        if (terms_->is(error, "permission_error", 3) && detail(0) == "modify")
            return detail(2) + " cannot be changed, because it is not declared dynamic";
        if (terms_->is(error, "circular_negation", 1))
            return "the negation of " + detail(0) + " depends on itself through a tabled predicate";
        if (terms_->is(error, "syntax_error", 1))
            return "a text could not be read as a term: " + text(terms_->argument(error, 0), false);
        if (terms_->is(error, "format", 1))
            return "format has " + text(terms_->argument(error, 0), false);
        return "nothing caught the error " + text(error);
    }

private:
    [[nodiscard]] std::string text(Term term, bool quoted = true) const {
        return writeProlog(*terms_, machine_->setup().notation, term, {.quoted = quoted, .longest = 300});
    }

    std::string adviceOn(Term indicator) {
        if (!terms_->is(indicator, "/", 2) || !terms_->argument(indicator, 0).isApplication() ||
            !terms_->argument(indicator, 1).isSmallInteger() || terms_->argument(indicator, 1).value() < 0)
            return "";
        const std::string name = terms_->name(terms_->argument(indicator, 0));
        const auto arity = static_cast<std::uint32_t>(terms_->argument(indicator, 1).value());
        const Symbol predicate = terms_->symbols().intern(name, arity);
        if (const std::string_view library = machine_->database().library().missingImport(predicate);
            !library.empty())
            return fmt::format(" without :- use_module(library({}))", library);
        for (const Program::Procedure& clause : machine_->program().clauses)
            if (terms_->symbol(clause.head) == predicate && machine_->memory().directive > 0)
                return " yet: its clauses start at " + clause.label;
        const std::optional<Symbol> near = nearestTo(*machine_, name, arity);
        return near ? ", but there is " + text(indicatorOf(*terms_, *near)) : "";
    }

    Machine* machine_;
    TermBank* terms_;
};

} // namespace

std::string explain(Machine& machine, Term ball) {
    return Explainer(machine).explain(ball);
}

std::string placeOfError(const Machine& machine) {
    const std::optional<std::uint32_t> number = machine.memory().culprit;
    return number && *number < machine.program().clauses.size()
               ? fmt::format("That was while the clause at {} was running.",
                             machine.program().clauses[*number].label)
               : "";
}

} // namespace konnex::machine
