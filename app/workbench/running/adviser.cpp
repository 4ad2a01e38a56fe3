#include "app/workbench/running/adviser.h"

namespace konnex::workbench {

void Adviser::start(Task task, std::optional<std::uint64_t> ownSteps) {
    constexpr uint stackForDeepTerms = 64U << 20U;
    cancel();
    stop_ = false;
    thread_.reset(QThread::create([this, task = std::move(task), ownSteps,
                                   generation = generation_]() mutable {
        Counsel counsel{{}, "There was no memory to try other controls."};
        limitReachedBy([&] { counsel = adviceFor(std::move(task), {.ownSteps = ownSteps, .stop = &stop_}); });
        QMetaObject::invokeMethod(this, [this, generation, counsel] {
            if (generation != generation_)
                return;
            cancel();
            emit finished(counsel);
        });
    }));
    thread_->setStackSize(stackForDeepTerms);
    thread_->start(QThread::LowestPriority);
}

void Adviser::cancel() {
    ++generation_;
    stop_ = true;
    if (thread_)
        thread_->wait();
    thread_.reset();
}

} // namespace konnex::workbench
