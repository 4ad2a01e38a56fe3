#include "app/workbench/files/recovery.h"

#include "core/syntax/source.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace konnex::workbench {
namespace {

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery()
    : file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")),
      lock_(file_ + ".lock") {}

void Recovery::store(const Work& work) {
    recoveryFolder().mkpath(".");
    if (!lock_.isLocked())
        lock_.tryLock();
    QJsonObject json{{"path", work.path},
                     {"text", QString::fromStdString(work.text)},
                     {"modified", work.textIsModified},
                     {"digest", work.digest}};
    if (work.session)
        json["session"] = QString::fromStdString(*work.session);
    writeAtomically(QFile::encodeName(file_).toStdString(), QJsonDocument(json).toJson().toStdString());
}

void Recovery::clear() {
    QFile::remove(file_);
}

std::optional<Recovery::Work> Recovery::adopt(const QString& path) {
    for (const QFileInfo& entry : recoveryFolder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QLockFile lock(entry.filePath() + ".lock");
        lock.setStaleLockTime(0); // Stale only when its process has gone, however old it is.
        QFile file(entry.filePath());
        if (!lock.tryLock() || !file.open(QFile::ReadOnly))
            continue;
        const QJsonObject json = QJsonDocument::fromJson(file.readAll()).object();
        if (json.isEmpty() || (!path.isEmpty() && json["path"] != path))
            continue;
        lock_.tryLock();
        file.rename(file_);
        return Work{json["path"].toString(), json["text"].toString().toStdString(), json["modified"].toBool(),
                    json.contains("session") ? std::optional(json["session"].toString().toStdString())
                                             : std::nullopt,
                    json["digest"].toString()};
    }
    return std::nullopt;
}

} // namespace konnex::workbench
