#include "views/layout/layout_client.h"

#include <QCoreApplication>

#include <sstream>

namespace konnex::layout {

Client::Client(QObject* parent)
    : QObject(parent), helper_(QCoreApplication::applicationDirPath() + "/konnex-layout") {
    timeBudget_.setSingleShot(true);
    timeBudget_.setInterval(std::chrono::seconds(10));
    connect(&timeBudget_, &QTimer::timeout, this, [this] { fail(tr("it took too long")); });
}

Client::~Client() {
    cancel();
    for (QProcess* dying : findChildren<QProcess*>())
        dying->waitForFinished(1000);
}

void Client::request(const Job& job) {
    cancel();
    process_ = new QProcess(this);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C");
    process_->setProcessEnvironment(environment);
    process_->setStandardErrorFile(QProcess::nullDevice());
    connect(process_, &QProcess::errorOccurred, this, [this](QProcess::ProcessError error) {
        if (error == QProcess::FailedToStart)
            fail(tr("%1 cannot be started").arg(helper_));
    });
    connect(process_, &QProcess::finished, this,
            [this, count = job.boxes.size()](int code, QProcess::ExitStatus status) {
                std::istringstream reply(process_->readAllStandardOutput().toStdString());
                const auto corners =
                    code == 0 && status == QProcess::NormalExit ? readCorners(reply, count) : std::nullopt;
                if (!corners) {
                    fail(tr("the helper ended without a result"));
                    return;
                }
                cancel();
                emit finished(*corners);
            });
    std::ostringstream text;
    write(text, job);
    timeBudget_.start();
    process_->start(helper_, {});
    if (process_ != nullptr) {
        process_->write(QByteArray::fromStdString(text.str()));
        process_->closeWriteChannel();
    }
}

void Client::cancel() {
    timeBudget_.stop();
    QProcess* process = std::exchange(process_, nullptr);
    if (process == nullptr)
        return;
    process->disconnect(this);
    if (process->state() == QProcess::NotRunning) {
        process->deleteLater();
        return;
    }
    connect(process, &QProcess::finished, process, &QObject::deleteLater);
    process->kill();
}

void Client::wait() {
    if (process_ != nullptr)
        process_->waitForFinished(timeBudget_.interval());
    if (process_ != nullptr)
        fail(tr("it took too long"));
}

void Client::fail(const QString& why) {
    cancel();
    emit failed(why);
}

} // namespace konnex::layout
