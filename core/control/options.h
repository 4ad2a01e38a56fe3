#pragma once

#include "core/control/deletion_rules.h"
#include "core/control/strategy_traits.h"
#include "core/logic/budget.h"
#include "core/logic/restriction.h"
#include "core/syntax/notation.h"

#include <functional>
#include <optional>

namespace konnex {

enum class SelectionRule : std::uint8_t { FewestLinks, Leftmost, MostBound, Inputs, Fifo };
enum class SearchOrder : std::uint8_t { BreadthFirst, DepthFirst, Deepening, BestFirst };

/// The control that, with a problem's logic, makes an algorithm.
struct Options {
    static constexpr std::uint64_t allAnswers = ~std::uint64_t{0};

    std::string strategy = "auto";
    SelectionRule select = SelectionRule::FewestLinks;
    SearchOrder search = SearchOrder::BreadthFirst;
    bool loops = true;
    bool lemmas = false;
    bool factoring = true;
    bool occursCheck = true;
    // The global strategies.
    bool diagrams = false, differences = false, split = false, backjump = false, properties = true;
    bool onlyIf = true;
    DeletionRules deletion;
    /// How many distinct answers to look for.
    std::uint64_t answers = 1;
    Limits limits;
    std::uint64_t jobs = 1;
    Display display = Display::Arrow;
    SubstitutionStyle substitutions = SubstitutionStyle::Equals;
    Restriction restriction = Restriction::None;
    bool magic = false;
    /// An expression for a Weight, or nothing.
    std::string weight = {};

    /// Throws std::invalid_argument if `strategy` names none.
    [[nodiscard]] const StrategyTraits& traits() const { return strategyNamed(strategy); }
    [[nodiscard]] bool is(StrategyId id) const { return traits().id == id; }
    void choose(StrategyId id) { strategy = traitsOf(id).name; }
    [[nodiscard]] bool usesItsWeight() const {
        return is(StrategyId::Weighted) || (is(StrategyId::Auto) && !weight.empty());
    }
    /// The strategy runs compiled clauses, and not the graph.
    [[nodiscard]] bool compiles() const { return traits().compiles(); }
    /// Links are inherited, any may be taken, and what may go is deleted at once. Lemmas and the global
    /// strategies need that.
    [[nodiscard]] bool hasTheUsualCalculus() const {
        return !deletion.isPlain && !deletion.byHand && restriction == Restriction::None;
    }
    [[nodiscard]] Options withTheUsualCalculus() const;
    /// A rule has been changed on purpose, which only a strategy that works on the links would show.
    [[nodiscard]] bool studiesInheritance() const {
        return !factoring || deletion.tautologies == TautologyMode::Book || !hasTheUsualCalculus() ||
               usesItsWeight();
    }
    [[nodiscard]] Options withoutGlobalStrategies() const {
        Options plain = *this;
        plain.diagrams = plain.differences = plain.split = plain.backjump = plain.properties = false;
        return plain;
    }
    /// They differ only in when to stop, and in how to show it.
    [[nodiscard]] bool givesTheSameSearchAs(Options other) const {
        other.answers = answers;
        other.limits = limits;
        other.display = display;
        other.substitutions = substitutions;
        return other == *this;
    }
    bool operator==(const Options&) const = default;
};

/// One option as text, for the command line, `@control` and the window.
struct OptionSpec {
    std::string name;
    std::string help;
    /// The words it takes, or none if it takes a number or an expression.
    std::vector<std::string> choices;
    /// What it takes, in words.
    std::string expects;
    /// Returns false if the value is not allowed.
    std::function<bool(Options&, std::string_view)> set;
    std::function<std::string(const Options&)> get;
    /// Set if it takes an expression: what is wrong with one.
    std::optional<std::string> (*faultIn)(std::string_view) = nullptr;
};

std::span<const OptionSpec> optionSpecs();
const OptionSpec* findOption(std::string_view name);

/// `name` has no dashes in front. Returns what is wrong, if anything.
std::optional<std::string> setOption(Options& options, std::string_view name, std::string_view value);

/// Whether an option gives the deletion rules other defaults. It is then set before them, wherever it was
/// written.
inline bool resetsDeletionRules(std::string_view option) {
    return option == "links";
}

inline bool isADeletionRule(std::string_view option) {
    return option == "purity" || option == "subsumption" || option == "tautologies" || option == "loops";
}

/// Whether the problem has to be read again for the option to take effect.
inline bool changesClauses(std::string_view option) {
    return option == "only-if";
}

} // namespace konnex
