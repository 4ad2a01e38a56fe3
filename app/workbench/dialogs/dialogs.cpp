#include "app/workbench/dialogs/dialogs.h"

#include "app/workbench/look/icons.h"

#include <QFileDialog>
#include <QFileIconProvider>
#include <QInputDialog>
#include <QLabel>
#include <QRegularExpression>

namespace konnex::workbench {
namespace {

class LineIcons : public QFileIconProvider {
public:
    [[nodiscard]] QIcon icon(IconType type) const override {
        return iconOf(type == File ? Glyph::File : type == Computer ? Glyph::Home : Glyph::Folder);
    }
    [[nodiscard]] QIcon icon(const QFileInfo& file) const override {
        return icon(file.isDir() ? Folder : File);
    }
};

/// `then` is queued, so that the dialog has gone before another one comes.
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

void openFileDialog(QFileDialog* dialog, std::function<void(const QStringList&)> then) {
    static LineIcons icons;
    dialog->setIconProvider(&icons);
    openAndThen<QStringList>(
        dialog,
        [dialog](int code) {
            const QStringList files = code == QDialog::Accepted ? dialog->selectedFiles() : QStringList();
            return files.isEmpty() ? std::nullopt : std::optional(files);
        },
        std::move(then));
}

} // namespace

void complain(QWidget* parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, QObject::tr("Konnex"), text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

QMessageBox& askWhether(QWidget* parent, const QString& title, const QString& text,
                        QMessageBox::StandardButtons buttons,
                        std::function<void(QMessageBox::StandardButton)> then) {
    auto* box = new QMessageBox(QMessageBox::Question, title, text, buttons | QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    openAndThen<QMessageBox::StandardButton>(
        box,
        [box](int) {
            const QMessageBox::StandardButton chosen = box->standardButton(box->clickedButton());
            return chosen == QMessageBox::Cancel || chosen == QMessageBox::NoButton ? std::nullopt
                                                                                    : std::optional(chosen);
        },
        std::move(then));
    return *box;
}

void askForText(QWidget* parent, const QString& title, const QString& question, const QString& suggestion,
                std::function<void(const QString&)> then) {
    auto* dialog = new QInputDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setLabelText(question);
    dialog->setTextValue(suggestion);
    openAndThen<QString>(
        dialog,
        [dialog](int code) {
            return code == QDialog::Accepted ? std::optional(dialog->textValue()) : std::nullopt;
        },
        std::move(then));
}

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters, std::function<void(const QString&)> then) {
    auto* dialog = new QFileDialog(parent, title, suggestion);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setNameFilters(filters);
    const auto adoptEnding = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(QRegularExpression(R"(\*\.(\w+))").match(filter).captured(1));
    };
    const QString suggested = "*." + QFileInfo(suggestion).suffix();
    adoptEnding(filters.front().split(QRegularExpression("[ ()]")).contains(suggested) ? suggested
                                                                                       : filters.front());
    QObject::connect(dialog, &QFileDialog::filterSelected, adoptEnding);
    openFileDialog(dialog, [then = std::move(then)](const QStringList& files) { then(files.front()); });
}

void askWhatToOpen(QWidget* parent, const QString& title, const QString& filter, bool several,
                   std::function<void(const QStringList&)> then) {
    auto* dialog = new QFileDialog(parent, title, {}, filter + ";;" + QObject::tr("All files (*)"));
    dialog->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    openFileDialog(dialog, std::move(then));
}

void askForAFolder(QWidget* parent, const QString& title, std::function<void(const QString&)> then) {
    auto* dialog = new QFileDialog(parent, title);
    dialog->setFileMode(QFileDialog::Directory);
    openFileDialog(dialog, [then = std::move(then)](const QStringList& files) { then(files.front()); });
}

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace konnex::workbench
