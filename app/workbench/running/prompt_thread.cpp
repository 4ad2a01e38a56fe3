#include "app/workbench/running/prompt_thread.h"

#include "core/session/load.h"

namespace konnex::workbench {

PromptThread::PromptThread() {
    constexpr uint stackForDeepTerms = 64U << 20U;
    thread_.setStackSize(stackForDeepTerms);
    worker_.moveToThread(&thread_);
    thread_.start();
    flushing_.setInterval(50);
    connect(&flushing_, &QTimer::timeout, this, &PromptThread::flush);
}

PromptThread::~PromptThread() {
    {
        const std::scoped_lock lock(mutex_);
        stop_ = true;
    }
    given_.notify_all();
    thread_.quit();
    thread_.wait();
}

void PromptThread::post(std::function<std::function<void()>()> job) {
    ++pending_;
    flushing_.start();
    QMetaObject::invokeMethod(&worker_, [this, job = std::move(job), generation = generation_] {
        QMetaObject::invokeMethod(this, [this, reply = job(), generation] {
            if (--pending_ == 0)
                flushing_.stop();
            if (generation != generation_)
                return;
            flush();
            reply();
        });
    });
}

void PromptThread::stop() {
    {
        const std::scoped_lock lock(mutex_);
        stop_ = true;
        wantsInput_ = false;
    }
    given_.notify_all();
    // The flag is lowered in turn, so it ends what was asked before this call and nothing after it.
    QMetaObject::invokeMethod(&worker_, [this] { stop_ = false; });
}

void PromptThread::close() {
    stop();
    ++generation_;
    post([this] {
        toplevel_.reset();
        const std::scoped_lock lock(mutex_);
        written_.clear();
        return [] {};
    });
}

void PromptThread::consult(ProblemText problem, std::vector<Setting> settings) {
    close();
    post([this, problem = std::move(problem), settings = std::move(settings)] {
        std::vector<std::string> notes;
        try {
            Budget budget({}, &stop_);
            Task task = load(Source(problem.name, problem.text), settings, budget);
            task.console = {[this](std::string_view text) { write(text); }, [this] { return read(); }};
            if (task.program)
                notes = (toplevel_ = std::make_unique<Toplevel>(std::move(task), &stop_))->consult();
        } catch (const std::exception&) {
            notes = {"The text could not be loaded."};
        }
        return [this, notes] { emit consulted(notes); };
    });
}

void PromptThread::ask(const std::string& query) {
    post([this, query] {
        const Toplevel::Reply none{Toplevel::Reply::Kind::Error,
                                   "The program cannot be asked until its errors are mended."};
        return [this, reply = toplevel_ ? toplevel_->ask(query) : none] { emit replied(reply); };
    });
}

void PromptThread::next() {
    post([this] {
        return [this, reply = toplevel_ ? toplevel_->next() : Toplevel::Reply{}] { emit replied(reply); };
    });
}

void PromptThread::give(std::optional<std::string> line) {
    {
        const std::scoped_lock lock(mutex_);
        line_.emplace(std::move(line));
    }
    given_.notify_all();
}

void PromptThread::write(std::string_view text) {
    constexpr std::size_t mostHeld = 20'000;
    const std::scoped_lock lock(mutex_);
    written_ += text;
    if (written_.size() > 2 * mostHeld) {
        written_.erase(0, written_.size() - mostHeld);
        hasDropped_ = true;
    }
}

std::optional<std::string> PromptThread::read() {
    std::unique_lock lock(mutex_);
    line_.reset();
    wantsInput_ = !stop_;
    given_.wait(lock, [this] { return stop_ || line_; });
    if (!line_)
        throw LimitReached(Limit::Stopped);
    return *line_;
}

void PromptThread::flush() {
    std::unique_lock lock(mutex_);
    const QString text =
        (std::exchange(hasDropped_, false) ? tr("\n… more than can be shown …\n") : QString()) +
        QString::fromStdString(std::exchange(written_, {}));
    const bool wantsInput = std::exchange(wantsInput_, false);
    lock.unlock();
    if (!text.isEmpty())
        emit wrote(text);
    if (wantsInput)
        emit inputWanted();
}

} // namespace konnex::workbench
