#pragma once

#include "app/workbench/threads/session_thread.h"
#include "core/homework/marking.h"

#include <QDialog>

class QLabel;
class QTreeWidget;

namespace konnex::workbench {

/// The table of `konnex mark`. It stays open while its rows are looked at in the main window.
class MarksDialog : public QDialog {
    Q_OBJECT

public:
    MarksDialog(ProblemText problem, std::vector<Setting> settings, const QStringList& paths,
                QWidget* parent);

signals:
    void chosen(const QString& path, const konnex::PartMark& part);

private:
    void markAll(const ProblemText& problem, const std::vector<Setting>& settings, const QStringList& paths);
    void head(const MarkTable& table);
    void add(const Mark& mark, std::size_t expected);
    void saveCsv();

    QLabel *summary_, *feedback_;
    MarkTable columns_{std::span<const Task>()};
    QTreeWidget* table_;
    std::vector<Mark> marks_;
    views::Worker worker_;
};

} // namespace konnex::workbench
