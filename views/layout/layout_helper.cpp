#include "views/layout/layout_helper.h"

#include "core/platform/web/page_helper.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFileInfo>
#include <QProcess>

#include <sstream>

namespace konnex::layout {

namespace {

/// What the program writes, or why there is nothing.
std::variant<std::string, QString> outputOf([[maybe_unused]] const QString& program, const std::string& input,
                                            const std::function<bool()>& isGivenUp) {
#if QT_CONFIG(process)
    constexpr int millisecondsBetweenLooks = 10;
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C");
    // A package that brings its own Graphviz has the plugins beside the program.
    if (const QFileInfo plugins(QFileInfo(program).path() + "/graphviz"); plugins.isDir())
        environment.insert("GVBINDIR", plugins.canonicalFilePath());
    process.setProcessEnvironment(environment);
    process.setStandardErrorFile(QProcess::nullDevice());
    process.start(program, {});
    if (!process.waitForStarted())
        return QObject::tr("%1 cannot be started").arg(program);
    process.write(QByteArray::fromStdString(input));
    process.closeWriteChannel();
    for (; process.state() != QProcess::NotRunning; process.waitForFinished(millisecondsBetweenLooks))
        if (isGivenUp())
            process.kill();
    if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0)
        return process.readAllStandardOutput().toStdString();
#else
    if (const std::optional<std::string> output = runHelperOfThePage(input, isGivenUp))
        return *output;
#endif
    return isGivenUp() ? QObject::tr("it took too long") : QObject::tr("the helper ended without a result");
}

} // namespace

QString Helper::usualPath() {
    return QCoreApplication::applicationDirPath() + "/konnex-layout";
}

std::variant<std::vector<Corner>, QString> Helper::run(const Job& job, const std::stop_token& stop) const {
    std::ostringstream text;
    write(text, job);
    const QDeadlineTimer deadline(timeBudget);
    const auto output =
        outputOf(path, text.str(), [&] { return deadline.hasExpired() || stop.stop_requested(); });
    if (const auto* failure = std::get_if<QString>(&output))
        return *failure;
    std::istringstream reply(std::get<std::string>(output));
    if (std::optional<std::vector<Corner>> corners = readCorners(reply, job.boxes.size()))
        return std::move(*corners);
    return QObject::tr("the helper ended without a result");
}

} // namespace konnex::layout
