#pragma once

#include "app/workbench/lessons/lesson_editor.h"
#include "app/workbench/lessons/lesson_player.h"

namespace konnex::workbench {

/// The lesson that a window has in hand. It gets a file before it is changed, and each change is then saved,
/// so there is never any work to lose.
class OpenLesson : public QObject {
    Q_OBJECT
public:
    OpenLesson(LessonPlayer& player, OpenFile& file, WindowFrame& frame);
    ~OpenLesson() override;

    /// Plays it from its start.
    void open(const QString& path);
    void startNew();
    void addStop();
    void edit();
    enum class Form : std::uint8_t { Slides, Handout };
    void exportAs(Form form);

    [[nodiscard]] bool isBusy() const { return worker_.isBusy() || saveDelay_.isActive(); }

private:
    [[nodiscard]] bool hasItsOwnFile() const;
    /// Asks for one first, if it has none.
    void withAFile(const std::function<void()>& then);
    void saveIfChanged();
    /// Returns false, and says why, if the file cannot be written.
    bool writeTo(const QString& path);

    LessonPlayer* player_;
    OpenFile* file_;
    WindowFrame* frame_;
    Lecture lesson_;
    DiskState onDisk_;
    LessonEditor* editor_;
    QTimer saveDelay_;
    views::Worker worker_;
};

} // namespace konnex::workbench
