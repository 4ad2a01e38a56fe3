#pragma once

#include "core/engines/attempt.h"
#include "core/engines/prolog/trace.h"
#include "core/session/load.h"

namespace konnex {

/// A run that needs no graph: under `prolog`, `operators`, or the global strategies. After LimitReached it
/// cannot go on.
class Execution {
public:
    enum class Detail : std::uint8_t { None, Named, Traced };

    /// With `named`, variables get names whatever the detail.
    Execution(const Task& task, Budget& budget, Detail detail, bool named = false);
    Execution(const Execution&) = delete;
    Execution& operator=(const Execution&) = delete;
    virtual ~Execution() = default;

    /// Does some of the work: if it is traced, one step.
    virtual void advance() = 0;
    [[nodiscard]] virtual bool hasEnded() const { return attempt_.hasEnded(); }
    /// As things stood when there were only the first `answers`. `limit` is one that has ended the run.
    [[nodiscard]] virtual Verdict verdict(std::size_t answers, bool atTheEnd, std::optional<Limit> limit,
                                          std::size_t mostAnswers) const;
    [[nodiscard]] virtual std::uint64_t steps() const = 0;
    /// Whether its answers come with derivations.
    [[nodiscard]] virtual bool hasProofs() const = 0;

    [[nodiscard]] const Attempt& attempt() const { return attempt_; }
    [[nodiscard]] const Trace& trace() const { return trace_; }
    [[nodiscard]] const std::string& output() const { return output_; }

protected:
    const Task* task_;
    Budget* budget_;
    Detail detail_;
    Attempt attempt_;
    Trace trace_;
    std::string output_;
};

/// `task` and `budget` must outlive it.
std::unique_ptr<Execution> makeExecution(const Task& task, Budget& budget, Execution::Detail detail);
std::unique_ptr<Execution> makePrologExecution(const Task& task, Budget& budget, Execution::Detail detail);
std::unique_ptr<Execution> makeOperatorExecution(const Task& task, Budget& budget, Execution::Detail detail);

std::unique_ptr<Execution> makeGlobalExecution(const Task& task, Budget& budget, Execution::Detail detail);

} // namespace konnex
