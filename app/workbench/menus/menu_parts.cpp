#include "app/workbench/menus/menu_parts.h"

#include <QActionGroup>
#include <QToolButton>

namespace konnex::workbench {

void addToBar(QToolBar& bar, QAction* action, Glyph glyph, bool withText) {
    action->setIcon(iconOf(glyph));
    action->setIconVisibleInMenu(false);
    action->setToolTip(
        QString("%1 (%2)").arg(action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
    bar.addAction(action);
    if (auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(action)); button != nullptr && withText)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

QMenu* addChoice(QMenu& parent, const char* name, const QString& title, const QStringList& entries,
                 int chosen, const std::function<void(int)>& effect) {
    QMenu* menu = parent.addMenu(title);
    menu->setObjectName(name);
    auto* group = new QActionGroup(menu);
    for (int i = 0; i < entries.size(); ++i) {
        QAction* action = group->addAction(menu->addAction(entries[i], menu, [effect, i] { effect(i); }));
        action->setCheckable(true);
        action->setChecked(i == chosen);
    }
    return menu;
}

} // namespace konnex::workbench
