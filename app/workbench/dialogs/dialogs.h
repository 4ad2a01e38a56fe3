#pragma once

#include "app/workbench/host/host.h"

#include <QFile>
#include <QMessageBox>

#include <functional>

class QLabel;

namespace konnex::workbench {

// None of these waits for the user. Each returns at once, and calls `then` unless the user cancels.

/// Shows a message as plain text.
void complain(QWidget* parent, const QString& text);
/// Returns the box, so that its buttons can be given other words.
QMessageBox& askWhether(QWidget* parent, const QString& title, const QString& text,
                        QMessageBox::StandardButtons buttons,
                        std::function<void(QMessageBox::StandardButton)> then);
void askForText(QWidget* parent, const QString& title, const QString& question, const QString& suggestion,
                std::function<void(const QString&)> then);

/// A label that wraps, and never takes users' text for markup.
QLabel* plainLabel(const char* name);

inline std::string nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

} // namespace konnex::workbench
