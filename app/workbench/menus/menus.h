#pragma once

#include "app/workbench/help/tour.h"
#include "app/workbench/running/questions.h"

#include <QToolBar>

namespace konnex::workbench {

/// The menus and the tool bar. Each entry calls the part of the window whose job it is.
class Menus : public QObject {
    Q_OBJECT

public:
    struct Parts {
        QMainWindow* window;
        WindowViews views;
        SessionThread* session;
        OpenFile* file;
        PanelRoom* room;
        SessionPresenter* presenter;
        Questions* questions;
        Tour* tour;
    };

    explicit Menus(const Parts& parts);

signals:
    void fileChosen(const QString& path);

private:
    void addFileMenu(QToolBar& bar);
    void addExportMenu(QMenu& file);
    void addEditMenu();
    void addBranchCommands(QMenu& edit);
    void addProveMenu(QToolBar& bar);
    void addQuestions(QMenu& prove);
    void addViewMenu(QToolBar& bar);
    void addGraphMenus(QMenu& view);
    void addAppearanceMenus(QMenu& view);
    void addHelpMenu();
    QAction* addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                        const std::function<void()>& effect);
    QAction* addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                       const std::function<void(bool)>& effect);
    void enableWhatIsPossible();
    void assimilate();
    void showLegend();

    QMainWindow* window_;
    WindowViews views_;
    SessionThread* session_;
    OpenFile* file_;
    PanelRoom* room_;
    SessionPresenter* presenter_;
    Questions* questions_;
    Tour* tour_;
    QList<QAction*> backwardActions_, forwardActions_, strategyActions_, branchActions_;
};

} // namespace konnex::workbench
