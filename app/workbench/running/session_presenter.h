#pragma once

#include "app/workbench/files/open_file.h"
#include "app/workbench/panels/panel_room.h"
#include "app/workbench/running/option_controls.h"
#include "app/workbench/running/player.h"
#include "app/workbench/running/transport.h"

namespace konnex::workbench {

/// Wires the views to a session: their clicks become its commands, and its snapshots their pictures.
class SessionPresenter : public QObject, public Steerable {
    Q_OBJECT

public:
    SessionPresenter(SessionThread& session, OpenFile& file, const WindowViews& views, PanelRoom& room);

    /// Builds the graph of the text in the editor.
    void restart();
    /// A command from the user, which pauses a run.
    void obey(const Command& command);
    /// Sets an option, as if from its menu.
    void choose(const std::string& name, const std::string& value);
    /// Goes back to the start, and runs at full speed with these options changed.
    void runAgainWith(const std::vector<Setting>& settings);
    /// Draws the tree of a query at the prompt, as far as that has got.
    void showQuery(const std::vector<Setting>& settings);
    [[nodiscard]] bool showsAQuery() const { return showsAQuery_; }

    [[nodiscard]] SnapshotPtr standing() const override { return snapshot_; }
    [[nodiscard]] QString summary() const override;
    [[nodiscard]] bool isSeeking() const override { return wantedPosition_.has_value(); }
    void step() override;
    void take(command::Auto steps) override { session_->execute(steps); }
    void goTo(std::size_t position) override;
    void undo() override { obey(command::Undo{}); }
    void redo() override { obey(command::Redo{}); }
    void pause() override;

    /// Before a strategy is asked for steps: takes in what has just been typed, and leaves the editor, which
    /// has an undo of its own.
    void turnToTheGraph();

    /// Null while there is no graph.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    [[nodiscard]] const std::vector<Setting>& settings() const { return settings_; }
    Player& player() { return player_; }
    [[nodiscard]] const Player& player() const { return player_; }
    OptionControls& options() { return options_; }

signals:
    /// Another step stands.
    void moved();
    void statusChanged();

private:
    void connectSession();
    void connectViews();
    void startProblem(std::vector<Setting> settings);
    void onEdited();
    void enter(const std::string& line);
    void onOpened(const Reading& reading);
    void onRefused(const Refusal& refusal);
    void display(const SnapshotPtr& snapshot);
    void showOutcome(bool gliding);
    void showListing();
    void markGoal();

    SessionThread* session_;
    OpenFile* file_;
    WindowViews views_;
    PanelRoom* room_;
    Player player_;
    OptionControls options_;
    SnapshotPtr snapshot_;
    /// What the user has chosen since the file was opened. It survives an edit of the text.
    std::vector<Setting> settings_;
    std::string textOfGraph_;
    std::optional<std::size_t> wantedPosition_;
    bool showsAQuery_ = false;
};

} // namespace konnex::workbench
