#include "app/workbench/control/option_actions.h"

#include "views/canvas/theme.h"

namespace konnex::workbench {

using views::toQt;

OptionActions::OptionActions(const QString& prefix, QObject* parent) : QObject(parent) {
    for (const ControlGroup& group : controlGroups()) {
        for (const ControlChoice& choice : group.choices) {
            auto* action = new QAction(toQt(choice.title), this);
            action->setObjectName(prefix + toQt(choice.option) +
                                  (choice.off.empty() ? "=" + toQt(choice.value) : ""));
            action->setToolTip(toQt(choice.effect));
            action->setCheckable(true);
            connect(action, &QAction::triggered, this, [this, &choice] {
                const bool turnsOff = !choice.off.empty() && isChosen(choice, options_);
                refresh(); // The session may refuse, so only its word changes what is shown.
                if (choice.option == "strategy" && choice.value != traitsOf(StrategyId::Weighted).name &&
                    !options_.weight.empty())
                    emit chosen("weight", "none");
                emit chosen(std::string(choice.option), std::string(turnsOff ? choice.off : choice.value));
            });
            actions_.emplace(&choice, action);
        }
    }
    refresh();
}

void OptionActions::show(const Options& options) {
    options_ = options;
    refresh();
}

void OptionActions::refresh() {
    for (const auto& [choice, action] : actions_) {
        const bool isOn = isChosen(*choice, options_);
        action->setChecked(isOn);
        // What has been chosen against the usual stays in sight, so that it can be taken back.
        action->setVisible(choice->applies(traits_, options_) || isOn != isChosen(*choice, {}));
    }
    emit changed();
}

QString OptionActions::sentence() const {
    return toQt(controlInWords(traits_, options_));
}

} // namespace konnex::workbench
