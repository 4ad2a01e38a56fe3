#pragma once

#include "app/workbench/running/session_thread.h"
#include "views/graph/graph_view.h"

#include <QMainWindow>

namespace konnex::workbench {

// Each asks for a file, starting from the name `suggested`, and says in the status bar what it has written.

void exportPicture(QMainWindow& window, const views::Canvas& canvas, const QString& suggested);
void exportRun(QMainWindow& window, SessionThread& session, views::GraphView& graph,
               const QString& suggested);

} // namespace konnex::workbench
