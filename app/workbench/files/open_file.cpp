#include "app/workbench/files/open_file.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QFileInfo>
#include <QSettings>

namespace konnex::workbench {

using views::toQt;

namespace {

bool isSample(const QString& path) {
    return path.startsWith(":/");
}

} // namespace

Source sourceAt(const QString& path) {
    QFile sample(path);
    return isSample(path) && sample.open(QFile::ReadOnly)
               ? Source(path.toStdString(), sample.readAll().toStdString())
               : Source::fromFile(nativePath(path));
}

OpenFile::OpenFile(QWidget& window, ProblemPanel& panel, SessionThread& session, views::GraphView& graph)
    : window_(&window), panel_(&panel), session_(&session), graph_(&graph) {
    for (QTimer* delay : {&recoveryDelay_, &reloadDelay_}) {
        delay->setSingleShot(true);
        delay->setInterval(300);
    }
    connect(&session, &SessionThread::opened, this, &OpenFile::onOpened);
    connect(&session, &SessionThread::changed, this, &OpenFile::onChanged);
    connect(&panel, &ProblemPanel::edited, this, &OpenFile::refresh);
    connect(&panel, &ProblemPanel::reloadWanted, this, [this] { onFileChanged(true); });
    connect(&panel.editor(), &QPlainTextEdit::modificationChanged, this, &OpenFile::refresh);
    connect(&graph, &views::GraphView::rearranged, this, [this] {
        hasUnsavedSteps_ = hasUnsavedSteps_ || isSession_;
        refresh();
    });
    connect(&recoveryDelay_, &QTimer::timeout, this, &OpenFile::storeForRecovery);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] { reloadDelay_.start(); });
    // A file that has been moved away is no longer watched, so its return shows only in its folder.
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (watcher_.files().isEmpty() && QFileInfo::exists(path_))
            reloadDelay_.start();
    });
    connect(&reloadDelay_, &QTimer::timeout, this, [this] { onFileChanged(false); });
}

QStringList OpenFile::recentFiles() {
    return QSettings().value("recent").toStringList();
}

void OpenFile::addToRecentFiles(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue("recent", recent.mid(0, mostRecent));
}

void OpenFile::noteUnsavedWork() {
    hasUnsavedSteps_ = true;
    refresh();
}

ProblemText OpenFile::problem() const {
    return {stored_.name, panel_->editor().text(), stored_.includes};
}

QString OpenFile::baseName() const {
    return path_.isEmpty() ? tr("untitled") : QFileInfo(path_).completeBaseName();
}

void OpenFile::open(const QString& path, std::vector<Setting> settings, const Then& then) {
    discard([this, path, settings = std::move(settings), then] {
        if (read(path, settings))
            then();
        else if (stored_.name.empty())
            emit leftEmpty();
        else
            refresh(); // The work is still here, and has to be kept for recovery again.
    });
}

void OpenFile::openText(const ProblemText& problem, std::vector<Setting> settings, const Then& then) {
    discard([this, problem, settings = std::move(settings), then] {
        adopt({problem.name, problem.text}, {}, settings);
        then();
    });
}

void OpenFile::adopt(const Source& source, const QString& path, std::vector<Setting> settings) {
    recovered_.reset();
    if (isSavedSession(source)) {
        opening_ = path;
        openingOnDisk_ = DiskState(source);
        session_->open({source.name(), source.text()}, std::move(settings));
    } else {
        show(path, {source.name(), source.text()}, false, DiskState(source));
        emit problemOpened(settings);
    }
}

void OpenFile::takeStepsAsGiven() {
    hasUnsavedSteps_ = hasUnsavedSteps_ && isSession_;
    edits_.reset();
    refresh();
}

bool OpenFile::read(const QString& path, std::vector<Setting> settings) {
    try {
        adopt(sourceAt(path), QFileInfo(path).absoluteFilePath(), std::move(settings));
        return true;
    } catch (const BadInput& bad) {
        complain(window_, toQt(bad.what()));
        return false;
    }
}

void OpenFile::startBlank(Format format, const Then& then) {
    const ProblemText clauses{
        "untitled", "% One clause a line. The variables are u to z.\n% Or paste formulas as your sheet has "
                    "them, with |- before the conclusion.\nHuman(Socrates) <-\nMortal(x) <- "
                    "Human(x)\n<- Mortal(u)\n"};
    const ProblemText program{
        "untitled.pl", "% Ctrl+K goes to the prompt, where you can ask "
                       "mortal(Who).\nhuman(socrates).\nmortal(X) :- human(X).\n?- mortal(socrates).\n"};
    discard([this, then, problem = format == Format::Prolog ? program : clauses] {
        show({}, problem, false, {});
        emit problemOpened({});
        then();
    });
}

bool OpenFile::recover(const QString& path) {
    recovered_ = recovery_.adopt(path.isEmpty() ? path : QFileInfo(path).absoluteFilePath());
    if (!recovered_)
        return false;
    if (recovered_->session) {
        opening_ = recovered_->path;
        openingOnDisk_ = DiskState(recovered_->digest);
        session_->open({"recovered.kxs", *recovered_->session}, {});
    } else {
        showRecoveredText();
    }
    emit noted(tr("Your unsaved work has been restored."));
    return true;
}

