#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/files/open_file.h"
#include "core/syntax/source.h"
#include "views/canvas/theme.h"

#include <QAbstractButton>
#include <QFileInfo>
#include <QMessageBox>

// How the open file saves, and asks before work is lost.

namespace konnex::workbench {

bool OpenFile::save() {
    const bool hasFile = !path_.isEmpty() && !path_.startsWith(":/");
    // A problem's file has no place for steps, so they go into a session beside it.
    if (hasUnsavedSteps_ && !isSession_)
        return (!hasFile || !isTextModified() || writeProblem(path_)) && saveSessionAs();
    if (!hasFile)
        return saveProblemAs();
    return isSession_ ? writeSession(path_) : writeProblem(path_);
}

bool OpenFile::saveProblemAs() {
    const bool hasFile = !path_.isEmpty() && !path_.startsWith(":/") && !isSession_;
    const QString path = askWhereToSave(
        window_, tr("Save the problem"),
        hasFile ? path_ : QFileInfo(QFile::decodeName(stored_.name.c_str())).fileName(),
        {tr("Problems (*.kx *.p *.ax *.tptp *.pl *.pro *.cnf *.txt *.in)"), tr("All files (*)")});
    return !path.isEmpty() &&
           (path.endsWith(".kxs", Qt::CaseInsensitive) ? writeSession(path) : writeProblem(path));
}

bool OpenFile::saveSessionAs() {
    const QString path = askWhereToSave(
        window_, tr("Save the session"),
        isSession_ ? path_
                   : (path_.isEmpty() || path_.startsWith(":/") ? QString() : QFileInfo(path_).path() + "/") +
                         baseName() + ".kxs",
        {tr("Sessions (*.kxs)")});
    return !path.isEmpty() && writeSession(path);
}

bool OpenFile::mayOverwrite() {
    QMessageBox question(
        QMessageBox::Warning, tr("The file has changed"),
        tr("Another program has changed %1 since it was opened. Saving would replace those changes with your "
           "version.\n\nTo keep both, cancel, and save under another name.")
            .arg(QFileInfo(path_).fileName()),
        QMessageBox::Yes | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Yes)->setText(tr("&Replace"));
    question.setDefaultButton(QMessageBox::Cancel);
    return question.exec() == QMessageBox::Yes;
}

bool OpenFile::write(const QString& path, const std::string& content, bool isSession) {
    if (QFileInfo(path) == QFileInfo(path_) && onDisk_.isOvertakenAt(path) && !mayOverwrite())
        return false;
    try {
        TextForm form = isSession == isSession_ ? onDisk_.form() : TextForm();
        if (!writeText(nativePath(path), content, form)) {
            form.isWindows1252 = false;
            complain(
                window_,
                tr("The file is saved in UTF-8, because its own encoding lacks some of your characters."));
        }
        onDisk_ = DiskState(Source("", encode(content, form).value()));
        return true;
    } catch (const BadInput& bad) {
        complain(window_, views::toQt(bad.what()) + tr("Your work is still in the window."));
        return false;
    }
}

bool OpenFile::writeProblem(const QString& path) {
    if (!write(path, panel_->editor().text(), false))
        return false;
    stored_ = {nativePath(path), Source("", panel_->editor().text()).text(),
               isSession_ ? stored_.includes : nullptr};
    isSession_ = false;
    panel_->editor().document()->setModified(false);
    panel_->offerReload(false);
    setPath(path);
    return true;
}

bool OpenFile::writeSession(const QString& path) {
    const std::optional<std::string> content = session_->writeNow(desktop());
    if (!content)
        complain(
            window_,
            tr("There is no session until the errors in the problem are mended. Save the problem instead."));
    if (!content || !write(path, *content, true))
        return false;
    stored_.includes = origin_ ? origin_->source.bundle() : nullptr;
    isSession_ = true;
    hasUnsavedSteps_ = false;
    panel_->editor().document()->setModified(false);
    setPath(path);
    return true;
}

bool OpenFile::mayDiscard() {
    if ((hasUnsavedSteps_ || isTextModified()) && !ask(!hasUnsavedSteps_))
        return false;
    recoveryDelay_.stop();
    recovery_.clear();
    return true;
}

bool OpenFile::mayDiscardSteps() {
    return !hasUnsavedSteps_ || ask(false);
}

bool OpenFile::ask(bool aboutText) {
    QMessageBox question(
        QMessageBox::Question, tr("Unsaved work"),
        (aboutText || isSession_ ? tr("Save your changes to %1?") : tr("Save your steps on %1 as a session?"))
            .arg(baseName()),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    question.button(QMessageBox::Discard)->setText(tr("&Discard"));
    const int choice = question.exec();
    return choice == QMessageBox::Discard ||
           (choice == QMessageBox::Save && (aboutText || isSession_ ? save() : saveSessionAs()));
}

} // namespace konnex::workbench
