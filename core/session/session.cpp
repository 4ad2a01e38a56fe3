#include "core/session/session.h"

#include "core/explain/narration/refusals.h"
#include "core/prover/smallest_model.h"
#include "core/teaching/exercise_rules.h"
#include "core/teaching/hand_steps.h"

#include <fmt/format.h>

namespace konnex {

namespace {

bool isByHand(const Command& command) {
    using namespace command;
    return std::visit(
        []<class Own>(const Own&) {
            return std::disjunction_v<std::is_same<Own, Resolve>, std::is_same<Own, Factor>,
                                      std::is_same<Own, Evaluate>, std::is_same<Own, Derive>,
                                      std::is_same<Own, Eliminate>, std::is_same<Own, SetArrow>,
                                      std::is_same<Own, FlipArrow>, std::is_same<Own, Remove>,
                                      std::is_same<Own, Combine>, std::is_same<Own, Replace>>;
        },
        command);
}

} // namespace

std::optional<Refusal> Session::execute(const Command& command) {
    parts_->automatic.forgetPause();
    omissions_.clear();
    search().budget().renew(options().limits);
    const std::size_t before = position();
    if (std::optional<Refusal> refusal = obey(command))
        return refusal;
    keepToTheCalculusOfTheBranch();
    const auto* automatic = std::get_if<command::Auto>(&command);
    const auto* target = std::get_if<command::GoTo>(&command);
    const bool isOneStepOn =
        position() == before + 1 && target == nullptr && (automatic == nullptr || !automatic->seconds);
    if (watching_ == Watching::Always && isOneStepOn)
        deletionsMade_ = 0;
    else if (position() != before || !(std::holds_alternative<command::SetOption>(command) ||
                                       std::holds_alternative<command::Break>(command)))
        deletionsMade_ = target != nullptr ? target->deletions : std::nullopt;
    return std::nullopt;
}

// The two calculi have their own initial graphs, so a branch is in one of them throughout.
void Session::keepToTheCalculusOfTheBranch() {
    const Options& ofStep = *history()[position()].options;
    if (ofStep.deletion.isPlain == options().deletion.isPlain)
        return;
    Options changed = options();
    changed.deletion = ofStep.deletion;
    changed.loops = ofStep.loops;
    search().adopt(std::move(changed));
}

void Session::watchDeletions(Watching watching) {
    if (std::exchange(watching_, watching) == Watching::Never && watching != Watching::Never &&
        history().size() == 1)
        deletionsMade_ = 0;
}

Carried Session::carryStepsOf(const Session& earlier) {
    search().budget().renew(options().limits);
    Carried carried = carrySteps(earlier.search(), search());
    for (const std::string& entry : earlier.worksheet().entries)
        ++(enter(entry) ? carried.lost : carried.kept);
    help() = earlier.help();
    // The options are those that held, but for any that the text itself has changed.
    const auto optionsOfText = [](const Session& session) {
        return load(session.task().origin->source, session.task().origin->settings).options;
    };
    const Options before = optionsOfText(earlier);
    const Options after = optionsOfText(*this);
    for (const OptionSpec& spec : optionSpecs())
        if (spec.get(before) != spec.get(after))
            execute(command::SetOption{spec.name, spec.get(after)});
    deletionsMade_.reset();
    return carried;
}

std::optional<Refusal> Session::obey(const std::variant<Command, Refusal>& meant) {
    const auto* command = std::get_if<Command>(&meant);
    return command != nullptr ? obey(*command) : std::get<Refusal>(meant);
}

std::optional<Refusal> Session::obey(const Command& command) {
    using Result = std::optional<Refusal>;
    const auto travel = [&](std::size_t to, const char* whyNot) -> Result {
        if (to >= history().size())
            return Refusal{whyNot};
        search().goTo(to);
        return std::nullopt;
    };
    const auto byHand = [&](const HandMove& choice) { return takeByHand(search(), choice); };
    const auto between = [&](Occurrence a, Occurrence b, HandMove choice) {
        if (auto* refusal = std::get_if<Refusal>(&choice))
            explain(search(), command, a, b, *refusal);
        return byHand(choice);
    };
    if (hidesItsClauses(search()) && !std::holds_alternative<command::SetOption>(command) &&
        !std::holds_alternative<command::GoTo>(command))
        return Refusal{task().exercise.kind == Exercise::Kind::Clauses
                           ? "first convert the sentences to clauses"
                           : "this exercise is done in writing"};
    if (task().impurity && isByHand(command))
        return Refusal{task().impurity->cause + ", so no step is taken on its graph"};
    const TermWriter brief = writer(longestInAMessage);
    try {
        return std::visit(
            Overloaded{
                [&](command::Resolve ends) {
                    return between(
                        ends.a, ends.b,
                        resolutionOf(graph(), terms(), brief, ends.a, ends.b, options().deletion.isPlain));
                },
                [&](command::Factor ends) {
                    return between(ends.a, ends.b, factoringOf(graph(), terms(), brief, ends.a, ends.b));
                },
                [&](command::Evaluate atom) {
                    return byHand(
                        evaluationOf(graph(), terms(), search().evidence().primitives(), brief, atom.at));
                },
                [&](const command::Derive& ends) {
                    return between(ends.a, ends.b, derivationBetween(graph(), terms(), brief, ends));
                },
                [&](const command::Remove& wanted) { return byHand(removalOf(search(), wanted)); },
                [&](command::Combine clauses) { return obey(stepMeantBy(search(), clauses)); },
                [&](const command::Replace& term) { return obey(stepMeantBy(search(), term)); },
                [&](const command::Eliminate& calls) { return eliminate(search(), calls.predicate); },
                [&](command::SetArrow mark) { return setArrows(search(), std::span(&mark, 1)); },
                [&](command::FlipArrow ends) { return flip(search(), ends.a, ends.b); },
                [&](const command::Predict& guess) { return predict(search(), guess); },
                [&](command::Auto run) { return takeAutomatically(run); },
                [&](command::GoToBranch target) -> Result {
                    if (target.branch >= history().branches().size())
                        return Refusal{"the history has no such branch"};
                    search().enterBranch(target.branch, history().branches()[target.branch].size() - 1);
                    return std::nullopt;
                },
                [&](const command::Break& point) -> Result {
                    search().breakpoints().toggle(point.target);
                    return std::nullopt;
                },
                [&](command::Undo) { return travel(position() - 1, "there is no step to undo"); },
                [&](command::Redo) { return travel(position() + 1, "there is no step to redo"); },
                [&](command::GoTo target) { return travel(target.position, "the history has no such step"); },
                [&](const command::SetOption& setting) { return setOption(setting); },
            },
            command);
    } catch (const LimitReached& reached) {
        return Refusal{reached.what()};
    }
}

// An unbroken stretch of automatic steps is one look, however many commands it takes.
std::optional<Refusal> Session::takeAutomatically(command::Auto run) {
    const bool startsALook = task().exercise.isSet && history()[position()].isByHand();
    std::optional<Refusal> refusal = parts_->automatic.take(run);
    if (startsALook && !refusal)
        countPeek(search());
    return refusal;
}

std::optional<Refusal> Session::leap(Leap leap) {
    parts_->automatic.forgetPause();
    omissions_.clear();
    search().budget().renew(options().limits);
    return parts_->automatic.leap(leap);
}

std::optional<Refusal> Session::edit(const BranchEdit& edit) {
    parts_->automatic.forgetPause();
    omissions_.clear();
    std::optional<Refusal> refusal = search().edit(edit);
    keepToTheCalculusOfTheBranch();
    return refusal;
}

const std::optional<WrittenModel>& Session::smallestModel() {
    const auto isEvaluated = [](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, &Literal::primitive);
    };
    if (parts_->hasSoughtAModel || task().impurity || std::ranges::any_of(problem().clauses, isEvaluated))
        return parts_->smallestModel;
    Limits limits = options().limits;
    limits.seconds = 1;
    Budget budget(limits, parts_->stop);
    parts_->smallestModel = smallestModelOf(problem(), task().notation, budget);
    parts_->hasSoughtAModel = parts_->smallestModel || parts_->stop == nullptr || !*parts_->stop;
    return parts_->smallestModel;
}

