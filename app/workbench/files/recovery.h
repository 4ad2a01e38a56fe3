#pragma once

#include <QLockFile>

#include <optional>
#include <string>

namespace konnex::workbench {

/// Keeps unsaved work on the disk, so that it comes back after the program is killed.
/// Each window has files of its own, and a lock that shows it to be alive.
class Recovery {
public:
    struct Work {
        /// The file that it belongs to.
        QString path;
        std::string text;
        bool textIsModified = false;
        /// As a `.kxs` file.
        std::optional<std::string> session;
        /// Of the text that the file had. See DiskState.
        QString digest;
    };

    Recovery();

    /// Throws BadInput.
    void store(const Work& work);
    void clear();
    /// The newest work that a dead window has left, for the file `path` if that is not empty. It becomes this
    /// window's.
    std::optional<Work> adopt(const QString& path);

private:
    QString file_;
    QLockFile lock_;
};

} // namespace konnex::workbench
