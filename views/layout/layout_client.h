#pragma once

#include "views/layout/layout_job.h"

#include <QProcess>
#include <QTimer>

namespace konnex::layout {

/// Runs the layout helper, one job at a time, and never waits for it.
class Client : public QObject {
    Q_OBJECT
public:
    explicit Client(QObject* parent = nullptr);
    ~Client() override;

    /// Supersedes the job before it.
    void request(const Job& job);
    void cancel();
    /// For exports, which have nothing else to do. The signals come before it returns.
    void wait();
    [[nodiscard]] bool isBusy() const { return process_ != nullptr; }

    /// The default is `konnex-layout` beside this program.
    void setHelper(QString path) { helper_ = std::move(path); }
    void setTimeBudget(std::chrono::milliseconds budget) { timeBudget_.setInterval(budget); }

signals:
    void finished(const std::vector<konnex::layout::Corner>& corners);
    void failed(const QString& why);

private:
    void fail(const QString& why);

    QString helper_;
    QProcess* process_ = nullptr;
    QTimer timeBudget_;
};

} // namespace konnex::layout
