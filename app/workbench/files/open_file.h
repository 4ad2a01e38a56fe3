#pragma once

#include "app/workbench/files/disk_state.h"
#include "app/workbench/files/recovery.h"
#include "app/workbench/panels/problem_panel.h"
#include "app/workbench/running/session_thread.h"
#include "views/graph/graph_view.h"

#include <QFileSystemWatcher>

namespace konnex::workbench {

/// The files of a window: opening, saving, reloading, and not losing work.
class OpenFile : public QObject {
    Q_OBJECT

public:
    OpenFile(QWidget& window, ProblemPanel& panel, SessionThread& session, views::GraphView& graph);

    /// Each returns false if it did not happen, having told the user why.
    bool open(const QString& path, std::vector<Setting> settings = {});
    bool startBlank(Format format);
    /// Saves the file that is open, which may be a problem or a session.
    bool save();
    bool saveProblemAs();
    bool saveSessionAs();
    /// Asks about unsaved work. Returns false if the user wants to go on with it.
    bool mayDiscard();
    /// The same for the steps alone, when the text is to stay.
    bool mayDiscardSteps();
    /// Opens what a killed window has left, if anything: for any file, or only for `path`.
    bool recover(const QString& path = {});

    /// Where a saved session gets its comparison from.
    void saveComparisonFrom(std::function<std::optional<SavedComparison>()> source) {
        comparison_ = std::move(source);
    }

    [[nodiscard]] ProblemText problem() const;
    /// Without its folder and ending.
    [[nodiscard]] QString baseName() const;
    [[nodiscard]] static QStringList recentFiles();

signals:
    /// The editor holds another problem, which needs a session.
    void problemOpened(const std::vector<konnex::Setting>& settings);
    /// A saved session could not be opened, and nothing else is open.
    void leftEmpty();
    void noted(const QString& message);

private:
    void show(const QString& path, const ProblemText& problem, bool modified, DiskState onDisk);
    void showRecoveredText();
    void onOpened(const Reading& reading);
    void onChanged(const SnapshotPtr& snapshot);
    void onFileChanged(bool droppingEdits);
    bool writeProblem(const QString& path);
    bool writeSession(const QString& path);
    bool write(const QString& path, const std::string& content, bool isSession);
    bool mayOverwrite();
    bool ask(bool aboutText);
    [[nodiscard]] bool isTextModified() const { return panel_->editor().document()->isModified(); }
    [[nodiscard]] Desktop desktop() const;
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
    std::optional<std::size_t> edits_;
    bool hasUnsavedSteps_ = false;

    /// The file whose session the worker is opening, and what a killed window had done to it.
    std::optional<QString> opening_;
    DiskState openingOnDisk_;
    std::optional<Recovery::Work> recovered_;

    Recovery recovery_;
    QTimer recoveryDelay_, reloadDelay_;
    QFileSystemWatcher watcher_;
};

} // namespace konnex::workbench
