#include "app/workbench/problem_panel.h"

#include "core/syntax/source.h"
#include "views/theme.h"

#include <QFileDialog>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSaveFile>
#include <QVBoxLayout>

namespace konnex::workbench {

using views::toQt;

ProblemPanel::ProblemPanel(QWidget* parent)
    : QWidget(parent), editor_(new views::Editor), problems_(new QListWidget),
      restart_(new QPushButton(tr("Start again with this text (F5)"))) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(editor_, 3);
    column->addWidget(problems_, 1);
    column->addWidget(restart_);
    problems_->setAccessibleName(tr("Errors and warnings"));
    problems_->setWordWrap(true);
    problems_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    problems_->hide();
    restart_->hide();
    typing_.setSingleShot(true);
    typing_.setInterval(500);
    connect(editor_->document(), &QTextDocument::contentsChange, this, [this](int, int removed, int added) {
        if (removed + added > 0)
            typing_.start();
    });
    connect(editor_, &QPlainTextEdit::modificationChanged, this, &ProblemPanel::fileChanged);
    connect(&typing_, &QTimer::timeout, this, &ProblemPanel::edited);
    connect(restart_, &QPushButton::clicked, this, &ProblemPanel::restartWanted);
    const auto visit = [this](QListWidgetItem* item) {
        const QPoint place = item->data(Qt::UserRole).toPoint();
        editor_->goTo(static_cast<std::uint32_t>(place.y()), static_cast<std::uint32_t>(place.x()));
    };
    connect(problems_, &QListWidget::itemClicked, this, visit);
    connect(problems_, &QListWidget::itemActivated, this, visit);
}

std::string ProblemPanel::sourceName() const {
    return path_.isEmpty() ? "untitled" : QFile::encodeName(path_).toStdString();
}

QString ProblemPanel::fileName() const {
    return path_.isEmpty() ? tr("untitled") : QFileInfo(path_).fileName();
}

bool ProblemPanel::load(const QString& path) {
    try {
        QFile sample(path);
        const Source source = path.startsWith(":/") && sample.open(QFile::ReadOnly)
                                  ? Source(path.toStdString(), sample.readAll().toStdString())
                                  : Source::fromFile(QFile::encodeName(path).toStdString());
        replaceText(path, toQt(source.text()));
        return true;
    } catch (const BadInput& bad) {
        complain(toQt(bad.what()));
        return false;
    }
}

void ProblemPanel::startBlank() {
    replaceText({}, "% One clause a line. The variables are u to z.\nHuman(Socrates) <-\nMortal(x) <- "
                    "Human(x)\n<- Mortal(u)\n");
}

void ProblemPanel::replaceText(const QString& path, const QString& text) {
    path_ = path;
    editor_->setPlainText(text);
    editor_->document()->setModified(false);
    typing_.stop();
    emit fileChanged();
}

bool ProblemPanel::save() {
    return path_.isEmpty() || path_.startsWith(":/") ? saveAs() : write(path_);
}

bool ProblemPanel::saveAs() {
    const QString suggestion = path_.isEmpty() ? "problem.kx" : path_.startsWith(":/") ? fileName() : path_;
    const QString path = QFileDialog::getSaveFileName(this, tr("Save the problem"), suggestion);
    return !path.isEmpty() && write(path);
}

bool ProblemPanel::write(const QString& path) {
    QSaveFile file(path);
    if (!file.open(QFile::WriteOnly) || file.write(QByteArray::fromStdString(editor_->text())) < 0 ||
        !file.commit()) {
        complain(tr("%1 was not saved: %2. Your text is still in the editor.").arg(path, file.errorString()));
        return false;
    }
    path_ = path;
    editor_->document()->setModified(false);
    emit fileChanged();
    return true;
}

bool ProblemPanel::mayDiscard() {
    if (!editor_->document()->isModified())
        return true;
    QMessageBox question(QMessageBox::Question, tr("Unsaved changes"),
                         tr("Save your changes to %1?").arg(fileName()),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    const int choice = question.exec();
    return choice == QMessageBox::Discard || (choice == QMessageBox::Save && save());
}

void ProblemPanel::complain(const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, tr("Konnex"), text, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void ProblemPanel::showDiagnostics(const std::vector<Diagnostic>& diagnostics) {
    std::vector<Diagnostic> own;
    problems_->clear();
    for (const Diagnostic& diagnostic : diagnostics) {
        const bool here = diagnostic.file == sourceName();
        const bool error = diagnostic.severity == Severity::Error;
        QString text = error ? tr("Error") : tr("Warning");
        if (!here)
            text += tr(" in %1").arg(toQt(diagnostic.file));
        if (diagnostic.line > 0)
            text += tr(" at line %1, column %2").arg(diagnostic.line).arg(diagnostic.column);
        auto* item = new QListWidgetItem(text + ": " + toQt(diagnostic.cause) + ". " + toQt(diagnostic.mend),
                                         problems_);
        item->setForeground(error ? views::Theme::current().danger : views::Theme::current().ink);
        if (here) {
            item->setData(Qt::UserRole,
                          QPoint(static_cast<int>(diagnostic.column), static_cast<int>(diagnostic.line)));
            own.push_back(diagnostic);
        }
    }
    problems_->setVisible(!diagnostics.empty());
    editor_->mark(std::move(own));
}

void ProblemPanel::offerRestart(bool offered) {
    restart_->setVisible(offered);
}

} // namespace konnex::workbench
