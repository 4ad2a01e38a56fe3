#include "app/workbench/lessons/open_lesson.h"

#include "app/workbench/dialogs/dialogs.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/playing.h"
#include "views/figures/lesson_pages.h"

#include <QFileInfo>

namespace konnex::workbench {

using views::toQt;

OpenLesson::OpenLesson(LessonPlayer& player, OpenFile& file, WindowFrame& frame)
    : player_(&player), file_(&file), frame_(&frame), editor_(new LessonEditor(lesson_, &frame.window())) {
    saveDelay_.setSingleShot(true);
    saveDelay_.setInterval(300);
    connect(editor_, &LessonEditor::changed, &saveDelay_, qOverload<>(&QTimer::start));
    connect(editor_, &LessonEditor::playWanted, this,
            [this](std::size_t stop) { player_->play(lesson_, stop); });
    connect(&saveDelay_, &QTimer::timeout, this, [this] {
        const QString path = QFile::decodeName(lesson_.name.c_str());
        if (!onDisk_.isOvertakenAt(path))
            return static_cast<void>(writeTo(path));
        askWhether(
            editor_, tr("The lesson has changed"),
            tr("Another program has changed %1. Replace those changes with the lesson that is open here?")
                .arg(QFileInfo(path).fileName()),
            QMessageBox::Yes, [this, path](QMessageBox::StandardButton) { writeTo(path); });
    });
}

OpenLesson::~OpenLesson() {
    saveIfChanged();
    delete editor_; // It refers to the lesson.
}

void OpenLesson::saveIfChanged() {
    const QString path = QFile::decodeName(lesson_.name.c_str());
    if (saveDelay_.isActive() && !onDisk_.isOvertakenAt(path))
        writeTo(path);
    saveDelay_.stop();
}

bool OpenLesson::writeTo(const QString& path) {
    try {
        const std::string text = writeLesson(lesson_, nativePath(path));
        writeAtomically(nativePath(path), text);
        onDisk_ = DiskState(Source("", text));
    } catch (const BadInput& bad) {
        complain(&frame_->window(), toQt(bad.what()) + tr("The lesson is still in the window."));
        return false;
    }
    OpenFile::addToRecentFiles(QFileInfo(path).absoluteFilePath());
    // It now holds the problems that it named.
    if (std::exchange(lesson_.name, nativePath(path)) != lesson_.name)
        for (LectureStop& stop : lesson_.stops)
            stop.file.clear();
    return true;
}

void OpenLesson::open(const QString& path) {
    saveIfChanged();
    try {
        const Source source = sourceAt(path);
        lesson_ = readLesson(source,
                             [](const std::string& own) { return sourceAt(QFile::decodeName(own.c_str())); });
        onDisk_ = DiskState(source);
    } catch (const BadInput& bad) {
        return complain(&frame_->window(), toQt(bad.what()));
    }
    editor_->hide();
    if (hasItsOwnFile())
        OpenFile::addToRecentFiles(QFileInfo(path).absoluteFilePath());
    if (lesson_.stops.empty())
        frame_->note(tr("This lesson has no stops yet. Set the window up, and choose Add a stop."));
    else
        player_->play(lesson_, 0);
}

bool OpenLesson::hasItsOwnFile() const {
    return host::isUsersOwn(QFile::decodeName(lesson_.name.c_str()));
}

void OpenLesson::withAFile(const std::function<void()>& then) {
    if (hasItsOwnFile())
        return then();
    askWhereToSave(&frame_->window(), tr("Choose a file for the lesson"),
                   lesson_.name.empty() ? tr("lesson.kxl") : QFileInfo(toQt(lesson_.name)).fileName(),
                   {tr("Lessons (*.kxl)")}, [this, then](const QString& path) {
                       if (lesson_.title.empty())
                           lesson_.title = QFileInfo(path).completeBaseName().toStdString();
                       if (writeTo(path))
                           then();
                   });
}

void OpenLesson::startNew() {
    saveIfChanged();
    editor_->hide();
    lesson_ = {};
    addStop();
}

void OpenLesson::addStop() {
    // A lesson that comes with Konnex is added to only while it is being played.
    if (!hasItsOwnFile() && !player_->isPlaying())
        lesson_ = {};
    player_->capture([this](const LectureStop& stop) {
        withAFile([this, stop] {
            lesson_.stops.push_back(stop);
            saveDelay_.start();
            file_->takeStepsAsGiven();
            editor_->edit(lesson_.stops.size() - 1);
        });
    });
}

void OpenLesson::edit() {
    if (lesson_.name.empty())
        return frame_->note(tr("No lesson is open. Open one, or choose Add a stop."));
    withAFile([this] { editor_->edit(player_->stop()); });
}

void OpenLesson::exportAs(Form form) {
    if (lesson_.stops.empty())
        return frame_->note(tr("No lesson is open. Open one, or choose Add a stop."));
    QStringList filters{tr("PDF (*.pdf)")};
    if (form == Form::Slides)
        filters << tr("A web page with a slider (*.html)");
    const QString name =
        QFileInfo(toQt(lesson_.name)).completeBaseName() + (form == Form::Slides ? "-slides" : "-handout");
    askWhereToSave(
        &frame_->window(), tr("Export the lesson"), name, filters, [this, form](const QString& path) {
            frame_->note(tr("Drawing %1…").arg(path));
            worker_.post([this, form, path, lesson = lesson_]() -> views::Worker::Reply {
                try {
                    const ToldLesson told = tell(lesson, worker_.stopFlag());
                    form == Form::Slides ? views::saveSlides(told, nativePath(path))
                                         : views::saveHandout(told, nativePath(path));
                    return [this, path] { frame_->note(tr("Written to %1").arg(host::shown(path))); };
                } catch (const std::exception& failure) {
                    return [this, why = toQt(failure.what())] { complain(&frame_->window(), why); };
                }
            });
        });
}

} // namespace konnex::workbench
