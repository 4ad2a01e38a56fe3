#include "core/control/control_choices.h"

#include "core/syntax/document.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

namespace konnex {
namespace {

bool always(const ProblemTraits& /*traits*/, const Options& /*options*/) {
    return true;
}
bool ifPure(const ProblemTraits& traits, const Options& /*options*/) {
    return !traits.isImpure;
}
bool ifHorn(const ProblemTraits& traits, const Options& /*options*/) {
    return traits.isHorn && !traits.isImpure;
}
bool ifRunByProlog(const ProblemTraits& traits, const Options& options) {
    return traits.isProgram && (options.is(StrategyId::Prolog) || traits.isImpure);
}
bool onAGraph(const ProblemTraits& traits, const Options& options) {
    return !traits.isImpure && !options.compiles();
}
bool ifUnordered(const ProblemTraits& traits, const Options& options) {
    return onAGraph(traits, options) && !options.is(StrategyId::Ordered);
}
bool ifItOrdersLinks(const ProblemTraits& traits, const Options& options) {
    return onAGraph(traits, options) && options.traits().obeysOrders && !options.usesItsWeight() &&
           (!options.is(StrategyId::Auto) ||
            (traits.isHorn && !options.deletion.isPlain && options.restriction == Restriction::None));
}
bool ifHornInOneDirection(const ProblemTraits& traits, const Options& options) {
    return traits.isHorn && ifItOrdersLinks(traits, options);
}
bool ifHornTopDown(const ProblemTraits& traits, const Options& options) {
    return ifHorn(traits, options) && options.hasTheUsualCalculus() && !options.usesItsWeight() &&
           (options.is(StrategyId::TopDown) || options.is(StrategyId::Auto));
}

std::vector<ControlChoice> choicesOfStrategy() {
    const auto testFor = [](EngineKind engine) -> ControlChoice::Applies {
        if (engine == EngineKind::Prolog)
            return
                [](const ProblemTraits& traits, const Options&) { return traits.isHorn || traits.isProgram; };
        const bool needsHorn = engine == EngineKind::Operators || engine == EngineKind::Rounds;
        return engine == EngineKind::None ? always : needsHorn ? ifHorn : ifPure;
    };
    std::vector<ControlChoice> choices;
    for (const StrategyTraits& strategy : selectableStrategies())
        choices.push_back(
            {"strategy", strategy.name, strategy.title, strategy.effect, testFor(strategy.engine)});
    return choices;
}

// clang-format off
std::vector<ControlGroup> groupsOfControl() {
    using Traits = const ProblemTraits&;
    constexpr auto topic = ControlGroup::Topic::Control;
    return {
        {topic, "Which link comes next", choicesOfStrategy()},
        {topic, "Which alternative is tried first", {
            {"search", "breadth-first", "Breadth first", "The oldest, so that none waits for ever.", ifItOrdersLinks},
            {"search", "depth-first", "Depth first", "The newest. It can run into a loop.", ifItOrdersLinks},
            {"search", "deepening", "Deepening", "The newest within a depth that keeps rising.", ifItOrdersLinks},
            {"search", "best-first", "Best first", "The least deep and the shortest.", ifItOrdersLinks}}},
        {topic, "Which condition is worked on", {
            {"select", "fewest-links", "Fewest links first", "The one with the fewest alternatives.", ifItOrdersLinks},
            {"select", "leftmost", "Leftmost first", "The first one, as in Prolog.", ifItOrdersLinks},
            {"select", "most-bound", "Most bound first", "The one whose arguments are best known.", ifItOrdersLinks},
            {"select", "inputs", "Known inputs first", "The first one whose @mode inputs are known.",
             [](Traits traits, const Options& options) { return traits.hasModes && ifItOrdersLinks(traits, options); }},
            {"select", "fifo", "Oldest first", "The one that has waited longest.", ifItOrdersLinks}}},
        {topic, "As it goes", {
            {"answers", "all", "All answers", "Goes on after the first answer.",
             [](Traits traits, const Options&) { return traits.asksForValues || traits.isProgram; }, "1"},
            {"loops", "on", "Loop checking", "Drops a clause that it has had before.", ifHornInOneDirection, "off"},
            {"lemmas", "on", "Lemmas", "Solves each subgoal once, and shares the results.", ifHornTopDown, "off"},
            {"magic", "on", "Magic sets", "Derives only what the goal would ask for.",
             [](Traits traits, const Options& options) { return options.is(StrategyId::Rounds) || (options.is(StrategyId::Auto) && traits.isDatalog); }, "off"},
            {"split", "on", "Splitting", "Solves independent subgoals apart.", ifHornTopDown, "off"},
            {"backjump", "on", "Backjumping", "Goes back to the binding that caused a failure.", ifHornTopDown, "off"},
            {"diagrams", "on", "Diagrams", "Rejects a goal that is false in a small model.", ifHornTopDown, "off"},
            {"differences", "on", "Differences", "Prefers goals that are near the assertions.", ifHornTopDown, "off"},
            {"properties", "on", "Properties", "Transforms goals by the file's properties.",
             [](Traits traits, const Options& options) { return traits.hasProperties && ifHornTopDown(traits, options); }, "off"}}},
    };
}

std::vector<ControlGroup> groupsOfRules() {
    using Traits = const ProblemTraits&;
    constexpr auto topic = ControlGroup::Topic::Rules;
    return {
        {ControlGroup::Topic::Calculus, "Which links there are", {
            {"links", "inherited", "Connection graph", "A resolvent inherits its links, and useless clauses go.", ifUnordered},
            {"links", "all", "Plain resolution", "Any two clauses may be resolved, and none is deleted.", ifUnordered}}},
        {topic, "Rules", {
            {"deletions", "by-hand", "Delete by hand", "What may go is marked, and waits for you.", ifUnordered, "automatic"},
            {"purity", "on", "Delete pure clauses", "A clause goes when one of its atoms has no partner.", onAGraph, "off"},
            {"subsumption", "on", "Delete subsumed clauses", "It goes when a more general one does its work.", onAGraph, "off"},
            {"factoring", "on", "Factoring", "Strategies may merge two atoms of a clause.",
             [](Traits traits, const Options& options) { return !traits.isHorn && onAGraph(traits, options); }, "off"},
            {"only-if", "on", "Only-if halves", "A closed predicate holds only as its rules say.",
             [](Traits traits, const Options&) { return traits.hasOnlyIfHalves; }, "off"},
            {"occurs-check", "on", "Occurs check", "A variable never matches a term that holds it.", ifRunByProlog, "off"}}},
        {topic, "A link that gives a tautology", {
            {"tautologies", "safe", "Delete it if that is safe", "It stays where a proof might need it.", onAGraph},
            {"tautologies", "book", "Always delete it", "The book's rule, which can lose a proof.", onAGraph},
            {"tautologies", "off", "Keep it", "No link goes for that reason.", onAGraph}}},
        {topic, "One parent must be", {
            {"restriction", "none", "Any clause", "There is no restriction.", ifUnordered},
            {"restriction", "unit", "Unit resolution", "A clause of one atom.", ifUnordered},
            {"restriction", "input", "Input resolution", "One of the given clauses.", ifUnordered},
            {"restriction", "linear", "Linear resolution", "The newest resolvent.", ifUnordered},
            {"restriction", "support", "Set of support", "The goal, or one of its descendants.", ifUnordered},
            {"restriction", "positive", "Positive resolution", "A clause with only positive literals.", ifUnordered},
            {"restriction", "negative", "Negative resolution", "A clause with only negative literals.", ifUnordered}}},
    };
}

std::vector<ControlGroup> groupsOfNotation() {
    constexpr auto topic = ControlGroup::Topic::Notation;
    return {
        {topic, "How clauses are written", {
            {"display", "arrow", "With an arrow", "P ← Q, R", always},
            {"display", "disjunction", "As disjunctions", "P ∨ ¬Q ∨ ¬R", always},
            {"display", "set", "As sets", "{P, ¬Q, ¬R}", always},
            {"display", "signed", "With signs", "+P −Q −R", always}}},
        {topic, "How unifiers are written", {
            {"substitutions", "equals", "As equations", "x = a", always},
            {"substitutions", "slash", "Variable first", "{x/a}", always},
            {"substitutions", "bracket", "Term first", "[a/x]", always},
            {"substitutions", "maps-to", "As a mapping", "{x ↦ a}", always},
            {"substitutions", "assign", "As assignments", "{x := a}", always}}},
    };
}
// clang-format on

} // namespace

std::span<const ControlGroup> controlGroups() {
    static const std::vector<ControlGroup> all = [] {
        std::vector<ControlGroup> groups;
        for (const auto make : {groupsOfControl, groupsOfRules, groupsOfNotation})
            std::ranges::move(make(), std::back_inserter(groups));
        return groups;
    }();
    return all;
}

bool isChosen(const ControlChoice& choice, const Options& options) {
    return findOption(choice.option)->get(options) == choice.value;
}

std::string controlInWords(const ProblemTraits& traits, const Options& options) {
    // A switch changes a search more than an order does, so it comes first, where it is never left out.
    std::string strategy;
    std::string switches;
    std::string orders;
    for (const ControlGroup& group : controlGroups()) {
        for (const ControlChoice& choice : group.choices) {
            const bool isOn = isChosen(choice, options);
            if (choice.option == "strategy" && isOn)
                strategy = options.usesItsWeight() ? traitsOf(StrategyId::Weighted).title : choice.title;
            else if (choice.option != "strategy" &&
                     (group.topic == ControlGroup::Topic::Control || choice.option == "restriction") &&
                     choice.applies(traits, options) && isOn != isChosen(choice, {}) &&
                     (isOn || !choice.off.empty()))
                (choice.off.empty() ? orders : switches) +=
                    (isOn ? ", " : ", no ") + absl::AsciiStrToLower(std::string(choice.title));
        }
    }
    return strategy + switches + orders;
}

std::string settingsInWords(std::span<const Setting> settings) {
    std::vector<std::string> parts;
    for (const Setting& setting : settings) {
        parts.push_back(setting.name + " " + setting.value);
        for (const ControlGroup& group : controlGroups())
            for (const ControlChoice& choice : group.choices)
                if (choice.option == setting.name &&
                    (choice.value == setting.value || choice.off == setting.value))
                    parts.back() = (choice.value == setting.value ? "" : "no ") +
                                   absl::AsciiStrToLower(std::string(choice.title));
    }
    return absl::StrJoin(parts, ", ");
}

} // namespace konnex
