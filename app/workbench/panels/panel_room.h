#pragma once

#include "app/workbench/panels/window_views.h"
#include "app/workbench/running/session_thread.h"

#include <QDockWidget>
#include <QMainWindow>

namespace konnex::workbench {

/// Decides who gets the room of the main window. The pictures come first, and a panel with nothing to say has
/// none.
class PanelRoom : public QObject {
    Q_OBJECT

public:
    enum class Picture : std::uint8_t { Both, Graph, Space };

    PanelRoom(QMainWindow& window, const WindowViews& views);

    /// Takes up the size and the arrangement that were remembered, or else the usual ones.
    void restore();
    void remember() const;

    /// Another file has been chosen.
    void clear();
    /// Shows the panels that a problem has something for before its first step, and hides the others.
    void startProblem(bool isProgram, bool hasLesson);
    /// A Prolog file has a prompt under its graph, and its tree beside both.
    [[nodiscard]] bool showsAProgram() const { return isProgram_; }
    void showPrompt();
    /// The next snapshots are of a query at the prompt, which has shown all its output already.
    void startQuery();
    /// Tells the panels that only some sessions have.
    void display(const SnapshotPtr& snapshot);
    void findSeatForSpace();

    /// Shows a panel in front of its neighbours, or hides it.
    void offerPanel(QWidget* content, bool wanted);
    /// In the story, which is brought to the front.
    void remark(const QString& text, bool isWarning);
    void showSpace();
    void favour(Picture picture);
    void showProfile();
    /// Each clears the window for what it shows. The everyday panels come back when both are over.
    void present(bool presenting);
    void compare(bool comparing);
    [[nodiscard]] views::Canvas& activeCanvas() const;
    [[nodiscard]] const QList<QDockWidget*>& panels() const { return panels_; }
    static QDockWidget* panelOf(QWidget* content);

private:
    /// Where the search space is.
    enum class Seat : std::uint8_t {
        Away,     ///< Nowhere, until there is a step.
        Behind,   ///< A tab among the texts, because the graph needs all the width.
        Squeezed, ///< To the right of the graph, in what that can spare.
        Beside,   ///< To the right of the graph, with its full share.
        Unwanted, ///< The user has given its room to the graph.
    };
    /// Of the arrangement of panels that is remembered.
    static constexpr int panelsVersion = 2;

    void addCentre();
    void addPanels();
    QDockWidget* addPanel(const QString& name, const QString& title, QWidget* content);
    /// A panel that shares the place of the lesson, and is told of every snapshot, with the one before it if
    /// there was one.
    void addView(const QString& name, const QString& title, QWidget* content,
                 std::function<void(const Snapshot&, const Snapshot*)> show);
    void sizeForTheScreen();
    void arrangePanels();
    void arrangeStage();
    void offerPanelsOfProblem();
    [[nodiscard]] int widthOfTexts() const;
    /// Of the pictures' room, what the graph keeps when the search space stands beside it.
    [[nodiscard]] double graphShare() const { return isProgram_ ? 0.44 : 0.58; }
    void sizeTexts();
    /// On a projector the tree of a program takes the place of its graph.
    void seatProgram();
    void seatSpace(Seat seat);
    /// When the user picks its tab among the texts.
    void heightenSpace();

    QMainWindow* window_;
    WindowViews views_;
    SnapshotPtr snapshot_;
    /// The panels as they were before a presentation or a comparison.
    std::optional<QByteArray> everydayPanels_;
    bool isPresenting_ = false, isComparing_ = false;
    bool isProgram_ = false, isQuery_ = false;
    bool hasLesson_ = false;
    Picture favoured_ = Picture::Both;
    Seat seat_ = Seat::Away;
    std::vector<std::function<void(const Snapshot&, const Snapshot*)>> listeners_;
    QList<QDockWidget*> panels_;
    /// The panels that share a place, each with the one whose place it is.
    std::vector<std::pair<QDockWidget*, QDockWidget*>> guests_;
};

} // namespace konnex::workbench
