#pragma once

#include "app/workbench/comparing/compare_mode.h"
#include "app/workbench/help/tour.h"
#include "app/workbench/panels/presentation.h"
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
        Transport* transport;
        CompareMode* comparison;
        Presentation* presentation;
    };

    explicit Menus(const Parts& parts);

signals:
    void fileChosen(const QString& path);

private:
    void addFileMenu(QToolBar& bar);
    void addExportMenu(QMenu& file);
    void addEditMenu();
    void addCopyMenu(QMenu& edit);
    void addBranchCommands(QMenu& edit);
    void addProveMenu(QToolBar& bar);
    void addStepping(QMenu& prove, QToolBar& bar);
    void addQuestions(QMenu& prove);
    void addPrologCommands(QMenu& prove);
    void addViewMenu(QToolBar& bar);
    void addGraphMenus(QMenu& view);
    void addAppearanceMenus(QMenu& view);
    void addHelpMenu(QToolBar& bar);
    QAction* addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                        const std::function<void()>& effect);
    QAction* addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                       const std::function<void(bool)>& effect);
    void enableWhatIsPossible();
    void assimilate();
    void mark();
    void showLegend();

    QMainWindow* window_;
    WindowViews views_;
    SessionThread* session_;
    OpenFile* file_;
    PanelRoom* room_;
    SessionPresenter* presenter_;
    Questions* questions_;
    Tour* tour_;
    Transport* transport_;
    CompareMode* comparison_;
    Presentation* presentation_;
    QList<QAction*> backwardActions_, forwardActions_, strategyActions_, branchActions_, prologActions_;
    /// Those that are about the user's own search, and so are off during a comparison.
    QList<QAction*> ownActions_;
};

} // namespace konnex::workbench
