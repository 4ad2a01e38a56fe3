#pragma once

#include "app/workbench/exercise_bar.h"
#include "app/workbench/find_bar.h"
#include "app/workbench/open_file.h"
#include "app/workbench/option_controls.h"
#include "app/workbench/player.h"
#include "app/workbench/problem_panel.h"
#include "app/workbench/session_thread.h"
#include "app/workbench/tour.h"
#include "views/graph/graph_view.h"
#include "views/panels/link_table.h"
#include "views/panels/text_panel.h"
#include "views/panels/timeline.h"
#include "views/space/space_panel.h"

#include <QMainWindow>

class QToolBar;

namespace konnex::workbench {

/// Wires the views to a session: their clicks become its commands, and its snapshots their pictures.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    MainWindow();

    /// `settings` override the file's own. Returns false if the file cannot be read.
    bool openFile(const QString& path, std::vector<Setting> settings = {});
    void openFirstSample(std::vector<Setting> settings = {});
    /// What the program does when it starts: restores unsaved work, or opens `path`, or else the first
    /// sample.
    void begin(const QString& path, std::vector<Setting> settings);

    /// Null while there is no graph.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    /// No command, layout or animation is under way.
    [[nodiscard]] bool isAtRest() const;

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    enum class Picture : std::uint8_t { Both, Graph, Space };
    /// Where the search space is.
    enum class Seat : std::uint8_t {
        Away,     ///< Nowhere, until there is a step.
        Behind,   ///< A tab among the texts, because the graph needs all the width.
        Squeezed, ///< To the right of the graph, in what that can spare.
        Beside,   ///< To the right of the graph, with its full share.
        Unwanted, ///< The user has given its room to the graph.
    };
    /// Of the arrangement of panels that is remembered.
    static constexpr int panelsVersion = 1;

    // In window_panels.cpp.
    void addPanels();
    QDockWidget* addPanel(const QString& name, const QString& title, QWidget* content);
    static QDockWidget* panelOf(QWidget* content);
    /// A panel that shares the place of the lesson, and is told of every snapshot, with the one before it if
    /// there was one.
    void addView(const QString& name, const QString& title, QWidget* content,
                 std::function<void(const Snapshot&, const Snapshot*)> show);
    /// Shows a panel that only some sessions have in front of its neighbours, or hides it.
    void offerPanel(QWidget* content, bool wanted);
    void showLegend();

    // In window_room.cpp.
    void sizeForTheScreen();
    void arrangePanels();
    /// Shows those that a problem has something for before its first step, and hides the others.
    void offerPanelsOfProblem();
    void findSeatForSpace();
    [[nodiscard]] int widthOfTexts() const;
    void seatSpace(Seat seat);
    /// When the user picks its tab among the texts.
    void heightenSpace();
    void showSpace();
    void favour(Picture picture);
    void present(bool presenting);

    // In window_menus.cpp.
    void addMenus();
    void addExportMenu(QMenu& file);
    void addGraphMenus(QMenu& view);
    void addAppearanceMenus(QMenu& view);
    void addFileMenu(QToolBar& bar);
    void addEditMenu();
    void addProveMenu(QToolBar& bar);
    void addViewMenu(QToolBar& bar);
    void addHelpMenu();
    QAction* addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                        const std::function<void()>& effect);

    QAction* addSwitch(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                       const std::function<void(bool)>& effect);

    // In window_questions.cpp.
    void selectLink(std::optional<Move> move);
    void selectClause(std::optional<ClauseId> id);
    void seekClause(ClauseId id, const QWidget* view);
    /// In the story, which is brought to the front.
    void remark(const QString& text, bool isWarning);
    void giveHint();
    void testModes();
    void checkIntegrity();
    void assimilate();
    void onRefused(const Refusal& refusal);

    // In window_exports.cpp.
    void exportPicture(const views::Canvas& canvas, const QString& name);
    void exportRun();

    void connectSession();
    void connectViews();
    void startProblem(std::vector<Setting> settings);
    void restart();
    void onEdited();
    void onOpened(const Reading& reading);
    void display(const SnapshotPtr& snapshot);
    void showOutcome(bool gliding);
    /// Before a strategy is asked for steps: takes in what has just been typed, and leaves the editor, which
    /// has an undo of its own.
    void turnToTheGraph();
    void showStatus();
    /// A command from the user, which pauses a run.
    void obey(const Command& command);
    void pause();
    void goTo(std::size_t position);
    views::Canvas& activeCanvas();

    SessionThread session_;
    Player player_;
    OptionControls options_;
    SnapshotPtr snapshot_;
    /// What the user has chosen since the file was opened. It survives an edit of the text.
    std::vector<Setting> settings_;
    std::string textOfGraph_;
    std::optional<std::size_t> wantedPosition_;

    ProblemPanel* problem_ = new ProblemPanel;
    views::GraphView* graph_ = new views::GraphView;
    views::SpacePanel* spaces_ = new views::SpacePanel;
    views::SpaceView* space_ = &spaces_->view();
    views::LinkTable* links_ = new views::LinkTable;
    views::TextPanel* lesson_ = new views::TextPanel(tr("Lesson"));
    views::TextPanel* story_ = new views::TextPanel(tr("What happened"));

    QPlainTextEdit* clausalForm_ = new QPlainTextEdit;
    views::Timeline* timeline_ = new views::Timeline;
    ExerciseBar* exercise_ = new ExerciseBar;
    FindBar* find_ = new FindBar;
    Tour* tour_ = new Tour(this);
    OpenFile file_{*this, *problem_, session_, *graph_};
    int hintLevel_ = 0;
    /// The panels as they were before the presentation.
    std::optional<QByteArray> everydayPanels_;
    QLabel* status_ = nullptr;
    QLabel* outdated_ = nullptr;

    bool hasGraph_ = true;
    bool hasLesson_ = false;
    Picture favoured_ = Picture::Both;
    Seat seat_ = Seat::Away;
    std::vector<std::function<void(const Snapshot&, const Snapshot*)>> views_;
    QList<QDockWidget*> panels_;
    /// The panels that share a place, each with the one whose place it is.
    std::vector<std::pair<QDockWidget*, QDockWidget*>> guests_;
    QList<QAction*> backwardActions_, forwardActions_, strategyActions_;
};

} // namespace konnex::workbench
