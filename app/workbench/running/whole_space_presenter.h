#pragma once

#include "app/workbench/running/session_presenter.h"
#include "core/session/whole_spaces.h"

namespace konnex::workbench {

/// Keeps the levels and the map of choices up to date with a session, while one of them is in sight.
class WholeSpacePresenter : public QObject {
    Q_OBJECT
public:
    WholeSpacePresenter(SessionThread& session, SessionPresenter& presenter, const WindowViews& views,
                        WindowFrame& frame);

    [[nodiscard]] bool isBusy() const { return isAsking_ || explorer_.isBusy() || hovering_.isActive(); }
    /// Passes on the space in sight with all that is known of it, for other programs.
    void withData(const std::function<void(const GraphData&)>& use);

private:
    /// What a space is of. The edition tells one line of steps from another.
    struct Subject {
        SpacePage page;
        Options options;
        bool operator==(const Subject&) const = default;
    };
    using Edition = std::array<std::size_t, 4>;
    /// Touched only by the worker.
    struct Exploration {
        std::unique_ptr<Choices> choices;
        std::vector<Trail> branches;
    };

    [[nodiscard]] bool isShown() const;
    void forget();
    void refresh();
    void explore(std::shared_ptr<Task> task, std::vector<Trail> branches);
    /// Has the worker do something, and shows why if it cannot.
    void post(const std::function<views::Worker::Reply()>& job);
    views::Worker::Reply mapOf(Exploration& exploration);
    void show();
    void grow(views::WholeScene::Node from);
    void goTo(std::uint32_t state);
    void glimpse();

    SessionThread* session_;
    SessionPresenter* presenter_;
    WindowViews views_;
    WindowFrame* frame_;
    QToolButton* grow_;
    /// It covers the user's own graph while a state is pointed at.
    views::GraphView* glimpse_;
    QTimer hovering_;
    views::WholeScene::Node pointed_;

    std::optional<Subject> subject_;
    std::optional<Edition> edition_;
    std::size_t position_ = 0, nodes_ = SpaceCut::ofAPicture().nodes, lit_ = 0;
    bool isAsking_ = false;
    std::shared_ptr<const LevelSpace> levels_;
    std::shared_ptr<const ChoiceMap> map_;
    std::shared_ptr<Exploration> exploration_;
    views::Worker explorer_;
};

} // namespace konnex::workbench
