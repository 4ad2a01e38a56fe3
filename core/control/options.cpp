#include "core/control/options.h"

#include "core/control/weight.h"

#include <absl/strings/charconv.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <charconv>

namespace konnex {
namespace {

/// `words` are in the order of the field's values.
template <class Field>
OptionSpec choice(std::string name, std::string help, const std::vector<std::string>& words, Field field) {
    return {std::move(name),
            std::move(help),
            words,
            fmt::format("one of {}", fmt::join(words, ", ")),
            [=](Options& options, std::string_view word) {
                const auto found = std::ranges::find(words, word);
                if (found != words.end())
                    field(options) =
                        static_cast<std::remove_cvref_t<decltype(field(options))>>(found - words.begin());
                return found != words.end();
            },
            [=](const Options& options) { return words[static_cast<std::size_t>(field(options))]; }};
}

template <class Field>
OptionSpec toggle(std::string name, std::string help, Field field) {
    return choice(std::move(name), std::move(help), {"off", "on"}, field);
}

template <class Number>
bool parse(std::string_view text, Number least, Number& result) {
    Number value{};
    const auto [end, error] = [&] {
        if constexpr (std::is_floating_point_v<Number>) // libc++ reads only whole numbers.
            return absl::from_chars(text.data(), text.data() + text.size(), value);
        else
            return std::from_chars(text.data(), text.data() + text.size(), value);
    }();
    if (error != std::errc{} || end != text.data() + text.size() || !(value >= least))
        return false;
    result = value;
    return true;
}

template <class Number, class Field>
OptionSpec number(std::string name, std::string help, std::string expects, Number least, Field field) {
    return {std::move(name),
            std::move(help),
            {},
            std::move(expects),
            [=](Options& options, std::string_view text) { return parse(text, least, field(options)); },
            [=](const Options& options) { return fmt::format("{}", field(options)); }};
}

OptionSpec strategyOption() {
    std::vector<std::string> names;
    for (const StrategyTraits& strategy : selectableStrategies())
        names.emplace_back(strategy.name);
    return {"strategy",
            "Which link comes next",
            names,
            fmt::format("one of {}", fmt::join(names, ", ")),
            [=](Options& options, std::string_view name) {
                const bool known = std::ranges::find(names, name) != names.end();
                if (known)
                    options.strategy = name;
                return known;
            },
            [](const Options& options) { return options.strategy; }};
}

void chooseLinks(Options& options, bool isPlain) {
    if (options.deletion.isPlain == isPlain)
        return;
    options.deletion = {!isPlain, !isPlain, isPlain ? TautologyMode::Off : TautologyMode::Safe,
                        options.deletion.byHand, isPlain};
    options.loops = !isPlain;
}

OptionSpec linksOption() {
    OptionSpec spec = choice(
        "links",
        "With all, plain resolution: a new clause is linked to every atom that it matches, and nothing is "
        "deleted unless you ask",
        {"inherited", "all"}, [](auto& o) -> auto& { return o.deletion.isPlain; });
    spec.set = [](Options& options, std::string_view word) {
        const bool known = word == "all" || word == "inherited";
        if (known)
            chooseLinks(options, word == "all");
        return known;
    };
    return spec;
}

OptionSpec restrictionOption() {
    std::vector<std::string> names;
    for (const RestrictionWords& own : restrictions())
        names.emplace_back(own.name);
    return choice(
        "restriction", "What one parent of each resolvent must be", names,
        [](auto& o) -> auto& { return o.restriction; });
}

OptionSpec weightOption() {
    return {"weight",
            fmt::format("Take the link of least value first. It is arithmetic over {}",
                        fmt::join(namesOfLinkTraits, ", ")),
            {},
            "an arithmetic expression",
            [](Options& options, std::string_view text) {
                const bool isGood = text == "none" || !Weight::faultIn(text);
                if (isGood)
                    options.weight = text == "none" ? "" : text;
                return isGood;
            },
            [](const Options& options) { return options.weight.empty() ? "none" : options.weight; },
            Weight::faultIn};
}

OptionSpec answersOption() {
    return {"answers",
            "How many distinct answers to look for",
            {},
            "a number from 1, or all",
            [](Options& options, std::string_view text) {
                if (text == "all")
                    options.answers = Options::allAnswers;
                return text == "all" || parse(text, std::uint64_t{1}, options.answers);
            },
            [](const Options& options) {
                return options.answers == Options::allAnswers ? "all" : std::to_string(options.answers);
            }};
}

} // namespace

Options Options::withTheUsualCalculus() const {
    Options usual = *this;
    chooseLinks(usual, false);
    usual.deletion.byHand = false;
    usual.restriction = Restriction::None;
    return usual;
}

std::span<const OptionSpec> optionSpecs() {
    constexpr std::uint64_t one = 1;
    // clang-format off
    static const std::vector<OptionSpec> specs{
        strategyOption(),
        linksOption(),
        restrictionOption(),
        weightOption(),
        choice("deletions", "Whether what may be deleted goes at once, or is only offered", {"automatic", "by-hand"},
               [](auto& o) -> auto& { return o.deletion.byHand; }),
        choice("select", "Which condition of a clause is worked on",
               {"fewest-links", "leftmost", "most-bound", "inputs", "fifo"}, [](auto& o) -> auto& { return o.select; }),
        choice("search", "The order in which alternatives are tried",
               {"breadth-first", "depth-first", "deepening", "best-first"}, [](auto& o) -> auto& { return o.search; }),
        toggle("lemmas", "Top-down, on Horn clauses: solve each distinct subgoal once, and share the results",
               [](auto& o) -> auto& { return o.lemmas; }),
        toggle("magic", "In rounds: rewrite the program by magic sets, so that only what the goal asks for is derived",
               [](auto& o) -> auto& { return o.magic; }),
        toggle("loops", "Drop a variant of an earlier clause, on Horn clauses run in one direction",
               [](auto& o) -> auto& { return o.loops; }),
        toggle("purity", "Delete a clause that has an atom with no link",
               [](auto& o) -> auto& { return o.deletion.purity; }),
        toggle("factoring", "Let strategies take factor links, on sets that are not Horn",
               [](auto& o) -> auto& { return o.factoring; }),
        toggle("subsumption", "Delete a clause when a more general one has all its links",
               [](auto& o) -> auto& { return o.deletion.subsumption; }),
        choice("tautologies", "Delete links whose resolvents are tautologies; the book's rule can lose a proof",
               {"safe", "book", "off"}, [](auto& o) -> auto& { return o.deletion.tautologies; }),
        toggle("diagrams", "Top-down, on Horn clauses: reject a goal that is false in a finite model of the procedures",
               [](auto& o) -> auto& { return o.diagrams; }),
        toggle("differences", "Top-down, on Horn clauses: prefer goals near the assertions, and reject those that cannot get there",
               [](auto& o) -> auto& { return o.differences; }),
        toggle("split", "Top-down, on Horn clauses: solve independent subgoals apart",
               [](auto& o) -> auto& { return o.split; }),
        toggle("backjump", "Top-down, on Horn clauses: backtrack to the binding that caused a failure",
               [](auto& o) -> auto& { return o.backjump; }),
        toggle("properties", "Top-down, on Horn clauses: transform goals by the file's properties",
               [](auto& o) -> auto& { return o.properties; }),
        toggle("only-if", "Add the only-if halves of the file's closed predicates",
               [](auto& o) -> auto& { return o.onlyIf; }),
        toggle("occurs-check", "In a Prolog program under prolog: a variable never matches a term that holds it",
               [](auto& o) -> auto& { return o.occursCheck; }),
        choice("display", "How clauses are written", {"arrow", "signed", "disjunction", "set"},
               [](auto& o) -> auto& { return o.display; }),
        choice("substitutions", "How unifiers are written: x = a, {x/a}, [a/x], {x ↦ a} or {x := a}",
               {"equals", "slash", "bracket", "maps-to", "assign"}, [](auto& o) -> auto& { return o.substitutions; }),
        answersOption(),
        number("time-limit", "Seconds of wall time", "a number of seconds above 0", 1e-9,
               [](auto& o) -> auto& { return o.limits.seconds; }),
        number("max-steps", "Resolvents, factors and evaluations", "a whole number", std::uint64_t{0},
               [](auto& o) -> auto& { return o.limits.steps; }),
        number("memory-limit", "Megabytes for the whole process", "a whole number of megabytes", one,
               [](auto& o) -> auto& { return o.limits.megabytes; }),
        number("jobs", "The most threads to spread the searches of auto over", "a number from 1", one,
               [](auto& o) -> auto& { return o.jobs; }),
    };
    // clang-format on
    return specs;
}

const OptionSpec* findOption(std::string_view name) {
    const auto found = std::ranges::find(optionSpecs(), name, &OptionSpec::name);
    return found == optionSpecs().end() ? nullptr : &*found;
}

std::optional<std::string> setOption(Options& options, std::string_view name, std::string_view value) {
    const OptionSpec* spec = findOption(name);
    if (spec == nullptr)
        return fmt::format("there is no option --{}", name);
    if (spec->set(options, value))
        return std::nullopt;
    return spec->faultIn != nullptr
               ? fmt::format("--{} cannot be read: {}", name, spec->faultIn(value).value_or(""))
               : fmt::format("--{} takes {}, not '{}'", name, spec->expects, value);
}

} // namespace konnex
