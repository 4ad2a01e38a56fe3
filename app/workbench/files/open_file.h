#pragma once

#include "app/workbench/files/disk_state.h"
#include "app/workbench/files/recovery.h"
#include "app/workbench/panes/problem_panel.h"
#include "app/workbench/threads/session_thread.h"
#include "views/graph/graph_view.h"

#include <QFileSystemWatcher>

namespace konnex::workbench {

/// A file on the disk, or one that is built in. Throws BadInput.
Source sourceAt(const QString& path);

/// The files of a window: opening, saving, reloading, and not losing work.
class OpenFile : public QObject {
    Q_OBJECT

public:
    OpenFile(QWidget& window, ProblemPanel& panel, SessionThread& session, views::GraphView& graph);

    /// What to do once a thing has happened. If it does not happen, the user has said no, or is told why.
    using Then = std::function<void()>;

    void open(
        const QString& path, std::vector<Setting> settings = {}, const Then& then = [] {});
    /// A problem or a session that has no file of its own.
    void openText(const ProblemText& problem, std::vector<Setting> settings, const Then& then);
    /// The steps so far are kept elsewhere, so nobody need be asked about them.
    void takeStepsAsGiven();
    void noteUnsavedWork();
    void startBlank(Format format, const Then& then);
    /// Saves the file that is open, which may be a problem or a session.
    void save(const Then& then = [] {});
    void saveProblemAs(const Then& then = [] {});
    void saveSessionAs(const Then& then = [] {});
    void writeSession(const QString& path, const Then& then);
    /// Asks about unsaved work, if there is any, and gives it up.
    void discard(const Then& then);
    /// The same for the steps alone, when the text is to stay.
    void discardSteps(const Then& then);
    /// Nothing in the window is wanted back after a crash.
    void forgetRecovery();
    /// Opens what a killed window has left, if anything: for any file, or only for `path`.
    bool recover(const QString& path = {});

    /// Where a saved session gets its comparison from.
    void saveComparisonFrom(std::function<std::optional<SavedComparison>()> source) {
        comparison_ = std::move(source);
    }

    [[nodiscard]] ProblemText problem() const;
    [[nodiscard]] Desktop desktop() const;
    /// Without its folder and ending.
    [[nodiscard]] QString baseName() const;
    [[nodiscard]] static QStringList recentFiles();
    static void addToRecentFiles(const QString& path);

signals:
    /// The editor holds another problem, which needs a session.
    void problemOpened(const std::vector<konnex::Setting>& settings);
    /// A file could not be opened, and nothing else is open.
    void leftEmpty();
    void noted(const QString& message);

private:
    void show(const QString& path, const ProblemText& problem, bool modified, DiskState onDisk);
    void showRecoveredText();
    void onOpened(const Reading& reading);
    void leaveSession();
    void onChanged(const SnapshotPtr& snapshot);
    void onFileChanged(bool droppingEdits);
    /// Returns false if the file cannot be read.
    bool read(const QString& path, std::vector<Setting> settings);
    void writeProblem(const QString& path, const Then& then);
    void write(const QString& path, const std::string& content, bool isSession, const Then& then);
    void overwrite(const QString& path, const std::string& content, bool isSession, const Then& then);
    void ask(bool aboutText, const Then& then);
    [[nodiscard]] bool isTextModified() const { return panel_->editor().document()->isModified(); }
    void adopt(const Source& source, const QString& path, std::vector<Setting> settings);
    void setPath(const QString& path);
    void refresh();
    void storeForRecovery();

    QWidget* window_;
    ProblemPanel* panel_;
    SessionThread* session_;
    views::GraphView* graph_;

    std::function<std::optional<SavedComparison>()> comparison_ = [] { return std::nullopt; };
    QString path_;
    /// The open file is a saved session.
    bool isSession_ = false;
    /// The name and includes of the problem, with the text that its file had when it was last seen.
    ProblemText stored_;
    DiskState onDisk_;
    std::shared_ptr<const Origin> origin_;
    bool isProlog_ = false;
    std::optional<std::size_t> edits_;
    bool hasSteps_ = false, hasUnsavedSteps_ = false;

    /// The file whose session the worker is opening, and what a killed window had done to it.
    std::optional<QString> opening_;
    DiskState openingOnDisk_;
    std::optional<Recovery::Work> recovered_;

    Recovery recovery_;
    QTimer recoveryDelay_, reloadDelay_;
    QFileSystemWatcher watcher_;
};

} // namespace konnex::workbench
