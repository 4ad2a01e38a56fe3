#include "app/workbench/session_thread.h"

#include "core/analysis/determinism.h"
#include "views/theme.h"

namespace konnex::workbench {

SessionThread::SessionThread(QObject* parent) : QObject(parent) {
    constexpr uint stackForDeepTerms = 64U << 20U;
    thread_.setStackSize(stackForDeepTerms);
    worker_.moveToThread(&thread_);
    thread_.start();
}

SessionThread::~SessionThread() {
    stop_ = true;
    thread_.quit();
    thread_.wait();
}

void SessionThread::post(Job job) {
    ++pending_;
    QMetaObject::invokeMethod(&worker_, [this, job = std::move(job), generation = generation_] {
        std::function<void()> reply;
        try {
            reply = job();
        } catch (const std::bad_alloc&) {
            session_.reset();
            reply = [this] { emit refused(tr("the memory ran out, and the search had to be dropped")); };
        }
        QMetaObject::invokeMethod(this, [this, reply = std::move(reply), generation] {
            --pending_;
            if (reply && generation == generation_)
                reply();
            if (pending_ == 0)
                emit becameIdle();
        });
    });
}

void SessionThread::stop() {
    stop_ = true;
    // The flag is lowered in turn, so it ends the commands before this call and none after it.
    QMetaObject::invokeMethod(&worker_, [this] { stop_ = false; });
}

std::function<void()> SessionThread::photograph(const Extent& extent) {
    if (!session_)
        return {};
    return [this, snapshot = std::make_shared<const Snapshot>(snapshotOf(*session_, extent))] {
        emit changed(snapshot);
    };
}

Reading SessionThread::read(const std::string& name, std::string text, std::span<const Setting> settings,
                            bool starting) {
    try {
        Budget budget({}, &stop_);
        constexpr std::size_t longestExplained = 200'000;
        const bool explaining = starting && text.size() <= longestExplained;
        Task task = load(Source(name, std::move(text)), settings, budget, explaining);
        Reading reading{true, task.title.empty() ? task.name : task.title, task.notes, task.warnings,
                        task.explanation};
        if (starting)
            session_ = std::make_unique<Session>(std::move(task), &stop_);
        return reading;
    } catch (const BadInput& bad) {
        return {false, {}, {}, bad.diagnostics()};
    } catch (const LimitReached& reached) {
        return {false,
                {},
                {},
                BadInput(name, std::string("the graph could not be built: ") + reached.what()).diagnostics()};
    }
}

void SessionThread::open(std::string name, std::string text, std::vector<Setting> settings) {
    stop();
    ++generation_;
    extent_.graph.focus.reset();
    post([this, name = std::move(name), text = std::move(text), settings = std::move(settings),
          extent = extent_] {
        const Reading reading = read(name, text, settings, true);
        return [this, reading, show = photograph(extent)] {
            emit opened(reading);
            if (show)
                show();
        };
    });
}

void SessionThread::check(std::string name, std::string text, std::vector<Setting> settings) {
    post([this, name = std::move(name), text = std::move(text), settings = std::move(settings)] {
        return [this, reading = read(name, text, settings, false)] { emit checked(reading); };
    });
}

void SessionThread::close() {
    stop();
    ++generation_;
    post([this] {
        session_.reset();
        return nullptr;
    });
}

void SessionThread::execute(Command command) {
    post([this, command = std::move(command), extent = extent_]() -> std::function<void()> {
        if (const std::optional<Refusal> refusal =
                session_ ? session_->execute(command) : Refusal{"there is no graph"})
            return [this, why = views::toQt(refusal->why)] { emit refused(why); };
        return photograph(extent);
    });
}

void SessionThread::preview(Move move) {
    post([this, move]() -> std::function<void()> {
        if (const std::optional<Preview> preview = session_ ? previewOf(*session_, move) : std::nullopt)
            return [this, preview = *preview] { emit previewed(preview); };
        return {};
    });
}

void SessionThread::testModes() {
    post([this]() -> std::function<void()> {
        if (!session_)
            return {};
        QStringList lines;
        for (const std::string& sentence :
             sentencesOf(testDeterminism(session_->terms(), session_->problem(), session_->writer(200))))
            lines << views::toQt(sentence);
        return [this, lines] { emit reported(lines.join('\n')); };
    });
}

void SessionThread::setExtent(const Extent& extent) {
    extent_ = extent;
    post([this, extent] { return photograph(extent); });
}

} // namespace konnex::workbench
