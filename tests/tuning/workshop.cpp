#include "tests/tuning/workshop.h"

#include "core/superposition/saturation_options_text.h"
#include "core/syntax/source.h"

#include <fmt/format.h>

#include <fstream>

namespace konnex::tuning {

Workshop::Workshop(std::filesystem::path folder, std::span<const std::string> problems)
    : folder_(std::move(folder)), trials_(folder_ / "trials.txt", problems),
      lessons_(folder_ / "lessons.bin") {
    std::filesystem::create_directories(folder_);
    // The guide of the last fold is written last, so a generation that was cut short is passed over.
    while (std::filesystem::exists(fileOfGuide(generation_ + 1, foldCount)))
        ++generation_;
    for (unsigned fold = 0; fold <= foldCount; ++fold)
        guides_.at(fold) = generation_ == 0
                               ? Guide::builtIn()
                               : Guide::in(Source::fromFile(fileOfGuide(generation_, fold).string()).text());
    forgetOlderGuides();
}

void Workshop::forgetOlderGuides() {
    for (Sample& sample : trials_.samples())
        std::erase_if(sample.trials, [&](const auto& entry) {
            return sample.isKept() && entry.second.generation != generation_ &&
                   entry.first != searchForModels && tuningIn(entry.first).isGuided();
        });
}

std::filesystem::path Workshop::fileOfGuide(unsigned generation, unsigned fold) const {
    return folder_ / fmt::format("guide-{}-{}.txt", generation, fold);
}

Trial Workshop::tryOut(Sample& sample, const std::string& search, double seconds) {
    PlannedSearch planned{.strategy = StrategyId::FiniteModels, .seeksAnyModel = true};
    if (search != searchForModels)
        planned = {.tuning = tuningIn(search), .guide = &guides_.at(sample.fold)};
    std::unique_lock lock(trials_.mutex());
    if (const auto known = sample.trials.find(search);
        known != sample.trials.end() && (known->second.hasEnded || known->second.seconds >= seconds * 0.7) &&
        (known->second.generation == generation_ || !planned.tuning.isGuided()))
        return known->second;
    lock.unlock();
    if (planned.tuning.needsAGoal() && !sample.features.hasGoal)
        return {};

    Trial trial = run(sample, planned, seconds);
    trial.generation = generation_;
    trials_.note(sample, search, trial);

    constexpr unsigned mostFreshLessons = 3;
    lock.lock();
    const bool teaches =
        trial.solved && search != searchForModels && freshLessons_[sample.name]++ < mostFreshLessons;
    lock.unlock();
    if (teaches)
        lessons_.add(sample.name, lessonFrom(sample, planned, 3 * seconds));
    return trial;
}

Course Workshop::courseOf(const std::function<bool(const Sample&)>& isIncluded) {
    Course course;
    for (const Sample& sample : trials_.samples())
        if (isIncluded(sample) && !lessons_.of(sample.name).empty())
            course.push_back(lessons_.of(sample.name));
    return course;
}

void Workshop::learn(std::ostream& report) {
    std::array<std::string, foldCount + 1> lines;
    forEachOnAllCores(foldCount + 1, [&](std::size_t fold) {
        const Course seen =
            courseOf([&](const Sample& sample) { return sample.isKept() || sample.fold != fold; });
        const Course unseen = courseOf([&](const Sample& sample) { return sample.fold == fold; });
        const double before = lossOf(guides_.at(fold), unseen);
        const Guide& guide = guides_.at(fold) = guideLearntFrom(seen);
        lines.at(fold) =
            fmt::format("Guide {}, fold {}: the loss is {:.3f} on {} problems that it has seen, and "
                        "{:.3f} on {} others, where it was {:.3f}.\n",
                        generation_ + 1, fold, lossOf(guide, seen), seen.size(), lossOf(guide, unseen),
                        unseen.size(), before);
    });
    ++generation_;
    freshLessons_.clear();
    forgetOlderGuides();
    const std::filesystem::path draft = folder_ / "guide.part";
    for (unsigned fold = 0; fold <= foldCount; ++fold) {
        if (!(std::ofstream(draft) << guides_.at(fold).text() << std::flush))
            throw std::runtime_error("cannot write " + draft.string());
        std::filesystem::rename(draft, fileOfGuide(generation_, fold));
        report << (fold < foldCount ? lines.at(fold) : "");
    }
}

} // namespace konnex::tuning
