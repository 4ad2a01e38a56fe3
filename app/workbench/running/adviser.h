#pragma once

#include "core/session/advice.h"

#include <QObject>
#include <QThread>

namespace konnex::workbench {

/// Tries other controls on a thread of the lowest priority.
class Adviser : public QObject {
    Q_OBJECT
public:
    Adviser() = default;
    ~Adviser() override { cancel(); }

    /// Takes the place of any trials that are under way.
    void start(Task task, std::optional<std::uint64_t> ownSteps);
    /// Returns when the trials have stopped and have given back their memory. They then report nothing.
    void cancel();
    [[nodiscard]] bool isBusy() const { return thread_ != nullptr; }

signals:
    void finished(const konnex::Counsel& counsel);

private:
    std::unique_ptr<QThread> thread_;
    std::atomic<bool> stop_ = false;
    /// Counts the starts, so that a report which was already on its way can be dropped.
    int generation_ = 0;
};

} // namespace konnex::workbench
