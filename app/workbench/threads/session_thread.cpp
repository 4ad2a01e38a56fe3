#include "app/workbench/threads/session_thread.h"

#include "core/platform/cores.h"
#include "core/session/queries.h"
#include "core/session/sheet.h"

namespace konnex::workbench {

SessionThread::SessionThread(QObject* parent) : QObject(parent) {
    connect(&worker_, &views::Worker::becameIdle, this, &SessionThread::becameIdle);
}

void SessionThread::post(views::Worker::Job job) {
    worker_.post([this, job = std::move(job)]() -> views::Worker::Reply {
        try {
            return job();
        } catch (const LimitReached& reached) { // Stop may end any job, and nothing may be thrown through Qt.
            return [this, why = std::string(reached.what())] { emit refused({why}); };
        } catch (const std::bad_alloc&) {
            session_.reset();
            return [this] { emit refused({"the memory ran out, and the search had to be dropped"}); };
        }
    });
}

std::function<void()> SessionThread::takeSnapshot(const Extent& extent) {
    if (!session_)
        return {};
    return [this, snapshot = std::make_shared<const Snapshot>(snapshotOf(*session_, extent))] {
        emit changed(snapshot);
    };
}

void SessionThread::introduce(OpenedSession& opened, Reading& reading) {
    Session& session = *opened.session;
    session.watchDeletions(watching_);
    session.lendThreads(wasGivenJobs_ ? 1 : coreCount());
    session.listen([this](const ProgressReport& pulse) {
        worker_.tell([this, text = textOf(pulse)] { emit progressed(QString::fromStdString(text)); });
    });
    reading.desktop = std::move(opened.desktop);
    reading.task = std::make_shared<const Task>(session.task());
    reading.diagnostics = reading.task->warnings;
    reading.traits = traitsOf(session);
    for (const InputClause& input : session.problem().clauses)
        if (input.line > 0 && (reading.lineOfFirstClause == 0 || input.line < reading.lineOfFirstClause))
            reading.lineOfFirstClause = input.line;
}

Reading SessionThread::read(const ProblemText& problem, std::span<const Setting> wanted,
                            std::unique_ptr<Session>* started) {
    Reading reading;
    try {
        Source source(problem.name, problem.text);
        source.bundle(problem.includes);
        reading.wasSaved = isSavedSession(source);
        const bool isEdited = session_ && !reading.wasSaved;
        const std::vector<Setting> settings = isEdited ? settingsForEdited(source, wanted, *session_)
                                                       : std::vector(wanted.begin(), wanted.end());
        if (started != nullptr) {
            OpenedSession opened = startSession(std::move(source), settings, stopFlag());
            reading.keepsOtherParts = isEdited && keepOtherParts(*session_, *opened.session);
            wasGivenJobs_ = std::ranges::count(wanted, "jobs", &Setting::name) > 0;
            introduce(opened, reading);
            *started = std::move(opened.session);
        } else {
            Budget budget({}, stopFlag());
            Task task = load(std::move(source), settings, budget);
            task.problem = {};
            reading.diagnostics = task.warnings;
            reading.task = std::make_shared<const Task>(std::move(task));
        }
        reading.succeeded = true;
    } catch (const BadInput& bad) {
        reading.diagnostics = bad.diagnostics();
    } catch (const LimitReached& reached) {
        reading.diagnostics =
            BadInput(problem.name, std::string("the graph could not be built: ") + reached.what())
                .diagnostics();
    }
    return reading;
}

void SessionThread::open(ProblemText problem, std::vector<Setting> settings) {
    worker_.abandon();
    extent_.graph.focus.reset();
    post([this, problem = std::move(problem), settings = std::move(settings), extent = extent_] {
        return announce(read(problem, settings, &session_), extent);
    });
}

std::function<void()> SessionThread::announce(const Reading& reading, const Extent& extent) {
    return [this, reading, show = takeSnapshot(extent)] {
        emit opened(reading);
        if (show)
            show();
    };
}

void SessionThread::revise(ProblemText problem, std::vector<Setting> settings, Loss loss) {
    extent_.graph.focus.reset();
    post([this, problem = std::move(problem), settings = std::move(settings), loss,
          extent = extent_]() -> std::function<void()> {
        std::unique_ptr<Session> revised;
        Reading reading = read(problem, settings, &revised);
        if (revised && session_ && !reading.wasSaved)
            reading.carried = revised->carryStepsOf(*session_);
        if (!reading.carried || (reading.carried->lost > 0 && loss == Loss::Refused))
            return [this, reading] { emit checked(reading); };
        session_ = std::move(revised);
        return announce(reading, extent);
    });
}

void SessionThread::turnToPart(std::string part, Desktop desktop) {
    stop();
    extent_.graph.focus.reset();
    post([this, part = std::move(part), desktop = std::move(desktop),
          extent = extent_]() -> std::function<void()> {
        if (!session_)
            return {};
        try {
            OpenedSession opened = konnex::turnToPart(*session_, desktop, part, stopFlag());
            Reading reading{.succeeded = true, .wasSaved = true, .isAnotherPart = true};
            introduce(opened, reading);
            session_ = std::move(opened.session);
            return announce(reading, extent);
        } catch (const BadInput& bad) {
            return [this, why = bad.diagnostics().front().cause, show = takeSnapshot(extent)] {
                show();
                emit refused({why});
            };
        }
    });
}

void SessionThread::watchDeletions(Watching watching) {
    post([this, watching] {
        watching_ = watching;
        if (session_)
            session_->watchDeletions(watching);
        return nullptr;
    });
}

void SessionThread::check(ProblemText problem, std::vector<Setting> settings) {
    post([this, problem = std::move(problem), settings = std::move(settings)] {
        return [this, reading = read(problem, settings, nullptr)] { emit checked(reading); };
    });
}

void SessionThread::write(const Desktop& desktop,
                          std::function<void(const std::optional<std::string>&)> then) {
    stop();
    post([this, desktop, then = std::move(then)] {
        return [then, text = session_ ? std::optional(writeSession(*session_, desktop)) : std::nullopt] {
            then(text);
        };
    });
}

void SessionThread::close() {
    worker_.abandon();
    post([this] {
        session_.reset();
        return nullptr;
    });
}

void SessionThread::execute(Command command) {
    emit commanded(command);
    extent_.graph.focus.reset();
    post([this, command = std::move(command), extent = extent_]() -> std::function<void()> {
        if (const std::optional<Refusal> refusal =
                session_ ? session_->execute(command) : Refusal{"there is no graph"})
            return [this, refusal = *refusal, show = refusal->awaited ? takeSnapshot(extent) : nullptr] {
                if (show)
                    show(); // A wrong prediction is counted.
                emit refused(refusal);
            };
        return takeSnapshot(extent);
    });
}

void SessionThread::change(std::function<std::optional<Refusal>(Session&)> attempt) {
    post([this, attempt = std::move(attempt), extent = extent_]() -> std::function<void()> {
        if (const std::optional<Refusal> refusal =
                session_ ? attempt(*session_) : Refusal{"there is no graph"})
            return [this, refusal = *refusal] { emit refused(refusal); };
        return takeSnapshot(extent);
    });
}

void SessionThread::edit(BranchEdit edit) {
    change([edit = std::move(edit)](Session& session) { return session.edit(edit); });
}

void SessionThread::leap(Leap leap) {
    emit commanded(command::Auto{});
    change([leap](Session& session) { return session.leap(leap); });
}

void SessionThread::preview(Move move) {
    post([this, move]() -> std::function<void()> {
        if (const std::optional<Preview> preview = session_ ? previewOf(*session_, move) : std::nullopt)
            return [this, preview = *preview] { emit previewed(preview); };
        return {};
    });
}

void SessionThread::setExtent(const Extent& extent) {
    extent_ = extent;
    post([this, extent] { return takeSnapshot(extent); });
}

} // namespace konnex::workbench
