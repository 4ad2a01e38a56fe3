#include "tests/tuning/breeding.h"

namespace konnex::tuning {

using Prefers = Queue::Preference;

Queue Breeder::weighingQueue() {
    const float symbol = oneOf({1.F, 2.F, 2.F, 3.F});
    return {oneOf<std::uint8_t>({1, 2, 3, 5, 10}),
            oneOf({Prefers::None, Prefers::None, Prefers::None, Prefers::FromGoal, Prefers::FromGoal,
                   Prefers::Denials, Prefers::Denials, Prefers::NonDenials, Prefers::Ground, Prefers::Horn}),
            oneOf({0.5F, 1.F, 1.F, 2.F, 3.F}),
            symbol,
            symbol * oneOf({0.1F, 0.2F, 0.5F, 1.F}),
            oneOf({0.F, 0.F, 0.2F, 0.5F, 1.F, 3.F}),
            oneOf({0.7F, 1.F, 1.F, 1.5F, 2.F}),
            oneOf({1.F, 1.F, 1.5F, 2.F}),
            oneOf({0.F, 0.F, 0.F, 3.F, 10.F}),
            oneOf({0.F, 0.F, 0.F, 0.3F, 1.F})};
}

Queue Breeder::guidedQueue() {
    Queue queue = chance(35) ? weighingQueue() : Queue{.variable = 0, .symbol = 0, .goalSymbol = 0};
    queue.turns = oneOf<std::uint8_t>({5, 10, 20, 40});
    queue.preference = Prefers::None;
    queue.guide = queue.symbol == 0 ? 10 : oneOf({3.F, 10.F, 30.F});
    return queue;
}

std::vector<Queue> Breeder::queues() {
    std::vector<Queue> queues{chance(85) ? guidedQueue() : weighingQueue()};
    if (chance(40)) {
        Queue& partial = queues.emplace_back(queues.front());
        partial.turns = oneOf<std::uint8_t>({3, 10, 20});
        partial.preference = oneOf({Prefers::FromGoal, Prefers::Denials, Prefers::NonDenials, Prefers::Horn});
    }
    if (chance(35))
        queues.push_back(weighingQueue());
    queues.push_back({1, Prefers::Oldest});
    return queues;
}

SaturationOptions Breeder::drawn() {
    using Splits = SaturationOptions::Splitting;
    using Selects = SaturationOptions::Selection;
    SaturationOptions tuning;
    tuning.precedence = upTo(SaturationOptions::Precedence::RareOfAnyArity);
    tuning.weights = chance(25) ? SaturationOptions::Weights::Equal : upTo(SaturationOptions::Weights::None);
    tuning.queues = queues();
    tuning.abbreviatesGoal = chance(forEquations_ ? 50 : 30);
    tuning.dropsPermutations = chance(65);
    tuning.largestResult = oneOf({0U, 0U, 0U, 30U, 50U, 100U});
    tuning.skipsJoinable = chance(40);
    tuning.unfolding =
        chance(50) ? SaturationOptions::Unfolding::None : upTo(SaturationOptions::Unfolding::All);
    tuning.looksAhead = chance(85);
    if (forEquations_)
        return tuning;
    tuning.predicatesFirst = chance(50);
    tuning.selection = chance(25) ? Selects::FewestLinksOrMaximal : upTo(Selects::FewestLinksOrMaximal);
    tuning.inputsFirst = chance(50);
    tuning.splitting = oneOf({Splits::None, Splits::None, Splits::Conclusions, Splits::All, Splits::All});
    tuning.selectsConclusions = chance(30);
    tuning.needsSupport = chance(15);
    tuning.dropsUnusedDefinitions = chance(85);
    tuning.resolvesExtensionality = chance(60);
    if (chance(15)) {
        tuning.relevanceDepth = oneOf({1U, 2U, 2U, 3U, 4U, 20U});
        tuning.relevanceTolerance = oneOf({1.F, 1.2F, 1.5F, 2.F, 3.F, 5.F});
    }
    return tuning;
}

SaturationOptions Breeder::varied(SaturationOptions parent) {
    using Options = SaturationOptions;
    const Options other = drawn();
    const auto mix = [&](auto... fields) {
        if (chance(30))
            ((parent.*fields = other.*fields), ...);
    };
    const auto mixEach = [&](auto... fields) { (mix(fields), ...); };
    mixEach(&Options::precedence, &Options::weights, &Options::predicatesFirst, &Options::selection,
            &Options::inputsFirst, &Options::queues, &Options::abbreviatesGoal, &Options::dropsPermutations,
            &Options::splitting, &Options::selectsConclusions, &Options::needsSupport,
            &Options::largestResult, &Options::skipsJoinable, &Options::unfolding,
            &Options::dropsUnusedDefinitions, &Options::looksAhead, &Options::resolvesExtensionality);
    mix(&Options::relevanceDepth, &Options::relevanceTolerance);
    return parent;
}

} // namespace konnex::tuning
