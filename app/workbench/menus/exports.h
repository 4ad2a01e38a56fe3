#pragma once

#include "app/workbench/comparing/compare_mode.h"
#include "app/workbench/running/session_thread.h"
#include "core/homework/paper.h"
#include "views/graph/graph_view.h"

#include <QMainWindow>

namespace konnex::workbench {

// Each asks for a file, starting from the name `suggested`, and says in the status bar what it has written.

void exportPicture(QMainWindow& window, const std::function<views::Figure()>& figure,
                   const QString& suggested);
void exportOverview(QMainWindow& window, SessionThread& session, const QString& suggested);
void exportProof(QMainWindow& window, SessionThread& session, const QString& suggested);
void exportResolutionTree(QMainWindow& window, SessionThread& session, const QString& suggested);
/// Onto the clipboard.
void copyProof(QMainWindow& window, SessionThread& session, std::string (*write)(const Paper&));
/// `session` only lends its thread.
void exportComparedRuns(QMainWindow& window, SessionThread& session, CompareMode& comparison,
                        const QString& suggested);
void exportRun(QMainWindow& window, SessionThread& session, views::GraphView& graph,
               const QString& suggested);

} // namespace konnex::workbench
