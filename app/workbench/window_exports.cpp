#include "app/workbench/dialogs.h"
#include "app/workbench/main_window.h"
#include "views/canvas/theme.h"
#include "views/figures/film.h"

#include <QStatusBar>

// The exports of the main window.

namespace konnex::workbench {

using views::toQt;

void MainWindow::exportPicture(const views::Canvas& canvas, const QString& name) {
    pause();
    QStringList filters;
    for (const views::FigureFormat& format : views::figureFormats())
        filters << QString("%1 (*.%2)").arg(toQt(format.name), toQt(format.ending));
    const QString path = askWhereToSave(this, tr("Export a picture"), file_.baseName() + "-" + name, filters);
    if (path.isEmpty())
        return;
    try {
        views::saveFigure(canvas.figure(), nativePath(path));
        statusBar()->showMessage(tr("Exported %1").arg(path), 8000);
    } catch (const BadInput& bad) {
        complain(this, toQt(bad.what()));
    }
}

void MainWindow::exportRun() {
    pause();
    const QString path =
        askWhereToSave(this, tr("Export the run, up to the step that stands"), file_.baseName() + "-run",
                       {tr("A web page with a slider (*.html)"), tr("A PDF of one page a step (*.pdf)")});
    if (path.isEmpty())
        return;
    session_.ask(
        [extent = session_.extent()](Session& session) {
            return std::pair(titleOf(session.task()),
                             snapshotsOfRun(session, extent, views::Film::mostFrames));
        },
        [this, path](const auto& run) {
            try {
                views::Film(run.first, run.second,
                            graph_->arrangement().isDeliberate() ? graph_->arrangement().spots()
                                                                 : std::vector<Spot>())
                    .save(nativePath(path));
                statusBar()->showMessage(
                    tr("Exported %1 to %2").arg(toQt(counted(run.second.size() - 1, "step")), path), 8000);
            } catch (const BadInput& bad) {
                complain(this, toQt(bad.what()));
            }
        });
}

} // namespace konnex::workbench
