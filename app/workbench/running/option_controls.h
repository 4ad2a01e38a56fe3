#pragma once

#include "core/control/options.h"

#include <QObject>

class QComboBox;
class QMenu;

namespace konnex::workbench {

/// Makes widgets for the control options, and keeps them showing the session's.
class OptionControls : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    QComboBox* makeComboBox(const std::string& option);
    /// Adds every option that is a choice, and "All answers".
    void fill(QMenu& menu);
    void show(const Options& options);

signals:
    void chosen(const std::string& option, const std::string& value);

private:
    void addSwitch(QMenu& menu, const QString& title, const OptionSpec& spec, const std::string& off,
                   const std::string& on);

    std::vector<std::function<void(const Options&)>> refreshers_;
};

} // namespace konnex::workbench
