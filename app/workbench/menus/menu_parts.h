#pragma once

#include "app/workbench/menus/icons.h"

#include <QMenu>
#include <QToolBar>

#include <functional>

namespace konnex::workbench {

void addToBar(QToolBar& bar, QAction* action, Glyph glyph, bool withText);
/// A submenu of which one entry is chosen.
QMenu* addChoice(QMenu& parent, const char* name, const QString& title, const QStringList& entries,
                 int chosen, const std::function<void(int)>& effect);

} // namespace konnex::workbench
