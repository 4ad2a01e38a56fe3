// A libFuzzer target for saved sessions. One that opens must be shown, wound back and forth, and saved as a
// file that opens too.

#include "core/session/saved_session.h"
#include "core/session/snapshot.h"

#include <cstdio>
#include <future>

namespace {

using namespace konnex;

void use(const Source& file, const std::atomic<bool>& stop) {
    const OpenedSession opened = openSession(file, &stop);
    Session& session = *opened.session;
    snapshotOf(session, {});
    const std::string saved = writeSession(session, opened.desktop);
    session.execute(command::GoTo{0});
    session.execute(command::Auto{3});
    try {
        openSession(Source("again.kxs", saved), &stop);
    } catch (const BadInput& bad) {
        if (stop)
            return;
        std::fprintf(stderr, "The saved session does not open:\n%s\n%s", saved.c_str(), bad.what());
        std::abort();
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    // A file may rightly ask for a very long run, so Stop is pressed after a while.
    std::atomic<bool> stop = false;
    std::promise<void> done;
    const std::future<void> watch = std::async(std::launch::async, [&stop, finished = done.get_future()] {
        stop = finished.wait_for(std::chrono::seconds(1)) == std::future_status::timeout;
    });
    try {
        use(Source("fuzzed.kxs", std::string(data, data + size)), stop);
    } catch (const BadInput&) {
    } catch (const LimitReached&) {
    }
    done.set_value();
    return 0;
}
