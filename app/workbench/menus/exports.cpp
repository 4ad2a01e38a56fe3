#include "app/workbench/menus/exports.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"
#include "views/figures/film.h"

#include <QStatusBar>

namespace konnex::workbench {

using views::toQt;

void exportPicture(QMainWindow& window, const views::Canvas& canvas, const QString& suggested) {
    QStringList filters;
    for (const views::FigureFormat& format : views::figureFormats())
        filters << QString("%1 (*.%2)").arg(toQt(format.name), toQt(format.ending));
    const QString path = askWhereToSave(&window, QObject::tr("Export a picture"), suggested, filters);
    if (path.isEmpty())
        return;
    try {
        views::saveFigure(canvas.figure(), nativePath(path));
        window.statusBar()->showMessage(QObject::tr("Exported %1").arg(path), 8000);
    } catch (const BadInput& bad) {
        complain(&window, toQt(bad.what()));
    }
}

void exportRun(QMainWindow& window, SessionThread& session, views::GraphView& graph,
               const QString& suggested) {
    const QString path = askWhereToSave(
        &window, QObject::tr("Export the run, up to the step that stands"), suggested,
        {QObject::tr("A web page with a slider (*.html)"), QObject::tr("A PDF of one page a step (*.pdf)")});
    if (path.isEmpty())
        return;
    session.ask(
        [extent = session.extent()](Session& own) {
            return std::pair(titleOf(own.task()), snapshotsOfRun(own, extent, views::Film::mostFrames));
        },
        [&window, &graph, path](const auto& run) {
            try {
                views::Film(run.first, run.second,
                            graph.arrangement().isDeliberate() ? graph.arrangement().spots()
                                                               : std::vector<Spot>())
                    .save(nativePath(path));
                window.statusBar()->showMessage(
                    QObject::tr("Exported %1 to %2").arg(toQt(counted(run.second.size() - 1, "step")), path),
                    8000);
            } catch (const BadInput& bad) {
                complain(&window, toQt(bad.what()));
            }
        });
}

} // namespace konnex::workbench
