#include "app/workbench/running/option_controls.h"

#include "core/control/strategies.h"
#include "views/canvas/theme.h"

#include <QActionGroup>
#include <QComboBox>
#include <QMenu>

namespace konnex::workbench {
namespace {

using views::toQt;

QString titleOf(const OptionSpec& spec) {
    const QString name = toQt(spec.name);
    return name.left(1).toUpper() + name.mid(1);
}

} // namespace

QComboBox* OptionControls::makeComboBox(const std::string& option) {
    const OptionSpec* spec = findOption(option);
    auto* box = new QComboBox;
    box->setObjectName(toQt(option));
    box->setAccessibleName(titleOf(*spec));
    box->setToolTip(toQt(spec->help));
    for (const std::string& choice : spec->choices)
        box->addItem(toQt(choice));
    for (const StrategySpec& strategy : strategySpecs())
        if (const int index = box->findText(toQt(strategy.name)); index >= 0)
            box->setItemData(index, toQt(strategy.summary), Qt::ToolTipRole);
    connect(box, &QComboBox::textActivated, this,
            [this, option](const QString& value) { emit chosen(option, value.toStdString()); });
    refreshers_.emplace_back(
        [box, spec](const Options& options) { box->setCurrentText(toQt(spec->get(options))); });
    return box;
}

void OptionControls::addSwitch(QMenu& menu, const QString& title, const OptionSpec& spec,
                               const std::string& off, const std::string& on) {
    QAction* action = menu.addAction(title);
    action->setObjectName(toQt(spec.name));
    action->setCheckable(true);
    action->setStatusTip(toQt(spec.help));
    connect(action, &QAction::triggered, this,
            [=, this, name = spec.name](bool checked) { emit chosen(name, checked ? on : off); });
    refreshers_.emplace_back(
        [=, spec = &spec](const Options& options) { action->setChecked(spec->get(options) == on); });
}

void OptionControls::fill(QMenu& menu) {
    for (const OptionSpec& spec : optionSpecs()) {
        if (spec.choices == std::vector<std::string>{"off", "on"}) {
            addSwitch(menu, titleOf(spec), spec, "off", "on");
        } else if (!spec.choices.empty()) {
            QMenu* choices = menu.addMenu(titleOf(spec));
            choices->menuAction()->setStatusTip(toQt(spec.help));
            auto* group = new QActionGroup(choices);
            for (const std::string& choice : spec.choices) {
                QAction* action = group->addAction(choices->addAction(
                    toQt(choice), this, [this, choice, name = spec.name] { emit chosen(name, choice); }));
                action->setCheckable(true);
                refreshers_.emplace_back([=, spec = &spec](const Options& options) {
                    action->setChecked(spec->get(options) == choice);
                });
            }
        }
    }
    addSwitch(menu, tr("All answers"), *findOption("answers"), "1", "all");
}

void OptionControls::show(const Options& options) {
    for (const auto& refresh : refreshers_)
        refresh(options);
}

} // namespace konnex::workbench