void OpenFile::showRecoveredText() {
    const Recovery::Work work = std::exchange(recovered_, std::nullopt).value();
    const QString path = work.path.endsWith(".kxs", Qt::CaseInsensitive) ? QString() : work.path;
    show(path, {path.isEmpty() ? "untitled" : nativePath(path), work.text}, true, DiskState(work.digest));
    emit problemOpened({});
}

void OpenFile::show(const QString& path, const ProblemText& problem, bool modified, DiskState onDisk) {
    opening_.reset();
    onDisk_ = std::move(onDisk);
    stored_ = problem;
    isSession_ = hasUnsavedSteps_ = false;
    origin_.reset();
    panel_->replaceText(problem.text, modified);
    setPath(path);
}

void OpenFile::setPath(const QString& path) {
    path_ = path;
    host::noteOpenFile(*window_, path);
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (host::isUsersOwn(path)) {
        addToRecentFiles(path);
        watcher_.addPaths({path, QFileInfo(path).path()});
    }
    refresh();
}

void OpenFile::onOpened(const Reading& reading) {
    const std::optional<QString> path = std::exchange(opening_, std::nullopt);
    if (!reading.succeeded) {
        if (path)
            complain(window_, toQt(describe(reading.diagnostics.front())));
        if (path && recovered_)
            showRecoveredText();
        else if (path && stored_.name.empty())
            emit leftEmpty();
        return;
    }
    const Source& source = reading.task->origin->source;
    if (const std::optional<Recovery::Work> work = std::exchange(recovered_, std::nullopt); path) {
        const bool ofAProblem = work && !path->endsWith(".kxs", Qt::CaseInsensitive);
        show(*path,
             {ofAProblem && !path->isEmpty() ? nativePath(*path) : source.name(),
              reading.desktop.draft.value_or(source.text()), ofAProblem ? nullptr : source.bundle()},
             work && work->textIsModified, openingOnDisk_);
        isSession_ = !ofAProblem;
        hasUnsavedSteps_ = work.has_value();
    } else if (reading.carried) {
        hasUnsavedSteps_ = hasUnsavedSteps_ || isSession_;
        if (isSession_ && reading.carried->lost > 0)
            leaveSession();
    } else if (!reading.isAnotherPart) {
        hasUnsavedSteps_ = reading.keepsOtherParts;
        if (isSession_ && hasSteps_)
            leaveSession();
    }
    origin_ = reading.task->origin;
    isProlog_ = reading.task->program != nullptr;
    edits_.reset();
    refresh();
}

// Saving a fresh start under the old name would destroy the steps that the file has.
void OpenFile::leaveSession() {
    emit noted(tr("This is a new session. Your earlier steps stay in %1.").arg(QFileInfo(path_).fileName()));
    isSession_ = false;
    onDisk_ = {};
    setPath({});
}

void OpenFile::onChanged(const SnapshotPtr& snapshot) {
    hasSteps_ = snapshot->lastPosition > 0 || snapshot->handSteps > 0 || snapshot->edits > 0;
    hasUnsavedSteps_ = hasUnsavedSteps_ || snapshot->edits > edits_.value_or(snapshot->edits);
    edits_ = snapshot->edits;
    refresh();
}

void OpenFile::onFileChanged(bool droppingEdits) {
    watcher_.addPath(path_); // An editor that saves by renaming ends the watch.
    try {
        const Source source = sourceAt(path_);
        if (isSession_ || (source.text() == stored_.text && !droppingEdits))
            return;
        stored_.text = source.text();
        if (droppingEdits || !isTextModified())
            onDisk_ = DiskState(source);
    } catch (const BadInput&) {
        panel_->editor().document()->setModified(!isSession_ ||
                                                 isTextModified()); // This may be the only copy now.
        return;
    }
    if (isTextModified() && !droppingEdits) {
        panel_->offerReload(true);
        return;
    }
    panel_->replaceText(stored_.text, false);
    emit panel_->edited();
    emit noted(tr("The file has changed, and has been read again."));
}

void OpenFile::refresh() {
    window_->setWindowTitle(
        (path_.isEmpty() ? tr("untitled") : QFileInfo(path_).fileName()).replace("[*]", "[*][*]") +
        "[*] – Konnex");
    window_->setWindowModified(isTextModified() || hasUnsavedSteps_);
    recoveryDelay_.start();
}

void OpenFile::storeForRecovery() {
    const auto store = [this](const std::optional<std::string>& session) {
        try {
            if (window_->isWindowModified())
                recovery_.store(
                    {path_, panel_->editor().text(), isTextModified(), session, onDisk_.digest()});
            else if (!opening_)
                recovery_.clear();
        } catch (const BadInput& bad) {
            emit noted(tr("Unsaved work would not survive a crash: %1").arg(toQt(bad.what()).trimmed()));
        }
    };
    if (origin_ && (hasUnsavedSteps_ || (isSession_ && isTextModified())))
        session_->ask(
            [desktop = desktop()](const Session& session) { return konnex::writeSession(session, desktop); },
            store);
    else
        store(std::nullopt);
}

Desktop OpenFile::desktop() const {
    const std::string text = panel_->editor().text();
    return {graph_->arrangement().spots(),
            origin_ && text == origin_->source.text() ? std::nullopt : std::optional(text), comparison_()};
}

} // namespace konnex::workbench
