#pragma once

#include "app/workbench/help/tour.h"
#include "app/workbench/look/flat_style.h"
#include "app/workbench/running/compare_mode.h"
#include "app/workbench/running/presentation.h"
#include "app/workbench/running/questions.h"

namespace konnex::workbench {

class ChoiceSheet;
class OpenLesson;
class WholeSpacePresenter;

/// The menus and the bars. Each entry calls the part of the window whose job it is. A menu has a dozen
/// entries at most.
class Menus : public QObject {
    Q_OBJECT

public:
    struct Parts {
        WindowViews views;
        SessionThread* session;
        OpenFile* file;
        WindowFrame* frame;
        SessionPresenter* presenter;
        Questions* questions;
        Tour* tour;
        Transport* transport;
        CompareMode* comparison;
        Presentation* presentation;
        WholeSpacePresenter* wholeSpace;
        OpenLesson* lesson;
    };

    explicit Menus(const Parts& parts);

signals:
    void fileChosen(const QString& path);

private:
    QAction* addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                        const std::function<void()>& effect);
    QAction* addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                       const std::function<void(bool)>& effect);
    static QMenu& addMenu(QMenu& parent, const char* name, const QString& title);
    /// Entries of which one is chosen.
    static QActionGroup* addChoice(QMenu& menu, const char* name, const QStringList& entries, int chosen,
                                   const std::function<void(int)>& effect);
    [[nodiscard]] QAction& action(const char* name) const;
    void enableWhatIsPossible();
    void addEditMenu();
    void addCopyMenu(QMenu& edit);
    void addBranchCommands(QMenu& edit);
    void addHelpMenu();
    void showLegend();

    // In file_menu.cpp.
    void addFileMenu();
    void addExportMenu(QMenu& file);
    void exportSearchSpace(const QString& suggested);
    void handIn();

    // In teach_menu.cpp.
    void addTeachMenu();
    void mark(const QStringList& paths);
    void saveCopyToHandOut();

    // In prove_menu.cpp.
    void addProveMenu();
    void addStepping(QMenu& prove);
    void addQuestions(QMenu& prove);
    void addPrologCommands(QMenu& menu);
    void assimilate();

    // In view_menu.cpp.
    void addViewMenu();
    void addModes(QMenu& view);
    void addZoomMenu(QMenu& view);
    void addGraphMenu(QMenu& view);
    void addNotationMenu(QMenu& view);

    // In bars.cpp.
    QToolButton* addButton(QBoxLayout& row, const char* name, const QString& title, Tone tone);
    void fillTopBar();
    void fillBottomBar();
    void fillHeaderOfGraph();
    void addCommandSearch();

    QMainWindow* window_;
    WindowViews views_;
    SessionThread* session_;
    OpenFile* file_;
    WindowFrame* frame_;
    SessionPresenter* presenter_;
    Questions* questions_;
    Tour* tour_;
    Transport* transport_;
    CompareMode* comparison_;
    Presentation* presentation_;
    WholeSpacePresenter* wholeSpace_;
    OpenLesson* lesson_;
    ChoiceSheet* controlSheet_;
    QToolButton* handIn_ = nullptr;
    QList<QAction*> backwardActions_, forwardActions_, strategyActions_, branchActions_, prologActions_;
    /// Those that are about the user's own search, and so are off during a comparison.
    QList<QAction*> ownActions_;
};

} // namespace konnex::workbench
