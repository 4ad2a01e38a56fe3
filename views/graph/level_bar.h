#pragma once

#include "views/graph/graph_scene.h"

#include <QWidget>

class QButtonGroup;

namespace konnex::views {

/// A button for each level of the graph.
class LevelBar : public QWidget {
    Q_OBJECT
public:
    explicit LevelBar(QWidget* parent);

    void mark(Level level);

signals:
    void chosen(konnex::views::Level level);

private:
    QButtonGroup* buttons_;
};

} // namespace konnex::views
