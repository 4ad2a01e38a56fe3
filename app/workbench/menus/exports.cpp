#include "app/workbench/menus/exports.h"

#include "app/workbench/dialogs/dialogs.h"
#include "core/session/profile.h"
#include "views/figures/compared_figures.h"
#include "views/figures/film.h"
#include "views/figures/paper_pdf.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMainWindow>
#include <QStatusBar>

namespace konnex::workbench {

using views::toQt;

namespace {

QString askForAPicture(QMainWindow& window, const QString& suggested) {
    QStringList filters;
    for (const views::FigureFormat& format : views::figureFormats())
        filters << QString("%1 (*.%2)").arg(toQt(format.name), toQt(format.ending));
    return askWhereToSave(&window, QObject::tr("Export a picture"), suggested, filters);
}

QString askForSlides(QMainWindow& window, const QString& suggested) {
    return askWhereToSave(
        &window, QObject::tr("Export the run, up to the step that stands"), suggested,
        {QObject::tr("A web page with a slider (*.html)"), QObject::tr("A PDF of one page a step (*.pdf)")});
}

/// What went wrong, or nothing.
std::string faultOf(const std::function<void()>& write) {
    try {
        write();
        return {};
    } catch (const BadInput& bad) {
        return bad.what();
    } catch (const LimitReached& reached) {
        return std::string("The file was not written: ") + reached.what() + ".";
    }
}

void report(QMainWindow& window, const QString& path, const std::string& fault) {
    window.statusBar()->showMessage(fault.empty() ? QObject::tr("Exported %1").arg(path) : QString(), 8000);
    if (!fault.empty())
        complain(&window, toQt(fault));
}

/// A long run takes a while to draw, so that is done on the session's thread.
void writeInTheBackground(QMainWindow& window, SessionThread& session, const QString& path,
                          const std::function<void(Session&)>& write) {
    if (path.isEmpty())
        return;
    window.statusBar()->showMessage(QObject::tr("Drawing %1…").arg(path));
    session.ask([write](Session& own) { return faultOf([&] { write(own); }); },
                [&window, path](const std::string& fault) { report(window, path, fault); });
}

} // namespace

void exportPicture(QMainWindow& window, const std::function<views::Figure()>& figure,
                   const QString& suggested) {
    if (const QString path = askForAPicture(window, suggested); !path.isEmpty())
        report(window, path, faultOf([&] { views::saveFigure(figure(), nativePath(path)); }));
}

void exportOverview(QMainWindow& window, SessionThread& session, const QString& suggested) {
    const QString path = askForAPicture(window, suggested);
    writeInTheBackground(window, session, path, [path](Session& own) {
        views::saveFigure(
            views::figureOf(std::make_shared<const WorkProfile>(profileOf(own)), views::Slides::usualPage),
            nativePath(path));
    });
}

void exportProof(QMainWindow& window, SessionThread& session, const QString& suggested) {
    const QString path = askWhereToSave(&window, QObject::tr("Export the proof"), suggested,
                                        {QObject::tr("PDF (*.pdf)"), QObject::tr("Text (*.txt)"),
                                         QObject::tr("Markdown (*.md)"), QObject::tr("LaTeX (*.tex)")});
    writeInTheBackground(window, session, path, [path, stop = session.stopFlag()](Session& own) {
        const WrittenProof proof = writtenProofOf(own, stop);
        if (!proof.isComplete)
            throw BadInput(nativePath(path), "there is nothing to hand in yet",
                           proof.paper.blocks.back().text);
        views::saveProof(proof, nativePath(path));
    });
}

void exportResolutionTree(QMainWindow& window, SessionThread& session, const QString& suggested) {
    const QString path = askForAPicture(window, suggested);
    writeInTheBackground(window, session, path, [path, stop = session.stopFlag()](Session& own) {
        views::saveResolutionTree(writtenProofOf(own, stop), nativePath(path));
    });
}

void copyProof(QMainWindow& window, SessionThread& session, std::string (*write)(const Paper&)) {
    session.ask([stop = session.stopFlag()](
                    Session& own) { return std::make_shared<const WrittenProof>(writtenProofOf(own, stop)); },
                [&window, write](const std::shared_ptr<const WrittenProof>& proof) {
                    if (proof->isComplete)
                        QGuiApplication::clipboard()->setText(toQt(write(proof->paper)));
                    window.statusBar()->showMessage(proof->isComplete
                                                        ? QObject::tr("The proof is on the clipboard.")
                                                        : toQt(proof->paper.blocks.back().text),
                                                    8000);
                });
}

void exportRun(QMainWindow& window, SessionThread& session, views::GraphView& graph,
               const QString& suggested) {
    const QString path = askForSlides(window, suggested);
    const std::vector<Spot> spots =
        graph.arrangement().isDeliberate() ? graph.arrangement().spots() : std::vector<Spot>();
    writeInTheBackground(window, session, path, [path, spots, extent = session.extent()](Session& own) {
        views::Film(titleOf(own.task()), views::Film::snapshotsOf(own, extent), spots).save(nativePath(path));
    });
}

void exportComparedRuns(QMainWindow& window, SessionThread& session, CompareMode& comparison,
                        const QString& suggested) {
    const QString path = askForSlides(window, suggested);
    comparison.withTasks([&window, &session, path,
                          now = comparison.saved().value()](std::array<Task, 2> own) {
        writeInTheBackground(
            window, session, path, [path, now, tasks = std::move(own), stop = session.stopFlag()](Session&) {
                const auto meeting =
                    now.picture == "meeting"
                        ? std::make_shared<const Meeting>(meetingOf(tasks[0], tasks[1].options, stop))
                        : nullptr;
                const ComparedRuns runs =
                    runSideBySide(tasks, now.position, {}, views::mostComparedSlides, stop);
                views::slidesOf(runs, meeting).save(nativePath(path));
            });
    });
}

} // namespace konnex::workbench
