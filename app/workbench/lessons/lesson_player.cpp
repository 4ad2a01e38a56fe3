#include "app/workbench/lessons/lesson_player.h"

#include "core/lessons/playing.h"

namespace konnex::workbench {

using views::toQt;

namespace {

/// In the order of SpacePage.
constexpr auto picturesOfPages = std::to_array<std::string_view>({"overview", "levels", "choices"});

struct Staged {
    std::optional<Refusal> refusal;
    std::vector<command::GoTo> clicks;
    std::size_t branch = 0;
};

} // namespace

LessonPlayer::LessonPlayer(SessionThread& session, SessionPresenter& presenter, CompareMode& comparison,
                           OpenFile& file, const WindowViews& views, WindowFrame& frame)
    : session_(&session), presenter_(&presenter), comparison_(&comparison), file_(&file), views_(views),
      frame_(&frame) {
    connect(views_.lecture, &LectureBar::forwardWanted, this, [this] { move(1); });
    connect(views_.lecture, &LectureBar::backwardWanted, this, [this] { move(-1); });
    connect(views_.lecture, &LectureBar::answerWanted, this, [this] { turnToPage(pages() - 1); });
    connect(views_.lecture, &LectureBar::toggled, views_.comparison, &ComparePanel::setLecturing);
}

void LessonPlayer::play(Lecture lesson, std::size_t stop) {
    views_.lecture->stop();
    lesson_ = std::move(lesson);
    turnTo(stop, Start::AtTheQuestion);
}

void LessonPlayer::turnTo(std::size_t stop, Start start) {
    const LectureStop& own = lesson_.stops.at(stop);
    presenter_->pause();
    file_->openText({own.problemName, own.problem}, own.control, [this, stop, start] {
        stop_ = stop;
        stage(start);
    });
}

void LessonPlayer::stage(Start start) {
    const LectureStop& own = lesson_.stops[stop_];
    clicks_ = own.compares() ? clicksOf(own) : std::vector<command::GoTo>();
    page_ = start == Start::AtTheAnswer ? pages() - 1 : 0;
    waitingClicks_ = 0;
    showWords();
    views_.graph->setFocus();
    if (own.compares())
        return comparison_->enterWhenOpened(
            {own.sides, own.picture, clicks_[std::min(page_, clicks_.size() - 1)].position});
    const auto* page = std::ranges::find(picturesOfPages, own.picture);
    comparison_->leave(page == picturesOfPages.end() ? Mode::StepByStep : Mode::SearchSpace);
    if (page != picturesOfPages.end())
        views_.spaceTabs->setCurrentIndex(static_cast<int>(page - picturesOfPages.begin()));
    session_->ask(
        [own](Session& session) {
            return Staged{takeStepsOf(own, session), clicksOf(own, &session), session.history().branch()};
        },
        [this, start](const Staged& staged) {
            if (staged.refusal)
                frame_->note(
                    tr("This stop cannot be played as it is written: %1.").arg(toQt(staged.refusal->why)));
            file_->takeStepsAsGiven();
            clicks_ = staged.clicks;
            branch_ = staged.branch;
            const int last = static_cast<int>(pages()) - 1;
            turnToPage(std::clamp((start == Start::AtTheAnswer ? last : 0) + waitingClicks_, 0, last));
        });
}

std::size_t LessonPlayer::pages() const {
    return pagesOfAStop(clicks_.size(), lesson_.stops[stop_].answer);
}

void LessonPlayer::move(int direction) {
    if (clicks_.empty() && session_->isBusy())
        waitingClicks_ += direction;
    else if (direction > 0 ? page_ + 1 < pages() : page_ > 0)
        turnToPage(page_ + direction);
    else if (direction > 0 ? stop_ + 1 < lesson_.stops.size() : stop_ > 0)
        turnTo(stop_ + direction, direction > 0 ? Start::AtTheQuestion : Start::AtTheAnswer);
}

void LessonPlayer::turnToPage(std::size_t page) {
    page_ = page;
    showWords();
    if (clicks_.empty())
        return;
    const LectureStop& own = lesson_.stops[stop_];
    const command::GoTo click = clicks_[std::min(page, clicks_.size() - 1)];
    // The lecturer may have gone another way meanwhile.
    if (own.compares())
        return comparison_->isOn() ? comparison_->goTo(click.position)
                                   : comparison_->enter({own.sides, own.picture, click.position});
    if (comparison_->isOn())
        comparison_->leave();
    presenter_->pause();
    session_->change([click, branch = branch_](Session& session) {
        if (session.history().branch() != branch)
            session.execute(command::GoToBranch{branch});
        return session.execute(click);
    });
}

void LessonPlayer::showWords() {
    const LectureStop& own = lesson_.stops[stop_];
    const std::array words = wordsAt(own, page_, pages());
    const bool isUnfinished = page_ + 1 < pages();
    views_.lecture->display({(lesson_.title.empty() ? QString() : toQt(lesson_.title) + ", ") +
                                 tr("%1 of %2: ").arg(stop_ + 1).arg(lesson_.stops.size()) + toQt(own.title),
                             {toQt(words.front()), toQt(words.back())},
                             stop_ > 0 || page_ > 0,
                             isUnfinished || stop_ + 1 < lesson_.stops.size(),
                             isUnfinished});
}

void LessonPlayer::capture(const std::function<void(const LectureStop&)>& use) {
    presenter_->pause();
    if (!presenter_->snapshot() || presenter_->isOutdated())
        return frame_->note(
            tr("A stop needs the graph of the text in the editor. Mend the text, or start again."));
    const views::Arrangement& arrangement = views_.graph->arrangement();
    const Desktop desktop{
        arrangement.isDeliberate() ? arrangement.spots() : std::vector<Spot>(), {}, comparison_->saved()};
    const std::string picture(frame_->mode() == Mode::SearchSpace
                                  ? picturesOfPages.at(static_cast<std::size_t>(views_.spaceTabs->page()))
                                  : "graph");
    session_->ask([desktop, picture](Session& session) { return stopAt(session, desktop, picture); }, use);
}

} // namespace konnex::workbench
