#pragma once

#include "app/workbench/running/session_thread.h"
#include "core/homework/marking.h"

#include <QDialog>

#include <thread>

class QLabel;
class QTreeWidget;

namespace konnex::workbench {

/// The table of `konnex mark`. It stays open while its rows are looked at in the main window.
class MarksDialog : public QDialog {
    Q_OBJECT

public:
    MarksDialog(ProblemText problem, std::vector<Setting> settings, const QStringList& files,
                QWidget* parent);
    ~MarksDialog() override;

signals:
    void chosen(const QString& path, std::optional<konnex::Milestone> proof);

private:
    void add(const Mark& mark, std::size_t expected);
    void saveCsv();

    QLabel* summary_;
    QTreeWidget* table_;
    std::vector<Mark> marks_;
    std::atomic<bool> stop_ = false;
    std::jthread worker_;
};

} // namespace konnex::workbench
