#pragma once

#include "core/syntax/how_read.h"

#include <QTextBrowser>

namespace konnex::views {

/// How a text was read: its variables and constants, and its sentences with every bracket.
class ReadingPanel : public QTextBrowser {
    Q_OBJECT

public:
    explicit ReadingPanel(QWidget* parent = nullptr);

    void display(HowRead reading);
    [[nodiscard]] bool isEmpty() const { return reading_.notation.empty(); }

signals:
    /// The user wants a name to be read the other way.
    void nameChanged(const std::string& name, bool isVariable);

protected:
    void changeEvent(QEvent* event) override;

private:
    void render();
    void addNames(QTextCursor& cursor, bool areVariables) const;

    HowRead reading_;
};

} // namespace konnex::views
