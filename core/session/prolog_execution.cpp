#include "core/engines/prolog/errors.h"
#include "core/engines/prolog/horn_program.h"
#include "core/engines/prolog/tracer.h"
#include "core/question/assemble.h"
#include "core/session/execution.h"

#include <fmt/core.h>

namespace konnex {
namespace {

class PrologExecution : public Execution {
public:
    PrologExecution(const Task& task, Budget& budget, Detail detail)
        : Execution(task, budget, detail),
          program_(task.program ? askingForNames(*task.program) : machine::programOf(attempt_.problem())),
          tracer_(trace_, program_), machine_(setup(), program_) {}

    void advance() override {
        using machine::Outcome;
        if (next_ == program_.queries.size() && !running_)
            return end(Incompleteness::None, "There is no goal");
        if (!std::exchange(running_, true))
            ask(program_.queries[next_++]);
        Outcome outcome = machine_.run();
        // The step that leaves no goal comes with its answer.
        if (outcome == Outcome::Paused && trace_.nodes.back().kind == Trace::Node::Kind::Success)
            outcome = machine_.run();
        const bool last = next_ == program_.queries.size();
        if (outcome == Outcome::Solved && (last || !program_.isProlog)) {
            noteAnswer(program_.queries[next_ - 1]);
        } else if (outcome == Outcome::Raised || outcome == Outcome::Halted) {
            abandon(outcome);
        } else if (outcome != Outcome::Paused) {
            running_ = false;
            if (last)
                end(attempt_.search().progress().incompleteness, "No branch is left");
        }
    }

    // A goal with no variables may still be run for what it writes.
    [[nodiscard]] bool hasEnded() const override {
        return program_.isProlog
                   ? attempt_.ending().exhausted || attempt_.answers().all().size() >= task_->options.answers
                   : attempt_.hasEnded();
    }
    [[nodiscard]] std::uint64_t steps() const override { return machine_.calls(); }
    [[nodiscard]] bool hasProofs() const override { return false; }

    [[nodiscard]] Verdict verdict(std::size_t answers, bool atTheEnd, std::optional<Limit> limit,
                                  std::size_t mostAnswers) const override {
        Verdict verdict = Execution::verdict(answers, atTheEnd, limit, mostAnswers);
        if (program_.losesAnswers && isRefuted(verdict.status))
            verdict.sentence += " Only a strategy that keeps a proof can give the answer.";
        if (!program_.isProlog)
            return verdict;
        std::string obstacle = limit ? LimitReached(*limit).what() : atTheEnd ? abandoned_ : "";
        if (const std::optional<Symbol> culprit = machine_.lastSeen(); limit == Limit::Memory && culprit) {
            const SymbolTable& symbols = attempt_.problem().terms.symbols();
            obstacle += fmt::format(", perhaps by a runaway recursion of {}/{}", symbols.name(*culprit),
                                    symbols.arity(*culprit));
        }
        if (isRefuted(verdict.status))
            verdict.sentence = "Yes: Prolog finds a solution." +
                               (!obstacle.empty() ? " There may be more, but " + obstacle + "."
                                : verdict.exhausted && !verdict.answers.empty() ? " There are no more."
                                                                                : "");
        else if (isConsistent(verdict.status))
            verdict.sentence =
                program_.queries.empty() ? "There is no goal to run." : "No: Prolog finds no solution.";
        else if (!obstacle.empty())
            verdict.sentence = "Unknown: " + obstacle + ".";
        return verdict;
    }

private:
    Program askingForNames(Program program) {
        Problem& problem = attempt_.problem();
        for (Program::Query& query : program.queries) {
            problem.goalVariables.clear();
            query.answer = questionOf(query.names, problem);
        }
        return program;
    }

    machine::Machine::Setup setup() {
        machine::Machine::Setup setup{&attempt_.problem().terms, budget_, task_->notation, task_->console,
                                      task_->options.occursCheck || !program_.isProlog};
        if (!setup.console.write)
            setup.console.write = [this](std::string_view text) { output_ += text; };
        if (!setup.console.read || task_->input)
            setup.console.read = [input = task_->input]() mutable {
                return std::exchange(input, std::nullopt);
            };
        Primitives& primitives = attempt_.search().primitives();
        setup.isReady = [this, &primitives](Term atom) {
            Clause call;
            call.literals = {{atom, Side::Condition, true}};
            stuck_ = primitives.estimate(atom) ? Incompleteness::None : primitives.whyStuck(call);
            return stuck_ == Incompleteness::None;
        };
        setup.rowOf = [this, &primitives](Term atom, std::uint32_t index) {
            return primitives.row(atom, index, attempt_.search().progress().incompleteness);
        };
        setup.onCollection = [this] { attempt_.forgetNegations(); };
        // The default limit would end a sound computation within seconds.
        if (detail_ == Detail::Traced)
            setup.onStep = [this](machine::Machine& machine) { return tracer_.onStep(machine); };
        else if (task_->options.limits.steps != Limits{}.steps)
            setup.mostCalls = task_->options.limits.steps;
        return setup;
    }

    void ask(const Program::Query& query) {
        TermBank& terms = attempt_.problem().terms;
        std::vector<Symbol> names;
        for (const Term variable : terms.arguments(query.answer))
            names.push_back(variable.isVariable() ? query.names[variable.number()]
                                                  : terms.symbols().intern("_"));
        tracer_.setNames(std::move(names));
        machine_.ask(query.body, query.answer.isNull() ? terms.tuple({}) : query.answer);
    }

    void noteAnswer(const Program::Query& query) {
        auto refutation = std::make_shared<Clause>();
        refutation->fromGoal = query.fromGoal;
        try {
            if (!query.answer.isNull())
                refutation->answers = {machine_.heap().store(machine_.shown())};
        } catch (const machine::Thrown&) {
            abandoned_ = "an answer is an infinite term";
            return end(Incompleteness::Abandoned, "The run ends");
        }
        if (std::optional<Answer> answer = attempt_.answers().ifNew(attempt_.problem().terms, refutation)) {
            machine_.pin(answer->key);
            attempt_.answers().add(std::move(*answer));
        }
    }

    void abandon(machine::Outcome outcome) {
        const TermBank& terms = attempt_.problem().terms;
        const Term ball = machine_.memory().ball;
        if (!program_.isProlog)
            return end(stuck_ == Incompleteness::None ? Incompleteness::Abandoned : stuck_, "The run ends");
        abandoned_ = outcome == machine::Outcome::Halted
                         ? "the program halted"
                         : machine::explain(terms, machine_.setup().notation, ball);
        end(Incompleteness::Abandoned, "The run ends");
    }

    void end(Incompleteness incompleteness, std::string heading) {
        attempt_.ending().exhausted = incompleteness;
        if (detail_ == Detail::Traced)
            tracer_.onEnd(std::move(heading));
    }

    Program program_;
    machine::Tracer tracer_;
    machine::Machine machine_;
    std::size_t next_ = 0;
    bool running_ = false;
    std::string abandoned_;
    Incompleteness stuck_ = Incompleteness::None;
};

} // namespace

std::unique_ptr<Execution> makePrologExecution(const Task& task, Budget& budget, Execution::Detail detail) {
    return std::make_unique<PrologExecution>(task, budget, detail);
}

} // namespace konnex
