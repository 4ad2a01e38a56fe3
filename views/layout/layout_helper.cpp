#include "views/layout/layout_helper.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QProcess>

#include <sstream>

namespace konnex::layout {

QString Helper::usualPath() {
    return QCoreApplication::applicationDirPath() + "/konnex-layout";
}

std::variant<std::vector<Corner>, QString> Helper::run(const Job& job, const std::stop_token& stop) const {
    constexpr int millisecondsBetweenLooks = 10;
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C");
    process.setProcessEnvironment(environment);
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(path, {});
    if (!process.waitForStarted())
        return QObject::tr("%1 cannot be started").arg(path);
    std::ostringstream text;
    write(text, job);
    process.write(QByteArray::fromStdString(text.str()));
    process.closeWriteChannel();
    for (const QDeadlineTimer deadline(timeBudget); process.state() != QProcess::NotRunning;
         process.waitForFinished(millisecondsBetweenLooks)) {
        if (deadline.hasExpired() || stop.stop_requested()) {
            process.kill();
            process.waitForFinished();
            return QObject::tr("it took too long");
        }
    }
    std::istringstream reply(process.readAllStandardOutput().toStdString());
    if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
        if (std::optional<std::vector<Corner>> corners = readCorners(reply, job.boxes.size()))
            return std::move(*corners);
    return QObject::tr("the helper ended without a result");
}

} // namespace konnex::layout
