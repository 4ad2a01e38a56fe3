#include "views/background/worker.h"

#include "core/platform/stack.h"

namespace konnex::views {

Worker::Worker(QThread::Priority priority) : priority_(priority) {
    thread_.setStackSize(roomyStack);
    queue_.moveToThread(&thread_);
}

Worker::~Worker() {
    stop();
    thread_.quit();
    thread_.wait();
}

void Worker::post(Job job) {
    // Many workers never get a job, and a browser has few threads to give.
    if (!thread_.isRunning())
        thread_.start(priority_);
    ++pending_;
    const std::scoped_lock posting(mutex_);
    QMetaObject::invokeMethod(
        &queue_, [this, job = std::move(job), number = ++posted_, generation = generation_] {
            {
                const std::scoped_lock starting(mutex_);
                stop_ = number <= stopped_;
            }
            generationAtWork_ = generation;
            QMetaObject::invokeMethod(this, [this, reply = job(), generation] { finish(reply, generation); });
        });
}

void Worker::finish(const Reply& reply, int generation) {
    --pending_;
    if (reply && generation == generation_)
        reply();
    if (pending_ == 0)
        emit becameIdle();
}

void Worker::tell(Reply reply) {
    QMetaObject::invokeMethod(this, [this, reply = std::move(reply), generation = generationAtWork_] {
        if (generation == generation_)
            reply();
    });
}

void Worker::stop() {
    const std::scoped_lock lock(mutex_);
    stopped_ = posted_;
    stop_ = true;
}

void Worker::abandon() {
    stop();
    ++generation_;
}

} // namespace konnex::views
