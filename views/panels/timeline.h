#pragma once

#include "core/session/snapshot.h"

#include <QWidget>

class QComboBox;
class QSlider;
class QToolButton;

namespace konnex::views {

/// Scrubs through the steps of a branch, marks where others fork off, and switches to them.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    /// With `steady`, the handle stays where the user has put it.
    void display(const Snapshot& snapshot, bool steady);

    /// Puts commands for the current branch in a menu beside the list.
    void offer(const QList<QAction*>& commands);

signals:
    void positionChosen(std::size_t position);
    void branchChosen(std::size_t branch);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QSlider* slider_;
    QComboBox* branches_;
    QToolButton* commands_;
    std::vector<std::size_t> forks_;
};

} // namespace konnex::views
