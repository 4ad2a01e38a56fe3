#pragma once

#include "app/workbench/running/session_presenter.h"
#include "core/prover/advice.h"

#include <QElapsedTimer>

namespace konnex::workbench {

/// Keeps the profile's panel, and the heat in the editor and on the graph, up to date with a session. Nothing
/// is worked out in another mode than that of the search space.
class ProfilePresenter : public QObject {
    Q_OBJECT
public:
    ProfilePresenter(SessionThread& session, SessionPresenter& presenter, const WindowViews& views,
                     WindowFrame& frame);
    [[nodiscard]] bool isAdvising() const { return adviser_.isBusy() || isAboutToAdvise_; }
    /// All the time that the session's thread has spent on profiles.
    [[nodiscard]] std::chrono::nanoseconds cost() const { return totalCost_; }

signals:
    void clauseChosen(konnex::ClauseId id);

private:
    /// Tells one line of steps from another: the branch, its length, and the edits so far.
    using Edition = std::array<std::size_t, 3>;

    void forget();
    void refresh();
    void askForProfile();
    void askForAdvice();
    void tryOtherControls(const std::shared_ptr<Task>& task, const TrialLimits& limits);
    void cancelAdvice();
    void showHeat();
    void showClauseOfStep(std::size_t position);
    [[nodiscard]] bool isShown() const { return isInFront() || frame_->showsHeat(); }
    [[nodiscard]] bool isInFront() const {
        return frame_->mode() == Mode::SearchSpace && views_.spaceTabs->page() == SpacePage::ThisRun;
    }

    SessionThread* session_;
    SessionPresenter* presenter_;
    WindowViews views_;
    WindowFrame* frame_;
    std::optional<Edition> shown_;
    /// The step whose clause the editor has last been turned to.
    std::optional<std::size_t> cited_;
    /// The options and the steps that the advice is for.
    std::optional<Options> advised_;
    std::optional<Edition> advisedEdition_;
    bool isAsking_ = false, isAboutToAdvise_ = false;
    QElapsedTimer sinceProfile_;
    std::chrono::nanoseconds lastCost_{0}, totalCost_{0};
    /// It tries other controls.
    views::Worker adviser_{QThread::LowestPriority};
};

} // namespace konnex::workbench
