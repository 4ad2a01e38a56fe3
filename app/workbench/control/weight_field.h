#pragma once

#include "app/workbench/control/option_actions.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace konnex::workbench {

/// Where the user writes a weight. It keeps the text while another strategy is chosen.
class WeightField : public QWidget {
    Q_OBJECT
public:
    explicit WeightField(OptionActions& options);

    /// Sets the option, or says what is wrong with the text.
    void apply();

signals:
    /// In a sheet that is open.
    void appeared();

private:
    void follow();
    void advise(const std::optional<std::string>& fault);

    OptionActions* options_;
    QLineEdit* line_;
    QLabel* advice_;
    std::string shown_;
};

} // namespace konnex::workbench
