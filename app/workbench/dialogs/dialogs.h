#pragma once

#include <QFile>

class QLabel;
class QWidget;

namespace konnex::workbench {

/// Shows a message as plain text, and does not wait.
void complain(QWidget* parent, const QString& text);
/// Asks for a file to write. A name with no ending gets that of the chosen filter. Empty if the user cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QStringList& filters);

/// A label that wraps, and never takes users' text for markup.
QLabel* plainLabel(const char* name);

inline std::string nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

} // namespace konnex::workbench
