#pragma once

#include "core/syntax/source.h"

#include <QString>

namespace konnex::workbench {

/// What a file held when the window last took its text from it, or wrote it.
class DiskState {
public:
    /// It matches no file.
    DiskState() = default;
    explicit DiskState(const Source& source);
    explicit DiskState(QString digest) : digest_(std::move(digest)) {}

    /// Reads the file now, and takes over its form. A file that is not there has nothing to lose.
    [[nodiscard]] bool isOvertakenAt(const QString& path);

    [[nodiscard]] const QString& digest() const { return digest_; }
    [[nodiscard]] const TextForm& form() const { return form_; }

private:
    QString digest_;
    TextForm form_;
};

} // namespace konnex::workbench
