#pragma once

#include "app/workbench/running/option_controls.h"
#include "app/workbench/running/player.h"
#include "app/workbench/running/session_thread.h"
#include "views/graph/graph_view.h"
#include "views/panels/size_chart.h"
#include "views/space/space_view.h"

#include <QMainWindow>

namespace konnex::workbench {

/// One of the two searches of a comparison.
class ComparePane : public QWidget {
    Q_OBJECT
public:
    ComparePane(const ProblemText& problem, std::vector<Setting> settings);

    /// Does nothing if the search has ended.
    void advance(command::Auto steps);
    [[nodiscard]] bool canAdvance() const {
        return snapshot_ && !snapshot_->hasEnded && !snapshot_->hasHitALimit;
    }
    void setPlayingTime(std::chrono::milliseconds time) { playing_ = time; }

    SessionThread& session() { return session_; }
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    views::SizeChart& chart() { return *chart_; }

signals:
    void changed();
    /// The user has chosen another control, so the race has to start again.
    void controlChanged();

private:
    void display(const SnapshotPtr& snapshot);

    SessionThread session_;
    OptionControls options_;
    SnapshotPtr snapshot_;
    std::chrono::milliseconds playing_{0};
    views::SpaceView* space_ = new views::SpaceView;
    views::GraphView* graph_ = new views::GraphView;
    views::SizeChart* chart_ = new views::SizeChart;
    QLabel* counters_;
};

/// One problem under two controls, side by side, with one Step button.
class CompareWindow : public QMainWindow {
    Q_OBJECT
public:
    CompareWindow(const ProblemText& problem, const std::vector<Setting>& settings, QWidget* parent);

    [[nodiscard]] bool isBusy() const;

private:
    void addButtons();
    void advance(command::Auto steps);
    void goTo(std::size_t position);
    void refresh();

    Player player_;
    std::array<ComparePane*, 2> panes_{};
};

} // namespace konnex::workbench
