#pragma once

#include "core/control/control_choices.h"

#include <QAction>

namespace konnex::workbench {

/// An action for each choice of control, rule and notation. They show a session's options, and those that
/// have no bearing on it are hidden. The sheets and the search for a command are made of them.
class OptionActions : public QObject {
    Q_OBJECT
public:
    /// An action is named `purity` or `strategy=top-down`, after `prefix`.
    OptionActions(const QString& prefix, QObject* parent);

    void setTraits(const ProblemTraits& traits) { traits_ = traits; }
    void show(const Options& options);
    [[nodiscard]] QAction& actionFor(const ControlChoice& choice) const { return *actions_.at(&choice); }
    [[nodiscard]] QString sentence() const;
    [[nodiscard]] const Options& options() const { return options_; }

signals:
    void chosen(const std::string& option, const std::string& value);
    void changed();

private:
    void refresh();

    std::map<const ControlChoice*, QAction*> actions_;
    ProblemTraits traits_;
    Options options_;
};

} // namespace konnex::workbench
