#include "core/superposition/saturation_options_text.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace konnex {

namespace {

using Names = std::vector<std::string_view>;

/// Calls `visit(name, field, names of its values)`. A number has no such names.
template <class Own, class Visit>
void forEachChoiceOf(Own& tuning, const Visit& visit) {
    const Names flag{"no", "yes"};
    visit("precedence", tuning.precedence,
          Names{"rare", "frequent", "many-arguments", "few-arguments", "far-from-goal", "unary",
                "rare-of-any-arity"});
    visit("weights", tuning.weights, Names{"equal", "by-rarity", "by-arity", "weightless-top", "none"});
    visit("predicates-first", tuning.predicatesFirst, flag);
    visit("selection", tuning.selection,
          Names{"maximal", "largest", "largest-or-horn-maximal", "maximal-first", "fewest-variables",
                "fewest-links", "ground-or-maximal", "fewest-links-or-maximal"});
    visit("inputs-first", tuning.inputsFirst, flag);
    visit("abbreviates-goal", tuning.abbreviatesGoal, flag);
    visit("drops-permutations", tuning.dropsPermutations, flag);
    visit("relevance-depth", tuning.relevanceDepth, Names{});
    visit("relevance-tolerance", tuning.relevanceTolerance, Names{});
    visit("splitting", tuning.splitting, Names{"none", "conclusions", "all"});
    visit("selects-conclusions", tuning.selectsConclusions, flag);
    visit("needs-support", tuning.needsSupport, flag);
    visit("largest-result", tuning.largestResult, Names{});
    visit("skips-joinable", tuning.skipsJoinable, flag);
    visit("unfolding", tuning.unfolding, Names{"none", "functions", "all"});
    visit("drops-unused-definitions", tuning.dropsUnusedDefinitions, flag);
    visit("looks-ahead", tuning.looksAhead, flag);
    visit("resolves-extensionality", tuning.resolvesExtensionality, flag);
}

template <class Own, class Visit>
void forEachChoiceOfQueue(Own& queue, const Visit& visit) {
    visit("turns", queue.turns, Names{});
    visit("prefers", queue.preference,
          Names{"none", "from-goal", "denials", "non-denials", "oldest", "ground", "horn"});
    visit("variable", queue.variable, Names{});
    visit("symbol", queue.symbol, Names{});
    visit("goal-symbol", queue.goalSymbol, Names{});
    visit("depth", queue.depth, Names{});
    visit("conclusions", queue.conclusions, Names{});
    visit("heaviest", queue.heaviest, Names{});
    visit("atom", queue.atom, Names{});
    visit("distance", queue.distance, Names{});
    visit("guide", queue.guide, Names{});
}

auto writerTo(std::vector<std::string>& words) {
    return [&words](std::string_view name, auto value, const Names& names) {
        words.push_back(names.empty()
                            ? fmt::format("{}={:g}", name, static_cast<float>(value))
                            : fmt::format("{}={}", name, names.at(static_cast<std::size_t>(value))));
    };
}

std::string unusualOf(std::vector<std::string> words, const std::vector<std::string>& usual) {
    std::erase_if(words, [&](const std::string& word) { return std::ranges::count(usual, word) > 0; });
    return fmt::format("{}", fmt::join(words, " "));
}

auto readerOfWord(const std::string& word, bool& isRead) {
    return [&word, &isRead]<class Field>(std::string_view name, Field& field, const Names& names) {
        if (!word.starts_with(std::string(name) + "="))
            return;
        const std::string value = word.substr(name.size() + 1);
        const auto named = std::ranges::find(names, value);
        auto number = static_cast<float>(named - names.begin());
        isRead = names.empty() ? absl::SimpleAtof(value, &number) : named != names.end();
        if constexpr (std::is_same_v<Field, float>)
            field = number;
        else
            field = static_cast<Field>(static_cast<std::uint32_t>(number));
    };
}

} // namespace

std::string textOf(const SaturationOptions& tuning) {
    const SaturationOptions usualTuning;
    const Queue usualQueue;
    std::vector<std::string> words;
    std::vector<std::string> usual;
    forEachChoiceOf(tuning, writerTo(words));
    forEachChoiceOf(usualTuning, writerTo(usual));
    forEachChoiceOfQueue(usualQueue, writerTo(usual));
    for (const Queue& queue : tuning.queues) {
        words.emplace_back("queue");
        forEachChoiceOfQueue(queue, writerTo(words));
    }
    return unusualOf(std::move(words), usual);
}

SaturationOptions tuningIn(std::string_view text) {
    SaturationOptions tuning;
    const std::vector<std::string> words =
        absl::StrSplit(std::string(text), absl::ByAnyChar(" \n"), absl::SkipEmpty());
    for (const std::string& word : words) {
        bool isRead = word == "queue";
        if (isRead)
            tuning.queues.emplace_back();
        else if (tuning.queues.empty())
            forEachChoiceOf(tuning, readerOfWord(word, isRead));
        else
            forEachChoiceOfQueue(tuning.queues.back(), readerOfWord(word, isRead));
        if (!isRead)
            throw std::invalid_argument("a tuning cannot have " + word);
    }
    if (tuning.queues.empty())
        throw std::invalid_argument("a tuning needs a queue");
    return tuning;
}

} // namespace konnex
