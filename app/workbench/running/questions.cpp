#include "app/workbench/running/questions.h"

#include "core/question/determinism.h"
#include "core/session/integrity.h"
#include "core/teaching/failure_story.h"
#include "core/teaching/questions.h"

namespace konnex::workbench {

using views::toQt;

Questions::Questions(SessionThread& session, SessionPresenter& presenter, const WindowViews& views,
                     PanelRoom& room)
    : session_(&session), presenter_(&presenter), views_(views), room_(&room) {
    connect(presenter_, &SessionPresenter::moved, this, [this] { hintLevel_ = 0; });
    connect(views_.graph, &views::GraphView::linkSelected, this, &Questions::selectLink);
    connect(views_.graph, &views::GraphView::clauseSelected, this, &Questions::selectClause);
    connect(views_.space, &views::SpaceView::clauseSelected, this, &Questions::selectClause);
    connect(views_.links, &views::LinkTable::linkSelected, this, &Questions::selectLink);
    connect(views_.exercise, &ExerciseBar::hintWanted, this, &Questions::giveHint);
    connect(views_.find, &FindBar::clauseWanted, this, &Questions::seekClause);
    connect(&views_.problem->editor(), &views::Editor::lineClicked, this, [this](std::uint32_t line) {
        const std::vector<ShownClause>& clauses = views_.graph->scene().snapshot().clauses;
        const auto found = std::ranges::find(clauses, line, &ShownClause::line);
        selectClause(found != clauses.end() ? std::optional(found->id) : std::nullopt);
    });
}

void Questions::selectLink(std::optional<Move> move) {
    views_.graph->selectLink(move);
    views_.links->selectLink(move);
    if (!move || move->kind == Move::Kind::Evaluate)
        return;
    session_->ask(
        [move = *move](Session& session) {
            return aboutLink(static_cast<RecordedSearch&>(session).drawn(), move);
        },
        [this](const Story& reply) { views_.story->showReply(reply); });
}

void Questions::selectClause(std::optional<ClauseId> id) {
    views_.graph->selectClause(id);
    views_.space->selectClause(id);
    const ShownClause* clause =
        presenter_->snapshot() && id ? presenter_->snapshot()->graph.find(*id) : nullptr;
    views_.problem->editor().highlightLine(clause != nullptr ? clause->line : 0);
    if (id && *id != ClauseId{})
        session_->ask(
            [id = *id](Session& session) {
                return aboutClause(static_cast<RecordedSearch&>(session).drawn(), id);
            },
            [this, id](const Story& reply) {
                if (views_.graph->highlights().selectedClause == id)
                    views_.graph->selectClause(id); // A new snapshot may have brought it into the picture.
                views_.story->showReply(reply);
            });
    else
        views_.story->showReply({});
}

void Questions::seekClause(ClauseId id, const QWidget* view) {
    if (view == views_.space)
        views_.spaces->focusOn({id, {}});
    selectClause(id);
}

void Questions::giveHint() {
    presenter_->pause();
    hintLevel_ = std::min(hintLevel_ + 1, Hint::clearest);
    session_->ask([level = hintLevel_](Session& session) { return hintFor(session, level); },
                  [this, level = hintLevel_](const Hint& hint) {
                      room_->remark(
                          tr("Hint %1 of %2. %3").arg(level).arg(Hint::clearest).arg(toQt(hint.text)), false);
                      views_.graph->lightAtoms(hint.atoms);
                  });
}

void Questions::countPeek() {
    session_->ask(
        [](Session& session) {
            konnex::countPeek(session);
            return true;
        },
        [](bool) {});
}

void Questions::testModes() {
    session_->ask(
        [](Session& session) {
            return sentencesOf(testDeterminism(session.terms(), session.problem(), session.writer(200)));
        },
        [this](const std::vector<std::string>& sentences) {
            QStringList lines;
            for (const std::string& sentence : sentences)
                lines << toQt(sentence);
            room_->remark(lines.join('\n'), false);
        });
}

void Questions::explainFailure() {
    presenter_->pause();
    session_->ask(
        [](Session& session) {
            constexpr command::Auto theRest{200'000, 5.0};
            if (session.run() != nullptr)
                session.execute(theRest);
            Story story = whyItFailed(session);
            if (session.run() != nullptr && !session.hasEnded())
                story.push_back({StoryLine::Kind::Warning, "The run is long, and only its first " +
                                                               grouped(session.position()) +
                                                               " steps were looked at."});
            if (const std::optional<std::size_t> position =
                    std::exchange(story.front().position, std::nullopt))
                session.execute(command::GoTo{*position});
            return story;
        },
        [this](const Story& story) {
            session_->setExtent(session_->extent());
            // After the snapshot, which would take its place.
            session_->ask([](const Session&) { return true; },
                          [this, story](bool) {
                              room_->offerPanel(views_.story, true);
                              views_.story->showReply(story);
                          });
        });
}

void Questions::checkIntegrity() {
    presenter_->pause();
    room_->offerPanel(views_.story, true);
    session_->ask(
        [stop = session_->stopFlag()](Session& session) {
            Task task = session.task();
            task.problem = session.problem();
            Story story;
            for (std::string& sentence : konnex::checkIntegrity(task, stop).sentences())
                story.push_back(
                    {sentence.starts_with(' ') ? StoryLine::Kind::Plain : StoryLine::Kind::Caption,
                     std::move(sentence)});
            return story;
        },
        [this](const Story& reply) { views_.story->showReply(reply); });
}

} // namespace konnex::workbench
