#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/files/open_file.h"
#include "core/syntax/source.h"
#include "views/canvas/theme.h"

#include <QAbstractButton>
#include <QFileInfo>

// How the open file saves, and asks before work is lost.

namespace konnex::workbench {

void OpenFile::save(const Then& then) {
    const bool hasFile = host::isUsersOwn(path_);
    // A problem's file has no place for steps, so they go into a session beside it.
    if (hasUnsavedSteps_ && !isSession_ && hasFile && isTextModified())
        writeProblem(path_, [this, then] { saveSessionAs(then); });
    else if (hasUnsavedSteps_ && !isSession_)
        saveSessionAs(then);
    else if (!hasFile)
        isSession_ ? saveSessionAs(then) : saveProblemAs(then);
    else
        isSession_ ? writeSession(path_, then) : writeProblem(path_, then);
}

void OpenFile::saveProblemAs(const Then& then) {
    const bool hasFile = host::isUsersOwn(path_) && !isSession_;
    // Under the ending .kx, Prolog would be taken for arrow notation.
    const QString name = QFileInfo(QFile::decodeName(stored_.name.c_str())).fileName();
    askWhereToSave(
        window_, tr("Save the problem"),
        hasFile ? path_ : name + (isProlog_ && !name.contains('.') ? ".pl" : ""),
        {tr("Problems (*.kx *.p *.ax *.tptp *.pl *.pro *.dl *.cnf *.txt *.in)"), tr("All files (*)")},
        [this, then](const QString& path) {
            path.endsWith(".kxs", Qt::CaseInsensitive) ? writeSession(path, then) : writeProblem(path, then);
        });
}

void OpenFile::saveSessionAs(const Then& then) {
    askWhereToSave(window_, tr("Save the session"),
                   isSession_ ? path_
                              : (host::isUsersOwn(path_) ? QFileInfo(path_).path() + "/" : QString()) +
                                    baseName() + ".kxs",
                   {tr("Sessions (*.kxs)")}, [this, then](const QString& path) { writeSession(path, then); });
}

void OpenFile::write(const QString& path, const std::string& content, bool isSession, const Then& then) {
    if (QFileInfo(path) != QFileInfo(path_) || !onDisk_.isOvertakenAt(path))
        return overwrite(path, content, isSession, then);
    QMessageBox& question = askWhether(
        window_, tr("The file has changed"),
        tr("Another program has changed %1 since it was opened. Saving would replace those changes with your "
           "version.\n\nTo keep both, cancel, and save under another name.")
            .arg(QFileInfo(path_).fileName()),
        QMessageBox::Yes,
        [=, this](QMessageBox::StandardButton) { overwrite(path, content, isSession, then); });
    question.button(QMessageBox::Yes)->setText(tr("&Replace"));
    question.setDefaultButton(QMessageBox::Cancel);
}

void OpenFile::overwrite(const QString& path, const std::string& content, bool isSession, const Then& then) {
    try {
        TextForm form = isSession == isSession_ ? onDisk_.form() : TextForm();
        if (!writeText(nativePath(path), content, form)) {
            form.isWindows1252 = false;
            complain(
                window_,
                tr("The file is saved in UTF-8, because its own encoding lacks some of your characters."));
        }
        onDisk_ = DiskState(Source("", encode(content, form).value()));
    } catch (const BadInput& bad) {
        return complain(window_, views::toQt(bad.what()) + tr("Your work is still in the window."));
    }
    then();
}

void OpenFile::writeProblem(const QString& path, const Then& then) {
    const std::string text = panel_->editor().text();
    write(path, text, false, [=, this] {
        stored_ = {nativePath(path), Source("", text).text(), isSession_ ? stored_.includes : nullptr};
        isSession_ = false;
        panel_->editor().document()->setModified(panel_->editor().text() != text);
        panel_->offerReload(false);
        setPath(path);
        then();
    });
}

void OpenFile::writeSession(const QString& path, const Then& then) {
    session_->write(desktop(),
                    [=, this, text = panel_->editor().text()](const std::optional<std::string>& content) {
                        if (!content)
                            return complain(window_, tr("There is no session until the errors in the problem "
                                                        "are mended. Save the problem instead."));
                        // The user may type or step while the file is on its way, and that work is not in it.
                        write(path, *content, true, [=, this, edits = edits_] {
                            stored_.includes = origin_ ? origin_->source.bundle() : nullptr;
                            isSession_ = true;
                            hasUnsavedSteps_ = edits_ != edits;
                            panel_->editor().document()->setModified(panel_->editor().text() != text);
                            setPath(path);
                            then();
                        });
                    });
}

void OpenFile::forgetRecovery() {
    recoveryDelay_.stop();
    recovery_.clear();
}

void OpenFile::discard(const Then& then) {
    const auto giveUp = [this, then] {
        forgetRecovery();
        then();
    };
    hasUnsavedSteps_ || isTextModified() ? ask(!hasUnsavedSteps_, giveUp) : giveUp();
}

void OpenFile::discardSteps(const Then& then) {
    hasUnsavedSteps_ ? ask(false, then) : then();
}

void OpenFile::ask(bool aboutText, const Then& then) {
    const bool savesTheFile = aboutText || isSession_;
    askWhether(window_, tr("Unsaved work"),
               (savesTheFile ? tr("Save your changes to %1?") : tr("Save your steps on %1 as a session?"))
                   .arg(baseName()),
               QMessageBox::Save | QMessageBox::Discard,
               [=, this](QMessageBox::StandardButton choice) {
                   choice == QMessageBox::Discard ? then() : savesTheFile ? save(then) : saveSessionAs(then);
               })
        .button(QMessageBox::Discard)
        ->setText(tr("&Discard"));
}

} // namespace konnex::workbench
