#include "app/workbench/assimilation_dialog.h"
#include "app/workbench/main_window.h"
#include "core/question/determinism.h"
#include "core/teaching/questions.h"
#include "views/canvas/theme.h"

// What the main window asks the session when the user selects something or wants help.

namespace konnex::workbench {

using views::toQt;

void MainWindow::selectLink(std::optional<Move> move) {
    graph_->selectLink(move);
    links_->selectLink(move);
    if (!move || move->kind == Move::Kind::Evaluate)
        return;
    session_.ask([move = *move](Session& session) { return aboutLink(session, move); },
                 [this](const Story& reply) { story_->showReply(reply); });
}

void MainWindow::selectClause(std::optional<ClauseId> id) {
    graph_->selectClause(id);
    space_->selectClause(id);
    const ShownClause* clause = snapshot_ && id ? snapshot_->graph.find(*id) : nullptr;
    problem_->editor().highlightLine(clause != nullptr ? clause->line : 0);
    if (id && *id != ClauseId{})
        session_.ask([id = *id](Session& session) { return aboutClause(session, id); },
                     [this, id](const Story& reply) {
                         if (graph_->highlights().selectedClause == id)
                             graph_->selectClause(id); // A new snapshot may have brought it into the picture.
                         story_->showReply(reply);
                     });
    else
        story_->showReply({});
}

void MainWindow::seekClause(ClauseId id, const QWidget* view) {
    if (view == space_)
        spaces_->focusOn({id, {}});
    selectClause(id);
}

void MainWindow::remark(const QString& text, bool isWarning) {
    offerPanel(story_, true);
    story_->showRemark(text, isWarning);
}

void MainWindow::giveHint() {
    pause();
    hintLevel_ = std::min(hintLevel_ + 1, Hint::clearest);
    session_.ask([level = hintLevel_](Session& session) { return hintFor(session, level); },
                 [this, level = hintLevel_](const Hint& hint) {
                     remark(tr("Hint %1 of %2. %3").arg(level).arg(Hint::clearest).arg(toQt(hint.text)),
                            false);
                     graph_->lightAtoms(hint.atoms);
                 });
}

void MainWindow::testModes() {
    session_.ask(
        [](Session& session) {
            return sentencesOf(testDeterminism(session.terms(), session.problem(), session.writer(200)));
        },
        [this](const std::vector<std::string>& sentences) {
            QStringList lines;
            for (const std::string& sentence : sentences)
                lines << toQt(sentence);
            remark(lines.join('\n'), false);
        });
}

void MainWindow::checkIntegrity() {
    pause();
    offerPanel(story_, true);
    session_.ask(
        [stop = session_.stopFlag()](Session& session) {
            Task task = session.task();
            task.problem = session.problem();
            Story story;
            for (std::string& sentence : konnex::checkIntegrity(task, stop).sentences())
                story.push_back(
                    {sentence.starts_with(' ') ? StoryLine::Kind::Plain : StoryLine::Kind::Caption,
                     std::move(sentence)});
            return story;
        },
        [this](const Story& reply) { story_->showReply(reply); });
}

void MainWindow::assimilate() {
    auto* dialog = new AssimilationDialog(file_.problem(), this);
    connect(dialog, &AssimilationDialog::revised, this, [this](const QString& text) {
        QTextCursor cursor = problem_->editor().textCursor(); // As an edit, so that it can be undone.
        cursor.select(QTextCursor::Document);
        cursor.insertText(text);
    });
    dialog->open();
}

void MainWindow::onRefused(const Refusal& refusal) {
    player_.setRunning(false);
    if (refusal.awaited) {
        graph_->selectLink(refusal.awaited);
        exercise_->askAbout(*refusal.awaited, refusal.why);
    } else {
        remark(tr("Not possible: %1.").arg(toQt(refusal.why)), true);
    }
}

} // namespace konnex::workbench
