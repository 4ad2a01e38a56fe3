#include "app/workbench/running/questions.h"

#include "core/question/determinism.h"
#include "core/session/integrity.h"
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
    session_->ask([move = *move](Session& session) { return aboutLink(session, move); },
                  [this](const Story& reply) { views_.story->showReply(reply); });
}

void Questions::selectClause(std::optional<ClauseId> id) {
    views_.graph->selectClause(id);
    views_.space->selectClause(id);
    const ShownClause* clause =
        presenter_->snapshot() && id ? presenter_->snapshot()->graph.find(*id) : nullptr;
    views_.problem->editor().highlightLine(clause != nullptr ? clause->line : 0);
    if (id && *id != ClauseId{})
        session_->ask([id = *id](Session& session) { return aboutClause(session, id); },
                      [this, id](const Story& reply) {
                          if (views_.graph->highlights().selectedClause == id)
                              views_.graph->selectClause(
                                  id); // A new snapshot may have brought it into the picture.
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
