#include "app/workbench/files/disk_state.h"

#include "app/workbench/dialogs/dialogs.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace konnex::workbench {

DiskState::DiskState(const Source& source)
    : digest_(QCryptographicHash::hash(QByteArray::fromStdString(source.text()), QCryptographicHash::Sha256)
                  .toHex()),
      form_(source.form()) {}

bool DiskState::isOvertakenAt(const QString& path) {
    if (!QFileInfo(path).isFile())
        return false;
    try {
        const DiskState now(Source::fromFile(nativePath(path)));
        form_ = now.form_;
        return now.digest_ != digest_;
    } catch (const BadInput&) {
        return true;
    }
}

} // namespace konnex::workbench
