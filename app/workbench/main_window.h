#pragma once

#include "app/workbench/host/taps.h"
#include "app/workbench/lessons/open_lesson.h"
#include "app/workbench/menus/menus.h"
#include "app/workbench/running/profile_presenter.h"
#include "app/workbench/running/prompt_presenter.h"
#include "app/workbench/running/whole_space_presenter.h"

#include <QMainWindow>

namespace konnex::workbench {

/// Puts the parts of the window together, and hands them the events that reach it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// `settings` override the file's own. The user is first asked about any unsaved work.
    void openFile(
        const QString& path, std::vector<Setting> settings = {}, const OpenFile::Then& then = [] {});
    void openFirstSample(std::vector<Setting> settings = {});
    /// What the program does when it starts: restores unsaved work, or opens `path`, or else the first
    /// sample.
    void begin(const QString& path, std::vector<Setting> settings);

    /// Null while there is no graph.
    [[nodiscard]] const SnapshotPtr& snapshot() const { return presenter_.snapshot(); }
    /// No command, layout or animation is under way.
    [[nodiscard]] bool isAtRest() const;

    [[nodiscard]] const ProfilePresenter& profile() const { return profile_; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    Taps taps_;
    SessionThread session_;
    WindowViews views_{&session_};
    Tour* tour_ = new Tour(this);
    OpenFile file_{*this, *views_.problem, session_, *views_.graph};
    WindowFrame frame_{*this, views_};
    SessionPresenter presenter_{session_, file_, views_, frame_};
    Questions questions_{session_, presenter_, views_};
    PromptPresenter prompt_{session_, presenter_, questions_, file_, views_};
    ProfilePresenter profile_{session_, presenter_, views_, frame_};
    WholeSpacePresenter wholeSpace_{session_, presenter_, views_, frame_};
    Transport transport_{presenter_.player(), views_, presenter_};
    CompareMode comparison_{session_, presenter_, transport_, file_, views_, frame_};
    Presentation presentation_{*this, views_, frame_, transport_};
    LessonPlayer lessonPlayer_{session_, presenter_, comparison_, file_, views_, frame_};
    OpenLesson lesson_{lessonPlayer_, file_, frame_};
    bool mayClose_ = false;
    Menus menus_{{views_, &session_, &file_, &frame_, &presenter_, &questions_, tour_, &transport_,
                  &comparison_, &presentation_, &wholeSpace_, &lesson_}};
};

} // namespace konnex::workbench
