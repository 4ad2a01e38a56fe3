#include "app/workbench/menus/exports.h"

#include "app/workbench/dialogs/dialogs.h"
#include "core/homework/written_proof.h"
#include "core/session/profile.h"
#include "core/session/saved_session.h"
#include "core/session/side_by_side.h"
#include "views/figures/compared_figures.h"
#include "views/figures/film.h"
#include "views/figures/paper_pdf.h"

#include <QClipboard>
#include <QDir>
#include <QFileInfo>
#include <QGuiApplication>
#include <QRegularExpression>

namespace konnex::workbench {

using views::toQt;

namespace {

using WithPath = std::function<void(const QString&)>;

void askForAPicture(WindowFrame& frame, const QString& suggested, WithPath then, bool hasData = false) {
    QStringList filters;
    for (const views::FigureFormat& format : views::figureFormats())
        filters << QString("%1 (*.%2)").arg(toQt(format.name), toQt(format.ending));
    if (hasData)
        filters << "JSON (*.json)"
                << "GraphML (*.graphml)";
    askWhereToSave(&frame.window(), QObject::tr("Export a picture"), suggested, filters, std::move(then));
}

void askForSlides(WindowFrame& frame, const QString& suggested, WithPath then) {
    askWhereToSave(
        &frame.window(), QObject::tr("Export the run, up to the step that stands"), suggested,
        {QObject::tr("A web page with a slider (*.html)"), QObject::tr("A PDF of one page a step (*.pdf)")},
        std::move(then));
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

void report(WindowFrame& frame, const QString& path, const std::string& fault) {
    frame.note(fault.empty() ? QObject::tr("Written to %1").arg(host::shown(path)) : QString());
    if (!fault.empty())
        complain(&frame.window(), toQt(fault));
}

/// A long run takes a while to draw, so that is done on the session's thread.
void writeInTheBackground(WindowFrame& frame, SessionThread& session, const QString& path,
                          const std::function<void(Session&)>& write) {
    frame.note(QObject::tr("Drawing %1…").arg(path));
    session.ask([write](Session& own) { return faultOf([&] { write(own); }); },
                [&frame, path](const std::string& fault) { report(frame, path, fault); });
}

/// Calls `use` if there is a whole proof, and otherwise says what is missing.
void withProof(WindowFrame& frame, SessionThread& session,
               const std::function<void(const WrittenProof&)>& use) {
    session.ask([stop = session.stopFlag()](
                    Session& own) { return std::make_shared<const WrittenProof>(writtenProofOf(own, stop)); },
                [&frame, use](const std::shared_ptr<const WrittenProof>& proof) {
                    proof->isComplete ? use(*proof) : frame.note(toQt(proof->paper.blocks.back().text));
                });
}

} // namespace

DataSource dataOfSession(SessionThread& session, GraphData (*select)(const Snapshot&)) {
    return [&session, select](const std::function<void(const GraphData&)>& use) {
        session.ask([select, extent = withNothingLeftOut(session.extent())](
                        Session& own) { return select(snapshotOf(own, extent)); },
                    use);
    };
}

void exportPicture(WindowFrame& frame, const std::function<views::Figure()>& figure, const QString& suggested,
                   const DataSource& data) {
    const auto write = [&frame, figure, data](const QString& path) {
        if (!data || !views::namesData(nativePath(path)))
            return report(frame, path, faultOf([&] { views::saveFigure(figure(), nativePath(path)); }));
        data([&frame, path](const GraphData& all) {
            report(frame, path, faultOf([&] { views::saveData(all, nativePath(path)); }));
        });
    };
    askForAPicture(frame, suggested, write, data != nullptr);
}

void exportOverview(WindowFrame& frame, SessionThread& session, const QString& suggested) {
    askForAPicture(frame, suggested, [&frame, &session](const QString& path) {
        writeInTheBackground(frame, session, path, [path](Session& own) {
            views::saveFigure(views::figureOf(std::make_shared<const WorkProfile>(profileOf(own)),
                                              views::Slides::usualPage),
                              nativePath(path));
        });
    });
}

void handInProof(WindowFrame& frame, SessionThread& session, OpenFile& file, bool isExercise) {
    QStringList filters{QObject::tr("PDF (*.pdf)"), QObject::tr("Text (*.txt)"),
                        QObject::tr("Markdown (*.md)"), QObject::tr("LaTeX (*.tex)")};
    filters.insert(isExercise ? 0 : filters.size(), QObject::tr("Your session, to be marked (*.kxs)"));
    const auto write = [&frame, &session, &file](const QString& path) {
        if (path.endsWith(".kxs", Qt::CaseInsensitive))
            return file.writeSession(path, [&frame, path] { report(frame, path, {}); });
        writeInTheBackground(frame, session, path, [path, stop = session.stopFlag()](Session& own) {
            const WrittenProof proof = writtenWorkOf(own, stop);
            if (!proof.isComplete && !own.task().exercise.isSet)
                throw BadInput(nativePath(path), "there is nothing to hand in yet",
                               proof.paper.blocks.back().text);
            views::saveProof(proof, nativePath(path));
        });
    };
    const auto ask = [&frame, filters, write, name = file.baseName() + (isExercise ? "" : "-proof")] {
        askWhereToSave(&frame.window(), QObject::tr("Hand in"), name, filters, write);
    };
    isExercise ? ask() : withProof(frame, session, [ask](const WrittenProof&) { ask(); });
}

void handInSheet(WindowFrame& frame, SessionThread& session, OpenFile& file, const QString& student) {
    const auto write = [&frame, &session, &file](const QString& path, const QString& paper) {
        file.writeSession(path, [&frame, &session, path, paper] {
            session.ask(
                [paper, stop = session.stopFlag()](Session& own) {
                    return faultOf([&] { views::saveProof(writtenWorkOf(own, stop), nativePath(paper)); });
                },
                [&frame, both = QObject::tr("%1 and %2").arg(path, QFileInfo(paper).fileName())](
                    const std::string& fault) { report(frame, both, fault); });
        });
    };
    const QString tag = QString(student).replace(QRegularExpression(R"([^\p{L}\p{N}]+)"), "-");
    askWhereToSave(&frame.window(), QObject::tr("Hand in your session, with a PDF beside it"),
                   file.baseName() + (file.baseName().endsWith(tag) ? "" : "-" + tag) + ".kxs",
                   {QObject::tr("Sessions (*.kxs)")}, [&frame, write](const QString& path) {
                       const QString paper =
                           QFileInfo(path).dir().filePath(QFileInfo(path).completeBaseName() + ".pdf");
                       // Whoever replaces a session has been asked, and means its PDF too.
                       if (!QFileInfo::exists(paper) || QFileInfo::exists(path))
                           return write(path, paper);
                       askWhether(&frame.window(), QObject::tr("Hand in"),
                                  QObject::tr("Replace %1?").arg(QFileInfo(paper).fileName()),
                                  QMessageBox::Yes, [=](QMessageBox::StandardButton) { write(path, paper); });
                   });
}

void exportResolutionTree(WindowFrame& frame, SessionThread& session, const QString& suggested) {
    askForAPicture(frame, suggested, [&frame, &session](const QString& path) {
        writeInTheBackground(frame, session, path, [path, stop = session.stopFlag()](Session& own) {
            views::saveResolutionTree(writtenProofOf(own, stop), nativePath(path));
        });
    });
}

void copyProof(WindowFrame& frame, SessionThread& session, std::string (*write)(const Paper&)) {
    withProof(frame, session, [&frame, write](const WrittenProof& proof) {
        QGuiApplication::clipboard()->setText(toQt(write(proof.paper)));
        frame.note(QObject::tr("The proof is on the clipboard."));
    });
}

void exportRun(WindowFrame& frame, SessionThread& session, views::GraphView& graph,
               const QString& suggested) {
    const std::vector<Spot> spots =
        graph.arrangement().isDeliberate() ? graph.arrangement().spots() : std::vector<Spot>();
    Extent extent = session.extent();
    extent.clauses = extent.result = false;
    askForSlides(frame, suggested, [&frame, &session, spots, extent](const QString& path) {
        writeInTheBackground(frame, session, path, [path, spots, extent](Session& own) {
            views::Film(titleOf(own.task()), snapshotsOfAFilm(own, extent), spots).save(nativePath(path));
        });
    });
}

void exportComparedRuns(WindowFrame& frame, SessionThread& session, CompareMode& comparison,
                        const QString& suggested) {
    askForSlides(frame, suggested,
                 [&frame, &session, &comparison, now = comparison.saved().value()](const QString& path) {
                     comparison.withTasks([&frame, &session, path, now](std::array<Task, 2> own) {
                         writeInTheBackground(
                             frame, session, path,
                             [path, now, tasks = std::move(own), stop = session.stopFlag()](Session&) {
                                 const auto meeting = now.picture == "meeting"
                                                          ? std::make_shared<const Meeting>(
                                                                meetingOf(tasks[0], tasks[1].options, stop))
                                                          : nullptr;
                                 const ComparedRuns runs =
                                     runSideBySide(tasks, now.position, {}, views::mostComparedSlides, stop);
                                 views::slidesOf(runs, meeting).save(nativePath(path));
                             });
                     });
                 });
}

} // namespace konnex::workbench
