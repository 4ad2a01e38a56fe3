#pragma once

#include "app/workbench/running/option_controls.h"
#include "app/workbench/running/session_thread.h"
#include "views/graph/graph_view.h"
#include "views/panels/text_panel.h"
#include "views/profile/overview_view.h"
#include "views/profile/size_chart.h"
#include "views/space/space_view.h"

class QLabel;
class QStackedWidget;

namespace konnex::workbench {

/// One of the two searches of a comparison: its controls, its picture, and what its last step has done.
class CompareSide : public QWidget {
    Q_OBJECT
public:
    enum class Picture : std::uint8_t { Space, Graph, Work };

    explicit CompareSide(const QColor& colour);

    void open(const ProblemText& problem, std::vector<Setting> settings);
    void close();
    /// Goes as near to a position as the search can, taking the steps that are missing.
    void pursue(std::size_t position, std::chrono::milliseconds playing);
    void showPicture(Picture picture);
    /// On a projector the controls give way to the name of the control.
    void setPresenting(bool presenting);
    void setNarrating(bool narrating) { story_->setVisible(narrating); }
    void setName(const QString& name);
    /// Brings the overview up to date, if it is in view.
    void refreshOverview();

    [[nodiscard]] bool hasStopped() const {
        return !snapshot_ || snapshot_->hasEnded || snapshot_->hasHitALimit;
    }
    /// Null if the problem could not be read under this control. fault() then says why.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }
    [[nodiscard]] const std::string& fault() const { return fault_; }
    [[nodiscard]] bool isAnimating() const {
        return space_->isAnimating() || graph_->isAnimating() || graph_->isLayingOut();
    }
    SessionThread& session() { return session_; }
    views::SizeChart& chart() { return *chart_; }
    /// The picture that is in view.
    [[nodiscard]] views::Figure figure() const;

signals:
    void optionChosen(const std::string& option, const std::string& value);
    void positionChosen(std::size_t position);

private:
    QLayout* makeControls(const QColor& colour);
    void display(const SnapshotPtr& snapshot);

    SessionThread session_;
    OptionControls options_;
    SnapshotPtr snapshot_;
    std::string fault_;
    std::chrono::milliseconds playing_{0};
    /// The length of the history that the overview shows.
    std::optional<std::size_t> overviewed_;
    QStackedWidget* pictures_;
    views::SpaceView* space_ = new views::SpaceView;
    views::GraphView* graph_ = new views::GraphView;
    views::OverviewView* overview_ = new views::OverviewView;
    views::SizeChart* chart_ = new views::SizeChart;
    views::TextPanel* story_ = new views::TextPanel(tr("What happened"));
    QLabel *name_, *score_;
    QList<QWidget*> controls_;
};

} // namespace konnex::workbench
