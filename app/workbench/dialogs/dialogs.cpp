#include "app/workbench/dialogs/dialogs.h"

#include "app/workbench/host/open_and_then.h"

#include <QInputDialog>
#include <QLabel>

namespace konnex::workbench {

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

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

} // namespace konnex::workbench
