#pragma once

#include "views/editor.h"

#include <QTimer>

class QListWidget;
class QPushButton;

namespace konnex::workbench {

/// The editor, with the file that it shows and the list of what is wrong with it.
class ProblemPanel : public QWidget {
    Q_OBJECT
public:
    explicit ProblemPanel(QWidget* parent = nullptr);

    /// Each returns false if it did not happen, having told the user why.
    bool load(const QString& path);
    bool save();
    bool saveAs();
    /// Asks about unsaved edits. Returns false if the user wants to go on with them.
    bool mayDiscard();
    void startBlank();

    void showDiagnostics(const std::vector<Diagnostic>& diagnostics);
    /// Offers to build the graph again, because the text is no longer the one it was built from.
    void offerRestart(bool offered);

    views::Editor& editor() { return *editor_; }
    /// The path of the file, or a name for a text that has none.
    [[nodiscard]] std::string sourceName() const;
    [[nodiscard]] QString fileName() const;

signals:
    /// The user has typed, and then paused.
    void edited();
    void restartWanted();
    void fileChanged();

private:
    bool write(const QString& path);
    void replaceText(const QString& path, const QString& text);
    void complain(const QString& text);

    views::Editor* editor_;
    QListWidget* problems_;
    QPushButton* restart_;
    QTimer typing_;
    QString path_;
};

} // namespace konnex::workbench
