#pragma once

#include "app/workbench/panes/caption.h"
#include "app/workbench/panes/result_pane.h"
#include "views/graph/graph_view.h"
#include "views/model/model_view.h"
#include "views/space/space_choices.h"
#include "views/whole/whole_view.h"

#include <QStackedWidget>

namespace konnex::workbench {

/// The pictures of one session, with its caption and its result. The window has one for the user's own
/// search, and one for each side of a comparison.
class SessionPane : public QStackedWidget {
    Q_OBJECT
public:
    struct Pictures {
        bool graph = false, tree = false, work = false;
        /// When the search has ended, its result takes the place of the others.
        bool result = false;
    };

    /// `work` is the picture of the whole search. The names of its parts start with `prefix`.
    SessionPane(SessionThread& session, QWidget* work, const QString& prefix);

    /// The caption goes under the first of them, which gets `share` of the width.
    void arrange(Pictures pictures, double share = 0.5);
    void clear();
    /// Plays the snapshot's last step for that long, if it follows the one that is shown.
    void display(const SnapshotPtr& snapshot, std::chrono::milliseconds playing);
    /// A warning that stands in the place of the caption and the result, until it is given with no words.
    void warn(const QString& words, Offer offer = {});
    /// What to offer beside the result, and at a step that has no offer of its own.
    void offerOtherwise(std::function<Offer(const Snapshot&)> offer) { otherOffer_ = std::move(offer); }
    /// The caption, with the result out of its way.
    Caption& captionInSight();
    /// Brings the result to the front, or the other pictures.
    void showResult(bool wanted);

    [[nodiscard]] bool showsResult() const { return currentWidget() == result_; }
    [[nodiscard]] bool isAnimating() const;
    [[nodiscard]] views::GraphView& graph() const { return *graph_; }
    /// It takes the place of the graph while the steps are those of the rounds.
    [[nodiscard]] views::ModelView& model() const { return *model_; }
    [[nodiscard]] views::SpaceView& space() const { return *space_; }
    [[nodiscard]] views::SpaceChoices& spaces() const { return *spaces_; }
    [[nodiscard]] views::SpaceView& proof() const { return result_->picture(); }
    [[nodiscard]] Caption& caption() const { return *caption_; }
    [[nodiscard]] Pane& paneOfGraph() const { return *panes_[0]; }
    [[nodiscard]] Pane& paneOfWork() const { return *panes_[2]; }
    /// It takes the place of the tree while the snapshots have every clause by its level.
    [[nodiscard]] views::WholeView& derived() const { return *derived_; }

signals:
    /// The step has been played as far as it will be, and the other views may show what came of it.
    void told(bool isWhole);
    void positionChosen(std::size_t position);

private:
    void makePanes(QWidget* work);
    void connectViews();
    void showModel(const std::shared_ptr<const LeastModel>& model);
    /// The lines of an exercise that is done in writing take the place of the graph and the tree.
    void showWorksheet(const std::vector<std::string>& lines);
    void showLevels(const std::shared_ptr<const LevelSpace>& levels);
    void tell(bool gliding);
    void writeCaption();
    [[nodiscard]] Offer offerAtThisStep();
    [[nodiscard]] bool hasResult() const;

    SessionThread* session_;
    views::GraphView* graph_ = new views::GraphView;
    views::ModelView* model_ = new views::ModelView;
    views::TextPanel* worksheet_ = new views::TextPanel(tr("Your work"));
    views::SpaceView* space_ = new views::SpaceView;
    views::WholeView* derived_ = new views::WholeView;
    views::SpaceChoices* spaces_;
    Caption* caption_;
    ResultPane* result_ = new ResultPane;
    QSplitter* columns_;
    std::array<Pane*, 4> panes_{};
    SteadyLabel* counts_ = new SteadyLabel("counts", 1, 1);
    /// What the graph of a program leaves out.
    QLabel* graphNote_;
    /// The last step is played in the graph before the result comes.
    QTimer curtain_;

    Pictures pictures_;
    double share_ = 0.5;
    bool isWritten_ = false;
    SnapshotPtr snapshot_;
    QString warning_;
    Offer remedy_;
    std::function<Offer(const Snapshot&)> otherOffer_;
};

} // namespace konnex::workbench
