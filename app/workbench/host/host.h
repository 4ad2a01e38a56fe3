#pragma once

#include <QKeySequence>
#include <QStringList>

#include <functional>

class QWidget;

// All that differs between a desktop and a page in a browser. The folders `desktop` and `browser` each define
// it.

namespace konnex::workbench {

// None of these waits for the user. Each returns at once, and calls `then` unless the user cancels.

/// A name with no ending gets that of the chosen filter.
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters, std::function<void(const QString&)> then);
void askWhatToOpen(QWidget* parent, const QString& title, const QString& filter, bool several,
                   std::function<void(const QStringList&)> then);
void askForAFolder(QWidget* parent, const QString& title, std::function<void(const QString&)> then);

namespace host {

/// Makes the application, and shows the window that `makeWindow` makes until the user has finished.
int run(char** argv, const std::function<QWidget*()>& makeWindow);
/// A page has no window of its own to size, or to close.
bool isAPage();
void showFullScreen(QWidget& window, bool isOn);
/// The key itself, or another if the host keeps that one.
QKeySequence usable(const QKeySequence& key);
/// Whether saving may replace a file. It may not replace a sample, nor what a page has from its address.
bool isUsersOwn(const QString& path);
/// A path as the user knows it.
QString shown(const QString& path);
/// Tells the host which file is open, if any.
void noteOpenFile(QWidget& window, const QString& path);
/// Under what terms this build is given out.
QString licence();

} // namespace host

} // namespace konnex::workbench
