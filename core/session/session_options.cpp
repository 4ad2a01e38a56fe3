// Changing the options in the middle of a session.

#include "core/control/ordered_policy.h"
#include "core/session/session.h"

#include <fmt/core.h>

namespace konnex {

std::optional<Refusal> Session::setOption(const command::SetOption& setting) {
    Options changed = options();
    if (auto fault = konnex::setOption(changed, setting.name, setting.value))
        return Refusal{std::move(*fault)};
    if (changed.onlyIf != options().onlyIf)
        return Refusal{"only-if changes the clauses, so it takes effect when you start again"};
    if (const std::optional<Diagnostic> obstacle = obstacleTo(changed, task_, problem()))
        return Refusal{(obstacle->line > 0 ? fmt::format("at line {}, ", obstacle->line) : "") +
                       obstacle->cause};
    const bool ordered = startsOrdered(problem(), changed);
    if (position_ == 0 &&
        (changed.deletion != options().deletion || ordered != startsOrdered(problem(), options()))) {
        // The initial graph follows the new rules too.
        const Options before = options();
        attempt_->setOptions(std::move(changed));
        try {
            const auto known = history_.branchWith(0, [&](const Step& start) {
                return start.options->deletion == options().deletion && start.ordered == ordered &&
                       start.strategy.empty();
            });
            interrupt();
            known ? enterBranch(*known, 0) : begin();
        } catch (const LimitReached&) {
            attempt_->setOptions(before);
            while (answers().size() > 0)
                attempt_->answers().removeLast();
            wind(0, 1);
            goTo(0);
            throw;
        }
        renewPlayback(before);
        return std::nullopt;
    }
    adopt(std::move(changed));
    return std::nullopt;
}

void Session::adopt(Options changed) {
    Options sameSearch = options();
    sameSearch.answers = changed.answers;
    sameSearch.limits = changed.limits;
    sameSearch.display = changed.display;
    task_.notation.withSigns = changed.display == Display::Signed;
    if (changed != sameSearch)
        interrupt();
    disturbed_ = disturbed_ || changed.deletion != options().deletion;
    const Options before = options();
    attempt_->setOptions(std::move(changed));
    attempt_->ending() = history_[position_].ending;
    attempt_->endIfStill();
    renewPlayback(before);
}

} // namespace konnex
