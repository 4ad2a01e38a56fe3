#include "core/control/global/goal_search.h"
#include "core/logic/answer.h"
#include "core/logic/call_graph.h"
#include "core/proof/ancestry.h"
#include "core/session/execution.h"
#include "core/syntax/clause_writer.h"
#include "core/verdict/model_writer.h"

#include <fmt/core.h>

namespace konnex {
namespace {

class GlobalExecution : public Execution {
public:
    GlobalExecution(const Task& task, Budget& budget, Detail detail)
        : Execution(task, budget, detail, true), writer_(attempt_.problem().terms, task.notation, 100),
          search_(attempt_.problem(), task.options, attempt_.search().primitives(),
                  attempt_.search().procedure().resolver(), budget) {}

    void advance() override {
        const std::optional<GoalSearch::Yield> yield = search_.step();
        if (!yield) {
            attempt_.search().progress().incompleteness =
                leftUnsolved_ ? Incompleteness::UnsolvedConditions : search_.incompleteness();
            attempt_.exhaust(attempt_.search().incompletenessAfter(Saturation::Loss::None), false);
            if (detail_ == Detail::Traced)
                trace_.steps.push_back({"No branch is left"});
            return;
        }
        for (const ClausePtr& step : yield->trusted)
            attempt_.checker().takeOnTrust(step);
        droppedSubgoals_ = droppedSubgoals_ || !yield->trusted.empty();
        const ClausePtr& goal = search_.node(yield->node).goal;
        if (goal->isEmpty())
            attempt_.noteRefutation(goal);
        else if (search_.node(yield->node).leadsToAnswer)
            noteConditional(goal);
        if (detail_ == Detail::Traced)
            record(*yield);
    }

    [[nodiscard]] bool hasEnded() const override {
        return attempt_.hasEnded() ||
               attempt_.answers().all().size() + conditionals_.size() >= task_->options.answers;
    }
    [[nodiscard]] std::uint64_t steps() const override { return budget_->steps(); }
    [[nodiscard]] bool hasProofs() const override { return true; }

    [[nodiscard]] Verdict verdict(std::size_t answers, bool atTheEnd, std::optional<Limit> limit,
                                  std::size_t mostAnswers) const override {
        Verdict verdict = Execution::verdict(answers, atTheEnd, limit, mostAnswers);
        if (atTheEnd)
            verdict.conditionalAnswers = conditionals_;
        if (!isRefuted(verdict.status) && !verdict.conditionalAnswers.empty()) {
            verdict.status = Status::GaveUp;
            verdict.sentence =
                "Conditional: the goal has a solution wherever the conditions of an answer hold.";
        }
        if (const Problem& problem = attempt_.problem(); atTheEnd && search_.diagram())
            verdict.model = writeModel({problem.terms, task_->notation}, problem.terms, *search_.diagram());
        if (verdict.model && verdict.status != Status::Open)
            verdict.sentence += " A goal that is false in this diagram was rejected.";
        const auto drops = [](const ClausePtr& step) { return step->from.rule == Rule::Redundancy; };
        const auto restsOnTrust = [&](const Answer& answer) {
            return std::ranges::any_of(derivationOf(answer.refutation), drops);
        };
        verdict.restsOnProperties =
            (verdict.exhausted && search_.hasTrustedProperties()) ||
            (droppedSubgoals_ &&
             (!verdict.conditionalAnswers.empty() ||
              (isRefuted(verdict.status) && std::ranges::any_of(attempt_.answers().all(), restsOnTrust))));
        if (verdict.restsOnProperties)
            verdict.sentence += " This rests on the properties, which are taken on trust.";
        return verdict;
    }

private:
    using Remark = GoalSearch::Remark;

    std::string answerText(const TermWriter& writer, const Clause& goal) {
        std::vector<Term> alternatives;
        for (const Term folded : goal.answers)
            alternatives.push_back(unfold(attempt_.problem().terms, folded));
        return answerSoFar(writer, attempt_.problem(), alternatives, goal.names);
    }

    void noteConditional(const ClausePtr& goal) {
        leftUnsolved_ = true;
        if (!goal->fromGoal) // Its conditions would only break a denial among the assumptions.
            return;
        if (attempt_.checker().faultIn(goal)) {
            attempt_.ending().exhausted = Incompleteness::FailedCheck;
            return;
        }
        const TermWriter writer(attempt_.problem().terms, task_->notation);
        std::string text = answerText(writer, *goal);
        text = (text.empty() ? "Yes" : text) + ", if ";
        for (AtomPosition i = 0; i < goal->size(); ++i)
            text += (i == 0 ? "" : " and ") + writeAtom(writer, goal->literals[i], goal->names);
        if (std::ranges::find(conditionals_, text) == conditionals_.end())
            conditionals_.push_back(std::move(text));
    }

