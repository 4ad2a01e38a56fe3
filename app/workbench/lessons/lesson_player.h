#pragma once

#include "app/workbench/running/compare_mode.h"
#include "core/session/lecture.h"

namespace konnex::workbench {

/// Leads through a lesson: it sets the window up for each stop, and takes a move for each click.
class LessonPlayer : public QObject {
    Q_OBJECT
public:
    LessonPlayer(SessionThread& session, SessionPresenter& presenter, CompareMode& comparison, OpenFile& file,
                 const WindowViews& views, WindowFrame& frame);

    void play(Lecture lesson, std::size_t stop);
    /// Passes on a stop that would set the window up as it is now.
    void capture(const std::function<void(const LectureStop&)>& use);

    [[nodiscard]] bool isPlaying() const { return views_.lecture->isOn(); }
    [[nodiscard]] std::size_t stop() const { return stop_; }

private:
    enum class Start : std::uint8_t { AtTheQuestion, AtTheAnswer };

    void turnTo(std::size_t stop, Start start);
    void stage(Start start);
    void move(int direction);
    void turnToPage(std::size_t page);
    void showWords();
    [[nodiscard]] std::size_t pages() const;

    SessionThread* session_;
    SessionPresenter* presenter_;
    CompareMode* comparison_;
    OpenFile* file_;
    WindowViews views_;
    WindowFrame* frame_;

    Lecture lesson_;
    std::size_t stop_ = 0, page_ = 0;
    /// Empty until the steps of the stop have been taken, on this branch.
    std::vector<command::GoTo> clicks_;
    std::size_t branch_ = 0;
    /// The clicks that came meanwhile, less those that went back.
    int waitingClicks_ = 0;
};

} // namespace konnex::workbench
