#include "core/session/playback.h"

#include "core/session/trace_space.h"

#include <fmt/core.h>

#include <cmath>

namespace konnex {
Playback::Playback(Task task, const std::atomic<bool>* stop)
    : task_(std::move(task)), planned_(compiledSearchFor(task_.options, task_, task_.problem).value()),
      budget_(task_.options.limits, stop) {
    execution_ = makeEngine({&task_, &planned_, budget_, {.traced = true}});
    takeStep();
}

void Playback::adjust(const Options& options) {
    broken_ = broken_ || options.answers != task_.options.answers;
    task_.options = options;
    limit_.reset();
    if (broken_) {
        budget_.renew(task_.options.limits);
        limit_ = limitReachedBy([this] { catchUp(); });
    }
}

// A run repeats exactly, so a new execution can take the place of one that cannot go on.
void Playback::catchUp() {
    std::unique_ptr<Engine> fresh = makeEngine({&task_, &planned_, budget_, {.traced = true}});
    std::size_t steps = 0;
    for (; steps < marks_.size() && (steps == 0 || !fresh->hasEnded()); ++steps)
        fresh->takeTracedStep();
    execution_ = std::move(fresh);
    marks_.resize(steps);
    position_ = std::min(position_, lastPosition());
    broken_ = false;
}

void Playback::takeStep() {
    if (broken_)
        catchUp();
    broken_ = true;
    execution_->budget() = budget_;
    execution_->takeTracedStep();
    broken_ = false;
    marks_.push_back({execution_->attempt().answers().all().size(), execution_->output().size()});
}

void Playback::run(const command::Auto& run) {
    Limits limits = task_.options.limits;
    limits.steps = ~std::uint64_t{0};
    budget_.renew(limits);
    limit_ = limitReachedBy([&] {
        for (std::uint64_t taken = 0; taken < run.steps && !hasEnded() &&
                                      (taken == 0 || budget_.seconds() < run.seconds.value_or(HUGE_VAL));
             ++taken) {
            if (position_ >= task_.options.limits.steps)
                throw LimitReached(Limit::Steps);
            if (position_ == lastPosition())
                takeStep();
            ++position_;
        }
    });
    if (limit_ == Limit::Stopped)
        limit_.reset();
}

Verdict Playback::verdict(std::size_t mostAnswers) const {
    const bool atTheEnd = position_ == lastPosition();
    Report report = execution_->report(atTheEnd ? limit_ : std::nullopt);
    report.answers = report.answers.first(answerCount());
    report.progress.steps = position_;
    if (!atTheEnd)
        report.ending = {};
    if (report.machine && !atTheEnd)
        report.machine->obstacle.clear();
    if (report.machine && task_.program)
        report.machine->output = execution_->output().substr(0, marks_[position_].output);
    return judge(report, task_.notation, mostAnswers);
}

Story Playback::story() const {
    constexpr std::size_t mostTold = 14;
    const Trace::Step& step = execution_->trace().steps[position_];
    Story story{{StoryLine::Kind::Heading, step.heading}};
    for (const std::string& line : std::span(step.lines).first(std::min(step.lines.size(), mostTold)))
        story.push_back({StoryLine::Kind::Plain, line});
    if (task_.impurity && position_ == 0)
        story.push_back(
            {StoryLine::Kind::Plain, fmt::format("There is no connection graph, because of line {}: {}.",
                                                 task_.impurity->line, task_.impurity->cause)});
    return story;
}

Story Playback::state() const {
    constexpr std::size_t mostBytes = 20'000;
    Story state;
    for (const std::string& line : execution_->trace().steps[position_].state)
        state.push_back({line.ends_with(':') ? StoryLine::Kind::Caption : StoryLine::Kind::Plain, line});
    if (const std::size_t written = marks_[position_].output; written > 0)
        state = {{StoryLine::Kind::Caption, written > mostBytes ? "The end of what the program has written:"
                                                                : "The program has written:"},
                 {StoryLine::Kind::Verbatim,
                  std::string(execution_->output().substr(written - std::min(written, mostBytes),
                                                          std::min(written, mostBytes)))}};
    if (state.empty() && strategy() == "prolog")
        state = {{StoryLine::Kind::Plain, "The program has written nothing."}};
    return state;
}

Space Playback::space(const SpaceExtent& extent) const {
    return spaceOfTrace(execution_->trace(), static_cast<std::uint32_t>(position_), extent);
}

} // namespace konnex
