// A link of a proof should score less than the links that were waiting when it was taken. So its loss is
// log(1 + Σ w exp(its score - their score)), which is a smooth logarithm of its rank among them. The mean
// loss is brought down by Adam (Kingma and Ba 2015).

#include "tests/tuning/learning.h"

#include <cmath>
#include <numeric>
#include <random>

namespace konnex::tuning {
namespace {

constexpr std::size_t unitCount = Guide::unitCount;
using Units = std::array<float, unitCount>;
/// A row for each trait, then the biases, and then the outputs.
using Parameters = std::array<Units, linkTraitCount + 2>;
constexpr std::size_t biases = linkTraitCount, outputs = linkTraitCount + 1;

/// Turns the scores of a lesson's examples into the slopes of its loss, and returns that loss.
double lossAndSlopes(const Lesson& lesson, std::vector<float>& scores) {
    const double middle =
        std::accumulate(scores.begin(), scores.end(), 0.0) / static_cast<double>(scores.size());
    const auto needed = static_cast<double>(std::ranges::count(lesson, 0.F, &Example::weight));
    std::vector<double> terms(lesson.size());
    double rivals = 0;
    double loss = 0;
    for (std::size_t i = 0; i < lesson.size(); ++i) {
        const double merit = std::exp(std::clamp(middle - scores[i], -200.0, 200.0));
        if (lesson[i].weight > 0) {
            rivals += terms[i] = lesson[i].weight * merit;
            continue;
        }
        loss += std::log1p(rivals / merit) / needed;
        terms[i] = 1 / (merit + rivals) / needed;
        scores[i] = static_cast<float>(rivals * terms[i]);
    }
    double pull = 0;
    for (std::size_t i = lesson.size(); i-- > 0;) {
        if (lesson[i].weight > 0)
            scores[i] = static_cast<float>(-terms[i] * pull);
        else
            pull += terms[i];
    }
    return loss;
}

class Learner {
public:
    explicit Learner(const Course& course) : course_(&course) {
        measureTraits();
        std::normal_distribution<float> noise;
        for (Units& row : parameters_)
            for (float& value : row)
                value = noise(random_) * 0.1F;
    }

    Guide learn() {
        constexpr std::size_t lessonsInAStep = 16;
        constexpr std::size_t passes = 200;
        const std::size_t steps = 100 + passes * course_->size() / lessonsInAStep;
        for (std::size_t step = 0; step < steps; ++step) {
            Parameters slopes{};
            for (std::size_t i = 0; i < lessonsInAStep; ++i) {
                const std::span<const Lesson> lessons = (*course_)[random_() % course_->size()];
                addSlopesOf(lessons[random_() % lessons.size()], slopes);
            }
            descend(slopes, step + 1, 1 - static_cast<float>(step) / static_cast<float>(steps));
        }
        return guide();
    }

private:
    using Inputs = std::array<float, linkTraitCount>;

    void measureTraits() {
        std::array<double, linkTraitCount> sums{};
        std::array<double, linkTraitCount> squares{};
        double count = 0;
        for (const std::span<const Lesson> lessons : *course_) {
            for (const Example& example : lessons.back()) {
                ++count;
                for (std::size_t i = 0; i < linkTraitCount; ++i) {
                    sums[i] += example.traits[i];
                    squares[i] += example.traits[i] * example.traits[i];
                }
            }
        }
        constexpr double leastVariance = 100;
        for (std::size_t i = 0; i < linkTraitCount; ++i) {
            const double mean = sums[i] / count;
            means_[i] = static_cast<float>(mean);
            scales_[i] =
                static_cast<float>(1 / std::sqrt(std::max(squares[i] / count - mean * mean, leastVariance)));
        }
    }

