#pragma once

#include "app/workbench/running/compare_mode.h"
#include "app/workbench/threads/session_thread.h"
#include "core/snapshot/paper.h"
#include "views/figures/figure.h"
#include "views/graph/graph_view.h"

namespace konnex::workbench {

// Each asks for a file, starting from the name `suggested`, and says what it has written.

/// Finds all the nodes and edges of a picture, however few of them are drawn, and passes them on.
using DataSource = std::function<void(const std::function<void(const GraphData&)>&)>;
/// The graph or the search space of the step that stands.
DataSource dataOfSession(SessionThread& session, GraphData (*select)(const Snapshot&));
/// With `data`, JSON and GraphML are offered too.
void exportPicture(WindowFrame& frame, const std::function<views::Figure()>& figure, const QString& suggested,
                   const DataSource& data = {});
void exportOverview(WindowFrame& frame, SessionThread& session, const QString& suggested);
/// The proof as a document. An exercise is handed in as its session, finished or not, since that is what is
/// marked.
void handInProof(WindowFrame& frame, SessionThread& session, OpenFile& file, bool isExercise);
/// The session, and beside it a PDF of every part.
void handInSheet(WindowFrame& frame, SessionThread& session, OpenFile& file, const QString& student);
void exportResolutionTree(WindowFrame& frame, SessionThread& session, const QString& suggested);
/// Onto the clipboard.
void copyProof(WindowFrame& frame, SessionThread& session, std::string (*write)(const Paper&));
/// `session` only lends its thread.
void exportComparedRuns(WindowFrame& frame, SessionThread& session, CompareMode& comparison,
                        const QString& suggested);
void exportRun(WindowFrame& frame, SessionThread& session, views::GraphView& graph, const QString& suggested);

} // namespace konnex::workbench
