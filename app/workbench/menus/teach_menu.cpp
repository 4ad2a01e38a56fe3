#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/dialogs/marks_dialog.h"
#include "app/workbench/lessons/open_lesson.h"
#include "app/workbench/menus/menus.h"
#include "core/session/sheet.h"

#include <QMenuBar>

namespace konnex::workbench {

void Menus::addTeachMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&Teach"));
    QMenu& builtIn = addMenu(menu, "lessons", tr("&Lessons that come with Konnex"));
    const auto addLesson = [&](const char* name, const QString& title, const QString& file) {
        addCommand(builtIn, name, title, {}, [this, file] { emit fileChosen(":/lessons/" + file + ".kxl"); });
    };
    addLesson("resolutionLesson", tr("&Resolution, for a first course"), "resolution");
    addLesson("graphLesson", tr("The &connection graph procedure"), "connection-graphs");
    addLesson("lecture", tr("&Top-down and bottom-up"), "top-down-and-bottom-up");
    addCommand(menu, "newLesson", tr("&New lesson, starting here…"), {}, [this] { lesson_->startNew(); });
    addCommand(menu, "addStop", tr("&Add a stop…"), tr("Ctrl+D"), [this] {
        lesson_->addStop();
    })->setToolTip(tr("Keeps the problem, the control, the mode and the step in your lesson"));
    addCommand(menu, "editLesson", tr("&Edit the lesson…"), {}, [this] { lesson_->edit(); });
    addCommand(menu, "exportLesson", tr("Export the lesson as &slides…"), {},
               [this] { lesson_->exportAs(OpenLesson::Form::Slides); });
    addCommand(menu, "exportHandout", tr("Export the lesson as a &handout…"), {},
               [this] { lesson_->exportAs(OpenLesson::Form::Handout); });
    menu.addSeparator();
    addCommand(menu, "handOut", tr("Save the students' &copy of this sheet…"), {},
               [this] { saveCopyToHandOut(); });
    addCommand(menu, "mark", tr("Mar&k sessions against this problem…"), {}, [this] {
        askWhatToOpen(window_, tr("Choose the sessions to mark"), tr("Sessions (*.kxs)"), true,
                      [this](const QStringList& files) { mark(files); });
    });
    addCommand(menu, "markFolder", tr("Mark a &folder of sessions…"), {}, [this] {
        askForAFolder(window_, tr("Choose the folder to mark"),
                      [this](const QString& folder) { mark({folder}); });
    });
}

void Menus::mark(const QStringList& paths) {
    presenter_->pause();
    auto* dialog = new MarksDialog(file_->problem(), presenter_->settings(), paths, window_);
    connect(dialog, &MarksDialog::chosen, this, [this](const QString& path, const PartMark& mark) {
        comparison_->leave();
        file_->open(path, withPart({}, mark.part), [this, proof = mark.proof] {
            if (!proof)
                return;
            session_->execute(command::GoToBranch{proof->branch});
            session_->execute(command::GoTo{proof->position});
        });
    });
    dialog->show();
}

void Menus::saveCopyToHandOut() {
    askWhereToSave(
        window_, tr("Save the students' copy"), file_->baseName() + "-students.txt",
        {tr("Sheets (*.txt *.kx)")}, [this](const QString& path) {
            try {
                const ProblemText sheet = file_->problem();
                refuseToOverwrite(sheet.name, nativePath(path));
                writeAtomically(nativePath(path), copyToHandOut({sheet.name, sheet.text}));
                frame_->note(
                    tr("Written to %1, without the formulas of its translations.").arg(host::shown(path)));
            } catch (const BadInput& bad) {
                complain(window_, views::toQt(bad.what()));
            }
        });
}

} // namespace konnex::workbench