    void addSlopesOf(const Lesson& lesson, Parameters& slopes) {
        inputs_.resize(lesson.size());
        sums_.resize(lesson.size());
        scores_.assign(lesson.size(), 0);
        for (std::size_t link = 0; link < lesson.size(); ++link) {
            Units sums = parameters_[biases];
            for (std::size_t i = 0; i < linkTraitCount; ++i) {
                const float input = inputs_[link][i] =
                    (static_cast<float>(lesson[link].traits[i]) - means_[i]) * scales_[i];
                for (std::size_t unit = 0; unit < unitCount; ++unit)
                    sums[unit] += input * parameters_[i][unit];
            }
            for (std::size_t unit = 0; unit < unitCount; ++unit)
                scores_[link] += std::max(sums[unit], 0.F) * parameters_[outputs][unit];
            sums_[link] = sums;
        }
        lossAndSlopes(lesson, scores_);
        for (std::size_t link = 0; link < lesson.size(); ++link) {
            if (constexpr float negligible = 1e-4F; std::abs(scores_[link]) < negligible)
                continue;
            Units pulls;
            for (std::size_t unit = 0; unit < unitCount; ++unit) {
                pulls[unit] = sums_[link][unit] > 0 ? scores_[link] * parameters_[outputs][unit] : 0;
                slopes[outputs][unit] += scores_[link] * std::max(sums_[link][unit], 0.F);
                slopes[biases][unit] += pulls[unit];
            }
            for (std::size_t i = 0; i < linkTraitCount; ++i) {
                const float input = inputs_[link][i];
                for (std::size_t unit = 0; unit < unitCount; ++unit)
                    slopes[i][unit] += input * pulls[unit];
            }
        }
    }

    void descend(const Parameters& slopes, std::size_t step, float timeLeft) {
        const float rate = 0.01F * timeLeft;
        constexpr float decay = 0.2F;
        constexpr float forgetting = 0.1F;
        constexpr float slowForgetting = 0.01F;
        const float seen = 1 - std::pow(1 - slowForgetting, static_cast<float>(step));
        for (std::size_t i = 0; i < parameters_.size(); ++i) {
            for (std::size_t unit = 0; unit < unitCount; ++unit) {
                const float slope = slopes[i][unit];
                const float mean = momenta_[i][unit] += forgetting * (slope - momenta_[i][unit]);
                const float square = squares_[i][unit] +=
                    slowForgetting * (slope * slope - squares_[i][unit]);
                parameters_[i][unit] -=
                    rate * (mean / (std::sqrt(square / seen) + 1e-6F) + decay * parameters_[i][unit]);
            }
        }
    }

    /// It takes the traits as they are, so their means and scales go into its weights.
    [[nodiscard]] Guide guide() const {
        Guide guide;
        for (std::size_t unit = 0; unit < unitCount; ++unit) {
            Guide::Unit& own = guide.units[unit];
            double bias = parameters_[biases][unit] * Guide::scaleOfWeights;
            for (std::size_t i = 0; i < linkTraitCount; ++i) {
                own.weights[i] = static_cast<std::int16_t>(
                    std::lround(parameters_[i][unit] * scales_[i] * Guide::scaleOfWeights));
                bias -= own.weights[i] * static_cast<double>(means_[i]);
            }
            own.bias = static_cast<std::int32_t>(std::lround(bias));
            own.output =
                static_cast<std::int32_t>(std::lround(parameters_[outputs][unit] * Guide::scaleOfOutputs));
        }
        return guide;
    }

    const Course* course_;
    std::mt19937 random_;
    Inputs means_{}, scales_{};
    Parameters parameters_{}, momenta_{}, squares_{};
    // For each example of the lesson in hand.
    std::vector<Inputs> inputs_;
    std::vector<Units> sums_;
    std::vector<float> scores_;
};

} // namespace

Guide guideLearntFrom(const Course& course) {
    return course.empty() ? Guide::builtIn() : Learner(course).learn();
}

double lossOf(const Guide& guide, const Course& course) {
    double loss = 0;
    for (const std::span<const Lesson> lessons : course) {
        for (const Lesson& lesson : lessons) {
            std::vector<float> scores;
            for (const Example& example : lesson) {
                LinkDescription description;
                std::ranges::copy(example.traits, description.begin());
                scores.push_back(guide.score(description));
            }
            loss += lossAndSlopes(lesson, scores) / static_cast<double>(lessons.size() * course.size());
        }
    }
    return loss;
}

} // namespace konnex::tuning
