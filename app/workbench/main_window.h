#pragma once

#include "app/workbench/option_controls.h"
#include "app/workbench/player.h"
#include "app/workbench/problem_panel.h"
#include "app/workbench/session_thread.h"
#include "views/graph_view.h"
#include "views/link_table.h"
#include "views/space_panel.h"
#include "views/text_panel.h"

#include <QMainWindow>

class QSlider;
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

    /// Null while there is no graph.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    /// No command, layout or animation is under way.
    [[nodiscard]] bool isAtRest() const;

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    enum class Picture : std::uint8_t { Both, Graph, Space };

    // In window_parts.cpp.
    void addPanels();
    QDockWidget* addPanel(const QString& name, const QString& title, QWidget* content);
    void arrangePanels();
    void favour(Picture picture);
    void addTimeline();
    void addMenus();
    void addFileMenu(QToolBar& bar);
    void addEditMenu();
    void addProveMenu(QToolBar& bar);
    void addViewMenu(QToolBar& bar);
    void addHelpMenu();
    QAction* addCommand(QMenu& menu, const char* name, const QString& title, const QKeySequence& key,
                        const std::function<void()>& effect);

    void connectSession();
    void connectViews();
    void startProblem(std::vector<Setting> settings);
    void restart();
    void onEdited();
    void onOpened(const Reading& reading);
    void display(const SnapshotPtr& snapshot);
    void showStatus();
    /// A command from the user, which pauses a run.
    void obey(const Command& command);
    void pause();
    void selectLink(std::optional<Move> move);
    void selectClause(std::optional<ClauseId> id);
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
    QSlider* timeline_ = nullptr;
    QLabel* status_ = nullptr;
    QList<QDockWidget*> panels_;
    QList<QAction*> backwardActions_, forwardActions_, strategyActions_;
};

} // namespace konnex::workbench
