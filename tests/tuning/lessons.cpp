#include "tests/tuning/lessons.h"

#include "core/proof/ancestry.h"
#include "core/superposition/guiding/link_observer.h"

#include <fstream>
#include <random>

namespace konnex::tuning {
namespace {

class Recorder : public LinkObserver {
public:
    void noteQueued(const OrderedLink& link, const LinkDescription& description,
                    std::uint32_t hash) override {
        Queued& queued = queued_.emplace_back(Queued{link, hash, {}});
        std::ranges::transform(description, queued.traits.begin(),
                               [](std::int16_t trait) { return static_cast<std::uint8_t>(trait); });
    }
    void noteTaken(const OrderedLink& link, ClauseId result) override {
        if (!link.simplifies())
            taken_[keyOf(link)] = {result, static_cast<std::uint32_t>(queued_.size())};
    }
    void noteRefuted(std::span<const ClausePtr> clauses) override {
        refuted_.insert(refuted_.end(), clauses.begin(), clauses.end());
    }

    /// The links of the proof, some of the others that were taken, and some of those that never were.
    [[nodiscard]] Lesson lesson() const {
        std::vector<const Clause*> ends;
        std::ranges::transform(refuted_, std::back_inserter(ends), &ClausePtr::get);
        const absl::flat_hash_set<ClauseId> needed = ancestryOf(std::move(ends));
        Lesson lesson;
        absl::flat_hash_set<std::uint32_t> neededResults;
        std::array<std::vector<std::uint32_t>, 2> others;
        for (std::uint32_t i = 0; i < queued_.size(); ++i) {
            const auto taken = taken_.find(keyOf(queued_[i].link));
            if (taken != taken_.end() && needed.contains(taken->second.result)) {
                lesson.push_back({queued_[i].traits, taken->second.time, 0});
                neededResults.insert(queued_[i].hash);
            } else {
                others.at(taken != taken_.end() ? 1 : 0).push_back(i);
            }
        }
        if (lesson.empty())
            return lesson;
        constexpr std::size_t mostSampled = 200;
        std::mt19937 random(static_cast<unsigned>(queued_.size()));
        std::ranges::shuffle(lesson, random);
        lesson.resize(std::min(lesson.size(), mostSampled));
        for (std::vector<std::uint32_t>& group : others) {
            // Another way to a result of the proof would have done as well.
            std::erase_if(group, [&](std::uint32_t i) { return neededResults.contains(queued_[i].hash); });
            std::vector<std::uint32_t> sampled;
            std::ranges::sample(group, std::back_inserter(sampled), mostSampled, random);
            for (const std::uint32_t i : sampled)
                lesson.push_back({queued_[i].traits, i,
                                  static_cast<float>(group.size()) / static_cast<float>(sampled.size())});
        }
        std::ranges::stable_sort(lesson, {}, &Example::time);
        return lesson;
    }

private:
    struct Queued {
        OrderedLink link;
        std::uint32_t hash;
        std::array<std::uint8_t, linkTraitCount> traits;
    };
    struct Taken {
        ClauseId result;
        std::uint32_t time;
    };
    using Key = std::tuple<Occurrence, Occurrence, Rule, bool, bool, std::uint32_t>;

    static Key keyOf(const OrderedLink& link) {
        return {link.first, link.second, link.rule, link.reversed[0], link.reversed[1], link.place};
    }

    std::deque<Queued> queued_;
    absl::flat_hash_map<Key, Taken> taken_;
    std::vector<ClausePtr> refuted_;
};

std::streamsize bytesOf(const Lesson& lesson) {
    return static_cast<std::streamsize>(lesson.size() * sizeof(Example));
}

} // namespace

Lesson lessonFrom(const Sample& sample, PlannedSearch planned, double seconds) {
    Recorder recorder;
    planned.observer = &recorder;
    run(sample, planned, seconds);
    return recorder.lesson();
}

Lessons::Lessons(std::filesystem::path file) : file_(std::move(file)) {
    std::ifstream in(file_, std::ios::binary);
    std::string problem;
    std::size_t traits = 0;
    std::uintmax_t whole = 0;
    for (std::size_t count = 0; in >> std::quoted(problem) >> traits >> count && in.get() == '\n';) {
        if (traits != linkTraitCount)
            throw std::runtime_error(file_.string() + " was made for other traits");
        Lesson lesson(count);
        if (!in.read(reinterpret_cast<char*>(lesson.data()), bytesOf(lesson)))
            break;
        keep(problem, std::move(lesson));
        whole = static_cast<std::uintmax_t>(in.tellg());
    }
    if (in.is_open()) // The last lesson may have been cut short.
        std::filesystem::resize_file(file_, whole);
}

void Lessons::keep(const std::string& problem, Lesson lesson) {
    constexpr std::size_t mostKept = 8;
    std::vector<Lesson>& own = lessons_[problem];
    own.push_back(std::move(lesson));
    if (own.size() > mostKept)
        own.erase(own.begin());
}

void Lessons::add(const std::string& problem, Lesson lesson) {
    if (lesson.empty())
        return;
    const std::lock_guard lock(mutex_);
    std::ofstream out(file_, std::ios::binary | std::ios::app);
    out << std::quoted(problem) << ' ' << linkTraitCount << ' ' << lesson.size() << '\n';
    if (!out.write(reinterpret_cast<const char*>(lesson.data()), bytesOf(lesson)).flush())
        throw std::runtime_error("cannot write " + file_.string());
    keep(problem, std::move(lesson));
}

std::span<const Lesson> Lessons::of(const std::string& problem) const {
    const auto found = lessons_.find(problem);
    return found == lessons_.end() ? std::span<const Lesson>() : found->second;
}

} // namespace konnex::tuning
