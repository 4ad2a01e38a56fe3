#pragma once

#include "core/snapshot/standing.h"

#include <QWidget>

class QLineEdit;
class QTabBar;

namespace konnex::workbench {

/// The parts of a sheet, each marked if it is begun or done, and the student's name.
class SheetBar : public QWidget {
    Q_OBJECT
public:
    SheetBar();

    /// It is hidden unless there are parts.
    void display(const SheetStanding& sheet);
    /// As it stands in the field.
    [[nodiscard]] QString student() const;

signals:
    void partChosen(const std::string& part);
    void named(const std::string& student);

private:
    QTabBar* tabs_;
    QLineEdit* student_;
    SheetStanding shown_;
};

} // namespace konnex::workbench
