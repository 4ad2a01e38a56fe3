#pragma once

#include "app/workbench/control/option_actions.h"
#include "app/workbench/files/open_file.h"
#include "app/workbench/frame/window_frame.h"
#include "app/workbench/running/player.h"
#include "app/workbench/running/transport.h"

namespace konnex::workbench {

/// Wires the views to a session: their clicks become its commands, and its snapshots their pictures.
class SessionPresenter : public QObject, public Steerable {
    Q_OBJECT

public:
    SessionPresenter(SessionThread& session, OpenFile& file, const WindowViews& views, WindowFrame& frame);

    /// Builds the graph of the text in the editor.
    void restart();
    /// The same, when the user has been asked about the steps that would be lost.
    void restartSafely();
    /// A command from the user, which pauses a run.
    void obey(const Command& command);
    /// Sets an option, as if from its menu.
    void choose(const std::string& name, const std::string& value);
    /// Deletes links that give tautologies with no guard, and `link` at once if that is given.
    void useTheBooksRule(std::optional<Link> link = {});
    /// Under the rounds, Step and Run then take a whole round for a step.
    void goByRounds(bool wanted) { goesByRounds_ = wanted; }
    /// Goes back to the start, and runs at full speed with these options changed.
    void runAgainWith(const std::vector<Setting>& settings);
    /// Draws the tree of a query at the prompt, as far as that has got.
    void showQuery(const std::vector<Setting>& settings);
    void nameStudent(const std::string& name);
    /// The graph is that of an earlier text.
    [[nodiscard]] bool isOutdated() const { return isOutdated_; }

    [[nodiscard]] SnapshotPtr standing() const override { return snapshot_; }
    [[nodiscard]] bool isSeeking() const override { return wantedPosition_.has_value(); }
    void step() override;
    void take(command::Auto steps) override;
    void goTo(std::size_t position) override { seek({position}); }
    void goToDeletion(std::size_t position, std::size_t made) override { seek({position, made}); }
    void undo() override;
    void redo() override;
    void pause() override;

    /// Before a strategy is asked for steps: takes in what has just been typed, and leaves the editor, which
    /// has an undo of its own.
    void turnToTheGraph();

    /// Null while there is no graph.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    [[nodiscard]] const std::vector<Setting>& settings() const { return settings_; }
    Player& player() { return player_; }
    [[nodiscard]] const Player& player() const { return player_; }
    OptionActions& options() { return options_; }

signals:
    /// Another step stands.
    void moved();
    void statusChanged();

private:
    void seek(command::GoTo target);
    /// Returns false if the step that stands has no deletion left to show.
    bool showNextDeletion();
    void playElimination(const command::Eliminate& calls);
    void takeInPlainResolution(const Command& command);
    void onChecked(const Reading& reading);
    void runOnWith(const std::vector<Setting>& settings);
    void connectSession();
    void connectViews();
    void startProblem(std::vector<Setting> settings);
    void onEdited();
    void enter(const std::string& line);
    void onOpened(const Reading& reading);
    void onRefused(const Refusal& refusal);
    void tell(const Refusal& refusal);
    void display(const SnapshotPtr& snapshot);
    void onTold(bool isWhole);
    void remember(const Setting& setting);
    void drawQuery(const std::vector<Setting>& settings, bool goesOn);
    void setOutdated(bool isOutdated, std::optional<Carried> carried = {});
    [[nodiscard]] Offer offerFor(const Snapshot& snapshot);
    void markGoal();
    void adoptText(const std::string& text);

    SessionThread* session_;
    OpenFile* file_;
    WindowViews views_;
    WindowFrame* frame_;
    Player player_;
    OptionActions options_{{}, &frame_->window()};
    SnapshotPtr snapshot_;
    /// What the user has chosen since the file was opened. It survives an edit of the text.
    std::vector<Setting> settings_;
    std::string textOfGraph_;
    std::optional<command::GoTo> wantedPosition_;
    /// While the player shows steps that have been taken already: the last of them.
    std::optional<std::size_t> replayedUpTo_;
    bool showsAQuery_ = false, isOutdated_ = false, isNewFile_ = true, hasLesson_ = false,
         hasShownDoubts_ = false, goesByRounds_ = false;
    ProblemTraits traits_;
    /// About the text of the graph.
    std::vector<Diagnostic> warnings_;
};

} // namespace konnex::workbench
