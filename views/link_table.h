#pragma once

#include "core/session/graph_snapshot.h"

#include <QTableView>

namespace konnex::views {

class LinkModel;

/// The links that can be taken, with what each would do.
class LinkTable : public QTableView {
    Q_OBJECT
public:
    explicit LinkTable(QWidget* parent = nullptr);

    void display(std::shared_ptr<const GraphSnapshot> snapshot);
    void selectLink(std::optional<Move> move);
    /// Selects the next row that holds `text`. Returns false if there is none.
    bool findText(const QString& text, bool backwards);

signals:
    void linkSelected(std::optional<konnex::Move> move);
    /// By a double click or Enter.
    void linkChosen(konnex::Move move);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    LinkModel* links_;
    bool updating_ = false;
};

} // namespace konnex::views
