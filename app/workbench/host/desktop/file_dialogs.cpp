#include "app/workbench/host/host.h"
#include "app/workbench/host/open_and_then.h"
#include "app/workbench/look/icons.h"

#include <QFileDialog>
#include <QFileIconProvider>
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

} // namespace konnex::workbench
