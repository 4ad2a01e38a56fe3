#pragma once

#include "core/engines/attempt.h"
#include "core/engines/plan.h"
#include "core/logic/trace.h"

namespace konnex {

/// One search of a plan, with its own copy of the problem and its own count of work. It advances within a
/// budget, and reports evidence for the judge. After LimitReached it cannot go on.
class Engine {
public:
    struct Needs {
        /// The derivations stay whole, and their variables get names.
        bool keepsProofs = false, named = false;
        /// It writes its steps to trace(), if it does not take them on a graph.
        bool traced = false;
    };
    /// `task` must outlive the engine.
    struct Setup {
        const Task* task;
        const PlannedSearch* planned;
        Budget budget;
        Needs needs;
    };

    explicit Engine(const Setup& setup);
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    virtual ~Engine() = default;

    /// Works until it has ended, or has spent about this much more.
    void takeTurn(std::uint64_t work);
    /// Works until its trace has one more step.
    void takeTracedStep();
    /// To be called when its answers are the ones that will be given. It may check them further.
    virtual void conclude() {}

    [[nodiscard]] virtual bool hasEnded() const { return attempt_.hasEnded(); }
    /// It has settled the question.
    [[nodiscard]] bool hasWon() const {
        return attempt_.hasEnoughAnswers() || attempt_.ending().exhausted == Incompleteness::None ||
               (attempt_.ending().exhausted == Incompleteness::UnsolvedConditions &&
                !attempt_.answers().conditional().empty());
    }
    [[nodiscard]] virtual std::uint64_t steps() const { return budget_.steps(); }
    /// `limit` is one that has ended the search.
    [[nodiscard]] virtual Report report(std::optional<Limit> limit) const;

    Attempt& attempt() { return attempt_; }
    [[nodiscard]] const Attempt& attempt() const { return attempt_; }
    Budget& budget() { return budget_; }
    [[nodiscard]] const Trace& trace() const { return trace_; }
    /// What its program has written, unless that went to a console.
    [[nodiscard]] virtual std::string_view output() const { return {}; }
    /// Of its report's machine.
    [[nodiscard]] virtual std::size_t noteCount() const { return 0; }

protected:
    virtual void start() {}
    virtual void advance() = 0;

    [[nodiscard]] const Task& task() const { return *task_; }
    [[nodiscard]] Needs needs() const { return needs_; }
    /// Whether a refutation by the solver is to be taken step by step, rather than checked as it is.
    [[nodiscard]] bool wantsEveryStepOf(const Chains& chains) const;
    Trace& traceToWrite() { return trace_; }

private:
    const Task* task_;
    Budget budget_;
    Attempt attempt_;
    Needs needs_;
    Trace trace_;
    bool started_ = false;
};

std::unique_ptr<Engine> makeEngine(const Engine::Setup& setup);

std::unique_ptr<Engine> makeGraphEngine(const Engine::Setup& setup);
std::unique_ptr<Engine> makeOrderedEngine(const Engine::Setup& setup);
std::unique_ptr<Engine> makeModelEngine(const Engine::Setup& setup);
std::unique_ptr<Engine> makeSatEngine(const Engine::Setup& setup);
std::unique_ptr<Engine> makePrologEngine(const Engine::Setup& setup);
std::unique_ptr<Engine> makeOperatorEngine(const Engine::Setup& setup);

} // namespace konnex
