#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/dialogs/gallery.h"
#include "app/workbench/menus/exports.h"
#include "app/workbench/menus/menus.h"
#include "app/workbench/running/whole_space_presenter.h"

#include <QMenuBar>

namespace konnex::workbench {

void Menus::addFileMenu() {
    QMenu& menu = *window_->menuBar()->addMenu(tr("&File"));
    const auto start = [this](Format format) {
        file_->startBlank(format, [this] {
            action("edit").trigger();
            views_.problem->editor().selectAll();
        });
    };
    addCommand(menu, "new", tr("&New"), QKeySequence::New, [start] { start(Format::Arrow); });
    addCommand(menu, "newProgram", tr("New Pro&log program"), tr("Ctrl+Shift+N"),
               [start] { start(Format::Prolog); });
    addCommand(menu, "open", tr("&Open…"), QKeySequence::Open, [this] {
        askWhatToOpen(window_, tr("Open a problem, a session or a lesson"),
                      tr("Problems, sessions and lessons (*.kx *.kxs *.kxl *.p *.ax *.tptp *.pl *.pro *.dl "
                         "*.cnf *.txt *.in)"),
                      false, [this](const QStringList& paths) { emit fileChosen(paths.front()); });
    });
    QMenu* recent = &addMenu(menu, "recent", tr("Open &recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : OpenFile::recentFiles())
            recent->addAction(host::shown(path).replace("&", "&&"), this,
                              [this, path] { emit fileChosen(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    addCommand(menu, "samples", tr("Sa&mples…"), tr("Ctrl+M"), [this] {
        auto* gallery = new Gallery(window_);
        connect(gallery, &Gallery::chosen, this, &Menus::fileChosen, Qt::QueuedConnection);
        gallery->open();
    });
    menu.addSeparator();
    addCommand(menu, "save", tr("&Save"), QKeySequence::Save, [this] { file_->save(); });
    addCommand(menu, "saveAs", tr("Save the problem &as…"), {}, [this] { file_->saveProblemAs(); });
    addCommand(menu, "saveSession", tr("Save the sess&ion as…"), tr("Ctrl+Shift+S"), [this] {
        presenter_->pause();
        file_->saveSessionAs();
    });
    ownActions_ << addCommand(menu, "exportProof", tr("&Hand in…"), {}, [this] { handIn(); });
    ownActions_.back()->setToolTip(tr("Writes your proof as a PDF, or as text, Markdown or LaTeX"));
    addExportMenu(menu);
    if (host::isAPage())
        return;
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), tr("Ctrl+Q"), [this] { window_->close(); });
}

void Menus::handIn() {
    presenter_->pause();
    const SnapshotPtr now = presenter_->snapshot();
    if (!now || !now->sheet.place.isSet())
        return handInProof(*frame_, *session_, *file_, now && now->exercise);
    if (const QString student = views_.sheet->student(); !student.isEmpty())
        return handInSheet(*frame_, *session_, *file_, student);
    askForText(window_, tr("Hand in"), tr("Your name:"), {}, [this](const QString& student) {
        presenter_->nameStudent(student.simplified().toStdString());
        handInSheet(*frame_, *session_, *file_, student.simplified());
    });
}

void Menus::exportSearchSpace(const QString& suggested) {
    if (const auto scene = views_.whole->scene())
        return exportPicture(
            *frame_, [scene] { return views::figureOf(scene); }, suggested,
            [this](const auto& use) { wholeSpace_->withData(use); });
    exportPicture(
        *frame_,
        [this, scene = views_.stage->derived().scene()] {
            return scene ? views::figureOf(scene) : views::figureOf(views_.space->scene());
        },
        suggested, dataOfSession(*session_, [](const Snapshot& all) { return dataOf(all.space); }));
}

void Menus::addExportMenu(QMenu& file) {
    QMenu& menu = addMenu(file, "export", tr("&Export"));
    const auto pausedName = [this](const char* what) {
        transport_->target().pause();
        return file_->baseName() + what;
    };
    ownActions_ << addCommand(menu, "exportTree", tr("The &proof as a tree…"), {},
                              [=, this] { exportResolutionTree(*frame_, *session_, pausedName("-tree")); });
    ownActions_ << addCommand(menu, "exportGraph", tr("The &graph, or the least model…"), {}, [=, this] {
        exportPicture(
            *frame_,
            [this] {
                const SnapshotPtr& now = presenter_->snapshot();
                return now && now->leastModel ? views::figureOf(now->leastModel, views_.stage->model().size())
                                              : views::figureOf(views_.graph->scene());
            },
            pausedName("-graph"),
            presenter_->snapshot() && presenter_->snapshot()->leastModel
                ? DataSource()
                : dataOfSession(*session_, [](const Snapshot& all) { return dataOf(all.graph); }));
    });
    ownActions_ << addCommand(menu, "exportSpace", tr("The &search tree or space…"), {},
                              [=, this] { exportSearchSpace(pausedName("-space")); });
    ownActions_ << addCommand(menu, "exportOverview", tr("The &overview of the whole search…"), {},
                              [=, this] { exportOverview(*frame_, *session_, pausedName("-overview")); });
    QAction* compared = addCommand(menu, "exportComparison", tr("The &comparison…"), {}, [=, this] {
        exportPicture(
            *frame_, [this] { return comparison_->figure(); }, pausedName("-comparison"));
    });
    compared->setEnabled(false);
    connect(comparison_, &CompareMode::toggled, compared, &QAction::setEnabled);
    addCommand(menu, "exportRun", tr("The whole &run, as slides…"), {}, [=, this] {
        comparison_->isOn() ? exportComparedRuns(*frame_, *session_, *comparison_, pausedName("-comparison"))
                            : exportRun(*frame_, *session_, *views_.graph, pausedName("-run"));
    });
}

} // namespace konnex::workbench