const std::vector<Doubt>& Session::doubts() {
    const Status status = task().otherReadings.empty() ? Status::Open : verdict(0).status;
    // A trial that was stopped has settled nothing, so it is made again.
    if (!parts_->doubts.contains(status) || std::exchange(parts_->wereDoubtsStopped, false)) {
        parts_->doubts[status] = doubtsAbout(task(), status, parts_->stop);
        parts_->wereDoubtsStopped = parts_->stop != nullptr && *parts_->stop;
    }
    return parts_->doubts[status];
}

std::optional<Refusal> Session::setOption(const command::SetOption& setting) {
    Options changed = options();
    if (auto fault = konnex::setOption(changed, setting.name, setting.value))
        return Refusal{std::move(*fault)};
    if (changed.onlyIf != options().onlyIf)
        return Refusal{"only-if changes the clauses, so it takes effect when you start again"};
    if (const std::optional<Diagnostic> obstacle = obstacleTo(changed, task(), problem()))
        return Refusal{(obstacle->line > 0 ? fmt::format("at line {}, ", obstacle->line) : "") +
                       obstacle->cause};
    Carried carried;
    const std::size_t branch = history().branch();
    if (changed.deletion.isPlain != options().deletion.isPlain ||
        (position() == 0 && !giveTheSameInitialGraph(problem(), options(), changed))) {
        carried = startAgainWithTheSteps(search(), std::move(changed));
        deletionsMade_ =
            watching_ != Watching::Never && position() == 0 ? std::optional<std::size_t>(0) : std::nullopt;
    } else {
        search().adopt(std::move(changed));
    }
    omissions_ = omissionsFrom(options(), task(), problem());
    if (carried.lost > 0)
        omissions_.insert(
            omissions_.begin(),
            {Severity::Warning,
             task().name,
             0,
             0,
             fmt::format("{} cannot be taken in {}, and {} only on branch {}", counted(carried.lost, "step"),
                         options().deletion.isPlain ? "plain resolution" : "the connection graph",
                         carried.lost == 1 ? "stays" : "stay", branch + 1),
             {},
             {},
             0});
    return std::nullopt;
}

} // namespace konnex
