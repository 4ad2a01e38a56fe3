#pragma once

#include <QDialog>

#include <functional>
#include <optional>

namespace konnex::workbench {

/// Opens a dialog, and calls `then` with its result if it has one. The call is queued, so that the dialog has
/// gone before another one comes.
template <class Result>
void openAndThen(QDialog* dialog, std::function<std::optional<Result>(int)> resultOf,
                 std::function<void(Result)> then) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::finished, dialog,
                     [dialog, resultOf = std::move(resultOf), then = std::move(then)](int code) {
                         if (const std::optional<Result> result = resultOf(code))
                             QMetaObject::invokeMethod(
                                 dialog->parent(), [then, result] { then(*result); }, Qt::QueuedConnection);
                     });
    dialog->open();
}

} // namespace konnex::workbench
