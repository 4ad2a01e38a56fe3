#include "core/session/profile.h"

#include "core/control/strategies.h"
#include "core/session/prove.h"

namespace konnex {

WorkProfile profileOf(Session& session) {
    return profileOf(session, session.ledger());
}

void runForAProfile(Session& session) {
    const RecordedSearch& search = session;
    if (session.options().strategy == "auto" && !search.runOfOptions()) {
        Task task = search.wholeTask();
        task.options.limits.seconds /= 4;
        const std::string best = prove(task).strategy;
        const bool isOnTheGraph =
            std::ranges::find(strategySpecs(), best, &StrategySpec::name) != strategySpecs().end();
        session.execute(command::SetOption{"strategy", isOnTheGraph ? best : "ordered"});
    }
    session.execute(command::Auto{command::Auto::untilTheEnd});
}

} // namespace konnex
