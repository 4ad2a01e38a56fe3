#include "app/workbench/host/browser/page.h"
#include "app/workbench/host/host.h"
#include "app/workbench/host/open_and_then.h"

#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <emscripten/bind.h>

// The window has a disk of its own in the page. The page copies chosen files onto it, and makes a download of
// each file that the window writes.

namespace konnex::workbench {
namespace {

/// The browser shows one chooser at a time, so only the last request can be answered.
struct Request {
    QPointer<QWidget> parent;
    std::function<void(const QStringList&)> then;
};

Request& lastRequest() {
    static Request request;
    return request;
}

void answerChooser(const emscripten::val& chosen) {
    QStringList paths;
    for (const std::string& path : emscripten::vecFromJSArray<std::string>(chosen))
        paths << QString::fromStdString(path);
    if (const Request request = std::exchange(lastRequest(), {}); request.parent)
        QMetaObject::invokeMethod(
            request.parent, [=] { request.then(paths); }, Qt::QueuedConnection);
}

EMSCRIPTEN_BINDINGS(chooser) {
    emscripten::function("answerChooser", answerChooser);
}

QStringList endingsIn(const QString& filter) {
    QStringList endings;
    for (const QRegularExpressionMatch& match : QRegularExpression(R"(\*\.(\w+))").globalMatch(filter))
        endings << match.captured(1);
    return endings;
}

} // namespace

void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters, std::function<void(const QString&)> then) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(420);
    auto* name = new QLineEdit(QFileInfo(suggestion).fileName());
    auto* kind = new QComboBox;
    kind->addItems(filters);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    QPushButton* save = buttons->button(QDialogButtonBox::Save);
    auto* form = new QFormLayout(dialog);
    form->addRow(QObject::tr("&Name"), name);
    form->addRow(QObject::tr("&Kind"), kind);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(name, &QLineEdit::textChanged, save, [save](const QString& text) {
        save->setEnabled(!text.trimmed().isEmpty() && !text.contains('/') && !text.startsWith('.'));
    });
    QObject::connect(kind, &QComboBox::currentTextChanged, name, [name](const QString& filter) {
        if (const QStringList endings = endingsIn(filter); !endings.empty())
            name->setText(QFileInfo(name->text()).completeBaseName() + "." + endings.front());
    });
    const auto pathOf = [name, kind](int code) -> std::optional<QString> {
        if (code != QDialog::Accepted)
            return std::nullopt;
        const QString ending = endingsIn(kind->currentText()).value(0);
        const QString typed = name->text().trimmed();
        return QString::fromStdString(host::page()["folder"].as<std::string>()) + "/" + typed +
               (typed.contains('.') || ending.isEmpty() ? "" : "." + ending);
    };
    openAndThen<QString>(dialog, pathOf, std::move(then));
    name->setFocus();
    name->setSelection(0, static_cast<int>(QFileInfo(name->text()).completeBaseName().size()));
}

// A phone's chooser refuses endings that it does not know, so no filter is passed on.
void askWhatToOpen(QWidget* parent, const QString& /*title*/, const QString& /*filter*/, bool several,
                   std::function<void(const QStringList&)> then) {
    lastRequest() = {parent, std::move(then)};
    host::page().call<void>("choose", std::string(several ? "several" : "one"));
}

void askForAFolder(QWidget* parent, const QString& /*title*/, std::function<void(const QString&)> then) {
    lastRequest() = {parent, [then = std::move(then)](const QStringList& folders) { then(folders.front()); }};
    host::page().call<void>("choose", std::string("folder"));
}

} // namespace konnex::workbench
