#include "app/workbench/running/whole_space_presenter.h"

#include "app/workbench/look/buttons.h"
#include "core/session/queries.h"
#include "views/whole/choices_scene.h"
#include "views/whole/levels_scene.h"

namespace konnex::workbench {

WholeSpacePresenter::WholeSpacePresenter(SessionThread& session, SessionPresenter& presenter,
                                         const WindowViews& views, WindowFrame& frame)
    : session_(&session), presenter_(&presenter), views_(views), frame_(&frame),
      grow_(buttonWith(tr("Grow"), Tone::Flat)), glimpse_(new views::GraphView(views_.graph)) {
    grow_->setObjectName("grow");
    grow_->setToolTip(tr(
        "Looks further. In the map that is from where you stand, and a right click grows it from any graph"));
    grow_->hide();
    views_.stage->paneOfWork().header().addStretch();
    views_.stage->paneOfWork().header().addWidget(grow_);
    glimpse_->setObjectName("glimpse");
    glimpse_->setFocusPolicy(Qt::NoFocus);
    glimpse_->setAttribute(Qt::WA_TransparentForMouseEvents);
    glimpse_->hide();
    hovering_.setSingleShot(true);
    hovering_.setInterval(120);
    connect(session_, &SessionThread::opened, this, [this](const Reading& reading) {
        if (reading.succeeded)
            forget();
    });
    connect(presenter_, &SessionPresenter::statusChanged, this, &WholeSpacePresenter::refresh);
    connect(frame_, &WindowFrame::changed, this, &WholeSpacePresenter::refresh);
    connect(&explorer_, &views::Worker::becameIdle, this, &WholeSpacePresenter::refresh);
    connect(grow_, &QToolButton::clicked, this,
            [this] { grow(views_.whole->scene() ? views_.whole->scene()->interest() : std::nullopt); });
    connect(views_.whole, &views::WholeView::growthWanted, this, [this](std::uint32_t node) { grow(node); });
    connect(views_.whole, &views::WholeView::nodeChosen, this, &WholeSpacePresenter::goTo);
    connect(views_.whole, &views::WholeView::entryChosen, this, [this](std::size_t calculus) {
        lit_ = calculus;
        show();
    });
    connect(views_.whole, &views::WholeView::pointed, this, [this](views::WholeScene::Node node) {
        pointed_ = node;
        hovering_.start();
    });
    connect(&hovering_, &QTimer::timeout, this, &WholeSpacePresenter::glimpse);
}

bool WholeSpacePresenter::isShown() const {
    return frame_->mode() == Mode::SearchSpace && views_.spaceTabs->page() != SpacePage::ThisRun;
}

void WholeSpacePresenter::forget() {
    explorer_.abandon();
    isAsking_ = false; // Replies about an earlier session never come.
    subject_.reset();
    edition_.reset();
    levels_.reset();
    map_.reset();
    exploration_.reset();
    nodes_ = SpaceCut::ofAPicture().nodes;
    views_.whole->say({});
    grow_->hide();
    glimpse_->hide();
}

void WholeSpacePresenter::refresh() {
    if (Extent extent = session_->extent();
        std::exchange(extent.levels, frame_->mode() == Mode::SearchSpace && !isShown()) != extent.levels)
        session_->setExtent(extent);
    const SnapshotPtr now = presenter_->snapshot();
    if (!now || !isShown())
        return subject_ ? forget() : void();
    if (const Subject subject{views_.spaceTabs->page(), now->options}; subject_ != subject) {
        forget();
        subject_ = subject;
        views_.whole->say(tr("Looking at what there is to choose from…"));
    }
    const bool isOfChoices = views_.spaceTabs->page() == SpacePage::Choices;
    // A student's written work decides whether the clauses may be shown.
    const Edition edition = isOfChoices ? Edition{now->branch, now->lastPosition, now->edits, 0}
                                        : Edition{nodes_, now->clauses.empty() ? 0U : 1U};
    if (std::exchange(position_, now->position) != position_ && map_ && edition == edition_)
        show();
    if (edition == edition_ || isAsking_ || explorer_.isBusy())
        return;
    edition_ = edition;
    isAsking_ = true;
    session_->ask(
        [isNew = exploration_ == nullptr](Session& session) {
            if (hidesItsClauses(session))
                return std::pair(std::shared_ptr<Task>(), std::vector<Trail>());
            if (isNew)
                countPeek(session);
            return std::pair(isNew ? std::make_shared<Task>(wholeTaskOf(session)) : nullptr,
                             trailsOf(session));
        },
        [this, subject = subject_](const auto& reply) {
            if (subject == subject_ && std::exchange(isAsking_, false))
                explore(reply.first, reply.second);
        });
}

void WholeSpacePresenter::post(const std::function<views::Worker::Reply()>& job) {
    explorer_.post([this, job]() -> views::Worker::Reply {
        std::string fault;
        try {
            views::Worker::Reply reply;
            const std::optional<Limit> limit = limitReachedBy([&] { reply = job(); });
            if (!limit)
                return reply;
            fault = LimitReached(*limit).what();
        } catch (const BadInput& bad) {
            fault = bad.diagnostics().front().cause;
        }
        return [this, fault] { views_.whole->say(views::toQt(capitalised(fault) + ".")); };
    });
}

void WholeSpacePresenter::explore(std::shared_ptr<Task> task, std::vector<Trail> branches) {
    // Levels are derived afresh when they grow, so with no more time they could come out smaller.
    const double mostSeconds =
        3.0 * static_cast<double>(nodes_) / static_cast<double>(SpaceCut::ofAPicture().nodes);
    if (branches.empty())
        return views_.whole->say(tr("This is hidden while the exercise is done in writing."));
    if (task)
        task->options.limits.seconds = std::min(task->options.limits.seconds, mostSeconds);
    if (views_.spaceTabs->page() == SpacePage::Levels)
        return post([this, task, nodes = nodes_]() -> views::Worker::Reply {
            return [this,
                    levels = std::make_shared<const LevelSpace>(levelsOf(
                        *task, SpaceCut::ofPicturedLevels(nodes), Calculi::Compared, explorer_.stopFlag()))] {
                lit_ = levels_ ? lit_ : levels->own;
                levels_ = levels;
                show();
            };
        });
    if (task)
        exploration_ = std::make_shared<Exploration>();
    post([this, task = std::move(task), branches = std::move(branches), exploration = exploration_] {
        if (task)
            exploration->choices =
                std::make_unique<Choices>(std::move(*task), SpaceCut::ofAPicture(), explorer_.stopFlag());
        exploration->branches = branches;
        return mapOf(*exploration);
    });
}

views::Worker::Reply WholeSpacePresenter::mapOf(Exploration& exploration) {
    if (!exploration.choices)
        return {};
    return [this, map = std::make_shared<const ChoiceMap>(exploration.choices->map(exploration.branches))] {
        map_ = map;
        show();
    };
}

void WholeSpacePresenter::show() {
    if (map_)
        views_.whole->display([map = map_, position = position_](QSizeF frame) {
            return std::make_shared<const views::ChoicesScene>(map, frame, position);
        });
    else
        views_.whole->display([levels = levels_, lit = lit_](QSizeF frame) {
            return std::make_shared<const views::LevelsScene>(levels, frame, lit);
        });
    grow_->setVisible(map_ ? !map_->obstacle.empty()
                           : std::ranges::any_of(levels_->calculi, [](const LevelSpace::Calculus& own) {
                                 return !own.obstacle.empty() && !own.isOutOfTime();
                             }));
}

void WholeSpacePresenter::grow(views::WholeScene::Node from) {
    if (!map_) {
        nodes_ *= grow_->isVisible() ? 2 : 1;
        return refresh();
    }
    // Where all is known from here on, the rest of the map can still grow.
    const bool isClosed = !from || from == map_->refuted || map_->states[*from].isLost;
    post([this, exploration = exploration_, start = isClosed ? 0 : *from,
          nodes = std::max(SpaceCut::ofAPicture().nodes, map_->states.size() / 2)] {
        exploration->choices->growFrom(start, {{}, nodes});
        return mapOf(*exploration);
    });
}

void WholeSpacePresenter::goTo(std::uint32_t state) {
    if (!map_)
        return;
    post([this, exploration = exploration_, state, position = position_]() -> views::Worker::Reply {
        return [this, commands = exploration->choices->wayTo(state, exploration->branches.back(), position)] {
            for (const Command& command : commands)
                presenter_->obey(command);
        };
    });
}

void WholeSpacePresenter::glimpse() {
    if (!map_ || !pointed_ || pointed_ == map_->refuted || !views_.whole->scene() ||
        pointed_ == views_.whole->scene()->interest())
        return glimpse_->hide();
    post([this, exploration = exploration_, state = *pointed_]() -> views::Worker::Reply {
        return [this, state,
                graph = std::make_shared<const GraphSnapshot>(exploration->choices->graphAt(state))] {
            if (pointed_ != state)
                return;
            glimpse_->setGeometry(views_.graph->rect());
            glimpse_->clear();
            glimpse_->setPreface(tr("The graph that you are pointing at. A click goes there."));
            glimpse_->show();
            glimpse_->display(graph, {});
        };
    });
}

void WholeSpacePresenter::withData(const std::function<void(const GraphData&)>& use) {
    if (!map_)
        return use(levels_ ? dataOf(*levels_) : GraphData());
    post([use, exploration = exploration_]() -> views::Worker::Reply {
        return [use, data = dataOf(exploration->choices->mapWithTexts(exploration->branches))] { use(data); };
    });
}

} // namespace konnex::workbench