    /// A few words for the node, and a sentence.
    [[nodiscard]] std::pair<std::string, std::string> wordsOf(const Remark& remark) const {
        constexpr auto words = std::to_array<std::pair<const char*, const char*>>({
            {"subsumed by the property on line {1}", "It is rejected: the property on line {1} subsumes it."},
            {"contradicts the property on line {1}",
             "It is rejected: a solution would contradict the property on line {1}."},
            {"false in the diagram", "It is rejected: it is false in a model of the procedures."},
            {"no procedure brings it nearer",
             "It is rejected: {0} is larger than every assertion, and no procedure makes it smaller."},
            {"repeats an earlier goal", "It is dropped, because it repeats an earlier goal."},
            {"{0} is redundant", "{0} is deleted: the other subgoals imply it."},
            {"{0} is a surrogate",
             "{0} is added: the other subgoals imply it, and it is easier than they are."},
            {"independent parts",
             "{0} and what shares variables with it are independent of the rest, and are solved first."},
            {"one solution is enough",
             "A part that no answer depends on is solved, so its other solutions are not looked for."},
            {"the rest fails anyway", "The rest has failed, and no other solution of {0} can change that."},
            {"{0} fails from here on",
             "The search jumps back to where {0} was bound, since nothing after that can solve it."},
            {"difference {1}", "Its difference from the assertions is {1}."},
            {"a generalised solution", "Only subgoals that are to stay unsolved are left."},
        });
        const auto [brief, sentence] = words.at(static_cast<std::size_t>(remark.kind));
        const std::string atom =
            remark.about->isEmpty()
                ? ""
                : writeAtom(writer_, remark.about->literals[remark.atom], remark.about->names);
        return {fmt::format(fmt::runtime(brief), atom, remark.number),
                fmt::format(fmt::runtime(sentence), atom, remark.number)};
    }

    void record(const GoalSearch::Yield& yield) {
        constexpr AtomPosition mostAtoms = 12;
        const GoalSearch::Node& node = search_.node(yield.node);
        const Clause& goal = *node.goal;
        Trace::Node shown{goal.isEmpty() ? Trace::Node::Kind::Success : Trace::Node::Kind::Goal, node.parent};
        for (AtomPosition i = 0; i < goal.size(); ++i) {
            if (i > mostAtoms && i != node.selected)
                continue;
            std::string& text = shown.selected.empty() ? shown.before : shown.after;
            text += i == 0 ? "" : ", ";
            (i == node.selected ? shown.selected : text) +=
                i == mostAtoms && i != node.selected ? "…" : writeAtom(writer_, goal.literals[i], goal.names);
        }
        const bool isRoot = node.parent == GoalSearch::none;
        shown.rule = node.procedure == ClauseId{} ? "" : std::to_string(numberOf(node.procedure));
        shown.note = answerText(writer_, goal);
        const std::string subgoal = isRoot ? "" : trace_.nodes[node.parent].selected;
        trace_.steps.push_back(
            {isRoot               ? "The goal"
             : shown.rule.empty() ? "Evaluate " + subgoal
                                  : fmt::format("Resolve {} with clause {}", subgoal, shown.rule),
             {goal.isEmpty() ? "No subgoal is left."
                             : "The goal is ← " + shown.before + shown.selected + shown.after}});
        if (node.open == 0 && !node.leadsToAnswer)
            shown.closed = trace_.now();
        trace_.add(std::move(shown));
        for (const Remark& remark : yield.remarks) {
            auto [brief, sentence] = wordsOf(remark);
            trace_.nodes[remark.node].reasons.emplace_back(trace_.now(), std::move(brief));
            trace_.steps.back().lines.push_back(std::move(sentence));
        }
    }

    TermWriter writer_;
    GoalSearch search_;
    std::vector<std::string> conditionals_;

    bool droppedSubgoals_ = false, leftUnsolved_ = false;
};

} // namespace

std::unique_ptr<Execution> makeGlobalExecution(const Task& task, Budget& budget, Execution::Detail detail) {
    return std::make_unique<GlobalExecution>(task, budget, detail);
}

} // namespace konnex
